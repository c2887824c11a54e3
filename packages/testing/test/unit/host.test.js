// `explore` on code that knows nothing of `sim`.
import assert from 'node:assert/strict'
import { AsyncLocalStorage } from 'node:async_hooks'
import { randomBytes, pbkdf2 } from 'node:crypto'
import { stat } from 'node:fs/promises'
import { setTimeout as namedSetTimeout } from 'node:timers'
import timers from 'node:timers/promises'
import { promisify } from 'node:util'
import { gzip, gzipSync } from 'node:zlib'
import { explore, replay } from '@ring/testing'
import { describe, expect, test, vi } from 'vitest'
import { failureOf } from '../scenarios/failure.js'

const savedSetTimeout = setTimeout
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const both = (sim, task) => Promise.all([sim.spawn('a', task), sim.spawn('b', task)])

const controlled = {
  'a bare await': () => null,
  'a chain of promises': () => Promise.resolve().then().then(),
  queueMicrotask: () => new Promise(queueMicrotask),
  nextTick: () => new Promise(process.nextTick),
  setImmediate: () => new Promise(setImmediate),
  setTimeout: () => sleep(60_000),
  'a named import of setTimeout': () => new Promise((resolve) => namedSetTimeout(resolve, 60_000)),
  'a promisified setTimeout': () => promisify(setTimeout)(60_000),
  'timers/promises': () => timers.setTimeout(60_000).then(() => timers.setImmediate()),
  'the scheduler': () => timers.scheduler.wait(60_000).then(() => timers.scheduler.yield()),
  'AbortSignal.timeout': () => new Promise((resolve) => (AbortSignal.timeout(60_000).onabort = resolve)),
  async 'an async interval'() {
    for await (const tick of timers.setInterval(60_000)) return tick
  },
}

const uncontrolled = {
  'file I/O': () => stat('.'),
  'a real timer': () => new Promise((resolve) => savedSetTimeout(resolve, 2)),
  "Node's thread pool": () => promisify(pbkdf2)('a', 'b', 1, 8, 'sha1').then(() => promisify(gzip)('a')),
  'a job in Node': () => crypto.subtle.digest('SHA-1', new Uint8Array(1)),
  'WebAssembly.compile': () => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)),
  'a message port': () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = () => resolve(port1.close())
      port2.postMessage(0)
    }),
}

const lostUpdate = (pause) => async (sim) => {
  let total = 0
  await both(sim, async () => {
    const before = total
    await pause()
    total = before + 1
  })
  assert.equal(total, 2)
}

describe.each(Object.entries(controlled))('%s', (_, pause) => {
  test('shows a lost update, which replays', async () => {
    const found = await failureOf(explore(lostUpdate(pause)))
    expect(found).toMatchObject({ kind: 'assertion', cause: { actual: 1 } })
    const again = await failureOf(explore(lostUpdate(pause), { strategy: replay(found.replay) }))
    expect(again.replay).toBe(found.replay)
  })

  test('is covered in full', async () => {
    expect(
      (await explore((sim) => both(sim, async () => await pause()), { earlyTimeouts: true })).gaps,
    ).toEqual([])
  })
})

describe.each(Object.entries(uncontrolled))('%s', (name, pause) => {
  test('shows a lost update', async () => {
    expect((await failureOf(explore(lostUpdate(pause)))).kind).toBe('assertion')
  })

  test('is waited for, and is a gap', async () => {
    expect((await explore((sim) => both(sim, pause))).gaps).toContainEqual(expect.stringContaining(name))
  })
})

test("an 'exit' listener is a gap, unless it is taken away", async () => {
  const listener = () => {}
  const { gaps } = await explore(() => process.once('exit', listener))
  process.off('exit', listener)
  expect(gaps).toEqual([expect.stringContaining("a listener for 'exit'")])
  expect((await explore(() => process.once('exit', listener).off('exit', listener))).gaps).toEqual([])
})

