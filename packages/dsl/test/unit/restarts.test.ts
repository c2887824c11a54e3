import { AsyncLocalStorage } from 'node:async_hooks'
import { Worker } from 'node:worker_threads'
import { pool } from '@ring/dsl'
import { worker } from '@ring/threads'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { boom, fail, fill, latch, newLog, range, recorder, setUp, turn, until } from '../fixtures/graphs.js'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

/** A stage that runs poisoned.js. `data` is for every worker, or a list with an item for each in turn. */
function poisoned(data, { onRestart = () => 'skip', ...options } = {}) {
  const log = newLog()
  const threads = []
  const told = []
  function spawn() {
    const workerData = { log, ...(Array.isArray(data) ? data[threads.length] : data) }
    threads.push(new Worker(new URL('../fixtures/poisoned.js', import.meta.url), { workerData }))
    return threads.at(-1)
  }
  const stage = worker(spawn, {
    name: 'remote',
    restart: 10,
    onRestart: (error, context) => (told.push({ error, ...context }), onRestart(error, context)),
    ...options,
  })
  return {
    stage,
    threads,
    told,
    sequences: () => told.map(({ sequence }) => sequence),
    batches: () => range(1, log[0] / 2).map((index) => [log[2 * index - 1], log[2 * index]]),
  }
}

/** A graph of one such stage, with `count` events waiting as its first batch. */
async function withEvents(count, data, options) {
  const setting = { ...setUp('shared'), ...poisoned(data, options) }
  const group = setting.graph.handleEventsWith(setting.stage)
  await setting.publish(count)
  return { ...setting, group, stats: () => setting.graph.stats().stages[0] }
}

describe('an event that keeps killing its worker', () => {
  test.each([
    { form: 'onEvent', how: 'reject' },
    { form: 'onEvent', how: 'exit', blocking: true },
    { form: 'onBatch', how: 'exit' },
    { form: 'onBatchEnd', how: 'throw' },
  ])('is named at the second death, and can be skipped: %o', async (data) => {
    const { graph, told, stats } = await withEvents(5, { poison: [2], ...data })
    await graph.shutdown()
    const error = { message: expect.stringMatching(data.how === 'exit' ? /exited with code 3/ : /poison/) }
    expect(told).toMatchObject([
      { error, name: 'remote', restarts: 1, sequence: undefined },
      { error, name: 'remote', restarts: 2, sequence: 2 },
    ])
    expect(stats()).toMatchObject({ sequence: 4, restarts: 2, skipped: 1 })
  })

  test('is looked for only in the batch that was in hand, and a second one there costs one restart', async () => {
    const onRestart = async (_error, { restarts }) => (restarts === 1 ? publish(3) : 'skip')
    const data = { form: 'onBatch', poison: [1, 3] }
    const { graph, publish, batches, sequences } = await withEvents(4, data, { onRestart })
    await graph.start()
    await graph.flush()
    await graph.shutdown()
    expect(sequences()).toEqual([undefined, 1, 3])
    expect(batches()).toEqual([[0, 4], ...range(0, 3).map((sequence) => [sequence, 1]), [4, 3]])
  })

  test('uses up the restarts unless it is skipped, and each is logged by default', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { graph, publish } = setUp('shared')
    const workerData = { log: newLog(), poison: [1] }
    const spawn = () => new Worker(new URL('../fixtures/poisoned.js', import.meta.url), { workerData })
    graph.handleEventsWith(worker(spawn, { name: '%d', restart: 2 }))
    await publish(2)
    await expect(graph.shutdown()).rejects.toMatchObject({ code: 'FAILED', cause: { message: 'poison' } })
    expect(logged.mock.calls).toMatchObject([
      ['%s', expect.stringMatching(/"%d" failed and .*restart 1/), { message: 'poison' }],
      ['%s', expect.stringMatching(/"%d" failed at sequence 1 .*restart 2/), { message: 'poison' }],
    ])
  })

  test('is found among voids, and reaches a follower as the writer left it', async () => {
    const { graph, ring, publish } = setUp('shared', 16, { producers: 'multi' })
    const { stage, sequences } = poisoned({ poison: [3], mutable: true })
    const doubled = []
    graph.handleEventsWith(stage).andThen((event) => void doubled.push(event.doubled))
    await publish(2)
    expect(() => ring.producer().publishSync(fail)).toThrow(boom)
    ring.producer().publishSync(fill)
    await publish(1)
    await graph.shutdown()
    expect(sequences()).toEqual([undefined, 3])
    expect(doubled).toEqual([0, 2, 0, 8])
  })

  test.each([undefined, 'key'])('is skipped once in a pool with the key %s', async (key) => {
    const { graph, publish } = setUp('shared')
    const members = range(0, 1).map(() => poisoned({ poison: [5] }))
    const stages = members.map(({ stage }) => stage)
    const follower = recorder('follower')
    graph.handleEventsWith(pool(stages, { key })).andThen(follower)
    await graph.start()
    await publish(40)
    await graph.shutdown()
    expect(members.flatMap(({ sequences }) => sequences())).toEqual([undefined, 5])
    const [first, second] = members.map(({ batches }) => new Set(batches().map(([sequence]) => sequence)))
    expect([...first, ...second].sort((a, b) => a - b)).toEqual(range(0, 39))
    expect(follower.seen).toEqual(range(0, 39))
    const [one, other] = graph.stats().stages
    expect(one.skipped + other.skipped).toBe(1)
  })
})

