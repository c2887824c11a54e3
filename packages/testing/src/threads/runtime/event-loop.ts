import { ANY_WAITER, Run, Status } from '../board.js'
import type { Baton } from './baton.js'
import type { EarlyTimeouts, TimeoutSite } from './early.js'
import type { Spin } from './spin.js'
import type { Timers } from './timers.js'
import type { Waiters } from './waiters.js'

/** A thread's event loop: it picks what runs once the microtasks have. */
export class EventLoop {
  constructor(
    private readonly baton: Baton,
    private readonly spin: Spin,
    private readonly waiters: Waiters,
    private readonly timers: Timers,
    private readonly early: EarlyTimeouts,
  ) {}

  /** Whether anything could still call back. */
  get pending(): boolean {
    return this.waiters.awaited.length > 0 || !!this.timers.immediate || !!this.timers.first
  }

  /** Blocks until a callback can run, and returns it. Returns `undefined` if the schedule ends first. */
  next(): (() => void) | undefined {
    const { baton, spin, waiters, timers } = this
    const timer = timers.first
    let first: { deadline: number; site?: TimeoutSite } | undefined = timer
    for (const waiter of waiters.awaited) if (waiter.deadline < (first?.deadline ?? Infinity)) first = waiter
    const deadline = first?.deadline ?? Infinity
    const earlyAt = (): number =>
      deadline > baton.now && this.early.allows(first?.site) ? deadline : Infinity
    const { immediate } = timers
    baton.board.lingering[baton.thread] = timers.referenced ? 1 : 0
    waiters.inTimer = false
    let alone = false
    let hurried = false

    if (immediate && deadline > baton.now) {
      hurried = !spin.running && this.overtakes(deadline, earlyAt())
      if (!hurried) spin.turn(deadline, earlyAt)
    } else {
      spin.leave()
      // Whether the thread blocks here decides whether a switch is a preemption, so it is part of the last step.
      waiters.consult()
      const early = earlyAt()
      if (deadline <= baton.now) baton.step()
      else if (!waiters.awaited.some((waiter) => waiters.notified(waiter))) {
        baton.block(Status.Waiting, deadline, ANY_WAITER, early)
      } else if (!(hurried = this.overtakes(deadline, early))) baton.step()
      alone = waiters.awaited.length === 1 && deadline > baton.now && early === Infinity
      if (!alone && !baton.over) waiters.consult()
    }
    if (baton.over) return undefined

    const timerFirst = hurried && first === timer
    const waiter =
      waiters.awaited.find((awaited) => waiters.notified(awaited)) ??
      waiters.awaited.find((awaited) => awaited.deadline === deadline && deadline <= baton.now)
    if (waiter && !timerFirst) {
      spin.abandon()
      const result = waiters.finish(waiter, alone)
      return () => waiter.resolve!(result)
    }
    if (timer && timer.deadline <= baton.now) {
      spin.abandon()
      waiters.inTimer = true
      if (baton.traced && !timer.timer.repeats) baton.note(`a timer of ${timer.timer.ms} ms fires`, [])
      return () => timers.fire(timer.timer)
    }
    return () => immediate && timers.fire(immediate)
  }

  /** With another callback ready: whether the first timeout fires before it all the same. */
  private overtakes(deadline: number, earlyAt: number): boolean {
    const { baton } = this
    if (deadline < Infinity) baton.board.run[Run.Unfired]! |= 1 << baton.thread
    if (earlyAt === Infinity) return false
    const fires = baton.decide()
    baton.step()
    this.waiters.consult()
    if (fires) baton.hurry(earlyAt)
    return fires
  }
}
