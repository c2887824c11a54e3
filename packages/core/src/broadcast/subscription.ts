import { hasCode } from '../errors.js'
import type { Watch } from '../sequencer/watch.js'
import { CallQueue } from '../wait/call-queue.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Pacer } from '../wait/pacer.js'
import type { Goal } from '../wait/goal.js'
import type { Waiter } from '../wait/waiter.js'
import type { Reading } from './reading.js'
import type { Subscription } from './types.js'

/** The waits round a subscriber's steps. */
export class WaitingSubscription<R> implements Subscription<R>, Goal {
  readonly watch: Watch
  private readonly queue: CallQueue
  private readonly pacer: Pacer
  private readonly backsOff: boolean
  /** What a blocking wait's last attempt took. */
  private taken: R | undefined
  private blocking = false

  constructor(
    private readonly reading: Reading<R>,
    private readonly waiter: Waiter,
    maxPending: number,
    private readonly overwrites: boolean,
  ) {
    this.watch = reading.watch
    this.watch.beforePark = () => {
      // Messages of other topics can fill the ring and make a blocking wait `stuck`, so then it must see them all.
      if (!this.blocking || !this.mayStarve) reading.parkOnOwnTopics()
    }
    this.pacer = waiter.pacer
    this.backsOff = reading.threaded && waiter.strategy.backOff === true
    this.queue = new CallQueue(waiter, this.watch, Math.max(1, maxPending))
  }

  get missed(): number {
    return this.reading.missed
  }

  follow(topic: string, follows: boolean, start?: number): number {
    return this.reading.follow(topic, follows, start)
  }

  tryRecv(): R | undefined {
    return this.queue.drain() ? this.reading.take() : undefined
  }

  recv(options?: WaitOptions): Promise<R> {
    try {
      checkWaitOptions(options)
      if (this.backsOff) this.reading.holdOff()
      const message = this.tryRecv()
      if (message === undefined) return this.enqueue(this.reading.take.bind(this.reading), options)
      return Promise.resolve(this.pacer.pace(message, 1))
    } catch (error) {
      return this.pacer.reject(error)
    }
  }

  recvSync(options?: SyncWaitOptions): R {
    this.waiter.checkSync(options)
    if (this.backsOff) this.reading.holdOff()
    let message = this.tryRecv()
    if (message !== undefined) return message
    this.blocking = true
    try {
      this.waiter.block(this, 1, 1, options)
    } finally {
      this.blocking = false
    }
    message = this.taken!
    this.taken = undefined
    return message
  }

  /** This is the hot path: keep it small enough to inline. */
  next(): Promise<IteratorResult<R, undefined>> {
    let value
    try {
      if (this.queue.length === 0) value = this.reading.takeNext()
    } catch (error) {
      return this.endLoop(error)
    }
    if (value === undefined) return this.nextAfterLook()
    const turn = this.pacer.spend(1)
    // A literal right in the call lets the engine see that it is no thenable, and settle the promise inline.
    return turn ? resultAfter(turn, value) : Promise.resolve({ value, done: false })
  }

  close(): void {
    this.reading.close()
    this.waiter.retryNow()
  }

  attempt(): number {
    return (this.taken = this.tryRecv()) === undefined ? -1 : 0
  }

  stuck(): boolean {
    return this.mayStarve && this.reading.starved()
  }

  describe(): string {
    return 'waiting for a message'
  }

  private get mayStarve(): boolean {
    return !this.overwrites && !this.reading.alone
  }

  private enqueue<V>(attempt: () => V | undefined, options: WaitOptions | undefined): Promise<V> {
    return this.queue.add({ attempt, describe: this.describe }, options)
  }

  private nextAfterLook(): Promise<IteratorResult<R, undefined>> {
    try {
      if (this.backsOff) this.reading.holdOff()
      const result = this.queue.drain() ? this.step() : undefined
      if (result !== undefined) return Promise.resolve(this.pacer.pace(result, 1))
      const waiting = this.enqueue(this.step.bind(this), undefined)
      waiting.catch(this.close.bind(this))
      return waiting
    } catch (error) {
      return this.endLoop(error)
    }
  }

  /** A loop does not call `return` on an iterator that has failed, so the subscriber would hold the ring for good. */
  private endLoop(error: unknown): Promise<never> {
    this.close()
    return this.pacer.reject(error)
  }

  private step(): IteratorResult<R, undefined> | undefined {
    try {
      const value = this.reading.take()
      return value === undefined ? undefined : { value, done: false }
    } catch (error) {
      if (this.reading.ended && hasCode(error, 'CLOSED')) return { value: undefined, done: true }
      throw error
    }
  }
}

function resultAfter<R>(turn: Promise<unknown>, value: R): Promise<IteratorResult<R, undefined>> {
  return turn.then(() => ({ value, done: false }))
}
