import { jetstream, type JetStreamClient, type JetStreamManager, type StreamConfig } from '@nats-io/jetstream'
import type { NatsConnection } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { checkFunction, checkObject, isError, show } from '@ring/core/internal'
import { checkSubject, WireFormat } from '../wire/format.js'
import { unlessAborted } from './abort.js'
import { Condition } from './condition.js'
import type { NatsOptions, SetAside } from './types.js'

/** The pause before a retry doubles between these, in milliseconds. */
const FIRST_PAUSE = 20
const LONGEST_PAUSE = 1000

/** JetStream's number for an error of its API. */
export function apiCode(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code
}

/** Whether an error or a cause of it has this name. The clients may each load their own copy of a class. */
export function named(error: unknown, ...names: string[]): boolean {
  return isError(error) && (names.includes(error.name) || named(error.cause, ...names))
}

/** Whether waiting cannot mend an error. The API gives a status below 500 to what it will always refuse. */
function isPermanent(error: unknown): boolean {
  if (error instanceof RingError) return true
  if (named(error, 'PermissionViolationError', 'InvalidArgumentError', 'InvalidNameError')) return true
  return ((error as { status?: number }).status ?? 500) < 500
}

function logSetAside(report: SetAside): void {
  const what = report.direction === 'in' ? `message ${report.sequence} from` : 'a message for'
  console.error('%s', `@ring/bus/nats set aside ${what} ${report.subject}:`, report.error)
}

/** The checked options of one join, and its way of retrying. */
export class Server {
  readonly connection: NatsConnection
  readonly client: JetStreamClient
  readonly subject: string
  readonly format: WireFormat
  readonly setAside: (report: SetAside) => unknown
  readonly #onRetry: NatsOptions['onRetry']

  constructor(options: NatsOptions) {
    checkObject('options', options)
    const { connection, subject, codec, onSetAside = logSetAside, onRetry } = options
    if (typeof connection?.request !== 'function') {
      // Only its type is shown, since a server's address may hold a password.
      const got = typeof connection === 'string' ? 'string' : show(connection)
      throw new TypeError(`connection must be a NATS connection, got ${got}: await connect()`)
    }
    checkFunction('onSetAside', onSetAside)
    if (onRetry !== undefined) checkFunction('onRetry', onRetry)
    this.connection = connection
    // The JetStream client pins its own copy of these types, which may be a minor version behind.
    this.client = jetstream(connection as unknown as Parameters<typeof jetstream>[0])
    this.subject = checkSubject(subject)
    this.format = new WireFormat(codec)
    this.setAside = onSetAside
    this.#onRetry = onRetry
  }

  /** Pauses after the given number of failures in a row, or throws if another try cannot help. */
  async backOff(error: unknown, failures: number, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    if (this.connection.isClosed() || this.connection.isDraining()) {
      const remedy = 'close it last, and connect with maxReconnectAttempts: -1 to outlast a long outage'
      throw new RingError('FAILED', `The NATS connection has closed: ${remedy}`, { cause: error })
    }
    if (isPermanent(error)) throw error
    this.#onRetry?.(error)
    const changed = new Condition()
    const pause = changed.wait(Math.min(FIRST_PAUSE * 2 ** failures, LONGEST_PAUSE))
    await unlessAborted(pause, signal).finally(() => changed.notify())
  }

  /** Calls JetStream's API until it answers. */
  async ask<T>(call: (manager: JetStreamManager) => Promise<T>, signal: AbortSignal): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await unlessAborted(this.client.jetstreamManager(false).then(call), signal)
      } catch (error) {
        if (this.connection.info && !this.connection.info.jetstream && named(error, 'NoResponders')) {
          throw new RingError('UNSUPPORTED', 'The NATS server has no JetStream: start it with -js')
        }
        await this.backOff(error, failures, signal)
      }
    }
  }

  /** The stream that stores a subject. */
  streamOf(subject: string, signal: AbortSignal): Promise<StreamConfig> {
    return this.ask(async ({ streams }) => {
      const names = await streams.names(subject).next()
      if (names.length !== 1) {
        const rule = `One JetStream stream must store ${subject}, but ${names.length} do`
        throw new RingError('MISUSE', `${rule}: add a stream with that subject`)
      }
      return (await streams.info(names[0]!)).config
    }, signal)
  }
}
