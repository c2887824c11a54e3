import type { JetStreamManager, StreamInfo } from '@nats-io/jetstream'
import type { MsgHdrs } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { unlessAborted } from '../link/abort.js'
import { ACCOUNT_FULL, apiCode, ID_IN_PROCESS, isFull, isTooLarge } from '../link/errors.js'
import { Inbox, Silence } from '../link/inbox.js'
import { Retry } from '../link/retry.js'
import type { Server } from '../link/server.js'
import { findStream, findStreamName, hasQuorum } from '../link/streams.js'
import { LossCheck } from './loss-check.js'
import { NoStream, Receipts } from './receipts.js'

/** What the server's file store adds to a message's subject, headers and data, in bytes. */
const RECORD_BYTES = 34
/** More than that and any subject and headers that a sender makes. */
const LONGEST_OVERHEAD = 16384

/** A NATS message that is ready to go. */
export interface Outgoing {
  subject: string
  id: string
  data: Uint8Array
  /** Whether its events can be sent in smaller messages instead. */
  divisible: boolean
  headers(id: string): MsgHdrs
}

/**
 * Stores messages in a stream, one at a time.
 *
 * That is the only way to keep their order which is safe for the stream. In a pipeline, a message can be stored
 * after the one before it was lost or refused. The `Nats-Expected-*` headers would prevent that, but they are
 * stored with the message, so mirrors and sources check them again, and replicas can disagree about them.
 */
export class Publisher {
  #inbox: Inbox | undefined
  readonly #lossCheck: LossCheck
  /** As it was last looked up. `open` does that first. */
  #stream!: StreamInfo
  /** The last other stream that was found to answer on the subject as well, as one in another domain can. */
  #bystander: unknown
  /** The largest message that suits the stream's limits. */
  #streamRoom = Infinity
  /** The size above which a stream that discards old messages would discard them all, and this one too. */
  #streamBytes = Infinity
  /** The client forgets this while it reconnects. */
  #maxPayload = Infinity
  /** Of the message in hand: its subject, the number of its reply subject, and the answers to its current id. */
  #subject = ''
  #request = 0
  #receipts = new Receipts()

  constructor(
    private readonly server: Server,
    private readonly signal: AbortSignal,
  ) {
    this.#lossCheck = new LossCheck(server, signal)
  }

