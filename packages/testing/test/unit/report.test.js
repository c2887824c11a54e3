import { inspect } from 'node:util'
import { exhaustive, explore, exploreThreads, random } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'
import { inline } from '../scenarios/inline.js'

const yielding = (sim) =>
  Promise.all(
    [...'abcde'].map((name) =>
      sim.spawn(name, async () => {
        for (let step = 0; step < 5; step++) await sim.yield()
      }),
    ),
  )
const adding = ({ words }) => {
  for (let step = 0; step < 9; step++) Atomics.add(words, 0, 1)
}

describe.each([
  ['explore', (options) => explore(yielding, options)],
  ['exploreThreads', (options) => exploreThreads(inline({ a: adding, b: adding, c: adding }), options)],
])('%s, on a search that is too large to finish', (_, search) => {
  test('ends with a report when either budget is spent', async () => {
    const counted = await search({ budget: { schedules: 7 } })
    expect(counted).toEqual({ schedules: 7, complete: false })
    expect(counted.gaps).toEqual(['The budget ran out after 7 schedules.'])
    expect((await search({ budget: { ms: 1 } })).gaps).toEqual([
      expect.stringContaining('The budget ran out'),
    ])
  })

  test('tells onProgress, and rejects with what that throws', async () => {
    const onProgress = (report) => {
      throw report
    }
    const report = await search({ onProgress }).catch((thrown) => thrown)
    expect(report).toMatchObject({ complete: false, gaps: ['The search is still running.'] })
    expect(report.schedules).toBeGreaterThan(0)
  })
})

test('a budget that is just enough leaves no gap', async () => {
  const body = (sim) => Promise.all([sim.spawn('a', () => {}), sim.spawn('b', () => {})])
  expect(await explore(body, { budget: { schedules: 2 } })).toEqual({ schedules: 2, complete: true })
})

const stamp = () => void Date.now()

test.each([
  ['explore', (options) => explore((sim) => sim.spawn('a', stamp), options)],
  ['exploreThreads', (options) => exploreThreads(inline({ a: stamp, b: stamp }), options)],
])('a budget that ends during the trial of %s is a gap of its own', async (_, search) => {
  const { schedules, gaps } = await search()
  expect(gaps).toEqual([])
  expect((await search({ budget: { schedules: schedules + 1 } })).gaps).toEqual([
    `The budget ran out during the trial, after ${schedules} schedules.`,
    expect.stringContaining('The code reads a clock'),
  ])
})

test('a bound and a sample are gaps, which show when the report is printed', async () => {
  const bounded = await explore(yielding, { strategy: exhaustive({ preemptions: 0 }) })
  expect(bounded.gaps).toEqual(['Schedules with more than 0 preemptions were left out.'])
  const sampled = await explore(yielding, { strategy: random({ runs: 1 }) })
  for (const text of [inspect(sampled), JSON.stringify(sampled)]) expect(text).toContain('a random sample')
})

test.each([
  [{ budget: 100 }, TypeError, /budget must be an object/],
  [{ budget: { seconds: 1 } }, TypeError, /budget cannot have 'seconds'/],
  [{ budget: { ms: 0 } }, RangeError, /budget\.ms must be a number above 0/],
  [{ budget: { ms: '1' } }, TypeError, /budget\.ms/],
  [{ budget: { schedules: 1.5 } }, RangeError, /budget\.schedules must be a whole number/],
  [{ onProgress: true }, TypeError, /onProgress must be a function/],
  [{ earlyTimeouts: 1 }, TypeError, /earlyTimeouts must be true or false/],
])('the options %j are refused', async (options, type, message) => {
  const error = await explore(() => {}, options).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(type)
  expect(error.message).toMatch(message)
})

test('a trace of five threads fits 120 columns, and folds a loop', async () => {
  const stuck = ({ words }) => {
    for (let round = 0; round < 20; round++) Atomics.compareExchange(words, 1, Atomics.load(words, 2) + 1, 0)
    Atomics.wait(words, 0, 0)
  }
  const polls = ({ words }) => {
    for (let round = 0; round < 30; round++) Atomics.wait(words, 0, 0, 10)
  }
  const threads = {
    [`a name that goes on ${'and on '.repeat(20)}`]: stuck,
    b: stuck,
    c: stuck,
    d: stuck,
    polls,
  }
  const { trace } = await failureOf(exploreThreads(inline(threads)))
  const lines = trace.split('\n')
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(120)
  expect(trace).toMatch(/polls +\| wait while words\[0\] is 0, up to 10 ms +\| inline\d+\.scenario\.mjs:\d+/)
  expect(trace).toContain('(28 more of the 3 lines above)')
  expect(lines.length).toBeLessThan(70)
})

test('a narrow trace of tasks says so, and keeps each long name on one line', async () => {
  const name = (id) => `a long name that has ${id} in the middle of it`
  const stuck = () => new Promise(() => {})
  const { trace } = await failureOf(explore((sim) => [1, 2, 3].map((id) => sim.spawn(name(id), stuck))))
  expect(trace).toMatch(/^task +\| step +\| source\n/)
  expect(trace).toMatch(/^a long name …iddle of it #2 +\| starts/m)
  expect(trace).not.toMatch(/^.+\| +\|$/m)
})
