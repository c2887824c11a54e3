import { AckPolicy, DeliverPolicy, type Consumer, type ConsumerConfig } from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { refuse } from '@ring/core/internal'
import { apiCode, CONSUMER_NOT_FOUND } from '../link/errors.js'
import type { Server } from '../link/server.js'
import { findStream } from '../link/streams.js'

/** The server's default of 1,000, shared by all who share a durable, would starve them. */
const MAX_ACK_PENDING = 65_536
const NANOS_PER_MS = 1e6

/** A durable consumer on the server, with the settings that its readers must keep to. */
export interface Durable {
  consumer: Consumer
  /** In milliseconds. */
  ackWait: number
  maxBatch: number
}

export function checkDurable(name: unknown): string {
  if (typeof name !== 'string') refuse('durable', 'a string', name)
  if (!/^[\w-]{1,255}$/.test(name)) {
    throw new RangeError(`durable must be 1 to 255 letters, digits, _ or -, got ${JSON.stringify(name)}`)
  }
  return name
}

/** Finds the durable, or makes it at the start of the stream. */
export async function openDurable(
  server: Server,
  name: string,
  filter: string,
  signal: AbortSignal,
): Promise<Durable> {
  const { name: stream } = await server.ask((manager) => findStream(manager, filter), signal)
  const info = await server.ask(async ({ consumers }) => {
    try {
      return await consumers.info(stream, name)
    } catch (error) {
      if (apiCode(error) !== CONSUMER_NOT_FOUND) throw error
      return consumers.add(stream, {
        durable_name: name,
        filter_subject: filter,
        ack_policy: AckPolicy.Explicit,
        deliver_policy: DeliverPolicy.All,
        max_ack_pending: MAX_ACK_PENDING,
      })
    }
  }, signal)
  const need = unmetNeed(info.config, filter)
  if (need) throw new RingError('MISUSE', `The durable ${name} must ${need}: change it, or use another name`)
  return {
    consumer: server.client.consumers.getConsumerFromInfo(info),
    ackWait: info.config.ack_wait! / NANOS_PER_MS,
    maxBatch: info.config.max_batch || Infinity,
  }
}

/** A setting under which messages would be lost or misread. */
function unmetNeed(config: ConsumerConfig, filter: string): string | undefined {
  if (config.deliver_subject) return 'be a pull consumer'
  if (config.ack_policy !== AckPolicy.Explicit) return `have ack_policy explicit, not ${config.ack_policy}`
  if (config.filter_subject !== filter)
    return `have filter_subject ${filter}, not ${config.filter_subject ?? 'none'}`
  if ((config.max_deliver ?? -1) > 0) return `have no max_deliver, not ${config.max_deliver}`
  return config.headers_only ? 'not be headers_only' : undefined
}
