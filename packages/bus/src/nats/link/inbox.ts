import {
  createInbox,
  type Msg,
  type MsgHdrs,
  type NatsConnection,
  type Status,
  type Subscription,
} from '@nats-io/nats-core'
import { onAbort } from '@ring/core/internal'
import { Condition } from './condition.js'
import { named } from './errors.js'
import { repeat } from './timer.js'

/** A wait fails at the third tick in a row without a message, which is after four to six seconds. */
const TICK = 2000
const QUIET_TICKS = 3

/** The server has said nothing for several seconds. What was asked of it may or may not have happened. */
export class Silence extends Error {}

/** The client has lost its server, and with it whatever was on its way. */
export class Disconnection extends Error {}

/** The user of an inbox. */
export interface Listener {
  /** Is given each message that arrives. */
  hear(message: Msg): void
  /** Whether it publishes to a subject. A missing permission is reported to the whole connection. */
  publishesTo(subject: string): boolean
}

/**
 * A subscription for the server's answers. Unlike the client's requests, it takes many answers to one request,
 * and still hears an answer that comes after the wait for it was given up.
 */
export class Inbox {
  readonly #prefix: string
  readonly #subscription: Subscription
  readonly #statuses: AsyncIterable<Status> & { stop?(): void }
  readonly #changed = new Condition()
  readonly #stopListening: () => void
  #stopTicking: (() => void) | undefined
  #connected = true
  #waiting = false
  #quietTicks = 0
  /** Why the current wait is in vain. */
  #interruption: Error | undefined
  #denial: Error | undefined

  /** An abort of `signal` ends each wait, but messages are heard until `close`. */
  constructor(
    private readonly connection: NatsConnection,
    private readonly listener: Listener,
    private readonly signal: AbortSignal,
  ) {
    // An account may be allowed replies only under the prefix that its connection was given.
    this.#prefix = createInbox((connection as { options?: { inboxPrefix?: string } }).options?.inboxPrefix)
    this.#subscription = connection.subscribe(`${this.#prefix}.*`, {
      callback: (error, message) => {
        this.#quietTicks = 0
        if (error) this.#denial ??= error
        else listener.hear(message)
        this.#changed.notify()
      },
    })
    this.#statuses = connection.status()
    this.#stopListening = onAbort(signal, () => this.#changed.notify())
    void this.#watch()
  }

  /** How many messages have arrived. */
  get received(): number {
    return this.#subscription.getReceived()
  }

  /** The reply subject for a numbered request. */
  address(request: number): string {
    return `${this.#prefix}.${request}`
  }

  /** Publishes a numbered request. Throws while the client is reconnecting, since it would only be dropped. */
  send(request: number, subject: string, data: Uint8Array | string, headers?: MsgHdrs): void {
    if (!this.#connected) throw new Disconnection('The connection to NATS is down')
    this.connection.publish(subject, data, { headers, reply: this.address(request) })
  }

  /** The error, if the server has refused the subscription or a publish of the listener. */
  get denial(): Error | undefined {
    return this.#denial
  }

  /** Waits until what was heard makes `isDone` true. Throws as soon as an answer is no longer likely. */
  async until(isDone: () => boolean): Promise<void> {
    this.#interruption = undefined
    this.#quietTicks = 0
    this.#waiting = true
    // One timer serves many waits, since a timer for each would cost as much as the request.
    this.#stopTicking ??= repeat(TICK, () => this.#tick())
    try {
      while (!isDone()) {
        this.signal.throwIfAborted()
        if (this.#denial) throw this.#denial
        if (this.#interruption) throw this.#interruption
        await this.#changed.wait()
      }
    } finally {
      this.#waiting = false
    }
  }

  /** Takes no more messages, but still notes a missing permission. */
  unsubscribe(): void {
    if (!this.#subscription.isClosed()) this.#subscription.unsubscribe()
  }

  close(): void {
    this.#stopTicking?.()
    this.#stopListening()
    this.#statuses.stop?.()
    this.unsubscribe()
  }

  #tick(): void {
    if (!this.#waiting) {
      this.#stopTicking?.()
      this.#stopTicking = undefined
    } else if (++this.#quietTicks >= QUIET_TICKS)
      this.#interrupt(new Silence('JetStream did not answer in time'))
  }

  async #watch(): Promise<void> {
    for await (const status of this.#statuses) {
      if (status.type === 'disconnect' || status.type === 'reconnect') {
        this.#connected = status.type === 'reconnect'
        this.#interrupt(new Disconnection('The connection to NATS was lost'))
      }
      if (status.type !== 'error' || !named(status.error, 'PermissionViolationError')) continue
      const { operation, subject } = status.error as Error & { operation: string; subject: string }
      if (operation === 'publish' && this.listener.publishesTo(subject)) this.#denial ??= status.error
      this.#changed.notify()
    }
    this.#interrupt(new Error('The connection has closed'))
  }

  #interrupt(reason: Error): void {
    this.#interruption = reason
    this.#changed.notify()
  }
}
