import { exploreThreads, replay } from '@ring/testing'
import { expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'
import { inline, moduleOf } from '../scenarios/inline.js'

const silent = ({ words }) => void Atomics.store(words, 0, 1)

test('time is virtual for every timer and clock', async () => {
  const a = async ({ words }) => {
    const date = Date.now()
    Atomics.wait(words, 0, 0, 60_000)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)
    await Atomics.waitAsync(words, 0, 0, 3_600_000).value
    clearTimeout(setTimeout(() => Atomics.store(words, 1, 1), 1))
    await new Promise((resolve) => setTimeout(resolve, 5))
    await new Promise((resolve) => AbortSignal.timeout(20).addEventListener('abort', resolve))
    return [performance.now(), new Date() - date, Number(process.hrtime.bigint()) / 1e6, words[1]]
  }
  const report = await exploreThreads(inline({ a }, { a: [3_660_625, 3_660_625, 3_660_625, 0] }))
  expect(report).toEqual({ schedules: 1, complete: true })
})

test('a timed wait in check takes virtual time too', async () => {
  const scenario = moduleOf(`export default {
    threads: { a() {} },
    check() {
      while (performance.now() < 60_000) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000)
    },
  }`)
  expect(await exploreThreads(scenario)).toEqual({ schedules: 1, complete: true })
})

test('notify wakes as many as it is told to, the earliest first', async () => {
  const scenario = inline(
    {
      late: ({ words }) => (Atomics.wait(words, 1, 0, 1), Atomics.wait(words, 0, 0, 100)),
      early: ({ words }) => Atomics.waitAsync(words, 0, 0, 100).value,
      notifier: ({ words }) => (Atomics.wait(words, 1, 0, 2), Atomics.notify(words, 0, 1)),
    },
    { late: 'timed-out', early: 'ok', notifier: 1 },
  )
  // It holds only because the timeouts keep their order.
  expect((await exploreThreads(scenario)).gaps).toContainEqual(
    expect.stringContaining('thread early was never fired'),
  )
})

test('an interval that keeps a thread alive hides no deadlock', async () => {
  const b = ({ words }) => (
    setInterval(() => {}, 2 ** 30),
    setInterval(() => {}, 1000),
    Atomics.waitAsync(words, 0, 0).value
  )
  expect((await failureOf(exploreThreads(inline({ b, silent }), { maxSteps: 500 }))).kind).toBe('deadlock')
})

test('a timeout that stands in for a notify fails only with lostWakeups, which the replay remembers', async () => {
  const b = ({ words }) => {
    while (Atomics.load(words, 0) === 0) Atomics.wait(words, 1, 0, 100)
  }
  const scenario = inline({ silent, b })
  expect(await exploreThreads(scenario)).toMatchObject({ complete: true })
  const found = await failureOf(exploreThreads(scenario, { lostWakeups: true }))
  expect(found.kind).toBe('lost-wakeup')
  expect((await failureOf(exploreThreads(scenario, { strategy: replay(found.replay) }))).message).toBe(
    found.message,
  )
})

test('a timeout through which nothing changed is no lost wake-up', async () => {
  const a = ({ words }) =>
    void (Atomics.wait(words, 1, 0, 30), Atomics.store(words, 0, 1), Atomics.notify(words, 0))
  const b = ({ words }) => {
    while (Atomics.load(words, 0) === 0) Atomics.wait(words, 0, 0, 10)
  }
  expect(await exploreThreads(inline({ a, b }), { lostWakeups: true })).toMatchObject({ complete: true })
})
