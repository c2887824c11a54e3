// Broken threads must fail or leave a gap, and their correct twins must come out complete.
import { exploreThreads, replay } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'
import { inline, moduleOf } from '../scenarios/inline.js'

const setter = ({ words }) => void Atomics.store(words, 0, 1)
const gapsOf = async (scenario, options) => (await exploreThreads(scenario, options)).gaps
const saying = (text) => expect.stringContaining(text)

/** The failure of a search, once its replay has given the same. */
async function replayed(scenario, options) {
  const found = await failureOf(exploreThreads(scenario, options))
  const again = await failureOf(exploreThreads(scenario, { strategy: replay(found.replay) }))
  expect(again.message).toBe(found.message)
  return found
}

describe('a loop that rereads an atomic', () => {
  const bounded = (rounds, pause, wrongAt) => `async ({ words }) => {
    let round = 0
    while (++round < ${rounds} && !Atomics.load(words, 0)) ${pause}
    assert.notEqual(round, ${wrongAt})
  }`

  test.each([
    [6, ';'],
    [40, 'Atomics.pause()'],
    [300, 'await null'],
    [12, 'await new Promise(setImmediate)'],
  ])('is run in full if it has %d rounds of `%s`', async (rounds, pause) => {
    expect((await replayed(inline({ looper: bounded(rounds, pause, rounds - 1), setter }))).kind).toBe(
      'assertion',
    )
    expect(await gapsOf(inline({ looper: bounded(rounds, pause, -1), setter }))).toEqual([])
  })

  test.each([5000, 1e9])('is a gap, with its line, if it has %d rounds', async (rounds) => {
    expect(await gapsOf(inline({ looper: bounded(rounds, ';', 700), setter }))).toEqual([
      expect.stringMatching(/^The loop at inline\d+\.scenario\.mjs:8 was cut short/),
    ])
  })

  test('is no gap if nobody writes what it reads', async () => {
    const other = ({ words }) => void Atomics.store(words, 1, 1)
    expect(await gapsOf(inline({ looper: bounded(5000, ';', 700), other }))).toEqual([])
  })

  test.each([
    ['an object', 'const stats = { deep: [{ rounds: 0 }] }', 'stats.deep[0].rounds++'],
    ['a private field', 'const counter = new (class { #n = 0; add() { this.#n++ } })()', 'counter.add()'],
    ['a closure', 'const add = ((n) => () => n++)(0)', 'add()'],
    ['a generator', 'const rounds = (function* () { for (let n = 0; ; ) yield n++ })()', 'rounds.next()'],
    ['a map', 'const map = new Map()', 'map.set(0, (map.get(0) ?? 0) + 1)'],
    ['a typed array', 'const own = new Int32Array(1)', 'own[0]++'],
    ['shared memory', '', 'words[5]++'],
    ['a global', 'globalThis.rounds = 0', 'globalThis.rounds++'],
    ['a weak map', 'const weak = new WeakMap()', 'weak.set(words, (weak.get(words) ?? 0) + 1)'],
    [
      'a chain of weak entries',
      'const w = new WeakMap([[words, {}]]); w.set(w.get(words), { n: 0 })',
      'w.get(w.get(words)).n++',
    ],
    ["an array's iterator", 'const left = Array(1e6).keys()', 'left.next()'],
    ["a string's iterator", `const left = 'a'.repeat(1e6)[Symbol.iterator]()`, 'left.next()'],
    ['a bound function', 'const add = Array.prototype.push.bind([])', 'add(0)'],
    ['an entry for a global', 'const weak = new WeakMap()', 'weak.set(Math, (weak.get(Math) ?? 0) + 1)'],
    ['a prototype', 'const heir = Object.create({ n: 0 })', 'Object.getPrototypeOf(heir).n++'],
    ['a date', 'const date = new Date(0)', 'date.setTime(+date + 1)'],
    [
      'a WebAssembly.Global',
      `const count = new WebAssembly.Global({ value: 'i32', mutable: true })`,
      'count.value++',
    ],
    [
      'a shared buffer of its own',
      'const own = new Int32Array(new SharedArrayBuffer(4))',
      'Atomics.add(own, 0, 1)',
    ],
    ['a hash', `const hash = process.getBuiltinModule('crypto').createHash('md5')`, `hash.update('a')`],
    ["Node's random stream", '', 'crypto.randomUUID()'],
    ['the environment', 'process.env.ROUNDS = 0', 'process.env.ROUNDS++'],
  ])('is a gap if it keeps count in %s', async (_, before, each) => {
    const looper = `({ words }) => { ${before}; while (!Atomics.load(words, 0)) ${each} }`
    expect(await gapsOf(inline({ looper, setter }), { spinLimit: 100 })).toEqual([saying('cut short')])
  })

  test('is a gap if it keeps count in the random stream', async () => {
    const looper = `({ words }) => { while (!Atomics.load(words, 0)) Math.random() }`
    const gaps = await gapsOf(inline({ looper, setter }), { spinLimit: 100 })
    expect(gaps).toEqual([saying('draws a random number'), saying('cut short')])
  })

  test('is a gap if it keeps count in a caller that is suspended', async () => {
    const looper = `async ({ words }) => {
      const look = async () => (await null, Atomics.load(words, 0))
      for (let round = 0; !(await look()); round++);
    }`
    expect(await gapsOf(inline({ looper, setter }), { spinLimit: 100 })).toEqual([saying('cut short')])
  })

  test('is a gap if it keeps count in its copy of the state', async () => {
    const looper = `(state) => { for (state.rounds = 0; !Atomics.load(state.words, 0); ) state.rounds++ }`
    expect(await gapsOf(inline({ looper, setter }), { spinLimit: 100 })).toEqual([saying('cut short')])
  })

  test('collapses if it only reads a weak map, a date and the state', async () => {
    const looper = `(state) => {
      const [weak, date] = [new WeakMap([[state, [0]]]), new Date(0)]
      for (let set = 0; !set; ) for (const index of weak.get(state)) set = Atomics.load(state.words, index + +date)
    }`
    expect(await gapsOf(inline({ looper, setter }))).toEqual([])
  })

  test('collapses if each round is the same, whatever it builds and calls', async () => {
    const looper = `({ words }) => {
      class Flag { #words = words; get state() { return { set: Atomics.load(this.#words, 0) === 1 } } }
      const flag = new Flag()
      for (let state = flag.state; !state.set; ) state = flag.state
    }`
    const report = await exploreThreads(inline({ looper, setter }))
    expect(report.gaps).toEqual([])
    expect(report.schedules).toBeLessThan(10)
  })
})

