import { jetstream, type JetStreamClient, type JetStreamManager } from '@nats-io/jetstream'
import type { NatsConnection } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { checkFunction, checkObject, isError, show } from '@ring/core/internal'
import { checkSubject, WireFormat } from '../wire/format.js'
import { unlessAborted } from './abort.js'
import { named } from './errors.js'
import { Retry } from './retry.js'
import type { NatsOptions, SetAside } from './types.js'

function logSetAside(report: SetAside): void {
  const what = report.direction === 'in' ? `message ${report.sequence} from` : 'a message for'
  console.error('%s', `@ring/bus/nats set aside ${what} ${report.subject}:`, report.error)
}

/** The checked options of one join, and its calls to JetStream's API. */
export class Server {
  readonly connection: NatsConnection
  readonly client: JetStreamClient
  readonly subject: string
  readonly format: WireFormat
  readonly setAside: (report: SetAside) => unknown
  readonly onRetry: NatsOptions['onRetry']
  #hasAnswered = false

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
    this.onRetry = onRetry
  }

  /** Calls JetStream's API once. */
  async call<T>(request: (manager: JetStreamManager) => Promise<T>): Promise<T> {
    try {
      const answer = await request(await this.client.jetstreamManager(false))
      this.#hasAnswered = true
      return answer
    } catch (error) {
      // Once JetStream has answered, its absence is an outage and not a mistake.
      if (this.#hasAnswered || !named(error, 'NoResponders')) throw error
      if (this.connection.info?.jetstream ?? !this.connection.info) throw error
      throw new RingError('UNSUPPORTED', 'The NATS server has no JetStream: start it with -js')
    }
  }

  /** Calls JetStream's API until it answers. */
  async ask<T>(request: (manager: JetStreamManager) => Promise<T>, signal: AbortSignal): Promise<T> {
    for (const retry = new Retry(this, signal); ;) {
      try {
        return await unlessAborted(this.call(request), signal)
      } catch (error) {
        await retry.after(error)
      }
    }
  }
}
