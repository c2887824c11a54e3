import { checkInteger } from '../arguments.js'
import { RingError, hasCode, misuse } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { Watch } from '../sequencer/watch.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Pacer } from '../wait/pacer.js'
import type { Goal } from '../wait/goal.js'
import type { Waiter } from '../wait/waiter.js'
import { WAKE, CLOSED, FLAGS, HEAD, IDLE, KEY, PENDING, SEALED, TAIL, maskOf } from './layout.js'
import { TokenList, listOf, type Tokens } from './tokens.js'
import type { Receiver } from './types.js'

export class ChannelReceiver implements Receiver, Goal {
  readonly watch = new Watch()
  private readonly pacer: Pacer
  private readonly mask: number
  private readonly some = Promise.resolve(true)
  /** What the present receive fills. */
  private list = new TokenList()
  /** How many tokens have been taken from the queue, modulo 2^32. */
  private head: number
  /** All tokens below this are SEALED. */
  private swept = 0
  private state: 'free' | 'waiting' | 'moved' = 'free'

  constructor(
    private readonly memory: Memory,
    private readonly tokens: number,
    private readonly waiter: Waiter,
    key: number,
  ) {
    // Pairs with the addition in `release`.
    if (key & 1 || memory.compareExchange(KEY, key, key + 1) !== key) {
      throw misuse("This receiver's ticket has been used: transfer the receiver again for another")
    }
    this.head = memory.load(HEAD)
    this.mask = maskOf(tokens)
    this.pacer = waiter.pacer
  }

  get [Symbol.toStringTag](): string {
    return 'RingReceiver'
  }

  tryRecv(tokens: Tokens, limit?: number): boolean {
    const most = this.begin(tokens, limit)
    return most > 0 && this.attempt(1, most) > 0
  }

  recv(tokens: Tokens, options?: WaitOptions & { limit?: number }): Promise<boolean> {
    try {
      checkWaitOptions(options)
      const most = this.begin(tokens, options?.limit)
      const came = most > 0 && this.attempt(1, most) > 0
      if (!came && most > 0 && this.waiter.timeoutOf(options) > 0) return this.wait(most, options)
      const result = this.pacer.pace(came, 1 + this.list.length)
      return result === true ? this.some : Promise.resolve(result)
    } catch (error) {
      return this.pacer.reject(error)
    }
  }

  recvSync(tokens: Tokens, options?: SyncWaitOptions & { limit?: number }): boolean {
    this.waiter.checkSync(options)
    const most = this.begin(tokens, options?.limit)
    if (most === 0) return false
    if (this.attempt(1, most) > 0) return true
    const timeout = this.waiter.timeoutOf(options)
    // With no other thread, nothing can come while this one blocks, so the time is as good as up.
    if (timeout === 0 || (timeout < Infinity && !this.memory.thread?.shared)) return false
    try {
      return this.waiter.block(this, 1, most, options) > 0
    } catch (error) {
      if (hasCode(error, 'TIMEOUT')) return false
      throw error
    }
  }

  attempt(_min: number, max: number): number {
    const { memory, list } = this
    const closed = memory.load(CLOSED) !== 0
    // TAIL is read once. A token that this receive takes, and that is notified again meanwhile, is queued beyond it,
    // so one receive never gives a token twice.
    const tail = memory.load(TAIL)
    while (list.length < max) {
      const slot = FLAGS + this.tokens + (this.head & this.mask)
      const value = memory.load(slot)
      const token = (value >> 1) - 1
      if (this.head === tail || (token < 0 && !closed)) {
        // This token came after TAIL was read. Its slot will not change again, so parking on it would never end.
        if (token >= 0 && list.length === 0 && !closed) return this.attempt(1, max)
        this.watch.set(slot, value, WAKE)
        break
      }
      this.head = (this.head + 1) | 0
      if (token < 0) continue
      memory.store(slot, 0)
      // Pairs with the exchange in `notify`. Every notify of a pending token makes one, so this thread now sees what
      // each of those senders wrote.
      if (memory.exchange(FLAGS + token, closed ? SEALED : IDLE) === PENDING) list.push(token)
    }
    if (closed) this.sweep(max)
    return list.length > 0 ? list.length : -1
  }

  describe(): string {
    return 'waiting for a token'
  }

  /** Ends this receiver, and gives the key with which another may take over. */
  release(): number {
    this.checkFree()
    this.state = 'moved'
    this.memory.store(HEAD, this.head)
    // Pairs with the exchange in the constructor, which then reads HEAD.
    return (this.memory.add(KEY, 1) + 1) | 0
  }

  /** Finds the tokens whose senders had yet to queue them at the close, and refuses any that come later. */
  private sweep(max: number): void {
    const { memory, list } = this
    for (; this.swept < this.tokens && list.length < max; this.swept++) {
      if (memory.exchange(FLAGS + this.swept, SEALED) === PENDING) list.push(this.swept)
    }
    if (list.length === 0)
      throw new RingError('CLOSED', 'The channel is closed, and every token has been taken')
  }

  /** Checks a receive and empties its list. Gives the most tokens that it may take. */
  private begin(tokens: Tokens, limit = Infinity): number {
    const list = listOf(tokens)
    if (limit !== Infinity) checkInteger('limit', limit, 0, Infinity)
    this.checkFree()
    this.list = list
    list.length = 0
    return (limit < this.tokens ? limit : this.tokens) | 0
  }

  private checkFree(): void {
    if (this.state === 'free') return
    throw this.state === 'moved'
      ? misuse('This receiver was transferred: use the one attached to its ticket')
      : misuse('A receiver has one receive at a time: await the pending one first')
  }

  private wait(most: number, options: WaitOptions | undefined): Promise<boolean> {
    const { waiter } = this
    this.state = 'waiting'
    return new Promise((resolve, reject) => {
      const reached = (count: number): void => {
        this.state = 'free'
        resolve(this.pacer.pace(true, 1 + count))
      }
      const failed = (error: unknown): void => {
        this.state = 'free'
        if (hasCode(error, 'TIMEOUT') && error !== options?.signal?.reason) resolve(false)
        else this.pacer.callPaced(reject, error)
      }
      waiter.start(this, 1, most, waiter.timeoutOf(options), options?.signal, reached, failed)
    })
  }
}
