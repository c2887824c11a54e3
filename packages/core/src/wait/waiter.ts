import { refuse } from '../arguments.js'
import { RingError } from '../errors.js'
import { blockingClock } from '../local/scheduler.js'
import type { Memory } from '../port/memory.js'
import type { Scheduler } from '../port/scheduler.js'
import { PARKED } from '../sequencer/layout.js'
import type { Watch } from '../sequencer/watch.js'
import { timedOut, wouldDeadlock, type Goal } from './goal.js'
import { checkWaitOptions, setLimits, type Signal, type SyncWaitOptions } from './options.js'
import type { Pacer } from './pacer.js'
import { SpinBudget } from './spin-budget.js'
import type { WaitStrategy } from './strategy.js'

/** How many times an awaited wait may spin between turns of the event loop. */
const SPINS_PER_TURN = 100

/** An awaited sleep of up to this many milliseconds is not worth waking for a close. */
const SHORT_SLEEP = 10

/** An awaited wait that was parked for this many milliseconds has let the event loop turn. */
const TURNING_PARK = 0.05

/** A yield in a `Sync` call, in pauses. JavaScript cannot give up a time slice for less than a park. */
const YIELD_PAUSE = 100

/** A wait is timed once it has idled this often, or parks. Quicker ones, such as a round trip's, read no clock. */
const TIMED_AFTER = 32

/** What to do after a failed attempt. A number is a time to sleep on the wake counter: `Infinity` is a park. */
type Idle = 'spin' | 'yield' | 'again' | number

/** How far one wait has got. */
class Progress {
  /** How many times it has idled. */
  rounds = 0
  /** The wake counter that was read before the last attempt, or -1, and what it held. */
  wakeCounter = -1
  wakeCount = 0
  /** When its timing began, or -1. */
  startedAt = -1
  /** When it first parked or slept, or -1. */
  parkedAt = -1
}

/**
 * Repeats a goal's attempt until it succeeds, idling in between as its strategy says. `block` does that on the
 * calling thread, and `start` from callbacks. Each handle has a waiter of its own.
 */
export class Waiter {
  /** Whether its parks let the process end. */
  background = false
  /** How long the last wait was parked, for the strategy. With one thread, polling never helps. */
  private lastPark: number
  private readonly spinBudget = new SpinBudget()
  /** The next step of each awaited wait that is idling. */
  private readonly idling = new Set<() => void>()
  /** Reused, so that a blocking wait allocates nothing. */
  private readonly blocked = new Progress()

  constructor(
    private readonly memory: Memory,
    readonly scheduler: Scheduler,
    public strategy: WaitStrategy,
    readonly pacer: Pacer,
  ) {
    this.lastPark = memory.thread ? 0 : Infinity
  }

  /**
   * Whether to let the event loop turn before parking or taking a small batch in a busy stream: true on a local ring.
   * The producer and the consumer would otherwise swap after every few events, at as little as a ninth of their
   * speed. A turn lets the other side run until it must wait too. `BackOff` cannot serve: a pause would stop both.
   */
  private get holdsOff(): boolean {
    return !this.memory.thread && this.strategy.backOff === true
  }

  /** In a busy stream, if it `holdsOff`, the turn to await before taking more. */
  holdOffTurn(): Promise<void> | undefined {
    return this.holdsOff && this.pacer.busy ? this.pacer.turn : undefined
  }

  timeoutOf(options: SyncWaitOptions | undefined): number {
    return options?.timeout ?? this.strategy.timeout ?? Infinity
  }

  /** Every `Sync` call starts here, so that it fails on first use and not first when it has to wait. */
  checkSync(options: SyncWaitOptions | undefined): void {
    checkWaitOptions(options)
    if (this.memory.thread?.canBlock === false) {
      throw new RingError('CANNOT_BLOCK', 'This thread may not block: use the awaited or the try form')
    }
  }

  /** Blocks until `goal`, whose attempt has just failed, is reached. Gives the attempt's result. */
  block(goal: Goal, min: number, max: number, options: SyncWaitOptions | undefined): number {
    const { thread } = this.memory
    if (!thread?.shared) throw wouldDeadlock(goal.describe(min))
    const timeout = this.timeoutOf(options)
    const clock = timeout < Infinity ? blockingClock(this.scheduler) : undefined
    const deadline = clock ? clock.now() + timeout : Infinity
    const progress = this.blocked
    progress.rounds = 0
    progress.wakeCounter = progress.startedAt = progress.parkedAt = -1
    for (;;) {
      const left = clock ? deadline - clock.now() : Infinity
      const idle = this.nextIdle(progress, goal.watch)
      // Looking for a deadlock is slow, so a wait that ends within its first spins never does. It is looked
      // for again and again, because another producer's claim can make one.
      const due = typeof idle === 'number' || (progress.rounds & 127) === 127 || left <= 0
      if (due && goal.stuck?.(min)) throw wouldDeadlock(goal.describe(min))
      if (left > 0) {
        if (idle === 'spin') thread.pause(1)
        else if (idle === 'yield') thread.pause(YIELD_PAUSE)
        else if (idle !== 'again')
          thread.block(goal.watch.wakeCounter, progress.wakeCount, Math.min(idle, left))
      }
      const count = goal.attempt(min, max)
      if (count >= 0) {
        this.noteEnd(progress)
        return count
      }
      // The clock was read before that attempt, so the wait has had a last look, however long the thread stalled.
      if (left <= 0) throw timedOut(timeout, goal.describe(min))
    }
  }

