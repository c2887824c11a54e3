import { LONG_DELAY_MS } from '../loops/limits.js'
import { limitedTimeout, STILL_CLOCK, unfiredTimeout } from '../report/gaps.js'
import type { CutLoop } from '../search/search.js'
import { isTimed, type Job } from './agenda.js'
import type { Story } from './story.js'
import type { World } from './world.js'

/** Lets the timers of one schedule fire early or, if they may not, keeps track of those that could have. */
export class Timing {
  /** Whether a timer has been pending, or the date has been read across a yield. */
  matters = false
  /** The tasks that have used up their early firings, and still had a timer. */
  private readonly limited = new Set<number>()
  /** For each task, how many of its timers have fired early. */
  private readonly fired: number[] = []
  /** The count of readings of the date at the first yield after one. */
  private readingsAtYield = Infinity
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
    return world.dateReadings > this.readingsAtYield ? [...gaps, STILL_CLOCK] : gaps
  }

  get loops(): CutLoop[] {
    return [...this.limited].map((task) => ({ gap: limitedTimeout(this.world.describe(task)) }))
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
    if (job.kind === 'yield' && world.dateReadings > 0) this.delayYield()
    // It lost a race against another timer, as a timeout does that nobody cancels.
    if (job.overtaken && world.finished) agenda.unfired.add(job.task)
    for (const other of agenda.lanes) {
      if (!other || !isTimed(other) || other.due <= agenda.now) continue
      this.matters = true
      // I/O or a turn of the event loop can outlast any timer. But a task's own `defer` and `delay` are one wait.
      const slow =
        job.kind === 'defer' ? other.task !== job.task : job.kind === 'yield' || job.kind === 'immediate'
      if (slow) agenda.unfired.add(other.task)
    }
  }

  /** Code that reads the date can tell how long a yield took. With early timeouts, any one yield may take a day. */
  private delayYield(): void {
    const { world } = this
    this.matters = true
    this.readingsAtYield = Math.min(this.readingsAtYield, world.dateReadings)
    if (this.firings === 0 || this.delayed) return
    this.delayed = this.decide()
    if (this.delayed) this.story.noteClock((world.agenda.now += LONG_DELAY_MS))
  }
}
