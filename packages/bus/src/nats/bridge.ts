import { checkObject, refuse } from '@ring/core/internal'
import { ALL, checkSelection } from '../bus/arguments.js'
import type { Bus, Message, Topic } from '../bus/types.js'
import { Echoes } from './echoes.js'
import { BusSink } from './inward/bus-sink.js'
import { checkDurable } from './inward/durable.js'
import { Inflow } from './inward/inflow.js'
import { checkStream } from './inward/stream.js'
import { checkSchema } from './inward/validate.js'
import { RunningLink, type Flow } from './link/link.js'
import { Server } from './link/server.js'
import type { Link, NatsOptions, ReadOptions, Schema, SendOptions } from './link/types.js'
import { BusOutflow } from './outward/bus-outflow.js'
import type { Address } from './outward/sender.js'
import { includes, subscribe, type AnyBus } from './topics.js'
import { subjectOf } from './wire/format.js'

/** Options of `bridgeBus`. Give `send`, `receive` or both. */
export interface BridgeOptions<Topics> extends NatsOptions, ReadOptions, SendOptions {
  /** The topics that go from the bus to NATS. */
  send?: '*' | readonly Topic<Topics>[]
  /** The topics that come from NATS to the bus. */
  receive?: '*' | readonly Topic<Topics>[]
  /**
   * Required with `receive`. The name of the durable consumer, in which JetStream keeps the reading position.
   * Bridges with the same name share the messages.
   */
  durable?: string
  /** A Standard Schema validator for each topic's incoming messages. The bus gets the validator's output. */
  schemas?: { [K in Topic<Topics>]?: Schema<Message<Topics, K>> }
}

/**
 * Connects a bus to NATS JetStream: sends the topics in `send`, and publishes incoming messages of the topics in
 * `receive` on the bus. It runs until the returned link or the bus is closed. A stream must store `SUBJECT.*`.
 */
export function bridgeBus<Topics>(bus: Bus<Topics>, options: BridgeOptions<NoInfer<Topics>>): Link {
  if (typeof bus?.subscribe !== 'function') refuse('bus', 'a bus', bus)
  const anyBus = bus as unknown as AnyBus
  const server = new Server(options)
  const sends = topicsOf(server, options.send)
  const receives = topicsOf(server, options.receive)
  if (sends.size + receives.size === 0)
    throw new TypeError('A bridge must have topics: give send, receive or both')
  const durable = receives.size > 0 ? checkDurable(options.durable) : ''
  const stream = checkStream(options.stream)
  const schemas = schemasOf(options.schemas)

  function address(topic: string): Address {
    return {
      subject: subjectOf(server.subject, topic),
      origin: includes(receives, topic) ? durable : undefined,
    }
  }

  const flows: Flow[] = []
  // Before the echoes, which must count nothing that it will not read.
  const subscriber = sends.size > 0 ? subscribe(anyBus, sends) : undefined
  let echoes: Echoes | undefined
  try {
    if (subscriber) {
      const bothWays = [...receives].some((topic) => topic === ALL || includes(sends, topic))
      if (bothWays) echoes = new Echoes(anyBus, sends, fingerprintFor(anyBus, server))
      flows.push(new BusOutflow(server, subscriber, address, echoes))
    }
    if (receives.size > 0) {
      const sink = new BusSink(server, anyBus, { receives, sends, schemas, origin: durable, echoes })
      flows.push(new Inflow(server, { durable, filter: `${server.subject}.*`, stream }, sink))
    }
  } catch (error) {
    subscriber?.close()
    throw error
  }
  return new RunningLink(flows)
}

function topicsOf(server: Server, selection: unknown): Set<string> {
  const topics = selection === undefined ? [] : checkSelection(selection).topics
  for (const topic of topics) subjectOf(server.subject, topic)
  return new Set(topics)
}

function schemasOf(schemas: object = {}): Map<string, Schema<unknown> | undefined> {
  checkObject('schemas', schemas)
  const byTopic = new Map<string, Schema<unknown> | undefined>(Object.entries(schemas))
  for (const [topic, schema] of byTopic) checkSchema(`The schema of ${JSON.stringify(topic)}`, schema)
  return byTopic
}

/** A local bus delivers the very message. A shared one delivers a copy, which is known by its encoding. */
function fingerprintFor(bus: AnyBus, server: Server): (message: unknown) => unknown {
  return 'share' in bus ? (message) => String(server.format.encode(message)) : (message) => message
}