describe('a timeout', () => {
  const lock = (giveUp, wait) => `async ({ words }) => {
    while (Atomics.compareExchange(words, 0, 0, 1) !== 0) if (${wait}) ${giveUp}
    words[1]++
    Atomics.store(words, 0, 0)
    Atomics.notify(words, 0, 1)
  }`

  describe.each([
    ['of wait', `Atomics.wait(words, 0, 1, 60_000) === 'timed-out'`],
    ['of waitAsync', `(await Atomics.waitAsync(words, 0, 1, 5).value) === 'timed-out'`],
    [
      'in a race',
      `await Promise.race([(async () => void await Atomics.waitAsync(words, 0, 1).value)(), new Promise((late) => setTimeout(late, 5, true))])`,
    ],
    ['by the clock', 'performance.now() > 500'],
  ])('%s', (_, wait) => {
    test('is a gap in a lock that then walks in, which fails with earlyTimeouts', async () => {
      const scenario = inline({ a: lock('break', wait), b: lock('break', wait) })
      expect(await gapsOf(scenario)).toContainEqual(saying('Set earlyTimeouts: true'))
      expect((await replayed(scenario, { earlyTimeouts: true })).kind).toBe('race')
    })

    test('is covered in full in a lock that then gives up', async () => {
      const scenario = inline({ a: lock('return', wait), b: lock('return', wait) })
      expect(await gapsOf(scenario, { earlyTimeouts: true })).toEqual([])
    })
  })

  test.each([
    [
      'a sleep in the place of a wait',
      `Atomics.wait(words, 1, 0, 50); assert.equal(Atomics.load(words, 0), 1)`,
    ],
    [
      'a poll that gives up',
      `for (let n = 0; !Atomics.load(words, 0); Atomics.wait(words, 1, 0, 1)) assert.ok(++n < 6)`,
    ],
    [
      'a timer against an immediate',
      `assert.ok(await new Promise((first) => (setTimeout(first), setImmediate(first, 1))))`,
    ],
    ['a timer that keeps nothing alive', `setTimeout(assert.fail, 5).unref()`],
    ['a lease', `const until = Date.now() + 100; Atomics.load(words, 0); assert.ok(Date.now() < until)`],
  ])('is a gap in %s, which fails with earlyTimeouts', async (_, code) => {
    const scenario = inline({ a: `async ({ words }) => { ${code} }`, setter })
    expect(await gapsOf(scenario)).toContainEqual(saying('Set earlyTimeouts: true'))
    expect((await replayed(scenario, { earlyTimeouts: true })).kind).toBe('assertion')
  })

  test('in an endless poll is covered if each round is the same, and is a gap if the poll counts', async () => {
    const poll = (each) =>
      `({ words }) => { for (let n = 0; !Atomics.load(words, 0); ${each}) Atomics.wait(words, 0, 0, 1) }`
    expect(await gapsOf(inline({ a: poll(''), setter }), { earlyTimeouts: true })).toEqual([])
    expect(await gapsOf(inline({ a: poll('n++'), setter }), { earlyTimeouts: true })).toEqual([
      saying('first rounds'),
    ])
  })

  test('that fires early never makes the clock go back for another thread', async () => {
    const a = `({ words }) => { Atomics.wait(words, 1, 0, 50); Atomics.store(words, 0, performance.now()) }`
    const b = `({ words }) => assert.ok(Atomics.load(words, 0) <= performance.now())`
    expect(await gapsOf(inline({ a, b }), { earlyTimeouts: true })).toEqual([])
  })

  test('that is still due when the threads return fires, and an interval is a gap', async () => {
    const late = ({ words }) => void setTimeout(() => setTimeout(() => (words[0] = 2), 5), 5)
    expect((await replayed(inline({ late, setter }))).kind).toBe('race')
    const ticks = ({ words }) => void setInterval(() => Atomics.add(words, 0, 1), 5)
    expect(await gapsOf(inline({ a: ticks, b: ticks }))).toContainEqual(saying('still going'))
  })
})

