import type { Msg } from '@nats-io/nats-core'
import { RingError, type Consumer, type Producer, type Ring } from '@ring/core'
import { checkFunction, refuse, show } from '@ring/core/internal'
import { RunningLink } from '../link/link.js'
import { Server } from '../link/server.js'
import type { Link, NatsOptions, ReadOptions, Schema } from '../link/types.js'
import { fieldCopier } from './copy.js'
import { checkDurable } from './durable.js'
import { Inflow } from './inflow.js'
import { ReadAhead } from './read-ahead.js'
import { Refusal, type Put, type Sink } from './sink.js'
import { checkStream } from './stream.js'
import { checkSchema, validate } from './validate.js'

/** How many events a link holds until it has seen how fast they are handled. */
const FIRST_READ_AHEAD = 8
/**
 * In milliseconds for each event held: how long the last stages may take before they are given more anyway.
 * A consumer may well be waiting for a batch of some size. A graph's handlers never are, so they are just slow.
 */
const PATIENCE = { consumers: 10, graph: 200 }

/** Options of `fromNats`, for a ring of `T` and messages of `M`. */
export interface FromNatsOptions<T, M = T> extends NatsOptions, ReadOptions {
  /**
   * The name of the durable consumer, in which JetStream keeps the reading position. It is created if it is
   * missing. Readers with the same name share the messages.
   */
  durable: string
  /**
   * The graph's last group, or a list of the last consumers. A message is acknowledged to JetStream only when all
   * of them have committed its event.
   */
  after: readonly Consumer<T, unknown>[] | { consumer(options: { name: string }): Consumer<T, unknown> }
  /** A Standard Schema validator for each message. Its output is used in place of the message. */
  schema?: Schema<M>
  /**
   * Writes a message into an event, or throws to send the message to `onSetAside`. By default the fields are
   * copied, and must be exactly the event's.
   *
   * To detect duplicates, use `streamSequence` and `index` together: the pair is unique to an event, and is the
   * same each time it is delivered. `index` is the event's place in a pack, or 0 if it was sent alone.
   */
  fill?: (event: T, message: M, streamSequence: number, index: number) => unknown
}

/**
 * Reads messages from NATS JetStream and publishes them to a ring, at least once each. It adds a producer to the
 * ring, and runs until the returned link or the ring is closed.
 */
export function fromNats<T, M = T>(ring: Ring<T>, options: FromNatsOptions<NoInfer<T>, M>): Link {
  if (typeof ring?.producer !== 'function') refuse('ring', 'a ring', ring)
  const server = new Server(options)
  const source = {
    durable: checkDurable(options.durable),
    filter: server.subject,
    stream: checkStream(options.stream),
  }
  const { schema, fill = fieldCopier() } = options
  checkSchema('schema', schema)
  checkFunction('fill', fill)
  const producer = ring.producer()
  try {
    const readAhead = new ReadAhead(
      FIRST_READ_AHEAD,
      PATIENCE[Array.isArray(options.after) ? 'consumers' : 'graph'],
    )
    const sink = new RingSink(readAhead, producer, follow(ring, options.after), schema, fill)
    return new RunningLink([new Inflow(server, source, sink)])
  } catch (error) {
    producer.close()
    throw error
  }
}

/** A consumer behind the last stages. Unlike the ring's free room, it stays put when one of them stops. */
function follow<T>(ring: Ring<T>, after: FromNatsOptions<T>['after']): Consumer<T, unknown> {
  const name = 'nats acknowledgements'
  if (Array.isArray(after) && after.length > 0) return ring.consumer({ name, after })
  if (typeof after !== 'object' || after === null || !('consumer' in after) || 'producer' in after) {
    const got = Array.isArray(after) ? 'an empty list' : show(after)
    throw new TypeError(
      `after must be the last group of a graph, or a list of the last consumers, got ${got}`,
    )
  }
  const tail = after.consumer({ name })
  if (tail.ring === ring) return tail
  tail.close()
  throw new RangeError('after must be a group of a graph over this ring, got one over another')
}

class RingSink<T, M> implements Sink {
  constructor(
    readonly readAhead: ReadAhead,
    private readonly producer: Producer<T>,
    private readonly tail: Consumer<T, unknown>,
    private readonly schema: Schema<M> | undefined,
    private readonly fill: NonNullable<FromNatsOptions<T, M>['fill']>,
  ) {}

  room(_held: number, queued: number): number {
    return this.producer.ring.remainingCapacity - queued
  }

  accept(_message: Msg, sequence: number): Put {
    const { producer, schema } = this
    const publish = (message: M, index: number, signal: AbortSignal): number | Promise<number> => {
      const write = (event: T): unknown => {
        try {
          return this.fill(event, message, sequence, index)
        } catch (error) {
          throw new Refusal(error)
        }
      }
      return producer.tryPublish(write)
        ? producer.sequence
        : producer.publish(write, { signal, timeout: Infinity })
    }
    if (!schema) return (value, index, signal) => publish(value as M, index, signal)
    return async (value, index, signal) => publish(await validate(schema, value), index, signal)
  }

  async watch(passed: (position: number) => void, signal: AbortSignal): Promise<void> {
    const { tail } = this
    for await (const events of tail.batches({ signal, timeout: Infinity })) {
      events.commit()
      passed(tail.sequence)
    }
    if (tail.ring.closed) return
    throw new RingError('MISUSE', 'The stages in `after` left while the ring was open: close the link first')
  }

  close(): void {
    this.producer.close()
    this.tail.close()
  }
}