test('the Sync forms of such work are no gap', async () => {
  expect((await explore(() => gzipSync(randomBytes(8)))).gaps).toEqual([])
})

test('a virtual timeout does not pass real I/O by', async () => {
  const body = async () => assert.ok(await Promise.race([stat('.'), sleep(5000)]))
  expect((await explore(body)).complete).toBe(false)
})

test('a task overlaps with its spawner, and with the next task from its first line', async () => {
  const withSpawner = async (sim) => {
    let total = 0
    const task = sim.spawn('a', async () => (total += await 1))
    total++
    await task
    assert.equal(total, 2)
  }
  expect((await failureOf(explore(withSpawner))).kind).toBe('assertion')
  const exclusion = (sim) => {
    let inside = 0
    return both(sim, async () => {
      assert.equal(++inside, 1)
      inside -= await 1
    })
  }
  expect((await failureOf(explore(exclusion))).message).toMatch(/^assertion: task b threw/)
})

test('a task that needs a variable which its spawner sets later does not fail, but cannot overlap', async () => {
  const report = await explore(async (sim) => {
    const first = sim.spawn('a', async () => await second)
    const second = sim.spawn('b', async () => await 1)
    await first
  })
  expect(report.gaps).toEqual([expect.stringContaining('Task a throws if it starts inside spawn')])
})

test('every clock is virtual, and timers keep the order and the context that Node gives them', async () => {
  const storage = new AsyncLocalStorage()
  const report = await explore(async () => {
    const [log, began] = [[], Date.now()]
    for (const name of 'ab') setTimeout(() => log.push(name), 5)
    storage.run('c', () => setTimeout(() => log.push(storage.getStore()), 5))
    clearTimeout(+setTimeout(() => log.push('cleared'), 1))
    await sleep(1000)
    for (const name of 'de') setImmediate(() => log.push(name))
    await new Promise(setImmediate)
    assert.equal(log.join(''), 'abcde')
    const clocks = [new Date() - began, performance.now(), Number(process.hrtime.bigint()) / 1e6]
    assert.deepEqual(clocks, [1000, 1000, 1000])
    assert.equal(new Date().constructor, Date)
  })
  expect(report).toEqual({ schedules: 1, complete: true })
})

test('a busy wait on the clock ends, and a blocking sleep takes virtual time', async () => {
  const report = await explore(() => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
    assert.equal(performance.now(), 2)
    for (const end = Date.now() + 60_000; Date.now() < end;);
  })
  expect(report).toEqual({ schedules: 1, complete: true })
})

test('the host is real outside the search, and is put back after it', async () => {
  const before = [setTimeout, Date, Date.now, performance.now, process.emit]
  const searches = [1, 2].map((ms) =>
    explore(() => sleep(ms).then(() => assert.equal(performance.now(), ms))),
  )
  expect(new Date().getFullYear()).toBeGreaterThan(2001)
  expect((await Promise.all(searches)).map(({ complete }) => complete)).toEqual([true, true])
  expect([setTimeout, Date, Date.now, performance.now, process.emit]).toEqual(before)
})

test("a test runner's fake timers do not stop it", async () => {
  vi.useFakeTimers()
  try {
    expect((await explore((sim) => both(sim, () => sleep(5)))).complete).toBe(true)
  } finally {
    vi.useRealTimers()
  }
})

test.each([
  ['a floating rejection', (fail) => void Promise.resolve().then(fail), 'left a rejection unhandled:'],
  ['a throw from nextTick', (fail) => process.nextTick(fail), 'threw'],
  ['a throw from queueMicrotask', (fail) => queueMicrotask(fail), 'threw'],
  ['a throw from a timer that outlives its task', (fail) => void setTimeout(fail, 5), 'threw'],
])('%s fails the schedule, names its task and replays', async (_, defer, verb) => {
  const body = (sim) =>
    sim.spawn('culprit', () =>
      defer(() => {
        throw new RangeError('astray')
      }),
    )
  const found = await failureOf(explore(body))
  expect(found.message).toContain(`assertion: task culprit ${verb} RangeError: astray`)
  expect(found.trace).toMatch(/>> throws RangeError +host\.test\.js:\d+/)
  expect((await failureOf(explore(body, { strategy: replay(found.replay) }))).kind).toBe('assertion')
})

