import { jetstreamManager } from '@nats-io/jetstream'
import { expect, test, vi } from 'vitest'
import { startCluster } from './cluster.js'
import { numbered, sending } from './graphs.js'
import { dial, range, replicasCanDisagree, until } from './server.js'

/** Forming a cluster can take a while on a busy machine. */
vi.setConfig({ testTimeout: 300_000 })

/** A server that has just become leader can miss a duplicate, so only each first copy counts. */
async function numbersIn(nats) {
  const messages = (await nats.stored()).filter(({ subject }) => subject === 'events')
  return [...new Set(messages.map((message) => message.json().n))]
}

test('a full stream holds the ring back, and takes the rest as soon as it has room', async () => {
  const nats = await startCluster({ max_msgs: 25, discard: 'new', duplicate_window: 3600e9 })
  for (const n of range(20)) await until(() => nats.put('app.filler', '', { 'Nats-Msg-Id': `filler ${n}` }))
  const onRetry = vi.fn()
  const { graph, publish } = await sending(await nats.open(), { onRetry })
  await publish(range(20))
  const shutdown = vi.fn()
  const ended = graph.shutdown().then(shutdown)
  await until(() => expect(onRetry.mock.calls.length).toBeGreaterThan(4))
  expect(shutdown).not.toHaveBeenCalled()
  // Replicas apply a purge in order with the messages. They would each take up a new limit in their own time.
  await until(() => nats.manager.streams.purge('EVENTS', { filter: 'app.filler' }))
  await ended
  await nats.healthy()
  expect(await numbersIn(nats)).toEqual(range(20))
})

test('a replica that took up a new limit late has every event, or fails the graph when it leads', async () => {
  const nats = await startCluster({ max_msgs: 10, discard: 'new' })
  const leader = await nats.healthy()
  const connection = await dial(`127.0.0.1:${leader.port}`)
  const onRetry = vi.fn()
  const { graph, publish, send } = await sending(connection, { onRetry })
  await publish(range(60))
  await until(() => expect(onRetry).toHaveBeenCalled())
  const late = nats.servers.find((server) => server !== leader)
  const { streams } = await jetstreamManager(connection, { checkAPI: false, timeout: 1000 })
  late.signal('SIGSTOP')
  await until(() => streams.update('EVENTS', { max_msgs: -1 }))
  await graph.flush()
  late.signal('SIGCONT')
  await nats.elect(late)

  const error = await send([60]).catch((error) => error)
  if (error && replicasCanDisagree()) expect(error.message).toContain('no longer has it there')
  else expect([error, await numbersIn(nats)]).toEqual([undefined, range(61)])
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
