// What the guides to graphs and workers promise, at the moments when it is hardest to keep.
import { createRing, processEvents } from '@ring/core'
import { aggregate, disruptor, mutating, pool } from '@ring/dsl'
import { describe, expect, test } from 'vitest'
import { boom, fail, latch, range, recorder, remote, setUp, turn, until } from '../fixtures/graphs.js'

const ascending = (values) => values.toSorted((a, b) => a - b)
const aborted = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))

describe('an aggregate', () => {
  const slow = () => ['a', 'b', 'c'].map((name) => recorder(name, ({ value }) => (value % 2 ? turn() : null)))

  test.each([
    ['itself', (whole) => whole],
    ['a copy', (whole) => ({ ...whole })],
    [
      'a wrapper',
      (whole) =>
        (...args) =>
          whole.onEvent(...args),
    ],
  ])('gives every part every event when %s is listed three times in a pool', async (_, memberOf) => {
    const { graph, publish } = setUp('local')
    const parts = slow()
    graph.handleEventsWith(pool(Array(3).fill(memberOf(aggregate(...parts)))))
    await graph.start()
    await publish(40)
    await graph.shutdown()
    for (const { seen } of parts) expect(ascending(seen)).toEqual(range(0, 39))
  })

  test('starts and shuts down its parts once in each of two runs at a time', async () => {
    const parts = slow()
    const whole = aggregate(...parts)
    const rings = [setUp('local'), setUp('local')]
    const runs = rings.map(({ ring }) => processEvents(ring.consumer(), whole))
    await Promise.all([...runs, ...rings.map(({ ring, publish }) => publish(5).then(() => ring.close()))])
    for (const { seen, hooks } of parts) {
      expect([seen.length, hooks]).toEqual([10, ['start', 'start', 'shutdown', 'shutdown']])
    }
  })

  test.each(['onStart', 'onBatchStart', 'onBatchEnd', 'onShutdown'])(
    "tells the policy of each part's error in %s, and retries only that part",
    async (hook) => {
      const { graph, publish } = setUp('local')
      const [calls, errors] = [[], []]
      const part = (name) => ({
        onEvent() {},
        [hook]() {
          if (calls.push(name) && !errors.includes(name)) throw name
        },
      })
      graph.setDefaultExceptionHandler((error) => (errors.push(error), 'retry'))
      graph.handleEventsWith(aggregate(part('a'), part('b')))
      await publish(1)
      await graph.shutdown()
      expect([calls.join(''), errors.join('')]).toEqual(['aabb', 'ab'])
    },
  )
})

