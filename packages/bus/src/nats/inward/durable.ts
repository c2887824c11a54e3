import {
  AckPolicy,
  DeliverPolicy,
  type ConsumerAPI,
  type ConsumerConfig,
  type ConsumerInfo,
} from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { refuse } from '@ring/core/internal'
import { ACK_PENDING_TOO_HIGH, apiCode, CONSUMER_NOT_FOUND, STREAM_NOT_FOUND } from '../link/errors.js'
import type { Server } from '../link/server.js'
import { streamToRead } from './stream.js'

/** The server's default of 1,000, shared by all who share a durable, would starve them. */
const MAX_ACK_PENDING = 65_536
export const NANOS_PER_MS = 1e6

/** What a link reads. */
export interface Source {
  durable: string
  filter: string
  /** By default, the stream that takes what is published to `filter`. */
  stream: string | undefined
}

/** The settings of a durable that its readers must keep to. Times are in milliseconds. */
export interface Limits {
  ackWait: number
  batch: number
  bytes: number
  expires: number
}

export function checkDurable(name: unknown): string {
  if (typeof name !== 'string') refuse('durable', 'a string', name)
  if (!/^[\w-]{1,255}$/.test(name)) {
    throw new RangeError(`durable must be 1 to 255 letters, digits, _ or -, got ${JSON.stringify(name)}`)
  }
  return name
}

/** A durable consumer on the server. */
export class Durable {
  readonly stream: string
  readonly name: string
  limits: Limits

  private constructor(
    private readonly server: Server,
    private readonly filter: string,
    info: ConsumerInfo,
  ) {
    this.stream = info.stream_name
    this.name = info.name
    this.limits = limitsOf(info, filter)
  }

  /** Finds the durable, or makes it at the start of the stream. */
  static async open(server: Server, source: Source, signal: AbortSignal): Promise<Durable> {
    const { durable, filter } = source
    const stream = await server.ask((manager) => streamToRead(manager, filter, source.stream), signal)
    const info = await server.ask(async ({ consumers }) => {
      try {
        return await consumers.info(stream, durable)
      } catch (error) {
        if (apiCode(error) !== CONSUMER_NOT_FOUND) throw error
        return create(consumers, stream, source, MAX_ACK_PENDING)
      }
    }, signal)
    return new Durable(server, filter, info)
  }

  /** Reads its settings again, since they can be changed. Throws if it is gone, or no longer fit for use. */
  async refresh(): Promise<void> {
    const { server, stream, name } = this
    try {
      this.limits = limitsOf(await server.call(({ consumers }) => consumers.info(stream, name)), this.filter)
    } catch (cause) {
      if (![CONSUMER_NOT_FOUND, STREAM_NOT_FOUND].includes(apiCode(cause))) throw cause
      // Making it again would replay its stream, which is for the application to decide.
      throw new RingError('FAILED', `The durable ${name} or its stream has been deleted`, { cause })
    }
  }
}

async function create(
  consumers: ConsumerAPI,
  stream: string,
  source: Source,
  maxAckPending: number | undefined,
): Promise<ConsumerInfo> {
  try {
    return await consumers.add(stream, {
      durable_name: source.durable,
      filter_subject: source.filter,
      ack_policy: AckPolicy.Explicit,
      deliver_policy: DeliverPolicy.All,
      max_ack_pending: maxAckPending,
    })
  } catch (error) {
    if (apiCode(error) !== ACK_PENDING_TOO_HIGH || maxAckPending === undefined) throw error
    // The server, the account and the stream can each have a limit. The error names the first that is exceeded.
    const limit = Number(/\d+$/.exec((error as Error).message)?.[0])
    return create(consumers, stream, source, limit < maxAckPending ? limit : undefined)
  }
}

function limitsOf({ name, config }: ConsumerInfo, filter: string): Limits {
  const need = unmetNeed(config, filter)
  if (need) throw new RingError('MISUSE', `The durable ${name} must ${need}: change it, or use another name`)
  return {
    ackWait: Math.min(config.ack_wait!, ...(config.backoff ?? [])) / NANOS_PER_MS,
    batch: config.max_batch || Infinity,
    bytes: config.max_bytes || Infinity,
    expires: (config.max_expires || Infinity) / NANOS_PER_MS,
  }
}

/** A setting under which messages would be lost, misread or never delivered. */
function unmetNeed(config: ConsumerConfig, filter: string): string | undefined {
  if (config.deliver_subject) return 'be a pull consumer'
  if (config.ack_policy !== AckPolicy.Explicit) return `have ack_policy explicit, not ${config.ack_policy}`
  const filters = config.filter_subject || config.filter_subjects?.join(' and ')
  if (filters !== filter) return `have filter_subject ${filter}, not ${filters || 'none'}`
  if ((config.max_deliver ?? -1) > 0) return `have no max_deliver, not ${config.max_deliver}`
  if (config.priority_groups?.length) return 'have no priority_groups'
  return config.headers_only ? 'not be headers_only' : undefined
}
