// Streams, durables and accounts that somebody else has set up. Each must work, or fail and say why.
import { createBus } from '@ring/bus'
import { bridgeBus, fromNats, toNats } from '@ring/bus/nats'
import { jetstreamManager } from '@nats-io/jetstream'
import { expect, test } from 'vitest'
import { numbered, receiving, sending } from './graphs.js'
import { dial, isServer29, range, serverProcess, startNats, until } from './server.js'

const since210 = test.skipIf(isServer29())

async function send(connection, values, options) {
  const { graph, publish } = await sending(connection, options)
  await publish(values)
  await graph.shutdown()
}

/** Reads until it has `count` events, and closes. Rejects if the link fails. */
async function receive(connection, count, options) {
  const retries = []
  const { link, seen } = await receiving(connection, { onRetry: (error) => retries.push(error), ...options })
  let ended = false
  await Promise.race([
    link.done.finally(() => (ended = true)),
    until(() => expect(ended || seen.length >= count).toBe(true)),
  ])
  await link.close()
  return { seen, retries }
}

test.each([
  ['max_batch', { max_batch: 3 }],
  ['max_expires', { max_expires: 0.2e9 }],
  ['max_bytes below the size of a message', { max_bytes: 10 }],
  ['max_bytes', { max_bytes: 2000 }],
  ['max_ack_pending', { max_ack_pending: 1 }],
])('a durable with %s is read without a retry', async (_name, config) => {
  const nats = await startNats()
  await nats.addDurable('reader', config)
  await send(nats.connection, range(100))
  expect(await receive(nats.connection, 100)).toEqual({ seen: range(100), retries: [] })
})

test('a limit that is put on a durable while it is read is kept to', async () => {
  const nats = await startNats()
  const { link, seen } = await receiving(nats.connection)
  await until(async () => expect((await nats.durable('reader')).num_waiting).toBe(1))
  await nats.manager.consumers.update('EVENTS', 'reader', { max_batch: 2, max_expires: 1e9 })
  await send(nats.connection, range(50))
  await until(() => expect(seen).toEqual(range(50)))
  await link.close()
})

since210('filter_subjects may name the one subject, and no other', async () => {
  const nats = await startNats()
  await nats.addDurable('reader', { filter_subject: undefined, filter_subjects: ['events'] })
  await nats.addDurable('wide', { filter_subject: undefined, filter_subjects: ['events', 'app.a'] })
  await send(nats.connection, range(3))
  expect((await receive(nats.connection, 3)).seen).toEqual(range(3))
  await expect(receive(nats.connection, 3, { durable: 'wide' })).rejects.toThrow('not events and app.a')
})

test.each([
  ['server', 'jetstream { limits { max_ack_pending: 5000 } }', 5000],
  [
    'server and a lower one of the account',
    `jetstream { limits { max_ack_pending: 5000 } }
     accounts { A { jetstream { max_ack_pending: 7 }, users: [{ user: u }] } }
     no_auth_user: u`,
    7,
  ],
])('a durable is made within the max_ack_pending of the %s', async (_name, settings, limit) => {
  const nats = await startNats({ settings })
  await send(nats.connection, range(20))
  expect((await receive(nats.connection, 20)).seen).toEqual(range(20))
  expect((await nats.durable('reader')).config.max_ack_pending).toBe(limit)
})

since210.each([
  ['events', 'moved.events'],
  ['>', 'moved.>'],
  ['*', 'moved.{{wildcard(1)}}'],
])('a subject_transform from %s to %s is named, and can be read', async (src, dest) => {
  const nats = await startNats({ stream: { subject_transform: { src, dest } } })
  await send(nats.connection, range(3))
  for (const stream of [undefined, 'EVENTS']) {
    await expect(receive(nats.connection, 3, { stream })).rejects.toThrow(`subject_transform from ${src}`)
  }
  const { seen } = await receive(nats.connection, 3, { stream: 'EVENTS', subject: 'moved.events' })
  expect(seen).toEqual(range(3))
})

