import type { LoopJudge, Trial } from '../../loops/judge.js'
import { LONG_DELAY_MS, mostDelayedReadings } from '../../loops/limits.js'
import { limitedDelay, limitedTimeout } from '../../report/gaps.js'
import { callPath } from '../../report/site.js'
import type { Baton } from './baton.js'

/*
 * A loop that waits with a timeout could time out early for ever. So each place in the code may do so only a few
 * times, and afterwards waits for time to pass. That leaves nothing out if the loop is steady, and is reported if not.
 * The counts depend only on what the thread itself has done, so steps that commute still do.
 */

/** A place in the code that starts timeouts, for as long as its thread changes nothing in shared memory. */
export interface TimeoutSite {
  fired: number
  trial?: Trial
}

/** All the sites of a thread together may fire this many times as often as one. */
const SITES = 4

/** Decides which timeouts of one thread may fire early. */
export class EarlyTimeouts {
  private readonly sites = new Map<string, TimeoutSite>()
  /** The readings of the clock in this schedule, and whether the thread has been held up at one. */
  private readings = 0
  private delayed = false
  private limited = false

  constructor(
    private readonly baton: Baton,
    private readonly loops: LoopJudge,
    private readonly onLimited: (gap: (who: string) => string) => void,
  ) {}

  reset(): void {
    for (const site of this.sites.values()) site.trial?.drop()
    if (this.sites.size > 0) this.sites.clear()
    this.readings = 0
    this.delayed = this.limited = false
  }

  /** The site of the timeout that the code under test is starting, if timeouts may fire early in this schedule. */
  site(): TimeoutSite | undefined {
    const { firings } = this.baton.mode
    if (firings === 0) return undefined
    const path = callPath()
    const key = `${this.baton.changes} ${path}`
    const site = this.sites.get(key) ?? { fired: 0 }
    this.sites.set(key, site)
    if (site.fired === firings - 1) {
      site.trial?.drop()
      site.trial = this.loops.begin(path)
    } else if (site.trial && site.trial.steady === undefined) site.trial.nextRound()
    return site
  }

  allows(site: TimeoutSite | undefined): boolean {
    if (!site) return false
    const { firings } = this.baton.mode
    let total = 0
    for (const { fired } of this.sites.values()) total += Math.min(fired, firings)
    if (site.fired < firings && total < SITES * firings) return true
    if (!site.trial?.steady) this.limit(limitedTimeout)
    return false
  }

  /** Comes before a reading of the clock. The thread may be held up for long at any one of them. */
  beforeClockReading(): void {
    const { baton } = this
    if (baton.mode.firings === 0 || this.delayed) return
    if (++this.readings > mostDelayedReadings(baton.mode)) return this.limit(limitedDelay)
    this.delayed = baton.decide()
    baton.step()
    if (this.delayed) baton.hurry(baton.readClock() + LONG_DELAY_MS)
  }

  private limit(gap: (who: string) => string): void {
    if (!this.limited) this.onLimited(gap)
    this.limited = true
  }
}
