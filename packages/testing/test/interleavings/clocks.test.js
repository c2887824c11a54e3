// A deadline on any clock can pass while a thread is held up. A timestamp alone is no reason for a gap.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { exploreThreads } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'
import { inline, moduleOf } from '../scenarios/inline.js'

const setter = ({ words }) => void Atomics.store(words, 0, 1)
const STILL_CLOCK = expect.stringContaining('The code reads a clock')

describe.each([
  'performance.now()',
  'Date.now()',
  'process.uptime() * 1e3',
  'process.hrtime()[0] * 1e3',
  'Number(process.hrtime.bigint()) / 1e6',
  `process.getBuiltinModule('os').uptime() * 1e3`,
])('a lock with a deadline on %s', (now) => {
  const lock = (late) => `({ words }) => {
    const deadline = ${now} + 5000
    while (Atomics.compareExchange(words, 0, 0, 1) !== 0) {
      if (${now} > deadline) ${late}
      Atomics.wait(words, 0, 1)
    }
    words[1]++
    Atomics.store(words, 0, 0)
    Atomics.notify(words, 0)
  }`

  test('is a gap if it then walks in, and fails with earlyTimeouts', async () => {
    const scenario = inline({ a: lock('break'), b: lock('break') })
    expect((await exploreThreads(scenario)).gaps).toEqual([STILL_CLOCK])
    expect((await failureOf(exploreThreads(scenario, { earlyTimeouts: true }))).kind).toBe('race')
  })

  test('is complete if it then gives up', async () => {
    expect((await exploreThreads(inline({ a: lock('return'), b: lock('return') }))).gaps).toEqual([])
  })
})

test('one reading is a gap if only check shows that it matters', async () => {
  const scenario = inline({ a: () => performance.now() < 100, b: () => 0 }, { a: true, b: 0 })
  expect((await exploreThreads(scenario)).gaps).toEqual([STILL_CLOCK])
})

test('timestamps in results and in memory are no gap', async () => {
  const stamps = ({ words }) => {
    const start = performance.now()
    Atomics.store(words, 0, start)
    return [new Date(), performance.now() - start]
  }
  expect((await exploreThreads(inline({ a: stamps, b: stamps }))).gaps).toEqual([])
})

test('more readings than can be delayed are a gap', async () => {
  const a = () => Array.from({ length: 40 }, () => performance.now())
  expect((await exploreThreads(inline({ a, setter }), { earlyTimeouts: true })).gaps).toEqual([
    expect.stringContaining('read many times by thread a'),
  ])
})

test("a reading through Ring's scheduler is the caller's own", async () => {
  const core = pathToFileURL(createRequire(import.meta.url).resolve('@ring/core/internal'))
  const scenario = moduleOf(`import { hostScheduler } from '${core}'
    const late = () => { if (hostScheduler.now() > 100) throw new Error('late') }
    export default { setup: () => new SharedArrayBuffer(4), threads: { a: late, b: late } }`)
  expect((await exploreThreads(scenario)).gaps).toEqual([STILL_CLOCK])
})