since210("a subject_transform within a bridge's own subjects is no obstacle", async () => {
  const nats = await startNats({ stream: { subject_transform: { src: 'app.old', dest: 'app.new' } } })
  await nats.put('app.old', '1')
  const bus = createBus()
  const subscriber = bus.subscribe('new')
  const link = bridgeBus(bus, { connection: nats.connection, subject: 'app', receive: '*', durable: 'a' })
  expect(await Promise.race([subscriber.recv(), link.done])).toBe(1)
  await link.close()
})

test('an event that is larger than its whole stream is set aside, and the stream keeps what it has', async () => {
  const nats = await startNats({ stream: { max_bytes: 1000 } })
  const { graph, publish, aside } = await sending(nats.connection)
  await publish([0, 'x'.repeat(950), 1])
  await graph.shutdown()
  expect(aside.map(({ error }) => error.message)).toEqual([expect.stringContaining('max_bytes of 1000')])
  expect((await nats.stored()).map((message) => message.json().n)).toEqual([0, 1])
})

since210('a subject_transform of other subjects is no obstacle', async () => {
  const nats = await startNats({ stream: { subject_transform: { src: 'app.*', dest: 'moved.$1' } } })
  await send(nats.connection, range(3))
  expect((await receive(nats.connection, 3)).seen).toEqual(range(3))
})

test.each([
  ['a mirror', { mirror: { name: 'EVENTS' } }],
  ['a stream with a source', { sources: [{ name: 'EVENTS' }] }],
])('%s is read by its name', async (_name, config) => {
  const nats = await startNats()
  await nats.manager.streams.add({ name: 'COPY', ...config })
  await send(nats.connection, range(200))
  expect((await receive(nats.connection, 200, { stream: 'COPY' })).seen).toEqual(range(200))
  expect(await nats.manager.consumers.info('COPY', 'reader')).toMatchObject({ num_pending: 0 })
})

test('a bridge sends to the origin while it reads a mirror', async () => {
  const nats = await startNats()
  await nats.manager.streams.add({ name: 'COPY', mirror: { name: 'EVENTS' } })
  const bus = createBus()
  const subscriber = bus.subscribe('in')
  const options = { subject: 'app', stream: 'COPY', send: ['out'], receive: ['in'], durable: 'a' }
  const link = bridgeBus(bus, { connection: nats.connection, ...options })
  await bus.publish('out', 1)
  await nats.put('app.in', '2')
  expect(await subscriber.recv()).toBe(2)
  await link.close()
  expect(await nats.count()).toBe(2)
})

test('a stream that is missing, or never has the subject, is named', async () => {
  const { connection } = await startNats()
  await expect(receive(connection, 1, { stream: 'NONE' })).rejects.toThrow('There is no stream NONE')
  await expect(receive(connection, 1, { stream: 'EVENTS', subject: 'app.a.b' })).rejects.toThrow(
    'must store app.a.b, but stores events, app.*',
  )
})

/** A server in the domain `hub`, and a connection to its leaf node, which is in the domain `leaf`. */
async function startDomains() {
  const hub = await startNats({ settings: 'jetstream { domain: hub }\nleafnodes { listen: "127.0.0.1:-1" }' })
  const remote = `nats://${/leafnode connections on (\S+)/.exec(hub.log.join('\n'))[1]}`
  const leaf = serverProcess(`jetstream { domain: leaf }\nleafnodes { remotes: [{ url: "${remote}" }] }`)
  await leaf.start()
  const connection = await dial(`127.0.0.1:${leaf.port}`)
  await until(() => jetstreamManager(connection, { domain: 'hub' }))
  return { hub, connection }
}

test.each([
  ['EVENTS', 'hub'],
  ['EVENTS', undefined],
  ['LOCAL', 'hub'],
  ['LOCAL', undefined],
])(
  'a stream %s of the leaf may store the subject too, with a sender in the domain %s',
  async (name, domain) => {
    const { hub, connection } = await startDomains()
    await hub.putNumbers(range(7))
    const { streams } = await jetstreamManager(connection)
    await streams.add({ name, subjects: ['events'] })
    const { graph, publish } = await sending(connection, { domain })
    for (const n of range(50)) {
      connection.publish('events', '')
      await publish([n])
      await graph.flush()
    }
    await graph.shutdown()
    await until(async () =>
      expect([await hub.count(), (await streams.info(name)).state.messages]).toEqual([107, 100]),
    )
  },
)

