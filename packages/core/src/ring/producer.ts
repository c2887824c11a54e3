import { refuse } from '../arguments.js'
import { misuse } from '../errors.js'
import { bindAsyncContext } from '../local/async-context.js'
import { fieldsOfView, objectFill } from '../local/object-fill.js'
import { isThenable } from '../promises.js'
import type { Claims } from '../sequencer/claims.js'
import { claimIsStuck } from '../sequencer/deadlock.js'
import { OPEN as RING_OPEN, STATE } from '../sequencer/layout.js'
import { isPlainObject } from '../value-types.js'
import { CallQueue } from '../wait/call-queue.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import { returnedPromise } from './batch.js'
import type { Context } from './context.js'
import type { Fill } from './event-types.js'
import { BaseHandle } from './handle.js'
import { BUSY, ENDED, MOVED, OPEN, QUEUED, WAITING } from './state.js'
import type { Producer } from './types.js'

/** A producer's handle: single publishes, and claims of many slots. */
export class ProducerHandle<T> extends BaseHandle<T> implements Producer<T> {
  sequence: number
  /** The awaited publishes that are waiting for room. */
  readonly queue: CallQueue
  private readonly single: boolean
  /** Whether other threads can reach the ring. A close on this thread tells the claims directly. */
  private readonly threaded: boolean
  private readonly canBlock: boolean

  constructor(
    context: Context<T>,
    readonly claims: Claims,
  ) {
    super(context, claims.watch)
    const { plan, memory } = context.sequencer
    this.sequence = claims.last
    this.queue = new CallQueue(this.waiter, claims.watch, plan.maxPending)
    this.single = plan.producers === 'single'
    this.threaded = memory.thread !== undefined
    this.canBlock = memory.thread?.canBlock !== false
  }

  get [Symbol.toStringTag](): string {
    return 'RingProducer'
  }

  publish(given: Fill<T> | object, options?: WaitOptions): Promise<number> {
    try {
      checkWaitOptions(options)
      const fill = typeof given === 'function' ? (given as Fill<T>) : this.fillFor(given)
      if (!this.claimOne()) return this.enqueue(fill, options)
      this.fillClaim(fill)
      return Promise.resolve(this.context.pacer.pace(this.sequence, 1))
    } catch (error) {
      return this.context.pacer.reject(error)
    }
  }

  publishSync(given: Fill<T> | object, options?: SyncWaitOptions): number {
    // So small that it is always inlined: returning a sequence above 2^31 from a call would allocate.
    this.publishBlocking(given, options)
    return this.sequence
  }

  tryPublish(given: Fill<T> | object): boolean {
    const fill = typeof given === 'function' ? (given as Fill<T>) : this.fillFor(given)
    if (!this.claimOne()) return false
    this.fillClaim(fill)
    return true
  }

  /** Claims slots, after those that the queued publishes have been waiting for. */
  attempt(min: number, max: number): number {
    // A single producer's claim touches no counter, so it would not notice another thread's close. So check here.
    if (this.single && this.closedElsewhere()) this.claims.abandon()
    if (this.state & QUEUED) {
      if (!this.queue.drain()) return min === 0 ? 0 : -1
      this.state &= ~QUEUED
    }
    this.refuseIf(ENDED)
    return this.claims.claim(min, max)
  }

  stuck(min: number): boolean {
    return claimIsStuck(this.claims, min + this.queue.length)
  }

  describe(min: number): string {
    return this.claims.describe(min)
  }

  protected nextFirst(count: number): number {
    return this.claims.last - count + 1
  }

  protected voidsUntil(): number {
    return -1
  }

  protected advance(count: number): void {
    if (this.size === 0) return
    // On a multi-producer ring, claiming notices a close, but committing does not. So check here. The claim is
    // then given up, and the commit throws.
    if (!this.single && count > 0 && this.closedElsewhere()) this.claims.abandon()
    this.claims.commit(count)
    if (count > 0) this.sequence = this.first + (count - 1)
  }