  /** The size that a pack should keep to, headers included. */
  get roomForPack(): number {
    return Math.min(this.#streamRoom, this.#maxPayload)
  }

  /** Waits for the server, and throws unless a stream stores the subject and says so. */
  open(subject: string): Promise<StreamInfo> {
    return this.server.ask((manager) => this.#lookUp(manager, subject), this.signal)
  }

  /**
   * Resolves when the message is stored, or with the reason why it is too large to be. Throws if the stream turns
   * out to have lost an earlier message.
   */
  async store(message: Outgoing): Promise<Error | undefined> {
    const { server } = this
    const { subject, data } = message
    const limit = (this.#maxPayload = server.connection.info?.max_payload ?? this.#maxPayload)
    if (data.length > limit) {
      const rule = `A message must fit the server's max_payload of ${limit} bytes`
      return new RangeError(`${rule}, got ${data.length}: split it, or raise the limit`)
    }
    if (this.#wouldEmptyStream(message)) {
      // The limit may have been raised since it was read.
      await this.open(subject)
      if (this.#wouldEmptyStream(message)) {
        const rule = `A message must fit the stream's max_bytes of ${this.#streamBytes}, headers included`
        return new RangeError(`${rule}, got ${data.length} bytes of data: split it, or raise the limit`)
      }
    }
    const retry = new Retry(server, this.signal)
    const known = this.#stream
    let wasRetried = false
    for (let spentIds = 0; ; spentIds++) {
      // No escaped id has a tilde.
      const id = spentIds === 0 ? message.id : `${message.id}~${spentIds}`
      const headers = message.headers(id)
      const receipts = (this.#receipts = new Receipts())
      this.#request++
      while (!receipts.stored && !receipts.isIdSpent) {
        try {
          await this.#publish(subject, data, headers)
        } catch (error) {
          if (isTooLarge(error)) return error as Error
          if (receipts.isRefusedAsFull && this.#mayNeverFit(message, error)) return error as Error
          wasRetried = true
          if (!receipts.isIdSpent) await this.#recover(retry, error, message)
        }
      }
      if (!receipts.stored) continue
      // The subject may have moved to another stream since the message was first sent.
      const stream = known.config.name === this.#stream.config.name ? known : this.#stream
      await this.#lossCheck.check({ ...receipts.stored, id, stream }, wasRetried, () => this.open(subject))
      return undefined
    }
  }

  close(): void {
    this.#inbox?.close()
  }

  #wouldEmptyStream({ subject, id, data, headers }: Outgoing): boolean {
    if (data.length + LONGEST_OVERHEAD < this.#streamBytes) return false
    const lines = [...headers(id)].map(([name, values]) => `${name}: ${values.join()}\r\n`)
    const text = new TextEncoder().encode(`${subject}NATS/1.0\r\n${lines.join('')}\r\n`)
    return RECORD_BYTES + text.length + data.length > this.#streamBytes
  }

  /** Sends one copy, and throws unless the message is then known to be stored. */
  async #publish(subject: string, data: Uint8Array, headers: MsgHdrs): Promise<void> {
    this.signal.throwIfAborted()
    const inbox = (this.#inbox ??= this.#listen())
    const receipts = this.#receipts
    this.#subject = subject
    inbox.send(this.#request, subject, data, headers)
    receipts.sent()
    const isAnswered = (): boolean => receipts.stored !== undefined || receipts.refusal !== undefined
    await inbox.until(() => isAnswered() || (receipts.otherStream ?? this.#bystander) !== this.#bystander)
    if (!isAnswered()) {
      await this.#identifyOtherStream(subject)
      await inbox.until(isAnswered)
    }
    if (!receipts.stored) throw receipts.refusal
  }

  /** Finds out whether the other stream that answered has replaced the one that was known. */
  async #identifyOtherStream(subject: string): Promise<void> {
    const other = this.#receipts.otherStream
    try {
      await unlessAborted(
        this.server.call((manager) => this.#lookUp(manager, subject)),
        this.signal,
      )
    } catch {
      // If the known stream stays silent, the retry looks again and reports what it finds.
      return
    }
    const { name } = this.#stream.config
    if (other !== name) this.#bystander = other
    this.#receipts.reconsider(name)
  }

  #listen(): Inbox {
    const inbox: Inbox = new Inbox(
      this.server.connection,
      {
        hear: (reply) => {
          if (reply.subject === inbox.address(this.#request))
            this.#receipts.hear(reply, this.#stream.config.name)
        },
        publishesTo: (subject) => subject === this.#subject,
      },
      this.signal,
    )
    return inbox
  }

  /**
   * Whether to divide a pack that found no room, rather than wait. An account's limit is unknown here, and a
   * stream's may have been lowered. Other packs stay whole: server 2.9 undercounts a message that only just fits
   * `max_bytes`, and then drops the oldest one, so a stream should not be filled to the brim.
   */
  #mayNeverFit({ divisible, data }: Outgoing, error: unknown): boolean {
    return divisible && (apiCode(error) === ACCOUNT_FULL || data.length > this.#streamRoom)
  }

  /** Pauses before a retry. If the stream may have changed or gone, it first looks. */
  #recover(retry: Retry, error: unknown, { subject, divisible }: Outgoing): Promise<void> {
    const { server } = this
    if (error instanceof Silence || (divisible && isFull(error))) {
      return retry.afterChecking(error, () => server.call((manager) => this.#lookUp(manager, subject)))
    }
    if (apiCode(error) === ID_IN_PROCESS) return retry.afterChecking(error, () => this.#checkQuorum(subject))
    // Only the name, since a stream that is electing a leader leaves a request for its settings to time out.
    if (error instanceof NoStream) {
      return retry.afterChecking(error, () => server.call((manager) => findStreamName(manager, subject)))
    }
    return retry.after(error)
  }

  async #checkQuorum(subject: string): Promise<void> {
    let canStore = false
    try {
      canStore = hasQuorum(await this.server.call((manager) => this.#lookUp(manager, subject)))
    } finally {
      if (!canStore) this.#receipts.excuseDelay()
    }
  }

  async #lookUp(manager: JetStreamManager, subject: string): Promise<StreamInfo> {
    const info = await findStream(manager, subject)
    const { config } = info
    if (config.no_ack) {
      const rule = `The stream ${config.name} must acknowledge what it stores, but has no_ack`
      throw new RingError('MISUSE', `${rule}: turn that off`)
    }
    this.#stream = info
    this.#streamBytes = config.discard !== 'new' && config.max_bytes > 0 ? config.max_bytes : Infinity
    // A stream that discards old messages would make room for a pack of its own size by discarding all it has.
    const limits = [config.max_msg_size, config.max_bytes / 4]
    this.#streamRoom = Math.min(...limits.filter((limit) => limit > 0))
    return info
  }
}
