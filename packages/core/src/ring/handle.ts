import { checkInteger } from '../arguments.js'
import { dispose } from '../disposal.js'
import { RingError, misuse } from '../errors.js'
import type { SlotLoops, Span } from '../port/slots.js'
import type { Watch } from '../sequencer/watch.js'
import type { Goal } from '../wait/goal.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import { valueAfter } from '../wait/pacer.js'
import { checkStrategy, type WaitStrategy } from '../wait/strategy.js'
import { Waiter } from '../wait/waiter.js'
import { Batch, type BatchOwner } from './batch.js'
import type { Context } from './context.js'
import { CommonLoops } from './loops.js'
import { BUSY, DEFERS_COMMITS, ENDED, LENT, MOVED, OPEN, WAITING } from './state.js'
import type { Ring, Visitor } from './types.js'

/** What producers and consumers share: the waits, and the life of the one batch that a handle has. */
export abstract class BaseHandle<T> implements Goal, BatchOwner<T> {
  /** Flags from `state.ts`. One number, so that the hot path makes one test. */
  state = 0
  /** The number of the present batch. A `Batch` compares its own with this, to tell whether it is finished. */
  batch = 0
  /** The present batch, and how many of its slots have been visited. */
  first = 0
  size = 0
  visited = 0
  readonly waiter: Waiter
  protected readonly common: CommonLoops<T>
  protected loops: SlotLoops<T>
  private readonly span: Span = { first: 0, count: 0 }

  constructor(
    readonly context: Context<T>,
    readonly watch: Watch,
  ) {
    const { sequencer, slots } = context
    this.waiter = new Waiter(sequencer.memory, context.scheduler, context.waitStrategy, context.pacer)
    this.common = new CommonLoops(slots, sequencer.size - 1)
    this.loops = slots.loops?.() ?? this.common
  }

  abstract readonly sequence: number
  abstract attempt(min: number, max: number): number
  abstract describe(min: number): string
  /** The first sequence of the slots that the last attempt found. */
  protected abstract nextFirst(count: number): number
  /** Passes on the first `count` slots of the batch. */
  protected abstract advance(count: number): void
  /** Gives up the handle's place in the ring. */
  protected abstract leave(): void
  /** No sequence above this is void. */
  protected abstract voidsUntil(): number

  get ring(): Ring<T> {
    return this.context.ring
  }

  get bufferSize(): number {
    return this.context.sequencer.size
  }

  setWaitStrategy(strategy: WaitStrategy): this {
    this.refuseIf(MOVED)
    this.waiter.strategy = checkStrategy(strategy)
    this.waiter.retryNow()
    return this
  }

  wait(count: number, options?: WaitOptions): Promise<Batch<T>> {
    return this.waitRange(count, count, options)
  }

  waitSync(count: number, options?: SyncWaitOptions): Batch<T> {
    return this.waitRangeSync(count, count, options)
  }

  tryWait(count: number): Batch<T> | undefined {
    return this.tryWaitRange(count, count)
  }

  waitRange(min: number, max: number | WaitOptions = Infinity, options?: WaitOptions): Promise<Batch<T>> {
    if (typeof max === 'object' && max) return this.waitRange(min, Infinity, max)
    const { pacer } = this.context
    try {
      checkWaitOptions(options)
      const most = this.prepare(min, max)
      const count = this.firstAttempt(min, most)
      if (count < 0) return this.awaitBatch(min, most, options)
      const batch = this.open(count)
      const turn =
        pacer.spend(count + 1) ?? (count < most && count < this.bufferSize >> 3 ? this.holdOff() : undefined)
      return turn ? valueAfter(turn, batch) : Promise.resolve(batch)
    } catch (error) {
      return pacer.reject(error)
    }
  }

  waitRangeSync(min: number, max: number | SyncWaitOptions = Infinity, options?: SyncWaitOptions): Batch<T> {
    if (typeof max === 'object' && max) return this.waitRangeSync(min, Infinity, max)
    this.waiter.checkSync(options)
    const most = this.prepare(min, max)
    const count = this.firstAttempt(min, most)
    return this.open(count < 0 ? this.waiter.block(this, min, most, options) : count)
  }

  tryWaitRange(min: number, max = Infinity): Batch<T> | undefined {
    const count = this.attempt(min, this.prepare(min, max))
    return count < 0 ? undefined : this.open(count)
  }

  close(): void {
    if (this.state & (ENDED | MOVED)) return
    this.state |= ENDED
    // A callback or a handler may still be using the slots. `finish` leaves the ring when their batch is over.
    if (!(this.state & (BUSY | LENT))) this.finish(0)
    else if (this.state & WAITING) this.waiter.retryNow()
  }

  [dispose](): void {
    this.close()
  }