describe('no event is blamed for a death', () => {
  test('in onStart or onBatchStart, after which the replay goes on', async () => {
    const bad = { poison: [1] }
    const data = [bad, bad, { diesIn: 'onStart' }, { diesIn: 'onBatchStart' }, bad, bad]
    const onRestart = (_error, { restarts }) => (restarts === 2 ? undefined : 'skip')
    const { graph, sequences, stats } = await withEvents(3, data, { onRestart })
    await graph.shutdown()
    expect(sequences()).toEqual([undefined, 1, undefined, undefined, 1])
    expect(stats()).toMatchObject({ sequence: 2, skipped: 1 })
  })

  test('while the worker is idle, after a replay', async () => {
    const data = [{ poison: [0] }, { diesIn: 'onTimeout' }, { form: 'onBatch' }]
    const onRestart = async (_error, { restarts }) => (restarts === 2 && (await publish(3)), 'skip')
    const { graph, publish, sequences, batches } = await withEvents(1, data, { onRestart })
    await graph.start()
    await until(() => graph.stats().stages[0].sequence === 3)
    await graph.shutdown()
    expect(sequences()).toEqual([undefined, undefined])
    expect(batches().at(-1)).toEqual([1, 3])
  })

  test('after the handler has released it', async () => {
    const data = [{ poison: [1] }, { form: 'release', poison: [1] }, {}]
    const { graph, sequences, stats } = await withEvents(3, data)
    await graph.shutdown()
    expect([sequences(), stats().skipped]).toEqual([[undefined, undefined], 0])
  })
})

test('a handler that commits nothing of a single event is given whole batches again', async () => {
  const { graph, batches } = await withEvents(4, [{ poison: [0] }, { form: 'pairs' }])
  await graph.shutdown()
  expect(batches().slice(1)).toEqual([
    [0, 1],
    [0, 4],
  ])
})

describe('onRestart', () => {
  test.each([fail, async () => fail()])(
    'fails the graph with both errors if it throws (%#)',
    async (onRestart) => {
      const { graph, threads } = await withEvents(1, { poison: [0] }, { onRestart })
      await expect(graph.shutdown()).rejects.toMatchObject({
        code: 'FAILED',
        message: expect.stringMatching(/"remote".*poison.*onRestart threw: boom/),
        cause: { errors: [{ message: 'poison' }, boom] },
      })
      expect(threads).toHaveLength(1)
    },
  )

  test('is awaited, but not by a halt, after which its error is logged', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { opened, open } = latch()
    const onRestart = () => opened.then(fail)
    const { graph, threads, told, stats } = await withEvents(1, { poison: [0] }, { onRestart })
    await graph.start()
    await until(() => told.length === 1)
    await turn()
    expect([stats().state, threads.length]).toEqual(['restarting', 1])
    await Promise.all([graph.halt(), graph.done])
    open()
    await until(() => logged.mock.calls.length > 0)
    expect(logged.mock.calls[0][2].errors).toMatchObject([{ message: 'poison' }, boom])
  })

  test('runs in the async context of the call that gave it', async () => {
    const storage = new AsyncLocalStorage()
    const stores = []
    const onRestart = () => void stores.push(storage.getStore())
    const { graph } = setUp('shared')
    graph.handleEventsWith(storage.run('giver', () => worker(fail, { restart: 1, onRestart })))
    await expect(graph.start()).rejects.toThrow('boom')
    expect(stores).toEqual(['giver'])
  })
})

test('with restartWindow, only recent restarts count, even for a worker that started with none left', async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  const data = [{ poison: [0] }, { poison: [1] }, { poison: [2] }]
  const { graph, publish, told } = await withEvents(1, data, { restart: 1, restartWindow: 60_000 })
  await graph.start()
  await graph.flush()
  vi.advanceTimersByTime(60_000)
  await publish(1)
  await graph.flush()
  vi.advanceTimersByTime(59_000)
  await publish(1)
  await expect(graph.shutdown()).rejects.toMatchObject({ code: 'FAILED', cause: { message: 'poison' } })
  expect(told.map(({ restarts }) => restarts)).toEqual([1, 2])
})

test('a worker that throws and then hangs in onShutdown is replaced after haltTimeout', async () => {
  const { graph, told, stats } = await withEvents(3, [{ poison: [1], hangs: true }, {}], { haltTimeout: 200 })
  await graph.start()
  await graph.flush()
  expect(told).toMatchObject([{ error: { message: 'poison' }, restarts: 1 }])
  expect(stats()).toMatchObject({ sequence: 2, restarts: 1 })
  await graph.shutdown()
})

test('a halt during onRestart starts no other worker', async () => {
  const { graph, told, threads } = await withEvents(
    1,
    { poison: [0] },
    { onRestart: () => new Promise(() => {}) },
  )
  await graph.start()
  await until(() => told.length > 0)
  await graph.halt()
  await graph.done
  expect(threads).toHaveLength(1)
})