test('a stream in another domain is reached through a leaf node', async () => {
  const { hub, connection } = await startDomains()
  await send(connection, range(50), { domain: 'hub' })
  expect((await receive(connection, 50, { domain: 'hub' })).seen).toEqual(range(50))
  await hub.settled()
  await expect(send(connection, [], {})).rejects.toThrow('must store events, but 0 do')
  await expect(send(connection, [], { domain: 'hob' })).rejects.toThrow(
    'No JetStream answers in the domain hob',
  )
})

/** What the guide lists, for the subject `events`, the stream EVENTS and the durable `reader`. */
const PERMISSIONS = [
  'events',
  '$JS.API.STREAM.NAMES',
  '$JS.API.STREAM.INFO.EVENTS',
  '$JS.API.CONSUMER.INFO.EVENTS.reader',
  '$JS.API.CONSUMER.CREATE.EVENTS.reader.events',
  '$JS.API.CONSUMER.MSG.NEXT.EVENTS.reader',
  '$JS.ACK.EVENTS.reader.>',
]

async function carryWith(publish, subscribe = ['replies.>']) {
  const permissions = JSON.stringify({ publish, subscribe })
  const users = `[{ user: admin, password: p }, { user: app, password: p, permissions: ${permissions} }]`
  const nats = await startNats({ settings: `authorization { users: ${users} }\nno_auth_user: admin` })
  const connection = await nats.open(undefined, { user: 'app', pass: 'p', inboxPrefix: 'replies' })
  await send(connection, range(3))
  return (await receive(connection, 3)).seen
}

test('the permissions in the guide are enough', async () => {
  expect(await carryWith(PERMISSIONS)).toEqual(range(3))
})

test.each(PERMISSIONS)('without the permission for %s, the error names it', async (missing) => {
  await expect(carryWith(PERMISSIONS.filter((subject) => subject !== missing))).rejects.toThrow(
    `Permissions Violation for Publish to "${missing.replace('>', '')}`,
  )
})

test('without the permission to hear replies, the error names it', async () => {
  await expect(carryWith(PERMISSIONS, ['other'])).rejects.toThrow('Subscription to "replies.')
})

test('plain JSON is read on request, and nothing in it is a tag', async () => {
  const nats = await startNats()
  await nats.put('events', '{"n":{"$date":"yesterday"}}', {})
  await nats.put('events', 'not JSON', {})
  await nats.put('events', '{"n":9007199254740993}', {})
  await nats.put('events', '{"n":1}', { 'Ring-Version': '99' })
  await nats.put('events', '{"n":{"$bigint":"5"}}')
  await nats.connection.request('events', '{"n":{"$$a":1}}')
  const { link, seen, aside } = await receiving(nats.connection, { acceptPlainJson: true })
  await until(() => expect(seen).toEqual([{ $date: 'yesterday' }, 5n, { $$a: 1 }]))
  await link.close()
  expect(aside.map(({ sequence }) => sequence)).toEqual([2, 3, 4])
})

test('a bad stream, domain or acceptPlainJson is refused at once', async () => {
  const { connection } = await startNats()
  const ring = numbered()
  const good = { connection, subject: 'events', durable: 'reader', after: [ring.consumer()] }
  for (const name of ['', 'a.b', 'a b', '*', '>', 'a\r\nPUB']) {
    expect(() => fromNats(ring, { ...good, stream: name })).toThrow(RangeError)
    expect(() => toNats({ ...good, domain: name })).toThrow(RangeError)
  }
  for (const bad of [{ stream: 1 }, { domain: null }, { acceptPlainJson: 'yes' }]) {
    expect(() => fromNats(ring, { ...good, ...bad })).toThrow(TypeError)
  }
})
