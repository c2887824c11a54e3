import { exhaustive, exploreThreads } from '@ring/testing'
import { expect, test } from 'vitest'

test.each([
  ['one-event', Infinity],
  ['two-events', 2],
  ['three-members', 0],
])(
  '%s: each event goes to one member, with up to %d preemptions',
  { timeout: 600_000 },
  async (name, preemptions) => {
    const strategy = preemptions === Infinity ? exhaustive() : exhaustive({ preemptions })
    const report = await exploreThreads(new URL(`./pool-kill.scenario.js?${name}`, import.meta.url), {
      strategy,
    })
    expect(report.gaps.filter((gap) => !gap.includes('preemptions were left out'))).toEqual([])
    expect(report.schedules).toBeGreaterThan(1)
  },
)
