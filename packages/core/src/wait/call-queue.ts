import { RingError } from '../errors.js'
import type { Watch } from '../sequencer/watch.js'
import { timedOut, type Goal } from './goal.js'
import { LinkedList, type Link } from './linked-list.js'
import { checkWaitOptions, setLimits, type Signal, type WaitOptions } from './options.js'
import type { Waiter } from './waiter.js'

/** An awaited call that could not finish at once. */
export interface Call<R> {
  /** Gives the call's result, or `undefined` if it must wait. It then changes nothing, and fills in the watch. */
  attempt(): R | undefined
  /** What the call waits for and what holds it up, for an error. */
  describe(): string
}

interface Entry {
  readonly call: Call<unknown>
  readonly signal: Signal | undefined
  resolve(result: unknown): void
  reject(error: unknown): void
  /** Cancels the timeout and the signal's listener. It is set only while the call is in the queue. */
  clearLimits: (() => void) | undefined
}

/**
 * The awaited calls that are waiting on one producer, bus, subscriber or bare sequencer, or for a flush.
 * They finish in the order in which they were made, and one wait serves them all, so a wake-up costs the same
 * however many there are.
 *
 * A new call must not overtake them. So its owner calls `drain` first, and goes ahead only if that empties the queue.
 */
export class CallQueue {
  private readonly entries = new LinkedList<Entry>()
  /** Whether a wait is running on behalf of the queue, or is about to. */
  private waiting = false
  /** The call that is being attempted. An attempt may run a user's callback, which may come back to this queue. */
  private attempting: Entry | undefined

  /** `watch` is the one that the calls' attempts fill in, and `limit` is how many calls may wait. */
  constructor(
    private readonly waiter: Waiter,
    readonly watch: Watch,
    private readonly limit: number,
  ) {}

  get length(): number {
    return this.entries.length
  }

  /** Queues a call. If it times out or is aborted, it leaves the queue and is never attempted again. */
  add<R>(call: Call<R>, options: WaitOptions | undefined): Promise<R> {
    const { entries, waiter, limit } = this
    // The caller has checked the signal, but has since drained the queue, and a callback there may have aborted it.
    if (options?.signal?.aborted) throw options.signal.reason
    if (entries.length >= limit) {
      throw new RingError('BACKLOG', `${limit} calls are waiting: await them, or raise maxPending`)
    }
    return new Promise((resolve, reject) => {
      const entry: Entry = { call, signal: options?.signal, resolve, reject, clearLimits: undefined }
      const timeout = waiter.timeoutOf(options)
      if (timeout < Infinity || options?.signal) {
        const expire = (): void => {
          // A last look: what the call waits for may have come while this thread was stalled.
          this.drain()
          if (entry.clearLimits) this.cancel(link, timedOut(timeout, call.describe()))
        }
        const abort = (reason: unknown): void => this.cancel(link, reason)
        entry.clearLimits = setLimits(waiter.scheduler, timeout, options?.signal, expire, abort)
      }
      const link = entries.add(entry)
      if (!this.waiting) this.wait()
    })
  }

  /** The whole of a call that only waits for a goal, such as a flush. The goal must fill in the queue's watch. */
  async reach(goal: Goal, options: WaitOptions | undefined): Promise<void> {
    let reached
    try {
      checkWaitOptions(options)
      reached = this.add(
        { attempt: () => goal.attempt(1, 1) >= 0 || undefined, describe: () => goal.describe(1) },
        options,
      )
    } catch (error) {
      reached = this.waiter.pacer.reject(error)
    }
    await reached
  }

  /** Finishes as many calls as it can, and says whether that was all of them. */
  drain(): boolean {
    const before = this.entries.length
    if (before === 0) return true
    if (this.attempting) return false
    while (this.entries.length > 0 && this.finishOldest());
    // The queue's wait is parked for a call that has gone. It must end, or park for the next one.
    if (this.entries.length < before) this.waiter.retryNow()
    return this.entries.length === 0
  }

  /** Attempts the oldest call, and says whether it has left the queue. */
  private finishOldest(): boolean {
    const link = this.entries.oldest
    const entry = (this.attempting = link.value)
    try {
      // Many calls may share a signal, and the first to hear of its abort makes the queue try the next.
      if (entry.signal?.aborted) throw entry.signal.reason
      const result = entry.call.attempt()
      if (result === undefined) return false
      this.remove(link).resolve(this.waiter.pacer.pace(result, 1))
    } catch (error) {
      this.waiter.pacer.callPaced(this.remove(link).reject, error)
    } finally {
      this.attempting = undefined
    }
    return true
  }

  private cancel(link: Link<Entry>, error: unknown): void {
    // A callback has aborted its own call. The call is already taking effect, so it must report that.
    if (link.value === this.attempting) return
    const wasOldest = link === this.entries.oldest
    this.waiter.pacer.callPaced(this.remove(link).reject, error)
    if (wasOldest) this.waiter.retryNow()
  }

  private remove(link: Link<Entry>): Entry {
    const entry = link.value
    this.entries.remove(link)
    entry.clearLimits?.()
    entry.clearLimits = undefined
    return entry
  }

  /** Starts the one wait that serves the whole queue. It pauses whenever the event loop is owed a turn. */
  private wait(): void {
    const { entries } = this
    const { pacer } = this.waiter
    const goal: Goal = {
      watch: this.watch,
      attempt: () => {
        while (entries.length > 0 && !this.attempting) {
          if (!this.finishOldest()) return -1
          if (pacer.overdueTurn) break
        }
        return 0
      },
      describe: () => 'waiting for queued calls',
    }
    const carryOn = (): void => {
      this.waiting = entries.length > 0
      if (this.waiting) void (pacer.overdueTurn ?? Promise.resolve()).then(() => this.wait())
    }
    const rejectAll = (error: unknown): void => {
      this.waiting = false
      while (entries.length > 0) this.remove(entries.oldest).reject(error)
    }
    this.waiting = true
    this.waiter.start(goal, 1, 1, Infinity, undefined, carryOn, rejectAll)
  }
}
