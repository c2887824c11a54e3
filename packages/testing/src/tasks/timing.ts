import { isCalledByRing } from '../host/ring.js'
import { LONG_DELAY_MS, mostDelayedReadings } from '../loops/limits.js'
import { limitedDelay, limitedTimeout, STILL_CLOCK, TIMER_ORDER, unfiredTimeout } from '../report/gaps.js'
import type { CutLoop } from '../search/search.js'
import { isTimed, type Job } from './agenda.js'
import type { Story } from './story.js'
import type { World } from './world.js'

/** Lets the timers of one schedule fire early or, if they may not, keeps track of those that could have. */
export class Timing {
  /** Whether a timer has been pending. */
  matters = false
  /** The tasks that have used up their early firings, and still had a timer. */
  private readonly limited = new Set<number>()
  /** For each task, how many of its timers have fired early. */
  private readonly fired: number[] = []
  /** `STILL_CLOCK` and `TIMER_ORDER`, if they apply. */
  private readonly doubts = new Set<string>()
  private yielded = false
  /** The readings of the clock in this step, and the tasks that made too many to be held up at each. */
  private readings = 0
  private readonly eagerReaders = new Set<number>()
  private delayed = false

  /** `firings` is as in `Mode`. `decide` lets the search choose yes or no. */
  constructor(
    private readonly world: World,
    private readonly story: Story,
    private readonly firings: number,
    private readonly decide: () => boolean,
  ) {}

  /** The gaps that early timeouts would close. */
  get gaps(): string[] {
    const { world } = this
    const gaps = [...world.agenda.unfired].map((task) => unfiredTimeout(world.describe(task)))
    return gaps.length > 0 ? gaps : [...this.doubts]
  }

  get loops(): CutLoop[] {
    const { world } = this
    return [
      ...[...this.limited].map((task) => ({ gap: limitedTimeout(world.describe(task)) })),
      ...[...this.eagerReaders].map((task) => ({ gap: limitedDelay(world.describe(task)) })),
    ]
  }

  /** The timers that may fire now, ahead of their time. */
  earlyJobs(): Job[] {
    if (this.firings === 0) return []
    const { early } = this.world.agenda
    for (const { task } of early) if (this.fired[task] === this.firings) this.limited.add(task)
    return early.filter(({ task }) => !this.limited.has(task))
  }

  /** Comes before `job` runs. */
  account(job: Job): void {
    const { world } = this
    const { agenda } = world
    if (job.due > agenda.now) {
      this.fired[job.task] = (this.fired[job.task] ?? 0) + 1
      this.story.noteClock((agenda.now = job.due))
    }
    this.readings = 0
    this.yielded ||= job.kind === 'yield'
    // It lost a race against another timer, as a timeout does that nobody cancels.
    if (job.overtaken && world.finished) agenda.unfired.add(job.task)
    for (const other of agenda.lanes) {
      if (!other || !isTimed(other) || other.due <= agenda.now) continue
      this.matters = true
      // I/O or a turn of the event loop can outlast any timer. But a task's own `defer` and `delay` are one wait.
      const slow =
        job.kind === 'defer' ? other.task !== job.task : job.kind === 'yield' || job.kind === 'immediate'
      if (slow) agenda.unfired.add(other.task)
      else if (isTimed(job) && agenda.couldOvertake(other, job)) this.doubts.add(TIMER_ORDER)
      // A task may be slow to start. A test orders its tasks with the times that it gives `sim`, so those wait for it.
      else if (job.kind === 'start' && other.kind === 'timer') this.doubts.add(TIMER_ORDER)
    }
  }

  /** Comes before a reading of a clock. With early timeouts, the code may be held up for a day at any one of them. */
  beforeClockReading(): void {
    const { world, firings } = this
    if (this.delayed || (firings === 0 && this.doubts.has(STILL_CLOCK))) return
    // Code that runs alone, with no I/O, has nothing to race against.
    const alone = world.tasks.length === 1 && !this.yielded && !world.agenda.lanes.some(Boolean)
    if (alone || isCalledByRing()) return
    this.doubts.add(STILL_CLOCK)
    if (firings === 0) return
    if (++this.readings > mostDelayedReadings({ firings })) return void this.eagerReaders.add(world.running)
    this.delayed = this.decide()
    if (this.delayed) world.block(LONG_DELAY_MS)
  }
}
