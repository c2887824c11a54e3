// A stream that loses what it has acknowledged must fail its senders, and a sound stream must never do so.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createBus } from '@ring/bus'
import { bridgeBus } from '@ring/bus/nats'
import { expect, test } from 'vitest'
import { receiving, sending } from './graphs.js'
import { EVENTS, range, startNats, until } from './server.js'

async function restart(nats, whileDown) {
  await nats.kill('SIGINT')
  whileDown?.()
  await nats.start()
  // A request that is made while the client reconnects is dropped, and takes seconds to time out.
  await until(() => nats.connection.rtt())
}

/** Copies the server's files. Gives the way to go back to them, which forgets all that is stored meanwhile. */
async function backUp(nats) {
  const [files, copy] = [join(nats.folder, 'jetstream'), join(nats.folder, 'copy')]
  await restart(nats, () => cpSync(files, copy, { recursive: true }))
  return () =>
    restart(nats, () => {
      rmSync(files, { recursive: true })
      cpSync(copy, files, { recursive: true })
    })
}

async function putOthers(nats, count) {
  for (const n of range(count)) await nats.put('app.other', String(n))
}

test.each([
  ['one event', 1, 0, {}],
  ['several events', 5, 0, {}],
  ['a pack', 1, 0, { pack: true }],
  ['an event whose sequence another publisher then takes', 1, 3, {}],
])('a stream that loses %s fails the graph', async (_name, lost, others, options) => {
  const nats = await startNats()
  const { graph, send } = await sending(nats.connection, options)
  await send([0])
  const goBack = await backUp(nats)
  await send(range(lost, 1))
  await goBack()
  await putOthers(nats, others)
  const message = expect.stringContaining(`as number ${lost + 1}, but no longer has it there`)
  await expect(send([-1])).rejects.toMatchObject({ code: 'FAILED', cause: { message } })
  await expect(graph.done).rejects.toMatchObject({ code: 'FAILED' })
})

test('a loss is seen though the next message is a duplicate', async () => {
  const nats = await startNats()
  const { send } = await sending(nats.connection, { id: ({ n }) => n })
  const goBack = await backUp(nats)
  await send([0])
  await goBack()
  await nats.put('events', '{"n":1}', { 'Ring-Version': '1', 'Nats-Msg-Id': 'events:1' })
  await expect(send([1])).rejects.toThrow('acknowledged the message events:0 as number 1')
})

test('a loss fails a bridge', async () => {
  const nats = await startNats()
  const goBack = await backUp(nats)
  const bus = createBus()
  const link = bridgeBus(bus, { connection: nats.connection, subject: 'app', send: '*' })
  await bus.publish('a', 0)
  await until(async () => expect(await nats.count()).toBe(1))
  await goBack()
  await bus.publish('a', 1)
  await expect(link.done).rejects.toThrow('committed events may be missing')
})

test.each([
  ['is purged', ({ manager }) => manager.streams.purge('EVENTS')],
  ['has a message deleted', ({ manager }) => manager.streams.deleteMessage('EVENTS', 5)],
  ['is restarted', (nats) => restart(nats)],
  [
    'is made anew',
    async ({ manager }) => {
      await manager.streams.delete('EVENTS')
      await manager.streams.add(EVENTS)
    },
  ],
])('a stream that %s goes on, alone or with other publishers', async (_name, change) => {
  for (const others of [0, 10]) {
    const nats = await startNats()
    const { graph, send } = await sending(nats.connection)
    await send(range(5))
    await change(nats)
    await putOthers(nats, others)
    await send(range(5, 5))
    await graph.shutdown()
    expect((await nats.stored()).slice(-5).map((message) => message.json().n)).toEqual(range(5, 5))
  }
})

test.each([
  ['keeps one message', { max_msgs: 1 }],
  ['keeps one message of each subject', { max_msgs_per_subject: 1 }],
  ['has no interest in the events', { retention: 'interest' }],
  ['is a work queue', { retention: 'workqueue' }],
])('a stream that %s goes on, though it is emptied and restarted', async (_name, stream) => {
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const nats = await startNats({ stream })
    const { graph, send } = await sending(nats.connection, { id: ({ n }) => n })
    // Server 2.9 gives no sequence for a duplicate that no durable wanted, so the sender would retry for seconds.
    const numbers = stream.retention === 'interest' ? [0, 1, 2] : [0, 1, 1, 0, 2]
    for (const n of numbers) await send([n]).then(() => putOthers(nats, n))
    if (stream.retention === 'workqueue') {
      const { link } = await receiving(nats.connection)
      await nats.settled()
      await link.close()
    } else if (!stream.retention) await nats.manager.streams.purge('EVENTS')
    await nats.kill(signal)
    await nats.start()
    await until(() => nats.connection.rtt())
    await send([2, 3, 4])
    await graph.shutdown()
  }
})

test('a subject can move to another stream and back', async () => {
  const nats = await startNats()
  const { streams } = nats.manager
  await streams.add({ name: 'OTHER', subjects: ['other'] })
  const { graph, send } = await sending(nats.connection)
  await send(range(3))
  await streams.update('EVENTS', { subjects: ['app.*'] })
  await streams.update('OTHER', { subjects: ['events'] })
  await send([3])
  await streams.update('OTHER', { subjects: ['other'] })
  await streams.update('EVENTS', { subjects: EVENTS.subjects })
  await send([4])
  await graph.shutdown()
  expect((await nats.stored()).map((message) => message.json().n)).toEqual([0, 1, 2, 4])
})

test('a sender on a shared stream does not read back each message', async () => {
  const nats = await startNats()
  const readBacks = nats.connection.subscribe('$JS.API.STREAM.MSG.GET.>', { callback() {} })
  const { graph, send } = await sending(nats.connection)
  const start = performance.now()
  for (const n of range(100)) await Promise.all([send([n]), putOthers(nats, 1)])
  await graph.shutdown()
  expect(readBacks.getReceived()).toBeGreaterThan(0)
  expect(readBacks.getReceived()).toBeLessThanOrEqual(1 + (performance.now() - start) / 1000)
})

test('a sender that may not read back asks once, and still sees a sequence that has not risen', async () => {
  const permissions = JSON.stringify({ publish: { deny: ['$JS.API.STREAM.MSG.GET.>'] } })
  const users = `[{ user: admin, password: p }, { user: app, password: p, permissions: ${permissions} }]`
  const nats = await startNats({ settings: `authorization { users: ${users} }\nno_auth_user: admin` })
  const goBack = await backUp(nats)
  const { send } = await sending(await nats.open(undefined, { user: 'app', pass: 'p' }))
  for (const n of range(3)) await send([n]).then(() => putOthers(nats, 1))
  await goBack()
  await expect(send([3])).rejects.toThrow('no longer has it there')
  expect(nats.log.filter((line) => line.includes('Publish Violation'))).toHaveLength(1)
})
