import { exhaustive, exploreThreads } from '@ring/testing'
import { expect, test } from 'vitest'

test.each([
  ['claim', Infinity],
  ['start-halt', Infinity],
  ['claim-lapped', 1],
  ['claim-followed', 1],
  ['leave', 1],
  ['leave-keyed', 1],
  ['withdraw', 1],
  ['withdraw-keyed', 1],
  ['withdraw-alone', 2],
  ['shutdown-publish', 1],
])('%s holds with up to %d preemptions', { timeout: 600_000 }, async (name, preemptions) => {
  const strategy = preemptions === Infinity ? exhaustive() : exhaustive({ preemptions })
  const url = new URL(`./threads.scenario.js?${name}`, import.meta.url)
  const report = await exploreThreads(url, { strategy, lostWakeups: true, earlyTimeouts: true })
  expect(report.gaps.filter((gap) => !gap.includes('preemptions were left out'))).toEqual([])
  expect(report.schedules).toBeGreaterThan(1)
})
