import { RingError } from '../errors.js'
import { newAbortController } from '../local/host.js'
import { align, formPool } from '../pool/form.js'
import type { Context } from '../ring/context.js'
import { blockingFlush } from '../ring/flush.js'
import { sequencedRingOf } from '../ring/ring.js'
import type { Ring } from '../ring/types.js'
import { ownsGateBelow, publishIsStuck } from '../sequencer/deadlock.js'
import { STATE, WAKE } from '../sequencer/layout.js'
import { Watch } from '../sequencer/watch.js'
import { CallQueue } from '../wait/call-queue.js'
import { timedOut, type Goal } from '../wait/goal.js'
import {
  checkWaitOptions,
  setLimits,
  type Signal,
  type SyncWaitOptions,
  type WaitOptions,
} from '../wait/options.js'
import { blocking } from '../wait/strategy.js'
import { Waiter } from '../wait/waiter.js'
import type { ConsumerControl } from './control.js'

/** The limits of a wait, and the words that end "Timed out after 5 ms". */
export interface Limits {
  readonly wait: WaitOptions | undefined
  describe(): string
}

/** What a graph needs of a ring beyond its public methods: to watch it and its consumers from outside. */
export class RingSupervisor<T = unknown> {
  private readonly context: Context<T>
  private readonly waiter: Waiter
  private flushes: CallQueue | undefined

  constructor(ring: Ring<T>) {
    const { sequencer, scheduler, pacer } = (this.context = sequencedRingOf(ring).context)
    this.waiter = new Waiter(sequencer.memory, scheduler, blocking(), pacer)
  }

  /** Whether other threads can be given the ring. */
  get shared(): boolean {
    return this.context.sequencer.memory.thread !== undefined
  }

  /** The `FAILED` error, if the ring has failed. */
  get failure(): RingError | undefined {
    const { sequencer } = this.context
    return sequencer.failed ? sequencer.refusal() : undefined
  }

  /** The highest sequence with all up to it published. */
  get published(): number {
    const { sequencer } = this.context
    return Math.min(sequencer.cursor(), (sequencer.openClaim() ?? Infinity) - 1)
  }

  /** Whether a claim that this thread has left open holds back some of what has been claimed. */
  get claimOpenHere(): boolean {
    const { sequencer } = this.context
    const open = sequencer.openClaim()
    return open !== undefined && publishIsStuck(sequencer, open)
  }

  /** Whether the ring's events have a field. */
  hasField(field: PropertyKey): boolean {
    return field in (this.context.slots.at(0) as object)
  }

  /** Gives one start to consumers that follow the same ones, have read nothing, and joined under load. */
  align(controls: readonly ConsumerControl<T>[]): void {
    align(controls.map(({ consumer }) => consumer))
  }

  /** Shares the events among consumers that follow the same ones and have read nothing. */
  formPool(controls: readonly ConsumerControl<T>[], key: string | undefined): void {
    formPool(
      controls.map(({ consumer }) => consumer),
      key,
    )
  }

  /** Counts an awaited call. Gives a promise if the event loop must turn before the call settles. */
  pace(): Promise<void> | undefined {
    return this.context.pacer.spend(1)
  }

  /**
   * Calls back after the ring closes or fails, on any thread, and at some other times. Returns the function that
   * ends this. Unless it is in the `background`, observing a shared ring keeps the process alive.
   */
  observe(callback: () => void, background: boolean): () => void {
    return this.observeCounter(STATE, callback, background)
  }

  /** As `observe` in the background, for each order or request that a consumer is given or accepts. */
  observeOrders({ consumer }: ConsumerControl<T>, callback: () => void): () => void {
    return this.observeCounter(consumer.gate.at + WAKE, callback, true)
  }

  /** Waits until each has committed `sequence` or is detached. Gives `CLOSED` if one was halted short of it. */
  passed(
    controls: readonly ConsumerControl<T>[],
    sequence: number,
    { wait, describe }: Limits,
  ): Promise<void> {
    const queue = this.newQueue()
    return queue.reach(this.passedGoal(controls, sequence, describe, queue.watch), wait)
  }

  /** As `passed`, for all the consumers of a graph. No such call can end before an earlier one, so they queue. */
  allPassed(
    controls: readonly ConsumerControl<T>[],
    sequence: number,
    { wait, describe }: Limits,
  ): Promise<void> {
    const queue = (this.flushes ??= this.newQueue())
    return queue.reach(this.passedGoal(controls, sequence, describe, queue.watch), wait)
  }

