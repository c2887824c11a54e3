import { readFileSync } from 'node:fs'
import { createBus } from '@ring/bus'
import { bridgeBus, toNats } from '@ring/bus/nats'
import { createSharedBus } from '@ring/bus/threads'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { receive, send, upperCase } from './buses.js'
import { numbered, receiving, receivingByHand, sending } from './graphs.js'
import { lossyProxy } from './lossy-proxy.js'
import { deferred, isServer29, range, startNats, until } from './server.js'

// Streams hold such messages for good: add to this file, and never change what is in it.
const FIXTURE = JSON.parse(readFileSync(new URL('version-2.json', import.meta.url), 'utf8'))

const JSON_MESSAGES = [
  ['trade', { price: 42000.5, note: 'two\nlines é💱' }],
  ['trade', [-1n, NaN, { $ref: 1 }]],
  ['trade', null],
  ['EUR.bid', ''],
  ['both-ways', 1],
  ['both-ways', 2],
]
const CODED_MESSAGES = ['quiet', '', 'a\nb'].map((message) => ['shouted', message])
const EVENT_VALUES = [Uint8Array.of(1, 2, 3), new Date('2024-01-01Z')]

const packOf = (count) => ({ 'Ring-Version': '2', 'Ring-Count': String(count) })
const putPack = (nats, values) =>
  nats.put('events', values.map((n) => `${JSON.stringify({ n })}\n`).join(''), packOf(values.length))

/** Starts a packing sender, and publishes the values as one batch. */
async function sendingAtOnce(connection, values, options) {
  const sender = await sending(connection, { pack: true, ...options }, numbered(8192))
  sender.producer.tryWait(values.length).forEach((event, sequence) => void (event.n = values[sequence]))
  return sender
}

async function readAll(nats, options, ring) {
  const reader = await receiving(nats.connection, options, ring)
  await nats.settled()
  await reader.link.close()
  return reader
}

test('stored messages of version 2 are read', async () => {
  const nats = await startNats()
  for (const { subject, body, headers } of FIXTURE) await nats.put(subject, body, headers)
  const topics = ['trade', 'EUR.bid', 'both-ways']
  expect(await receive(nats, 6, { receive: topics, durable: 'json' })).toStrictEqual(JSON_MESSAGES)
  const coded = { receive: ['shouted'], codec: upperCase, durable: 'coded' }
  expect(await receive(nats, 3, coded)).toEqual(CODED_MESSAGES)
  expect((await readAll(nats)).seen).toStrictEqual(EVENT_VALUES)
})

test('version 2 is what pack writes', async () => {
  const nats = await startNats()
  await send(nats, JSON_MESSAGES, { pack: true, receive: ['both-ways'], durable: 'london' })
  await send(nats, CODED_MESSAGES, { pack: true, codec: upperCase })
  await (await sendingAtOnce(nats.connection, EVENT_VALUES)).graph.shutdown()
  const written = (await nats.stored()).map((message) => {
    const { subject, headers } = message
    const names = headers.keys().filter((name) => name !== 'Nats-Msg-Id')
    const fields = Object.fromEntries(names.map((name) => [name, headers.get(name)]))
    return { subject, headers: fields, body: message.string() }
  })
  expect(written).toEqual(FIXTURE)
})

test.each([1, 64, 4096])(
  'a ring of %i reads packs and single events from one stream, in order',
  async (size) => {
    const nats = await startNats()
    for (const [values, pack] of [
      [range(5), false],
      [range(3000, 5), true],
      [range(5, 3005), false],
    ]) {
      await (await sendingAtOnce(nats.connection, values, { pack })).graph.shutdown()
    }
    expect(await nats.count()).toBe(5 + 3 + 5)
    expect((await readAll(nats, {}, numbered(size))).seen).toEqual(range(3010))
  },
)

test('any bytes of a codec arrive as they left', async () => {
  const nats = await startNats()
  const codec = { name: 'raw', encode: (bytes) => bytes, decode: (bytes) => bytes }
  const pair = fc.tuple(fc.constantFrom('a', 'a', 'a', 'b'), fc.uint8Array({ maxLength: 600, size: 'max' }))
  const sent = [...fc.sample(pair, { seed: 16, numRuns: 300 }), ['a', new Uint8Array(70_000)]]
  await send(nats, sent, { pack: true, codec })
  expect(await receive(nats, sent.length, { codec })).toEqual(sent)
})

test('the stream sequence and the index tell events apart', async () => {
  const nats = await startNats()
  await nats.put('events', '{"n":0}')
  await putPack(nats, [0, 0])
  const fill = (event, _message, streamSequence, index) => void (event.n = `${streamSequence}.${index}`)
  expect((await readAll(nats, { fill })).seen).toEqual(['1.0', '2.0', '2.1'])
})

