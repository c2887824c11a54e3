// Random numbers come from a fixed stream, so that schedules repeat. The numbers that were not tried are a gap.
import assert from 'node:assert/strict'
import { randomInt } from 'node:crypto'
import { explore, exploreThreads, replay } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'
import { moduleOf } from '../scenarios/inline.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const drawnIn = (file) => expect.stringMatching(`draws a random number at ${file}`)

describe.each([
  ['Math.random', () => 5 + Math.floor(Math.random() * 10)],
  ['randomInt(max)', () => 5 + randomInt(10)],
  ['randomInt(min, max)', () => randomInt(5, 15)],
])('%s in explore', (_, pick) => {
  test('is a gap, and jitter does not make the search diverge', async () => {
    const report = await explore((sim) => {
      const jittery = () => sleep(pick()).then(sim.yield).then(pick).then(sleep)
      return Promise.all([sim.spawn('a', jittery), sim.spawn('b', jittery)])
    })
    expect(report.gaps).toContainEqual(drawnIn('random.test.js'))
  })

  test('covers its range, and gives a replay the same numbers', async () => {
    const body = () => assert.deepEqual(Array.from({ length: 200 }, pick), [])
    const found = await failureOf(explore(body))
    expect([...new Set(found.cause.actual)].sort((a, b) => a - b)).toEqual([
      5, 6, 7, 8, 9, 10, 11, 12, 13, 14,
    ])
    const again = await failureOf(explore(body, { strategy: replay(found.replay) }))
    expect(again.cause.actual).toEqual(found.cause.actual)
  })
})

test('a draw outside the search is no gap', async () => {
  const search = explore((sim) => sim.yield())
  Math.random()
  expect((await search).gaps).toEqual([])
})

test.each([
  ['a thread', { thread: 'Math.random()' }],
  ['a thread, from crypto', { thread: 'randomInt(4)' }],
  ['a module as it loads', { top: 'Math.random()' }],
  ['setup', { setup: 'Math.random()' }],
  ['check', { check: 'Math.random()' }],
])('a draw by %s is a gap', async (_, { top = '', setup = '', thread = '', check = '' }) => {
  const scenario = moduleOf(`import { randomInt } from 'node:crypto'
    ${top}
    const run = () => { ${thread} }
    export default {
      setup() { ${setup}; return new SharedArrayBuffer(4) },
      threads: { a: run, b: run },
      check() { ${check} },
    }`)
  expect((await exploreThreads(scenario)).gaps).toEqual([drawnIn('inline')])
})
