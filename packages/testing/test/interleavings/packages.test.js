// Packages from npm, as they are published. Each must pass, and must fail once a fault is put into a copy of it.
import assert from 'node:assert/strict'
import { explore, exploreThreads } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf, scenario } from '../scenarios/failure.js'
import { installed, seeded } from '../scenarios/packages.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

describe('async-mutex', () => {
  /** Three tasks take a mutex. One of them gives up after 10 ms. */
  async function search(url) {
    const { Mutex, withTimeout, E_TIMEOUT } = await import(url)
    const body = async (sim) => {
      const mutex = new Mutex()
      let inside = 0
      const work = async () => {
        assert.equal(++inside, 1)
        await sim.yield()
        inside--
      }
      const impatient = withTimeout(mutex, 10)
      await Promise.all([
        sim.spawn('a', () => mutex.runExclusive(work)),
        sim.spawn('b', () => mutex.runExclusive(work)),
        sim.spawn('c', () => impatient.runExclusive(work).catch((error) => assert.equal(error, E_TIMEOUT))),
      ])
      await mutex.waitForUnlock()
    }
    return explore(body, { earlyTimeouts: true })
  }

  test('passes every schedule', async ({ annotate }) => {
    const report = await search(installed('async-mutex', 'index.mjs'))
    await annotate(`${report.schedules} schedules`)
    expect(report.gaps).toEqual([])
  })

  test.each([
    ['lets in two at once', 'assertion', ['lib/Semaphore.js', 'this._value -= item.weight;', '']],
    [
      'keeps the lock after a timeout',
      'deadlock',
      ['lib/withTimeout.js', 'release = Array.isArray(ticket) ? ticket[1] : ticket;', 'release = () => {};'],
    ],
  ])('fails if it %s', async (_, kind, fault) => {
    expect((await failureOf(search(seeded('async-mutex', 'lib/index.js', fault)))).kind).toBe(kind)
  })
})

describe('p-queue', () => {
  /** Four jobs from two tasks, one at a time and at most two in each 100 ms. */
  async function search(url) {
    const { default: PQueue } = await import(url)
    return explore(
      async (sim) => {
        const queue = new PQueue({ concurrency: 1, interval: 100, intervalCap: 2 })
        const began = Date.now()
        const starts = []
        let running = 0
        const job = async () => {
          starts.push(Date.now() - began)
          assert.equal(++running, 1)
          await sleep(10)
          running--
        }
        const addTwo = () => Promise.all([queue.add(job), queue.add(job)])
        await Promise.all([sim.spawn('a', addTwo), sim.spawn('b', addTwo)])
        await queue.onIdle()
        assert.deepEqual(starts, [0, 10, 100, 110])
      },
      { maxSteps: 1000 },
    )
  }

  test('passes, with the one gap that its interval is cleared before it is due', async ({ annotate }) => {
    const report = await search(installed('p-queue', 'dist/index.js'))
    await annotate(`${report.schedules} schedules`)
    expect(report.schedules).toBeGreaterThan(1)
    expect(report.gaps.filter((gap) => !gap.includes('Set earlyTimeouts'))).toEqual([])
  })

  test.each([
    [
      'starts one too many in an interval',
      'assertion',
      'this.#intervalCount < this.#intervalCap',
      'this.#intervalCount <= this.#intervalCap',
    ],
    [
      'starts one too many at once',
      'assertion',
      'this.#pending < this.#concurrency',
      'this.#pending <= this.#concurrency',
    ],
    ['does nothing when its interval ends', 'deadlock', '#onInterval() {', '#onInterval() { return;'],
  ])('fails if it %s', async (_, kind, text, fault) => {
    const url = seeded('p-queue', 'dist/index.js', ['dist/index.js', text, fault])
    expect((await failureOf(search(url))).kind).toBe(kind)
  })
})

describe('ringbuf.js', () => {
  const entry = 'dist/index.mjs'
  const search = (from) =>
    exploreThreads(scenario('ringbuf', new URLSearchParams({ from })), { spinLimit: 50 })

  test('passes every schedule', async ({ annotate }) => {
    const report = await search(installed('ringbuf.js', entry))
    await annotate(`${report.schedules} schedules`)
    expect(report.gaps).toEqual([])
  })

  const copyIn = 'this._copy(elements, offset, this.storage'
  const copyOut = 'this._copy(this.storage, rd, elements, offset, first_part);'
  test.each([
    [
      'publishes before it writes',
      'race',
      copyIn,
      `Atomics.store(this.write_ptr, 0, (wr + to_write) % 3); ${copyIn}`,
    ],
    ['clears a slot that it has not read', 'race', copyOut, `${copyOut} this.storage[wr] = 0;`],
    ['takes a full ring for an empty one', 'livelock', 'if (wr === rd) {', 'if (wr === rd || this.full()) {'],
  ])('fails if it %s', async (_, kind, text, fault) => {
    expect((await failureOf(search(seeded('ringbuf.js', entry, [entry, text, fault])))).kind).toBe(kind)
  })
})
