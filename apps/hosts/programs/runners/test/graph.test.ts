import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createRing } from '@ring/core'
import { disruptor } from '@ring/dsl'
import { createSharedRing, worker } from '@ring/threads'
import { Order } from '../src/order.js'
import { spawnPricer } from '../src/spawn.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const prices = Array.from({ length: 100 }, (_, price) => price)

test('runs stages in order while the clock stands still', async () => {
  const graph = disruptor(createRing({ size: 4, factory: () => ({ price: 0 }) }))
  const saved: number[] = []
  const savedFirst: boolean[] = []
  graph
    .handleEventsWith(async ({ price }) => void saved.push(await Promise.resolve(price)))
    .andThen(({ price }) => void savedFirst.push(saved.includes(price)))
  await graph.start()
  const producer = graph.ring.producer()
  for (const price of prices) await producer.publish({ price })
  await graph.shutdown()
  expect(savedFirst).toEqual(prices.map(() => true))
})

async function startPricing() {
  const graph = disruptor(createSharedRing({ size: 4, event: Order }))
  const totals: number[] = []
  graph.handleEventsWith(worker(spawnPricer)).andThen(({ total }) => void totals.push(total))
  await graph.start()
  const producer = graph.ring.producer()
  const order = (price: number) => producer.publish({ symbol: 'ACME', side: 'buy', price, total: 0 })
  return { graph, totals, order }
}

test('runs a worker stage while the clock stands still', async () => {
  const { graph, totals, order } = await startPricing()
  for (const price of prices) await order(price)
  await graph.shutdown()
  expect(totals).toEqual(prices.map((price) => price * 2))
})

test('goes on with a worker stage after the real timers are back', async () => {
  const { graph, totals, order } = await startPricing()
  await order(1)
  const flushed = graph.flush({ timeout: 3_600_000 })
  vi.useRealTimers()
  await flushed
  await order(2)
  await graph.shutdown()
  expect(totals).toEqual([2, 4])
})

test("reports a worker's error", async () => {
  const { graph, order } = await startPricing()
  await order(-1)
  await expect(graph.shutdown()).rejects.toMatchObject({
    code: 'FAILED',
    cause: { name: 'RangeError', message: 'ACME has a negative price' },
  })
})