  /**
   * Calls back once `goal` is reached or cannot be. The callback runs right after the attempt that decides it, so
   * no other task can take what the attempt found.
   */
  start(
    goal: Goal,
    min: number,
    max: number,
    timeout: number,
    signal: Signal | undefined,
    onReached: (count: number) => void,
    onFailed: (error: unknown) => void,
  ): void {
    const { thread } = this.memory
    const progress = new Progress()
    let expired = false
    let clearLimits: () => void
    let stopIdling: (() => void) | undefined

    const end = (): void => {
      stopIdling?.()
      clearLimits()
      this.idling.delete(step)
    }
    const fail = (error: unknown): void => {
      end()
      onFailed(error)
    }
    const abort = (reason: unknown): void => {
      if (this.idling.has(step)) fail(reason)
    }
    const step = (): void => {
      stopIdling?.()
      stopIdling = undefined
      // An attempt may run a user's callback, which must not cause this step to run inside itself.
      this.idling.delete(step)
      let count
      try {
        for (let spins = 0; (count = goal.attempt(min, max)) < 0;) {
          if (signal?.aborted) throw signal.reason
          if (expired) throw timedOut(timeout, goal.describe(min))
          const idle = this.nextIdle(progress, goal.watch)
          if (spins++ < SPINS_PER_TURN && (idle === 'again' || (idle === 'spin' && thread))) {
            if (idle === 'spin') thread!.pause(1)
            continue
          }
          stopIdling = this.callAfter(idle, goal.watch.wakeCounter, progress.wakeCount, step)
          this.idling.add(step)
          return
        }
      } catch (error) {
        return fail(error)
      }
      end()
      this.noteEnd(progress)
      if (thread && this.lastPark > TURNING_PARK) this.pacer.noteTurn()
      onReached(count)
    }
    const expire = (): void => {
      expired = true
      step()
    }
    try {
      clearLimits = setLimits(this.scheduler, timeout, signal, expire, abort)
    } catch (error) {
      return onFailed(error)
    }
    step()
  }

  /** The whole of a blocking call that only waits for a goal. */
  reachSync(goal: Goal, options: SyncWaitOptions | undefined): void {
    this.checkSync(options)
    if (goal.attempt(1, 1) < 0) this.block(goal, 1, 1, options)
  }

  /** Makes the awaited waits try again now, after a change that no counter shows. */
  retryNow(): void {
    for (const step of [...this.idling]) if (this.idling.has(step)) step()
  }

  /** Asks the strategy what to do. Before a park or a sleep, takes steps 1 and 2 of the protocol in `watch.ts`. */
  private nextIdle(progress: Progress, watch: Watch): Idle {
    const { strategy } = this
    const outOfBudget = strategy.adaptive && progress.rounds >= this.spinBudget.rounds
    const asked = outOfBudget ? 'park' : strategy.idle(progress.rounds, this.lastPark)
    const inStream = progress.rounds === 0 ? this.pacer.busy : this.pacer.crowded
    const idle = asked === 'park' && inStream && this.holdsOff ? 'yield' : asked
    if (idle === 'spin' || idle === 'yield') {
      if (++progress.rounds === TIMED_AFTER && strategy.adaptive) progress.startedAt = this.scheduler.now()
      return idle
    }
    const parks = idle === 'park'
    if (!(parks || (typeof idle === 'number' && idle >= 0 && idle < Infinity))) {
      refuse("waitStrategy.idle's result", '"spin", "yield", "park" or milliseconds', idle)
    }
    if (parks) watch.beforePark?.()
    const { counter, value, wakeCounter } = watch
    if (progress.wakeCounter !== wakeCounter || (parks && !(value & PARKED))) {
      progress.wakeCounter = wakeCounter
      progress.wakeCount = this.memory.load(wakeCounter)
      // Pairs with the exchange that next changes the counter. A sleep sets no flag, so only a close ends it early.
      if (parks) this.memory.compareExchange(counter, value, value | PARKED)
      return 'again'
    }
    progress.rounds++
    progress.wakeCounter = -1
    this.pacer.notePark()
    if (progress.parkedAt < 0 && this.memory.thread) progress.parkedAt = this.scheduler.now()
    return parks ? Infinity : idle
  }

  /** Idles without blocking, and then calls `step`. Returns the function that cancels that. */
  private callAfter(idle: Idle, wakeCounter: number, wakeCount: number, step: () => void): () => void {
    if (typeof idle !== 'number') {
      let cancelled = false
      this.scheduler.defer(() => cancelled || step())
      return () => void (cancelled = true)
    }
    const unpark =
      idle > SHORT_SLEEP ? this.memory.park(wakeCounter, wakeCount, step, this.background) : undefined
    const stopTimer = idle < Infinity ? this.scheduler.delay(idle, step) : undefined
    return () => {
      unpark?.()
      stopTimer?.()
    }
  }

  private noteEnd({ startedAt, parkedAt }: Progress): void {
    if (!this.memory.thread) return
    const start = startedAt < 0 ? parkedAt : startedAt
    const now = start < 0 ? -1 : this.scheduler.now()
    this.lastPark = parkedAt < 0 ? 0 : now - parkedAt
    this.spinBudget.note(start, now)
  }
}