test('a deadlock shows the line at which each task waits', async () => {
  const line = Number(/host\.test\.js:(\d+)/.exec(new Error().stack)[1])
  const stuck = async () => await new Promise(() => {})
  const found = await failureOf(explore((sim) => sim.spawn('a', stuck)))
  expect(found.trace).toContain(`\n>> never finishes  host.test.js:${line + 2}`)
  expect(found.trace).toContain(`| >> never finishes  host.test.js:${line + 1}`)
})

test('an interval that is never cleared is a gap, unless it only keeps the process alive', async () => {
  const leaving = (ms) => (sim) => both(sim, () => void setInterval(() => {}, ms))
  expect((await explore(leaving(10))).gaps).toContainEqual(expect.stringContaining('still going'))
  expect((await explore(leaving(2 ** 30))).gaps).toEqual([])
})

describe.each(
  Object.entries({
    'a timeout that is cleared': (sim) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(reject, 60_000, new Error('late'))
        sim.yield().then(() => resolve(clearTimeout(timer)))
      }),
    'a timeout that loses a race': async (sim) =>
      assert.ok(await Promise.race([sim.sleep(5).then(() => 1), sleep(100)])),
    'a timer against an immediate': async () =>
      assert.ok(await Promise.race([timers.setImmediate(1), sleep(0)])),
    'a sleep in the place of a wait': async (sim) => {
      let done = false
      sim.spawn('a', () => sim.yield().then(() => (done = true)))
      await sleep(50)
      assert.ok(done)
    },
    'a timer that keeps nothing alive': () => void setTimeout(assert.fail, 5).unref(),
    'a lease across I/O': async (sim) => {
      const until = Date.now() + 1000
      await sim.yield()
      assert.ok(Date.now() < until)
    },
  }),
)('%s', (_, body) => {
  test('is a gap, and fails with earlyTimeouts', async () => {
    expect((await explore(body)).gaps).toEqual([expect.stringContaining('Set earlyTimeouts: true')])
    const found = await failureOf(explore(body, { earlyTimeouts: true }))
    expect((await failureOf(explore(body, { strategy: replay(found.replay) }))).replay).toBe(found.replay)
  })
})

describe.each([
  ['setImmediate', () => new Promise(setImmediate)],
  ['sim.defer', (sim) => new Promise(sim.defer)],
])('a loop on %s', (_, turn) => {
  const against = (loop) => (sim) => {
    const flag = { set: false }
    sim.spawn('setter', () => (flag.set = true))
    return sim.spawn('looper', () => loop(sim, flag))
  }

  test('is run in full if it is bounded', async () => {
    const loop = async (sim, flag) => {
      let left = 12
      while (--left > 0 && !flag.set) await turn(sim)
      assert.notEqual(left, 1)
    }
    expect((await failureOf(explore(against(loop)))).kind).toBe('assertion')
  })

  test('collapses if it is a true spin, and is a gap if it counts', async () => {
    const spin = async (sim, flag) => {
      while (!flag.set) await turn(sim)
    }
    const count = async (sim, flag) => {
      for (let round = 0; !flag.set; round++) await turn(sim)
    }
    const report = await explore(against(spin), { spinLimit: 200 })
    expect(report.gaps).toEqual([])
    expect(report.schedules).toBeLessThan(20)
    expect((await explore(against(count), { spinLimit: 200 })).gaps).toEqual([
      expect.stringContaining('cut short'),
    ])
  })
})

test('four tasks of two steps take one schedule for each order', async () => {
  const body = (sim) => Promise.all([...'abcd'].map((name) => sim.spawn(name, async () => await sim.yield())))
  expect(await explore(body)).toEqual({ schedules: 2520, complete: true })
})