describe.each(['local', 'shared'])('on a %s ring', (kind) => {
  describe("another ring's CLOSED fails a stage", () => {
    const output = () => {
      const ring = createRing({ size: 1, factory: () => ({}) })
      const producer = ring.producer()
      ring.close()
      return () => producer.publish(() => {})
    }

    test.each(['shutdown', 'halt', 'detach'])('that throws it after a %s', async (call) => {
      const { graph } = setUp(kind)
      const stage = { name: 'forward', run: (consumer) => consumer.wait(1).catch(output()) }
      graph.handleEventsWith(stage)
      await graph.start()
      await graph[call](call === 'detach' ? stage : undefined).catch(() => {})
      await expect(graph.done).rejects.toMatchObject({ code: 'FAILED', cause: { code: 'CLOSED' } })
      expect(graph.stats().stages.map(({ state }) => state)).toEqual(call === 'detach' ? [] : ['failed'])
    })
  })

  test('a failure after the close reaches a stage that is not reading, though nobody waits', async () => {
    const { graph, ring } = setUp(kind)
    let signal
    graph.handleEventsWith({ run: (_, context) => aborted((signal = context.signal)) })
    await graph.start()
    ring.close()
    await turn()
    ring.fail(boom)
    await until(() => signal.aborted)
    await expect(graph.done).rejects.toMatchObject({ cause: boom })
  })

  test('a failure before the start ends the graph, and no hook runs', async () => {
    const { graph, ring } = setUp(kind)
    const handler = recorder('a')
    graph.handleEventsWith(handler)
    const { done } = graph
    ring.fail(boom)
    await expect(done).rejects.toMatchObject({ cause: boom })
    await expect(graph.start()).rejects.toMatchObject({ cause: boom })
    expect(handler.hooks).toEqual([])
  })

  test('a start that timed out can be awaited again, and runs onStart once', async () => {
    const { graph } = setUp(kind)
    const ready = latch()
    let starts = 0
    graph.handleEventsWith({ onStart: () => (starts++, ready.opened), onEvent() {} })
    await expect(graph.start({ timeout: 1 })).rejects.toMatchObject({ code: 'TIMEOUT' })
    ready.open()
    await graph.start()
    await expect(graph.start()).rejects.toMatchObject({ code: 'MISUSE' })
    await graph.shutdown()
    expect(starts).toBe(1)
  })

  test.each([true, false])("a writer of a pool's key is refused beside it (pool first: %s)", (poolFirst) => {
    const { graph } = setUp(kind)
    const steps = [pool([recorder('a')], { key: 'key' }), mutating(recorder('writer'), ['key'])]
    if (!poolFirst) steps.reverse()
    expect(() => graph.handleEventsWith(...steps)).toThrow(/"writer" writes "key", the key of "pool\(a\)"/)
    graph.handleEventsWith(steps[0]).andThen(steps[1])
  })

  test.each([
    ['onBatch', { onBatch: (events) => events.forEach((event) => void event.key++) }],
    ['a stage', { run: async (consumer) => (await consumer.wait(7)).forEach((event) => void event.key++) }],
  ])('a member that writes the key in %s, and commits for itself, fails the graph', async (_, member) => {
    const { graph, publish } = setUp(kind)
    graph
      .setDefaultExceptionHandler('skip')
      .handleEventsWith(mutating(pool([member, member], { key: 'key' })))
    await publish(7)
    await expect(graph.shutdown()).rejects.toThrow(/key, "key", was written/)
  })

  test("stats tell a stage's backlog from its lag, and count its skips", async () => {
    const { graph, publish } = setUp(kind)
    const held = latch()
    const first = { ...recorder('first', ({ value }) => (value === 1 ? fail() : value === 3 && held.opened)) }
    graph.handleEventsWith({ ...first, onError: 'skip', maxBatchSize: 1 }).andThen(recorder('second'))
    await publish(8)
    const row = (name, sequence, backlog, state, skipped) => ({
      name,
      sequence,
      lag: 7 - sequence,
      backlog,
      state,
      restarts: 0,
      skipped,
    })
    expect(graph.stats().stages).toEqual([row('first', -1, 8, 'wired', 0), row('second', -1, 0, 'wired', 0)])
    await graph.start()
    await until(() => graph.stats().stages[1].sequence === 2)
    expect(graph.stats().stages).toEqual([
      row('first', 2, 5, 'running', 1),
      row('second', 2, 0, 'running', 0),
    ])
    held.open()
    await graph.shutdown()
    expect(graph.stats().stages).toEqual([row('first', 7, 0, 'ended', 1), row('second', 7, 0, 'ended', 0)])
  })

  test("a slow member's backlog leaves out what the others have taken", async () => {
    const { graph, publish } = setUp(kind)
    const held = latch()
    const member = ({ value }) => (value === 0 ? held.opened : undefined)
    graph.handleEventsWith(pool([member, member]))
    await publish(6)
    await graph.start()
    await until(() => graph.stats().stages[1].sequence === 5)
    expect(graph.stats().stages).toMatchObject([
      { lag: 6, backlog: 1 },
      { lag: 0, backlog: 0 },
    ])
    held.open()
    await graph.shutdown()
  })

  test.each(['flush', 'halt', 'shutdown', 'start'])('a loop of graph.%s lets a timer run', async (call) => {
    const { graph } = setUp(kind)
    await graph.start()
    let fired = false
    setTimeout(() => (fired = true))
    for (let left = 1e6; left > 0 && !fired; left--) await graph[call]().catch(() => {})
    expect(fired).toBe(true)
    await graph.halt()
  })
})

test('keys are compared as text', async () => {
  const graph = disruptor(createRing({ size: 128, factory: () => ({ key: 0 }) }))
  const owners = new Map()
  const member =
    (index) =>
    ({ key }) =>
      void owners.set(`${key}`, new Set(owners.get(`${key}`)).add(index))
  graph.handleEventsWith(pool(range(0, 4).map(member), { key: 'key' }))
  const producer = graph.ring.producer()
  for (const n of range(-10, 10))
    for (const key of [n, `${n}`, BigInt(n)]) producer.tryPublish((event) => void (event.key = key))
  await graph.shutdown()
  expect([...owners.values()].map(({ size }) => size)).toEqual(Array(21).fill(1))
})