  /** The turn of the event loop to wait for, if any, before a small batch is given, so that the next is larger. */
  protected holdOff(): Promise<void> | undefined {
    return undefined
  }

  /** The attempt that begins a wait. */
  protected firstAttempt(min: number, max: number): number {
    return this.attempt(min, max)
  }

  /** Throws if any of these flags is set, saying why. */
  refuseIf(flags: number): void {
    if (this.state & flags) throw this.refusal(this.state & flags)
  }

  private refusal(flags: number): RingError {
    if (flags & MOVED) return misuse('This handle was transferred: use the one attached to its ticket')
    if (flags & ENDED) return this.closedError()
    if (flags & (BUSY | LENT | DEFERS_COMMITS))
      return misuse('This handle is in its own callback: use another')
    if (flags & WAITING) return misuse('This handle has a wait pending: await it first')
    return misuse('This producer has a claim open: commit it first')
  }

  protected closedError(): RingError {
    return new RingError('CLOSED', 'This handle is closed: take another from the ring')
  }

  /** Checks a wait's bounds, ends the batch in hand, and gives the most slots that it can have. */
  protected prepare(min: number, max: number): number {
    const { size } = this.context.sequencer
    checkInteger('The count', min, 0, size)
    if (max !== min && max !== Infinity) checkInteger('max', max, min, Infinity)
    this.refuseIf(MOVED | ENDED | BUSY | WAITING | DEFERS_COMMITS)
    if (this.state & OPEN) this.finish(0)
    return (max < size ? max : size) | 0
  }

  /** Makes the slots that the last attempt found the present batch. */
  protected begin(count: number): void {
    this.batch = (this.batch + 1) & 0x3fffffff
    this.first = this.nextFirst(count)
    this.size = count
    this.visited = 0
    this.state |= OPEN
  }

  private awaitBatch(min: number, max: number, options: WaitOptions | undefined): Promise<Batch<T>> {
    return new Promise((resolve, reject) => {
      const take = (count: number): void => {
        this.state &= ~WAITING
        resolve(this.context.pacer.pace(this.open(count), count + 1))
      }
      const fail = (error: unknown): void => {
        this.state &= ~WAITING
        this.context.pacer.callPaced(reject, error)
      }
      this.state |= WAITING
      this.waiter.start(this, min, max, this.waiter.timeoutOf(options), options?.signal, take, fail)
    })
  }

  private open(count: number): Batch<T> {
    this.begin(count)
    return new Batch(this, this.batch, count, this.first)
  }

  /** Ends the present batch, if there is one, passing on its first `count` slots. */
  finish(count: number): void {
    const { state } = this
    this.state = state & ~(OPEN | BUSY)
    try {
      if (state & OPEN) this.advance(count)
    } finally {
      if (state & ENDED && !(state & LENT)) {
        this.leave()
        this.waiter.retryNow()
      }
      this.context.afterCommit?.()
    }
  }

  isVoid(_sequence: number): boolean {
    return false
  }

  eventAt(sequence: number): T | undefined {
    return this.isVoid(sequence) ? undefined : this.common.eventAt(sequence)
  }

  /** The index of the batch's first live slot from `index` on, or its size. */
  nextLive(index: number): number {
    while (index < this.size && this.isVoid(this.first + index)) index++
    return index
  }

  /**
   * Visits the batch's live events from the index `visited` up to `end`. If a call returns `false` or a thenable,
   * stops and returns that. After a throw, `visited` is the index of the event that failed.
   */
  visit(visit: Visitor<T>, end: number): unknown {
    const { span, first, size } = this
    this.state |= BUSY
    while (this.visited < end) {
      let ends = end === size
      span.count = end - this.visited
      if (first + this.visited <= this.voidsUntil()) {
        // Voids are rare, so near one the events go singly.
        this.visited = this.nextLive(this.visited)
        if (this.visited === size) break
        span.count = 1
        ends = this.nextLive(this.visited + 1) === size
      }
      span.first = first + this.visited
      try {
        const result = this.loops.visit(visit, span, ends)
        if (result !== undefined) return result
      } finally {
        this.visited += span.count
      }
    }
  }

  /**
   * As `visit` to the end of the batch, for a caller that can await. It also stops whenever the event loop is owed a
   * turn, and returns a promise of that turn, so that a long batch of slow events starves no timer.
   */
  visitPaced(visit: Visitor<T>): unknown {
    const { pacer } = this.context
    this.state |= BUSY
    while (this.visited < this.size) {
      if (pacer.overdueTurn) return pacer.overdueTurn
      const start = this.visited
      const result = this.visit(visit, Math.min(this.size, start + pacer.credit))
      void pacer.spend(this.visited - start)
      if (result !== undefined) return result
    }
  }
}
