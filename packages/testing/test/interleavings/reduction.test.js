import { exhaustive } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { loopingPrograms, outcomesOf, programs } from '../scenarios/programs.js'

describe.each([
  [[2, 2], Infinity],
  [[2, 1, 1], Infinity],
  [[3, 3], 2],
  [[2, 2, 2], 1],
  [[2, 2, 1], 2],
  [[1, 1, 1, 1], 1],
])('random threads of lengths %j, with %d preemptions', (lengths, preemptions) => {
  test.each(programs(1, 4, lengths).map((threads) => [threads]))(
    'reduction loses no outcome of %j',
    async (threads) => {
      const reduced = await outcomesOf(threads, exhaustive({ preemptions }))
      const full = await outcomesOf(threads, exhaustive({ preemptions, reduce: false }))
      expect(reduced.outcomes).toEqual(full.outcomes)
      expect(reduced.schedules).toBeLessThanOrEqual(full.schedules)
    },
  )
})

describe.each([
  [[2, 2], Infinity, {}],
  [[2, 2], Infinity, { earlyTimeouts: true }],
  [[1, 1, 1], 2, {}],
  [[1, 1, 1], 1, { earlyTimeouts: true }],
  [[2, 1], Infinity, { kill: 't0' }],
  [[1, 1], 2, { kill: 't0', earlyTimeouts: true }],
])(
  'loops and timeouts in threads of lengths %j, with %d preemptions and %j',
  (lengths, preemptions, more) => {
    // With a budget, a search runs its loops in full however many schedules that takes.
    const options = { ...more, spinLimit: 20, budget: { schedules: 1e6 } }

    test.each(loopingPrograms(2, 4, lengths).map((threads) => [threads]))(
      'reduction loses no outcome of %j',
      async (threads) => {
        const reduced = await outcomesOf(threads, exhaustive({ preemptions }), options)
        const full = await outcomesOf(threads, exhaustive({ preemptions, reduce: false }), options)
        expect(reduced.outcomes).toEqual(full.outcomes)
      },
    )
  },
)

test('a bounded loop ends in each of its rounds in some schedule', async () => {
  const { outcomes, complete } = await outcomesOf([[['retry', 0, 1]], [['store', 0, 1]]], exhaustive())
  expect(outcomes.map((outcome) => JSON.parse(outcome)[1].t0[0])).toEqual([0, 1, 2, 3, 4, 5, 6])
  expect(complete).toBe(true)
})

const stores = (at) => [1, 2, 3].map((value) => ['store', at, value])

test('unreduced search runs each of the 20 orders of three steps and three, and reduced search two', async () => {
  const threads = [stores(0), stores(1)]
  expect(await outcomesOf(threads, exhaustive({ reduce: false }))).toMatchObject({
    schedules: 20,
    complete: true,
  })
  expect(await outcomesOf(threads, exhaustive())).toMatchObject({ schedules: 2, complete: true })
})

test('steps that all conflict are run in every order, once each', async () => {
  const adds = (count) => Array.from({ length: count }, () => ['add', 0, 1])
  const { schedules, outcomes } = await outcomesOf([adds(2), adds(2), adds(2)], exhaustive())
  expect([schedules, outcomes.length]).toEqual([90, 90])
})
