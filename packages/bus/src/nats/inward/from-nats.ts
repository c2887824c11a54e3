import type { JsMsg } from '@nats-io/jetstream'
import { RingError, type Consumer, type Producer, type Ring } from '@ring/core'
import { checkFunction, refuse, show } from '@ring/core/internal'
import { RunningLink } from '../link/link.js'
import { Server } from '../link/server.js'
import type { Link, NatsOptions, Schema } from '../link/types.js'
import { fieldCopier } from './copy.js'
import { checkDurable } from './durable.js'
import { Inflow, Refusal, type Sink } from './inflow.js'
import { checkSchema, validate } from './validate.js'

/** Options of `fromNats`, for a ring of `T` and messages of `M`. */
export interface FromNatsOptions<T, M = T> extends NatsOptions {
  /** The name under which JetStream keeps the position. Readers with one name share the work. */
  durable: string
  /** The last stages: a group of a graph, or consumers. A message is acknowledged once they have passed it. */
  after: readonly Consumer<T, unknown>[] | { consumer(options: { name: string }): Consumer<T, unknown> }
  /** Checks each message, and may convert it. */
  schema?: Schema<M>
  /**
   * Writes a message over a slot, or throws to set it aside. `streamSequence` is the same at each delivery of
   * a message. By default the fields are copied, and must match exactly.
   */
  fill?: (event: T, message: M, streamSequence: number) => unknown
}

/** Feeds a ring from a durable consumer, until the link or the ring is closed. */
export function fromNats<T, M = T>(ring: Ring<T>, options: FromNatsOptions<NoInfer<T>, M>): Link {
  if (typeof ring?.producer !== 'function') refuse('ring', 'a ring', ring)
  const server = new Server(options)
  const durable = checkDurable(options.durable)
  const { schema, fill = fieldCopier() } = options
  checkSchema('schema', schema)
  checkFunction('fill', fill)
  const producer = ring.producer()
  try {
    const sink = new RingSink(server, producer, follow(ring, options.after), schema, fill)
    return new RunningLink([new Inflow(server, durable, server.subject, sink)])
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
    private readonly server: Server,
    private readonly producer: Producer<T>,
    private readonly tail: Consumer<T, unknown>,
    private readonly schema: Schema<M> | undefined,
    private readonly fill: (event: T, message: M, streamSequence: number) => unknown,
  ) {}

  room(_held: number, queued: number): number {
    return this.producer.ring.remainingCapacity - queued
  }

  async put({ headers, data, seq }: JsMsg, signal: AbortSignal): Promise<number> {
    const { server, producer, schema } = this
    let message: M
    try {
      server.format.checkVersion(headers)
      message = server.format.decode(headers, data) as M
      if (schema) message = await validate(schema, message)
    } catch (error) {
      throw new Refusal(error)
    }
    const write = (event: T): unknown => {
      try {
        return this.fill(event, message, seq)
      } catch (error) {
        throw new Refusal(error)
      }
    }
    return producer.tryPublish(write)
      ? producer.sequence
      : producer.publish(write, { signal, timeout: Infinity })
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
