import type { Msg, NatsConnection } from '@nats-io/nats-core'
import { briefly } from '../link/abort.js'
import { AnswerError } from '../link/errors.js'
import { Inbox } from '../link/inbox.js'
import type { Server } from '../link/server.js'
import { NANOS_PER_MS, type Durable } from './durable.js'

/**
 * The most messages and bytes in one pull. A server drops a connection when more than its `max_pending`, by
 * default 64 MB, waits to be written to it, and many links may share one connection.
 */
const PULL = 1024
const PULL_BYTES = 1 << 20
/** About what the server counts for a message beside its body: its subjects and headers. */
const OVERHEAD = 512
/** In milliseconds: how long a pull waits, and how often the server shows meanwhile that it is there. */
const PULL_EXPIRES = 10_000
const HEARTBEAT = 1500

interface Pull {
  readonly address: string
  /** How many more messages it can bring. */
  due: number
  largest: number
  failure?: Error
}

/** Asks a durable for messages. The client's `fetch` will not do: it bounds their number or bytes, not both. */
export class Puller {
  readonly #connection: NatsConnection
  readonly #subject: string
  readonly #inbox: Inbox
  #pull: Pull | undefined
  #pulls = 0
  /** The size to expect of a message. While it is unknown, they are pulled one at a time. */
  #size = Infinity

  /** `take` is given each message, even one that comes after its pull was given up. */
  constructor(
    server: Server,
    private readonly durable: Durable,
    private readonly take: (message: Msg) => void,
    signal: AbortSignal,
  ) {
    const names = `${durable.stream}.${durable.name}`
    const next = `.CONSUMER.MSG.NEXT.${names}`
    this.#connection = server.connection
    this.#subject = server.apiPrefix + next
    this.#inbox = new Inbox(
      server.connection,
      {
        hear: (message) => this.#hear(message),
        publishesTo: (subject) =>
          subject.endsWith(next) || (subject.startsWith('$JS.ACK.') && subject.includes(`.${names}.`)),
      },
      signal,
    )
  }

  /** Asks for up to `most` messages, and resolves when no more of them will come. */
  async pull(most: number): Promise<void> {
    const { limits } = this.durable
    const bytes = Math.min(PULL_BYTES, limits.bytes)
    // The count is chosen to fit the bytes, since server 2.9 postpones a redelivery that does not fit its pull.
    const batch = Math.max(1, Math.min(most, PULL, limits.batch, Math.floor(bytes / this.#size)))
    const expires = Math.min(PULL_EXPIRES, limits.expires)
    const request = {
      batch,
      // A pull for one message has no bound in bytes, so a message of any size gets through.
      max_bytes: batch > 1 ? bytes : 0,
      expires: Math.floor(expires * NANOS_PER_MS),
      idle_heartbeat: expires > 2 * HEARTBEAT ? HEARTBEAT * NANOS_PER_MS : 0,
    }
    const pull: Pull = { address: this.#inbox.address(++this.#pulls), due: batch, largest: 0 }
    this.#pull = pull
    this.#inbox.send(this.#pulls, this.#subject, JSON.stringify(request))
    await this.#inbox.until(() => pull.due <= 0)
    if (pull.failure) throw pull.failure
  }

  /** Stops taking messages once they stop coming: one that is dropped on its way waits out the ack wait. */
  async stop(): Promise<void> {
    const inbox = this.#inbox
    for (let before = -1; this.#pull && this.#pull.due > 0 && before < inbox.received;) {
      before = inbox.received
      await briefly(this.#connection.flush())
    }
    inbox.unsubscribe()
  }

  /** Stops listening for missing permissions, and gives the first that there was. */
  close(): Error | undefined {
    this.#inbox.close()
    return this.#inbox.denial
  }

  #hear(message: Msg): void {
    const pull = this.#pull!
    if (message.reply) {
      pull.due--
      pull.largest = Math.max(pull.largest, message.data.length + OVERHEAD)
      this.#size = pull.largest
      this.take(message)
    } else if (message.subject === pull.address) this.#hearStatus(pull, message)
  }

  #hearStatus(pull: Pull, { headers }: Msg): void {
    const { code = 0, description = '' } = headers ?? {}
    // A heartbeat.
    if (code < 400) return
    pull.due = 0
    if (/exceeds maxbytes/i.test(description)) {
      if (pull.largest === 0) this.#size = Infinity
    } else if (code !== 408 && !/batch completed/i.test(description)) {
      const reason = `A pull from the durable ${this.durable.name} failed: ${description || 'nothing answered'}`
      // Only a bad request is final. For the rest, a look at the durable shows whether they will pass.
      pull.failure = new AnswerError(reason, code === 400 ? code : 503)
    }
  }
}
