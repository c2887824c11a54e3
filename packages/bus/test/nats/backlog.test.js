// How much a reader takes from a backlog.
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { numbered, receiving, receivingByHand } from './graphs.js'
import { deferred, range, startNats, until } from './server.js'

test('a backlog of large messages never overruns the connection, even after many small ones', async () => {
  const nats = await startNats({
    settings: 'max_payload: 2MB\nmax_pending: 4MB',
    stream: { storage: 'memory' },
  })
  const lengths = [...Array(1500).fill(1), ...Array(150).fill(200_000), 1_500_000, 1, 1_500_000]
  for (const length of lengths) await nats.put('events', JSON.stringify({ n: 'x'.repeat(length) }))
  const seen = []
  const retries = []
  const options = { handler: ({ n }) => void seen.push(n.length), onRetry: (error) => retries.push(error) }
  const { link } = await receiving(await nats.open(), options, numbered(4096))
  await until(() => expect(seen).toHaveLength(lengths.length))
  await link.close()
  expect(seen).toEqual(lengths)
  expect(retries).toEqual([])
  expect(nats.log.filter((line) => line.includes('Slow Consumer'))).toEqual([])
})

test('a slow reader leaves most of a backlog to one that comes later, though its ring could hold it all', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(2000))
  const first = []
  const joined = deferred()
  async function handler({ n }) {
    await Promise.race([sleep(20), joined.promise])
    first.push(n)
  }
  const slow = await receiving(nats.connection, { handler }, numbered(4096))
  await until(() => expect(first.length).toBeGreaterThan(20))
  const later = await receiving(await nats.open(), {}, numbered(4096))
  await until(async () => expect((await nats.durable('reader')).num_pending).toBe(0))
  joined.resolve()
  await nats.settled()
  await Promise.all([slow.link.close(), later.link.close()])
  expect(later.seen.length).toBeGreaterThan(1000)
  expect([...first, ...later.seen].sort((a, b) => a - b)).toEqual(range(2000))
})

test('a stage with a fixed cost for each batch is given large batches', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(300))
  const sizes = [0]
  const handler = {
    onEvent: () => void sizes[sizes.length - 1]++,
    // Longer than the work that a reader holds for a stage whose cost grows with its batch.
    onBatchEnd: () => sleep(600).then(() => void sizes.push(0)),
  }
  const { link } = await receiving(nats.connection, { handler }, numbered(1024))
  await until(() => expect(Math.max(...sizes)).toBeGreaterThan(32))
  await link.close()
})

test('a consumer that waits for a large batch gets it', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(600))
  const { last, link } = receivingByHand(nats.connection, numbered(1024))
  const seen = []
  while (seen.length < 600) (await last.wait(200)).forEach(({ n }) => void seen.push(n))
  await link.close()
  expect(seen).toEqual(range(600))
})

test('a consumer that was slow with one event still gets a large batch', async () => {
  const nats = await startNats()
  const { last, link } = receivingByHand(nats.connection, numbered(1024))
  await nats.putNumbers([-1])
  const first = await last.wait(1)
  await sleep(1000)
  first.commit()
  await nats.putNumbers(range(100))
  const seen = []
  ;(await last.wait(100)).forEach(({ n }) => void seen.push(n))
  await link.close()
  expect(seen).toEqual(range(100))
})
