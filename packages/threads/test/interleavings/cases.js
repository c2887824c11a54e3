import { exhaustive, exploreThreads, pct } from '@ring/testing'
import { expect, test } from 'vitest'

/** In place of a bound on preemptions: every schedule must be covered. */
export const ALL = Infinity

/** The next event but one has sequence 2^32, where every shared counter wraps and the epoch moves on. */
export const WRAP = 2 ** 32 - 2

export const SIZES = [1, 2, 4]
export const KINDS = ['single', 'multi']

/** The cases that `make(size, producers)` gives for each size and kind of ring. */
export function everyRing(make) {
  return SIZES.flatMap((size) => KINDS.map((producers) => make(size, producers)))
}

const TIMEOUT = 600_000

export function urlOf(scenario, settings) {
  const query = new URLSearchParams({ settings: JSON.stringify(settings) })
  return new URL(`./scenarios/${scenario}.scenario.js?${query}`, import.meta.url)
}

/**
 * A test for each `[preemptions, settings]`, which searches the scenario exhaustively within that bound. The report
 * may have no gap but the bound, and any that match `excused`.
 */
export function prove(scenario, cases, { excused = /^$/, ...options } = {}) {
  for (const [preemptions, settings] of cases) {
    const extent = preemptions === ALL ? 'every schedule' : `${preemptions} preemptions`
    test(`${extent} of ${JSON.stringify(settings)}`, { timeout: TIMEOUT }, async ({ annotate }) => {
      const strategy = exhaustive({ preemptions })
      const report = await exploreThreads(urlOf(scenario, settings), {
        strategy,
        lostWakeups: true,
        ...options,
      })
      await annotate(`${report.schedules} schedules`)
      expect(report.schedules).toBeGreaterThan(1)
      const bound = `Schedules with more than ${preemptions} preemptions were left out.`
      expect(report.gaps.filter((gap) => gap !== bound && !excused.test(gap))).toEqual([])
    })
  }
}

/** A test for each of `cases`, too large to exhaust, which samples its schedules. */
export function sample(scenario, runs, cases) {
  for (const settings of cases) {
    test(`${runs} random schedules of ${JSON.stringify(settings)}`, { timeout: TIMEOUT }, async () => {
      const strategy = pct({ seed: 1, runs, depth: 6 })
      const report = await exploreThreads(urlOf(scenario, settings), { strategy, lostWakeups: true })
      expect(report.schedules).toBe(runs)
    })
  }
}
