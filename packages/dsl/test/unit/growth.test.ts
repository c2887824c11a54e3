// What a stage costs must not depend on how many others there are. These tests count work, and read no clock.
import { createRing } from '@ring/core'
import { disruptor, pool } from '@ring/dsl'
import { createSharedRing, i32, struct } from '@ring/threads'
import { expect, test } from 'vitest'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const turn = () => new Promise((resolve) => setImmediate(resolve))
const sharedRing = (size) => createSharedRing({ size, event: struct({ key: i32 }), maxConsumers: 512 })

/** Counts the atomic loads and additions while `work` runs, and the elements of the arrays that are searched. */
async function countWork(work) {
  const methods = [
    ...['load', 'add'].map((name) => [Atomics, name]),
    ...['filter', 'find', 'every', 'some', 'flatMap'].map((name) => [Array.prototype, name]),
  ].map(([owner, name]) => ({ owner, name, original: owner[name] }))
  let count = 0
  for (const { owner, name, original } of methods) {
    owner[name] = function (...args) {
      count += Array.isArray(this) ? this.length : 1
      return original.apply(this, args)
    }
  }
  try {
    await work()
  } finally {
    for (const { owner, name, original } of methods) owner[name] = original
  }
  return count
}

test.each([
  ['side by side', (graph, handlers) => graph.handleEventsWith(...handlers)],
  ['in a chain', (graph, handlers) => handlers.reduce((group, one) => group.handleEventsWith(one), graph)],
  ['in a pool of one handler', (graph, handlers) => graph.handleEventsWith(pool(handlers.fill(handlers[0])))],
])('stages %s are wired, started and shut down at the same cost for each', async (_, wire) => {
  async function costOfEach(count) {
    const graph = disruptor(sharedRing(2))
    const work = await countWork(async () => {
      wire(
        graph,
        times(count, () => function handler() {}),
      )
      await graph.start()
      await graph.shutdown()
    })
    expect(new Set(graph.stats().stages.map(({ name }) => name)).size).toBe(count)
    return work / count
  }
  expect(await costOfEach(300)).toBeLessThan(1.5 * (await costOfEach(30)))
})

test("a keyed pool's member does not ask all the others for each event whether they are leaving", async () => {
  const ring = sharedRing(64)
  const [graph, producer] = [disruptor(ring), ring.producer()]
  let handled = 0
  graph.handleEventsWith(
    pool(new Array(100).fill({ maxBatchSize: 1, onEvent: () => handled++ }), { key: 'key' }),
  )
  times(50, (key) => producer.tryPublish({ key }))
  const work = await countWork(() => graph.shutdown())
  expect(handled).toBe(50)
  expect(work / (50 * 100)).toBeLessThan(30)
})

test('the idle members of a local pool are not all woken for each event of a stream', async () => {
  let parks = 0
  // Each park takes 20 µs on this clock, so waking all the members uses up the time between turns of the event loop.
  const scheduler = { now: () => parks * 0.02, defer: setImmediate, delay: () => () => {} }
  const waitStrategy = { backOff: true, idle: () => (parks++, 'park') }
  const ring = createRing({ size: 1024, factory: () => ({ key: 0 }), waitStrategy, scheduler })
  const [graph, producer] = [disruptor(ring), ring.producer()]
  let handled = 0
  graph.handleEventsWith(pool(new Array(100).fill(() => void handled++)))
  await graph.start()
  await turn()
  for (let key = 0; key < 2000; key++) await producer.publish({ key })
  await graph.shutdown()
  expect(handled).toBe(2000)
  expect(parks / 2000).toBeLessThan(20)
})

test('of many pending flushes, a commit tries only the oldest', async () => {
  const ring = sharedRing(256)
  const [graph, producer] = [disruptor(ring), ring.producer()]
  let handled = 0
  graph.handleEventsWith({ maxBatchSize: 1, onEvent: () => turn().then(() => handled++) })
  await graph.start()
  const flush = (key) => (producer.tryPublish({ key }), graph.flush().then(() => handled > key))
  let outcomes
  const work = await countWork(async () => (outcomes = await Promise.all(times(200, flush))))
  await graph.shutdown()
  expect(new Set(outcomes)).toEqual(new Set([true]))
  expect(work / 200).toBeLessThan(150)
})