test('a bad event is set aside alone', async () => {
  const nats = await startNats()
  const lines = ['{"n":0}', '{"n":', '{"n":"é"}', '{"n":3}', '{"n":4,"m":0}', '']
  await nats.put('events', `${lines.join('\n')}\n`, packOf(6))
  await putPack(nats, ['all bad'])
  const { seen, aside } = await readAll(nats, { schema: z.looseObject({ n: z.number() }) })
  expect(seen).toEqual([0, 3])
  expect(aside.map(({ sequence, index, data }) => [sequence, index, new TextDecoder().decode(data)])).toEqual(
    [...[1, 2, 4, 5].map((index) => [1, index, lines[index]]), [2, 0, '{"n":"all bad"}']],
  )
})

test.each([
  [
    'JSON',
    undefined,
    {},
    [
      ['{"n":1}\n', '2', 'Ring-Count of "2", got 1'],
      ['{"n":1}\n{"n":1}\n', '1', 'Ring-Count of "1", got 2'],
      ['{"n":1}\n', '1e15', 'Ring-Count of "1e15", got 1'],
      ['{"n":1}\n', '-1', 'Ring-Count of "-1", got 1'],
      ['', '0', 'at least one event'],
      ['{"n":1}\n{"n":1}', '2', 'must end with a line feed'],
      [Uint8Array.of(0xff, 0x0a), '1', 'not valid'],
    ],
  ],
  [
    'a codec',
    upperCase,
    { 'Ring-Codec': 'upper%20case' },
    [
      ['\0\0\0\x01A\0\0', '2', 'at byte 5 is cut short'],
      [Uint8Array.of(255, 255, 255, 255, 0), '1', 'at byte 0 is cut short'],
      ['\0\0\0\x01A', '2', 'Ring-Count of "2", got 1'],
    ],
  ],
])('a malformed pack of %s is set aside whole', async (_name, codec, headers, packs) => {
  const nats = await startNats()
  for (const [body, count] of packs) await nats.put('events', body, { ...packOf(count), ...headers })
  const { seen, aside } = await readAll(nats, { codec })
  expect(seen).toEqual([])
  expect(aside.map(({ error, index }) => [error.message, index])).toEqual(
    packs.map(([, , message]) => [expect.stringContaining(message), undefined]),
  )
})

test('a pack is acknowledged only once its last event is handled', async () => {
  const nats = await startNats()
  await putPack(nats, range(3))
  await putPack(nats, range(3, 3))
  const { last, link } = receivingByHand(nats.connection)
  ;(await last.wait(6)).commit(5)
  await until(async () => expect((await nats.durable('reader')).ack_floor.stream_seq).toBe(1))
  last.close()
  await expect(link.done).rejects.toThrow('left while the ring was open')
  expect((await readAll(nats)).seen).toEqual(range(3, 3))
})

test('a reader pulls packs by the room for their events', async () => {
  const nats = await startNats()
  for (const first of range(20)) await putPack(nats, range(16, 16 * first))
  const { last, link } = receivingByHand(nats.connection, numbered(64))
  const batch = await last.wait(64)
  expect(await nats.durable('reader')).toMatchObject({ num_ack_pending: 4, num_pending: 16 })
  const closed = link.close()
  batch.commit()
  await closed
})

test('a close finishes the pack that it has begun, so nothing comes twice', async () => {
  const nats = await startNats()
  await putPack(nats, range(100))
  await putPack(nats, range(100, 100))
  const gate = deferred()
  const seen = []
  const handler = ({ n }) => gate.promise.then(() => void seen.push(n))
  const { link, ring } = await receiving(nats.connection, { handler }, numbered(8))
  await until(() => expect(ring.cursor).toBe(7))
  const closed = link.close()
  gate.resolve()
  await closed
  expect(seen).toEqual(range(100))
  expect((await readAll(nats)).seen).toEqual(range(100, 100))
})

test('a close that gives up in the middle of a pack hands it back whole', async () => {
  const nats = await startNats()
  await putPack(nats, range(100))
  const { link, ring } = await receiving(nats.connection, { handler: () => deferred().promise }, numbered(8))
  await until(() => expect(ring.cursor).toBe(7))
  await expect(link.close({ timeout: 20 })).rejects.toMatchObject({ code: 'TIMEOUT' })
  expect((await readAll(nats)).seen).toEqual(range(100))
})