describe('with lostWakeups', () => {
  const notifier = ({ words }) =>
    void (Atomics.store(words, 0, 1), Atomics.add(words, 1, 1), Atomics.notify(words, 1))
  const counter = 'Atomics.load(words, 1)'

  test.each([
    ['a loop', `while (!Atomics.load(words, 0)) Atomics.wait(words, 1, ${counter}, 100)`],
    [
      'an awaited loop',
      `while (!Atomics.load(words, 0)) await Atomics.waitAsync(words, 1, ${counter}, 100).value`,
    ],
    ['a single wait', `if (!Atomics.load(words, 0)) Atomics.wait(words, 1, ${counter}, 100)`],
  ])('%s that reads the counter after the condition fails', async (_, code) => {
    const found = await replayed(inline({ waiter: `async ({ words }) => { ${code} }`, notifier }), {
      lostWakeups: true,
    })
    expect(found.kind).toBe('lost-wakeup')
    expect(found.trace).toContain('>> store words[0] = 1')
  })

  test('a loop that reads the counter first passes, also with earlyTimeouts', async () => {
    const waiter = `({ words }) => {
      for (let seen; (seen = ${counter}), !Atomics.load(words, 0); ) Atomics.wait(words, 1, seen, 100)
    }`
    expect(await gapsOf(inline({ waiter, notifier }), { lostWakeups: true, earlyTimeouts: true })).toEqual([])
  })

  test.each([
    ['after it unlocks fails', `unlock(words); const seen = ${counter}`, 'lost-wakeup'],
    ['before it unlocks passes', `const seen = ${counter}; unlock(words)`, undefined],
  ])('a condition variable that reads the counter %s', async (_, leave, kind) => {
    const scenario = moduleOf(`
      const lock = (words) => { while (Atomics.exchange(words, 2, 1)) Atomics.wait(words, 2, 1) }
      const unlock = (words) => { Atomics.store(words, 2, 0); Atomics.notify(words, 2) }
      export default {
        setup: () => new Int32Array(new SharedArrayBuffer(12)),
        threads: {
          waiter(words) {
            for (lock(words); !words[0]; lock(words)) { ${leave}; Atomics.wait(words, 1, seen, 100) }
            unlock(words)
          },
          notifier(words) { lock(words); words[0] = 1; unlock(words); Atomics.add(words, 1, 1); Atomics.notify(words, 1) },
        },
      }`)
    expect((await exploreThreads(scenario, { lostWakeups: true }).catch((error) => error)).kind).toBe(kind)
  })
})

