import { checkInteger } from '../arguments.js'
import { hasCode, misuse } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { Watch } from '../sequencer/watch.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Pacer } from '../wait/pacer.js'
import type { Goal } from '../wait/goal.js'
import type { Waiter } from '../wait/waiter.js'
import { HEAD, KEY, LAST_KEY } from './layout.js'
import { TokenReader, checkHasReceiver, takenKey } from './reader.js'
import { TokenList, listOf, type Tokens } from './tokens.js'
import type { Receiver } from './types.js'

export class ChannelReceiver implements Receiver, Goal {
  readonly watch = new Watch()
  private readonly pacer: Pacer
  private readonly reader: TokenReader
  private readonly some = Promise.resolve(true)
  /** What the present receive fills. */
  private list = new TokenList()
  private state: 'free' | 'waiting' | 'moved' = 'free'

  constructor(
    private readonly memory: Memory,
    private readonly tokens: number,
    private readonly waiter: Waiter,
    private readonly key: number,
  ) {
    // Pairs with the stores of KEY in `release` and `ChannelHoldings.release`.
    if (!(key >= 0) || memory.compareExchange(KEY, key, takenKey(memory)) !== key) {
      throw misuse("This receiver's ticket has been used: transfer the receiver again for another")
    }
    this.reader = new TokenReader(memory, tokens, this.watch)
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
    this.reader.fill(this.list, max)
    return this.list.length > 0 ? this.list.length : -1
  }

  describe(): string {
    return 'waiting for a token'
  }

  /** Ends this receiver, and gives the key with which another may take over. */
  release(): number {
    const { memory } = this
    this.checkFree()
    checkHasReceiver(memory)
    this.state = 'moved'
    const key = (this.key + 2) & 0x3fffffff
    memory.store(HEAD, this.reader.head)
    memory.store(LAST_KEY, key)
    // Pairs with the exchange in the constructor, after which HEAD is read.
    memory.store(KEY, key)
    return key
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
      : misuse('A receiver allows one receive at a time: await the pending one')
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