test.each([
  ["the server's max_payload", { settings: 'max_payload: 4096' }],
  ["the stream's max_msg_size", { stream: { max_msg_size: 4096 } }],
])('packs keep to %s, and only an event that is too large alone is set aside', async (_name, options) => {
  const nats = await startNats(options)
  // Each of these characters takes three bytes.
  const fitting = range(200).map((n) => `${n}${'€'.repeat(n)}`)
  const large = 'x'.repeat(4090)
  const { graph, aside } = await sendingAtOnce(nats.connection, fitting.toSpliced(100, 0, large))
  await graph.shutdown()
  expect(aside.map(({ message }) => message.n)).toEqual([large])
  expect(await nats.count()).toBeLessThan(50)
  expect((await readAll(nats)).seen).toEqual(fitting)
})

/** Sends more than a work queue can hold at once, and starts to read only when the sender is held back. */
async function throughWorkQueue(options, afterStart) {
  const nats = await startNats({ ...options, stream: { retention: 'workqueue', discard: 'new' } })
  const onRetry = vi.fn()
  const { graph, producer } = await sending(nats.connection, { pack: true, onRetry }, numbered(2048))
  await afterStart?.(nats)
  // Two packs, since a server does not check the first message of an account.
  producer.tryWait(2000).forEach((event, n) => void (event.n = n))
  await until(() => expect(onRetry).toHaveBeenCalled())
  const { link, seen } = await receiving(nats.connection)
  await graph.shutdown()
  await nats.settled()
  await link.close()
  return seen
}

test('a batch that is larger than its whole account gets through', async () => {
  const settings = 'accounts { A { jetstream { max_file: 5000 }, users: [{ user: u }] } }\nno_auth_user: u'
  // Server 2.9 stores a message before it checks the account, so a reader can see one that is then refused.
  expect([...new Set(await throughWorkQueue({ settings }))]).toEqual(range(2000))
})

// Server 2.9 can drop a message from a stream that is full by its bytes.
test.skipIf(isServer29())('a batch that is larger than its whole stream gets through', async () => {
  const shrink = ({ manager }) => manager.streams.update('EVENTS', { max_bytes: 5000 })
  expect(await throughWorkQueue({}, shrink)).toEqual(range(2000))
})

test('a pack whose answer is lost is sent again as it was, and stored once', async () => {
  const nats = await startNats()
  let copies = 0
  const address = await lossyProxy(nats.port, (command) => {
    if (!command.includes('Ring-Count') || copies++ > 0) return false
    const [, head, body] = /NATS\/1.0\r\n(.*?)\r\n\r\n(.*)\r\n$/s.exec(command)
    const headers = Object.fromEntries(head.split('\r\n').map((line) => line.split(': ')))
    void nats.put('events', body, headers)
    return true
  })
  const { graph, publish } = await sendingAtOnce(await nats.open(address), range(10))
  await until(() => expect(copies).toBe(1))
  await publish(range(10, 10))
  await graph.shutdown()
  expect((await readAll(nats)).seen).toEqual(range(20))
})

test.each([
  ['local', createBus],
  ['shared', createSharedBus],
])('%s buses that pack both ways do not echo', async (_name, create) => {
  const nats = await startNats()
  const ends = ['a', 'b'].map((durable) => {
    const bus = create()
    const heard = []
    bus.on('n', (n) => heard.push(n))
    const options = { subject: 'app', send: '*', receive: '*', durable, pack: true }
    return { bus, heard, link: bridgeBus(bus, { connection: nats.connection, ...options }) }
  })
  for (const n of range(500)) for (const { bus } of ends) await bus.publish('n', n % 3)
  await until(() => ends.forEach(({ heard }) => expect(heard.length).toBeGreaterThanOrEqual(1000)))
  await Promise.all(ends.map(({ link }) => link.close()))
  const counts = (await nats.stored()).map(({ headers }) => Number(headers.get('Ring-Count')))
  expect(counts.reduce((sum, count) => sum + count)).toBe(1000)
  expect(ends.map(({ heard }) => heard.length)).toEqual([1000, 1000])
})

test('pack must be a boolean, and cannot keep the promise of id', async () => {
  const { connection } = await startNats()
  expect(() => toNats({ connection, subject: 'events', pack: 100 })).toThrow('pack must be true or false')
  expect(() => toNats({ connection, subject: 'events', pack: true, id: () => 1 })).toThrow(
    'id cannot be used with pack',
  )
})

test('a bridge that is closed on a large backlog puts at most 1,024 messages in a pack', async () => {
  const nats = await startNats()
  const bus = createBus({ size: 4096 })
  const link = bridgeBus(bus, { connection: nats.connection, subject: 'app', send: '*', pack: true })
  for (const n of range(3000)) bus.tryPublish('a', n)
  await link.close()
  const counts = (await nats.stored()).map(({ headers }) => Number(headers.get('Ring-Count')))
  expect([Math.max(...counts), counts.reduce((sum, count) => sum + count)]).toEqual([1024, 3000])
})