describe('what the checker cannot see or control', () => {
  const twice = (top, state, code) =>
    moduleOf(`${top}
      const run = async (state) => { ${code} }
      export default { setup: () => ({ sab: new SharedArrayBuffer(4), ${state} }), threads: { a: run, b: run } }`)
  const memory = 'memory: new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true })'
  const emptyModule = 'new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))'
  const threads = `import * as threads from 'node:worker_threads'`

  test.each([
    [
      'WebAssembly does',
      '',
      memory,
      `new WebAssembly.Instance(${emptyModule}, { env: { memory: state.memory } })`,
    ],
    ['WebAssembly.Memory grows', '', memory, 'state.memory.grow(0)'],
    ['buffer grows', '', 'more: new SharedArrayBuffer(4, { maxByteLength: 8 })', 'state.more.grow(8)'],
    [
      'environment data',
      `${threads}; threads.setEnvironmentData(1, [new SharedArrayBuffer(4)])`,
      '',
      'threads.getEnvironmentData(1)',
    ],
    [
      'state does not share',
      '',
      'own: new Int32Array(1)',
      'Atomics.add(state.own, 0, 1), Atomics.sub(state.own, 0, 1)',
    ],
    ['writes to state.own', '', 'own: new Int32Array(1)', 'state.own[0]++'],
    ['a buffer that a module made', 'const own = new Int32Array(new SharedArrayBuffer(4))', '', 'own[0]++'],
    ['holds no shared memory', '', 'sab: 0', 'state.sab++'],
    ['file I/O', `import { stat } from 'node:fs/promises'`, '', `await stat('.')`],
    [
      'a message port',
      `const channel = new BroadcastChannel(crypto.randomUUID())`,
      '',
      'channel.postMessage(1)',
    ],
    ['as it loaded', 'setTimeout(() => {}, 600_000)', '', ''],
    ['beforeExit', '', '', `process.once('beforeExit', () => {})`],
    ['thread pool', '', '', `await crypto.subtle.digest('SHA-1', new Uint8Array(1))`],
  ])('is a gap that says "%s"', async (text, top, state, code) => {
    expect(await gapsOf(twice(top, state, code))).toEqual([saying(text)])
  })

  test.each([
    ['a WebAssembly.Memory', memory, 'new Int32Array(state.memory.buffer)[0]++'],
    [
      'the cause of an error',
      'error: new Error("", { cause: new Int32Array(new SharedArrayBuffer(4)) })',
      'state.error.cause[0]++',
    ],
  ])('does not include %s in the state', async (_, state, code) => {
    expect((await failureOf(exploreThreads(twice('', state, code)))).kind).toBe('race')
  })

  test("does not include a thread's own buffers, logging or Sync calls", async () => {
    const code = `Atomics.wait(sleeper, 0, 1); Atomics.add(new Int32Array(new SharedArrayBuffer(4)), 0, 1)
      process.stdout.write(''); crypto.getRandomValues(new Uint8Array(1)); await new Promise(process.nextTick)`
    const scenario = twice('const sleeper = new Int32Array(new SharedArrayBuffer(4))', '', code)
    expect(await gapsOf(scenario)).toEqual([])
  })
})
