import { RingError, type SyncWaitOptions, type WaitOptions } from '@ring/core'
import {
  asyncDispose,
  checkInteger,
  type Broadcast,
  type PackedMessage,
  type PackedMessages,
} from '@ring/core/internal'
import type { Publisher } from './types.js'

const MAX_BUFFER = 65536

export class BufferedPublisher<T> implements Publisher<T> {
  readonly #broadcast: Broadcast
  readonly #pack: (message: T) => PackedMessage
  readonly #capacity: number
  /** What has been fed and not yet published, by its number among all that were fed. */
  readonly #held = new Map<number, PackedMessage>()
  #fed = 0
  /** All before this number are published, or a call is waiting to publish them. */
  #flushed = 0
  #closed = false
  /** How many awaited calls have yet to settle. */
  #calls = 0

  constructor(broadcast: Broadcast, pack: (message: T) => PackedMessage, capacity = 64) {
    checkInteger('buffer', capacity, 1, MAX_BUFFER)
    this.#broadcast = broadcast
    this.#pack = pack
    this.#capacity = capacity
  }

  get [Symbol.toStringTag](): string {
    return 'RingPublisher'
  }

  feed(message: T, options?: WaitOptions): Promise<void> {
    if (this.#fed - this.#flushed + 1 >= this.#capacity) return this.send(message, options)
    return this.#broadcast.paced(() => this.#hold(message, options))
  }

  #hold(message: T, options: WaitOptions | undefined): void {
    if (options?.signal?.aborted) throw options.signal.reason
    const packed = this.#accept(message).keep()
    if (this.#broadcast.closed) {
      this.#broadcast.checkNotFailed()
      throw new RingError('CLOSED', 'The bus is closed and takes no more messages')
    }
    if (this.#held.size >= MAX_BUFFER) {
      throw new RingError('BACKLOG', `${MAX_BUFFER} messages are waiting to be flushed: await each feed`)
    }
    this.#held.set(this.#fed++, packed)
  }

  send(message: T, options?: WaitOptions): Promise<void> {
    return this.#broadcast.paced(() => this.#publish(this.#accept(message), options))
  }

  sendSync(message: T, options?: SyncWaitOptions): void {
    this.#broadcast.publishSync(this.#accept(message), options, this.#ahead())
    this.#flushed = this.#fed
  }

  trySend(message: T): boolean {
    const sent = this.#broadcast.tryPublish(this.#accept(message), this.#ahead())
    this.#flushed = Math.max(this.#flushed, this.#oldest)
    return sent
  }

  flush(options?: WaitOptions): Promise<void> {
    // With nothing of its own to wait for, it must not queue behind other publishers.
    return this.#held.size > 0 || this.#calls > 0
      ? this.#publish(undefined, options)
      : this.#broadcast.paced(() => {})
  }

  toWritableStream(): WritableStream<T> {
    return new WritableStream<T>({
      write: (message, { signal }) => this.send(message, { signal }),
      close: () => this.close(),
      abort: () => this.close(),
    })
  }

  close(options?: WaitOptions): Promise<void> {
    this.#closed = true
    return this.flush(options).catch((error: unknown) => {
      // They can never be published, and their loss has now been reported.
      if (this.#broadcast.closed) this.#held.clear()
      throw error
    })
  }

  [asyncDispose](): Promise<void> {
    return this.close()
  }

  get #oldest(): number {
    return this.#fed - this.#held.size
  }

  #accept(message: T): PackedMessage {
    if (this.#closed) throw new RingError('CLOSED', 'This publisher is closed: take another from the bus')
    return this.#pack(message)
  }

  async #publish(packed: PackedMessage | undefined, options: WaitOptions | undefined): Promise<void> {
    const call = this.#broadcast.publish(packed, options, this.#ahead())
    this.#calls++
    this.#flushed = this.#fed
    try {
      await call
    } catch (error) {
      this.#flushed = this.#oldest
      throw error
    } finally {
      this.#calls--
    }
  }

  /** What has been fed until now. */
  #ahead(): PackedMessages {
    const end = this.#fed
    return {
      peek: () => (this.#oldest < end ? this.#held.get(this.#oldest) : undefined),
      shift: () => void this.#held.delete(this.#oldest),
    }
  }
}