  /** As `passed`, blocking the thread. `describe` is given the consumers that need this thread, if any do. */
  passedSync(
    controls: readonly ConsumerControl<T>[],
    sequence: number,
    options: SyncWaitOptions | undefined,
    describe: (here: readonly ConsumerControl<T>[]) => string,
  ): void {
    const { sequencer } = this.context
    // A consumer that has closed short needs this thread too, as its stage is yet to be told.
    const here = (): ConsumerControl<T>[] =>
      controls.filter(
        (control) =>
          (control.status === 'closed' && control.sequence < sequence) ||
          (control.status === 'gating' && ownsGateBelow(sequencer, control.consumer.gate.at, sequence)),
      )
    const goal = this.passedGoal(controls, sequence, () => describe(here()))
    const entries = controls
      .filter(({ status }) => status === 'gating')
      .map(({ consumer }) => consumer.gate.at)
    this.waiter.reachSync(blockingFlush(goal, sequencer, entries, sequence), options)
  }

  /**
   * Waits for the work that `begin` starts, if the options are good, on the ring's clock. The signal that `begin` is
   * given is aborted just before the wait gives up, so that the work can undo what it has done.
   */
  within<R>(begin: (givingUp: Signal) => Promise<R>, { wait, describe }: Limits): Promise<R> {
    const { scheduler } = this.context
    return new Promise((resolve, reject) => {
      checkWaitOptions(wait)
      const { timeout = Infinity, signal } = wait ?? {}
      const givingUp = newAbortController()
      const deadline = timeout < Infinity ? scheduler.now() + timeout : Infinity
      const giveUp = (errorOf: () => unknown): void => {
        clearLimits()
        givingUp.abort(undefined)
        reject(errorOf())
      }
      const abort = (reason: unknown): void => giveUp(() => reason)
      const expire = (): void => giveUp(() => timedOut(timeout, describe()))
      // The work needs this thread's event loop, as to hear from a worker, so a last look at it takes time. If the
      // timer is late, the thread was stalled, and the work is given that time back, once.
      const lastLook = (): void => {
        const late = Math.min(scheduler.now() - deadline, timeout)
        if (late < 1) return expire()
        clearLimits()
        clearLimits = setLimits(scheduler, late, signal, expire, abort)
      }
      let clearLimits = setLimits(scheduler, timeout, signal, lastLook, abort)
      new Promise<R>((settle) => settle(begin(givingUp.signal))).then(
        (value) => (clearLimits(), resolve(value)),
        (error: unknown) => (clearLimits(), reject(error)),
      )
    })
  }

  private newQueue(): CallQueue {
    const { sequencer, scheduler, pacer } = this.context
    return new CallQueue(
      new Waiter(sequencer.memory, scheduler, this.waiter.strategy, pacer),
      new Watch(),
      Infinity,
    )
  }

  private passedGoal(
    controls: readonly ConsumerControl<T>[],
    sequence: number,
    describe: () => string,
    watch = new Watch(),
  ): Goal {
    const { sequencer } = this.context
    const attempt = (): number => {
      if (sequencer.failed) throw sequencer.refusal()
      for (const control of controls) {
        const { at } = control.consumer.gate
        // This read comes before the test below. A commit between the two then changes the watched value, and the
        // wait does not park.
        watch.set(at, sequencer.memory.load(at), at + WAKE)
        if (control.status === 'detached' || control.sequence >= sequence) continue
        if (control.order === 'halt')
          throw new RingError('CLOSED', `The graph was halted while ${describe()}`)
        // A consumer that has closed short is waited for too: its stage is about to fail the ring, and say why.
        return -1
      }
      return 0
    }
    return { watch, attempt, describe }
  }

  private observeCounter(counter: number, callback: () => void, background: boolean): () => void {
    const { memory } = this.context.sequencer
    let cancel: () => void
    // The counter is read before the callback looks at the ring, so a change after that look calls back again.
    const park = (): void => {
      cancel = memory.park(counter, memory.load(counter), woken, background)
    }
    const woken = (): void => {
      park()
      callback()
    }
    park()
    return () => cancel()
  }
}
