import { inspect } from 'node:util'
import type { Coverage } from '../search/survey.js'

/**
 * The result of a search that found no failure. Check `complete` to see whether the search could have missed one.
 */
export interface Report {
  /** How many schedules ran. */
  schedules: number
  /** Whether `gaps` is empty: the checker knows of nothing that it cut short or could not see. */
  complete: boolean
  /**
   * Each reason why a bug could have been missed, as a sentence. `console.log` shows it, but it is not enumerable.
   */
  gaps: string[]
}

export function reportOf({ schedules, gaps }: Coverage): Report {
  const report = { schedules, complete: gaps.length === 0, gaps }
  const whole = { value: () => ({ ...report, gaps: report.gaps }) }
  // Tests compare a report with `{ schedules, complete }`, and the wording of a gap is nothing to compare.
  return Object.defineProperties(report, {
    gaps: { enumerable: false },
    toJSON: whole,
    [inspect.custom]: whole,
  })
}
