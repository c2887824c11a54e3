import type { Timer, TimerQueue } from '../../host/timers.js'
import type { Baton } from './baton.js'
import type { EarlyTimeouts, TimeoutSite } from './early.js'
import type { Spin } from './spin.js'

/** A timer that has been started. */
export interface Pending {
  timer: Timer
  deadline: number
  /** Set if timeouts may fire early. */
  site?: TimeoutSite
}

/** One thread's timers and immediates, in virtual time. */
export class Timers implements TimerQueue {
  /** Both in order of starting. */
  private readonly timed = new Map<number, Pending>()
  private readonly immediates = new Map<number, Timer>()

  constructor(
    private readonly baton: Baton,
    private readonly spin: Spin,
    private readonly early: EarlyTimeouts,
  ) {}

  reset(): void {
    if (this.timed.size > 0) this.timed.clear()
    if (this.immediates.size > 0) this.immediates.clear()
  }

  /** The timer that is due first. */
  get first(): Pending | undefined {
    let first: Pending | undefined
    for (const pending of this.timed.values())
      if (!first || pending.deadline < first.deadline) first = pending
    return first
  }

  get immediate(): Timer | undefined {
    return this.immediates.values().next().value
  }

  /** Whether a timer would keep a real thread alive. */
  get referenced(): boolean {
    for (const { timer } of this.timed.values()) if (timer.hasRef()) return true
    return false
  }

  start(timer: Timer): void {
    if (timer.ms === undefined) {
      this.immediates.set(timer.id, timer)
      return this.spin.asksForTurn()
    }
    const site = this.timed.get(timer.id)?.site ?? this.early.site()
    this.cancel(timer.id)
    this.timed.set(timer.id, { timer, deadline: this.baton.now + timer.ms, site })
  }

  cancel(id: number): void {
    if (!this.timed.delete(id)) this.immediates.delete(id)
  }

  fire(timer: Timer): void {
    const site = this.timed.get(timer.id)?.site
    if (site) site.fired++
    if (!timer.repeats) this.cancel(timer.id)
    timer.fire()
  }
}