  protected leave(): void {
    this.claims.leave()
  }

  private closedElsewhere(): boolean {
    return this.threaded && this.context.sequencer.memory.load(STATE) !== RING_OPEN
  }

  private publishBlocking(given: Fill<T> | object, options: SyncWaitOptions | undefined): void {
    if (options !== undefined || !this.canBlock) this.waiter.checkSync(options)
    const fill = typeof given === 'function' ? (given as Fill<T>) : this.fillFor(given)
    if (!this.claimOne()) this.waiter.block(this, 1, 1, options)
    this.fillClaim(fill)
  }

  /** Checks and copies an object that is given in place of a fill. No slot is claimed until that has succeeded. */
  private fillFor(value: unknown): Fill<T> {
    if (typeof value !== 'object' || value === null) refuse('fill', 'a function or a plain object', value)
    const { slots } = this.context
    return slots.fillFor ? slots.fillFor(value) : objectFill(value, fieldsOfView(slots.at(0) as object))
  }

  private claimOne(): boolean {
    if (this.state !== 0) return this.claimAfterChecks()
    return this.claims.claim(1, 1) > 0
  }

  private claimAfterChecks(): boolean {
    if (this.state & OPEN && this.size === 0 && !(this.state & BUSY)) this.finish(0)
    this.refuseIf(MOVED | ENDED | BUSY | WAITING | OPEN)
    return this.attempt(1, 1) > 0
  }

  /** Fills and publishes the slot that was just claimed. This is the hot path: keep it small enough to inline. */
  private fillClaim(fill: Fill<T>): void {
    let result
    this.state |= BUSY
    try {
      result = this.loops.fill(fill, this.claims)
    } catch (error) {
      this.giveUp(error)
    }
    if (this.state & ENDED || result !== undefined) return this.endFill(fill, result)
    this.commitOne()
  }

  private commitOne(): void {
    const { claims } = this
    this.state &= ~BUSY
    claims.commit(1)
    this.sequence = claims.first
    this.context.afterCommit?.()
  }

  /** Ends a fill that returned something, or closed its own producer. */
  private endFill(fill: Fill<T>, result: unknown): void {
    if (typeof result === 'object' || typeof result === 'function') this.checkResult(fill, result)
    try {
      this.commitOne()
    } finally {
      if (this.state & ENDED) this.finish(0)
    }
  }

  /** Gives up the slot if the result shows that the fill has not written it. */
  private checkResult(fill: Fill<T>, result: unknown): void {
    if (isThenable(result)) this.giveUp(returnedPromise('await before publishing'))
    if (fill.length > 0 || !isPlainObject(result) || !ignoresArguments(fill)) return
    // The source of a bound function is hidden. If it returns the event, it was given it after all.
    if (result === this.context.slots.at(this.claims.first & (this.bufferSize - 1))) return
    const rule =
      'A fill must write to the event that it is given, but this one takes none and returned an object'
    this.giveUp(misuse(`${rule}: publish the object itself, as in publish({ price: 1 })`))
  }

  private giveUp(error: unknown): never {
    this.claims.commit(0)
    this.finish(0)
    throw error
  }

  private enqueue(fill: Fill<T>, options: WaitOptions | undefined): Promise<number> {
    const attempt = (): number | undefined => {
      this.refuseIf(ENDED)
      if (this.claims.claim(1, 1) < 0) return undefined
      this.fillClaim(fill)
      return this.sequence
    }
    this.state |= QUEUED
    // The fill will be run by whichever task finds room, and must not see that task's `AsyncLocalStorage`.
    return this.queue.add({ attempt: bindAsyncContext(attempt), describe: () => this.describe(1) }, options)
  }
}

/** A function's `length` is 0 also if it has a rest or a default parameter, or reads `arguments`. Its source tells. */
function ignoresArguments(callback: object): boolean {
  const source = Function.prototype.toString.call(callback)
  return /^[^(]*\(\s*\)/.test(source) && !/\barguments\b/.test(source)
}
