// In `explore`, a fault that needs a late timer or a slow step is a gap, and harmless sleeps and timestamps are not.
import assert from 'node:assert/strict'
import { createRing } from '@ring/core'
import { explore, replay } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Two short sleeps race against a longer one. */
const chain = (sleepOf) => async (sim, expectThat) => {
  const pause = sleepOf(sim)
  let done = false
  await Promise.all([
    pause(10)
      .then(() => pause(10))
      .then(() => (done = true)),
    pause(25).then(() => expectThat(done)),
  ])
}

/** A sleep stands in for awaiting a task. */
const awaitStart = (sleepOf) => async (sim, expectThat) => {
  let started = false
  sim.spawn('a', () => (started = true))
  await sleepOf(sim)(20)
  expectThat(started)
}

/** A deadline that is far longer than the pause. */
const lease = (pause) => (sim, expectThat) =>
  sim.spawn('a', async () => {
    const until = performance.now() + 1000
    await pause(sim)
    expectThat(performance.now() < until)
  })

describe.each([
  ['a chain of timers', 'order of their due times', chain(() => sleep)],
  ['a chain of sim.sleep', 'order of their due times', chain((sim) => sim.sleep)],
  [
    'timers that two tasks start',
    'order of their due times',
    (sim, expectThat) => {
      let done = false
      sim.spawn('a', () => sleep(10).then(() => (done = true)))
      return sim.spawn('b', () => sleep(11).then(() => expectThat(done)))
    },
  ],
  ['a timer that waits for a task to start', 'after spawned tasks had started', awaitStart(() => sleep)],
  ['a deadline across a yield', 'reads a clock', lease((sim) => sim.yield())],
  ['a deadline across a timer', 'reads a clock', lease(() => sleep(1))],
  ['a deadline across an immediate', 'reads a clock', lease(() => new Promise(setImmediate))],
  ['a deadline within one step', 'reads a clock', lease(() => null)],
])('%s', (_, gap, program) => {
  test('is a gap if the code relies on it, and fails with earlyTimeouts', async () => {
    const body = (sim) => program(sim, assert.ok)
    expect((await explore(body)).gaps).toEqual([expect.stringContaining(gap)])
    const found = await failureOf(explore(body, { earlyTimeouts: true }))
    expect((await failureOf(explore(body, { strategy: replay(found.replay) }))).replay).toBe(found.replay)
  })

  test('is no gap if the code does not', async () => {
    expect((await explore((sim) => program(sim, () => {}))).gaps).toEqual([])
  })
})

test('sim.sleep waits for a task to start, unless timeouts are early', async () => {
  const body = (sim) => awaitStart(() => sim.sleep)(sim, assert.ok)
  expect((await explore(body)).gaps).toEqual([])
  expect((await failureOf(explore(body, { earlyTimeouts: true }))).kind).toBe('assertion')
})

test("the readings by which a ring paces itself start no trial, even on the host's clock", async () => {
  let runs = 0
  const report = await explore((sim) => {
    runs++
    const producer = createRing({ size: 32, factory: () => ({}) }).producer()
    return sim.spawn('a', async () => {
      for (let event = 0; event < 20; event++) await producer.publish(() => {})
    })
  })
  // The first schedule runs twice.
  expect(report).toEqual({ schedules: runs - 1, complete: true })
})
