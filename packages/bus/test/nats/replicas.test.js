import { expect, test, vi } from 'vitest'
import { startCluster } from './cluster.js'
import { numbered, sending } from './graphs.js'
import { range, until } from './server.js'

const numbersIn = async (nats) =>
  (await nats.stored()).filter(({ subject }) => subject === 'events').map((message) => message.json().n)

test('a full stream holds the ring back, and takes the rest as soon as it has room', async () => {
  const nats = await startCluster({ max_msgs: 5, discard: 'new', duplicate_window: 3600e9 })
  const onRetry = vi.fn()
  const { graph, publish } = await sending(await nats.open(), { onRetry })
  await publish(range(20))
  const shutdown = vi.fn()
  const ended = graph.shutdown().then(shutdown)
  await until(() => expect(onRetry.mock.calls.length).toBeGreaterThan(4))
  expect(shutdown).not.toHaveBeenCalled()
  await nats.update({ max_msgs: -1 })
  await ended
  await nats.healthy()
  expect(await numbersIn(nats)).toEqual(range(20))
})

test('replicas can be added under a sender that shares its stream', async () => {
  const nats = await startCluster({ num_replicas: 1 })
  const { graph, publish } = await sending(await nats.open(), {}, numbered(256))
  await publish([0])
  await graph.flush()
  await nats.update({ num_replicas: 3 })
  await nats.healthy()
  for (const n of range(500, 1)) {
    nats.connection.publish('app.other', '0')
    await publish([n])
  }
  await graph.shutdown()
  await nats.healthy()
  expect(await numbersIn(nats)).toEqual(range(501))
  expect((await nats.put('app.other', '0')).seq).toBeGreaterThan(501)
})
