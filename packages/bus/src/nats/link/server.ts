import { jetstream, type JetStreamClient, type JetStreamManager } from '@nats-io/jetstream'
import type { NatsConnection } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { checkFunction, checkObject, refuse, show } from '@ring/core/internal'
import { checkSubject, WireFormat } from '../wire/format.js'
import { unlessAborted } from './abort.js'
import { named } from './errors.js'
import { Retry } from './retry.js'
import type { NatsOptions, ReadOptions, SendOptions, SetAside } from './types.js'

function logSetAside(report: SetAside): void {
  const what = report.direction === 'in' ? `message ${report.sequence} from` : 'a message for'
  console.error('%s', `@ring/bus/nats set aside ${what} ${report.subject}:`, report.error)
}

function checkFlag(name: string, value: unknown): void {
  if (typeof value !== 'boolean') refuse(name, 'true or false', value)
}

function checkDomain(domain: unknown): string | undefined {
  if (domain === undefined) return domain
  if (typeof domain !== 'string') refuse('domain', 'a string', domain)
  if (!/^[^\s\p{C}.*>]{1,255}$/u.test(domain)) {
    const rule = 'domain must be 1 to 255 characters, with no spaces, dots or wildcards'
    throw new RangeError(`${rule}, got ${JSON.stringify(domain)}`)
  }
  return domain
}

/** The checked options of one join, and its calls to JetStream's API. */
export class Server {
  readonly connection: NatsConnection
  /** What the subjects of JetStream's API start with. */
  readonly apiPrefix: string
  readonly subject: string
  readonly format: WireFormat
  readonly packs: boolean
  readonly setAside: (report: SetAside) => unknown
  readonly onRetry: NatsOptions['onRetry']
  readonly #client: JetStreamClient
  readonly #domain: string | undefined
  #hasAnswered = false

  constructor(options: NatsOptions & ReadOptions & SendOptions) {
    checkObject('options', options)
    const {
      connection,
      subject,
      codec,
      acceptPlainJson = false,
      pack = false,
      onSetAside = logSetAside,
      onRetry,
    } = options
    if (typeof connection?.request !== 'function') {
      // Only its type is shown, since a server's address may hold a password.
      const got = typeof connection === 'string' ? 'string' : show(connection)
      throw new TypeError(`connection must be a NATS connection, got ${got}: await connect()`)
    }
    checkFunction('onSetAside', onSetAside)
    if (onRetry !== undefined) checkFunction('onRetry', onRetry)
    checkFlag('acceptPlainJson', acceptPlainJson)
    checkFlag('pack', pack)
    this.packs = pack
    this.connection = connection
    this.#domain = checkDomain(options.domain)
    this.apiPrefix = this.#domain === undefined ? '$JS.API' : `$JS.${this.#domain}.API`
    // The JetStream client pins its own copy of these types, which may be a minor version behind.
    this.#client = jetstream(connection as unknown as Parameters<typeof jetstream>[0], {
      apiPrefix: this.apiPrefix,
    })
    this.subject = checkSubject(subject)
    this.format = new WireFormat(codec, acceptPlainJson)
    this.setAside = onSetAside
    this.onRetry = onRetry
  }

  /** Whether the domain that an answer names is the one whose API is called. */
  isOwnDomain(domain: unknown): boolean {
    if (this.#domain !== undefined) return domain === this.#domain
    const info: { jetstream?: boolean; domain?: string } | undefined = this.connection.info
    // A server without JetStream passes the calls on, to a domain that it does not name.
    return !info?.jetstream || domain === info.domain
  }

  /** Calls JetStream's API once. */
  async call<T>(request: (manager: JetStreamManager) => Promise<T>): Promise<T> {
    try {
      const answer = await request(await this.#client.jetstreamManager(false))
      this.#hasAnswered = true
      return answer
    } catch (error) {
      // Once JetStream has answered, its absence is an outage and not a mistake.
      if (this.#hasAnswered || !named(error, 'NoResponders')) throw error
      if (this.#domain !== undefined) {
        const remedy = 'check its name, and that its servers are connected to this one'
        throw new RingError('MISUSE', `No JetStream answers in the domain ${this.#domain}: ${remedy}`)
      }
      const { info } = this.connection
      if (!info || info.jetstream) throw error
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