describe('a worker that is served as mutable, and not wired as a writer', () => {
  const writer = (options) => remote({ writes: true, mutable: true }, options)
  const race = /"remote" is served as mutable.*"beside" runs beside it/

  test('is refused by start beside another stage, before it has seen an event, and is not restarted', async () => {
    const { graph, publish } = setUp('shared')
    const { stage, seen, threads } = writer({ restart: 2 })
    graph.handleEventsWith(stage, recorder('beside'))
    await publish(3)
    await expect(graph.start()).rejects.toThrow(race)
    await graph.halt()
    expect([seen(), threads.length]).toEqual([[], 1])
  })

  test('runs between other stages, and keeps a later one from its side', async () => {
    const { graph, publish } = setUp('shared')
    const seen = []
    const after = graph.handleEventsWith(recorder('before')).andThen(writer().stage)
    after.andThen(({ doubled }) => void seen.push(doubled))
    await graph.start()
    await expect(graph.attach(recorder('beside'))).rejects.toThrow('"remote" writes to events')
    await publish(3)
    await graph.shutdown()
    expect(seen).toEqual([0, 2, 4])
  })

  test('is refused by attach, and the graph goes on', async () => {
    const { graph, publish } = setUp('shared', 4)
    const [beside, { stage, seen, gone }] = [recorder('beside'), writer()]
    graph.handleEventsWith(beside)
    await graph.start()
    await Promise.all([expect(graph.attach(stage)).rejects.toThrow(race), publish(10)])
    await graph.attach(recorder('later'))
    await graph.shutdown()
    expect([seen(), gone(), beside.seen]).toEqual([[], true, range(0, 9)])
  })
})

test("stats count a worker's restarts and skips", async () => {
  const { graph, publish } = setUp('shared')
  const data = (generation) => ({
    maxBatchSize: 1,
    onError: 'skip',
    at: generation,
    act: generation ? 'throw' : 'exit',
  })
  const { stage, threads } = remote((generation) => ({ ...data(generation), load: generation * 20 }), {
    restart: 1,
  })
  graph.handleEventsWith(stage)
  await graph.start()
  await publish(3)
  await new Promise((resolve) => threads[0].on('exit', resolve))
  await until(() => graph.stats().stages[0].state === 'restarting')
  await until(() => graph.stats().stages[0].state === 'running')
  await graph.shutdown()
  expect(graph.stats().stages).toMatchObject([{ restarts: 1, skipped: 1, state: 'ended' }])
})

test('a policy that would come too late for a worker is refused', async () => {
  const { graph } = setUp('shared')
  const { stage, messages } = remote()
  graph.handleEventsWith(stage)
  const started = graph.start()
  graph.handleExceptionsFor(stage).with('skip')
  await until(() => messages.length > 0)
  expect(() => graph.handleExceptionsFor(stage).with('halt')).toThrow('has its policy already')
  await Promise.all([started, graph.shutdown()])
})

test('a shutdown whose timer is late gets the time that the stall took from it', async () => {
  const timers = []
  let time = 0
  const scheduler = {
    now: () => time,
    defer: setImmediate,
    delay: (ms, run) => (timers.push({ ms, run }), () => {}),
  }
  const { graph } = setUp('local', 4, { scheduler })
  const held = latch()
  graph.handleEventsWith({ onEvent() {}, onShutdown: () => held.opened })
  const ended = graph.shutdown({ timeout: 100 })
  time = 130
  timers[0].run()
  held.open()
  await ended
  expect(timers.map(({ ms }) => ms)).toEqual([100, 30])
})

test("a stage's own error fails the graph, though its cause is the end of the ring", async () => {
  const { graph } = setUp('local')
  const rethrow = (cause) => Promise.reject(new Error('last upload failed', { cause }))
  graph.handleEventsWith({ run: (consumer) => consumer.wait(1).catch(rethrow) })
  await expect(graph.shutdown()).rejects.toThrow('last upload failed')
})

describe.each([['onStart'], ['onShutdown'], ['onStart', 'onShutdown']])(
  'an aggregate with a wrapped %s',
  (...names) => {
    function wrapped(...parts) {
      const whole = aggregate(...parts)
      return {
        ...whole,
        ...Object.fromEntries(names.map((name) => [name, (...args) => whole[name](...args)])),
      }
    }

    test('shuts down just the parts that started', async () => {
      const { graph } = setUp('local')
      const [a, bad] = [recorder('a'), { ...recorder('bad'), onStart: fail }]
      graph.handleEventsWith(wrapped(a, bad))
      await expect(graph.shutdown()).rejects.toMatchObject({ cause: boom })
      expect([a.hooks, bad.hooks]).toEqual([['start', 'shutdown'], []])
    })

    test('retries just the part that threw', async () => {
      const { graph } = setUp('local')
      let calls = 0
      const everyOther = () => calls++ % 2 === 0 && fail()
      const a = recorder('a')
      graph.setDefaultExceptionHandler(() => 'retry')
      graph.handleEventsWith(wrapped(a, { onStart: everyOther, onEvent() {}, onShutdown: everyOther }))
      await graph.shutdown()
      expect([a.hooks, calls]).toEqual([['start', 'shutdown'], 4])
    })
  },
)
