import { readFileSync } from 'node:fs'
import { array, bytes, createSharedRing, f32, f64, oneOf, struct, text, u64 } from '@ring/threads'
import { expect, test } from 'vitest'
import { receive, send, upperCase } from './buses.js'
import { receiving, sending } from './graphs.js'
import { startNats, until } from './server.js'

// Streams hold such messages for good: add to this file, and never change what is in it.
const FIXTURE = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'))

const JSON_MESSAGES = [
  ['trade', { price: 42000.5, side: 'buy', open: true, note: null, legs: [1, 'é💱'] }],
  ['EUR/USD.bid *>é', 'text'],
  ['', null],
  ['numbers', [NaN, Infinity, -Infinity, -0, -9223372036854775807n]],
  ['others', { bytes: Uint8Array.of(0, 255, 254, 1), date: new Date('2024-01-01Z'), absent: undefined }],
  ['dollars', [{ $bigint: '1' }, { $$a: 1 }, { $bigint: '1', b: 2 }]],
  ['both-ways', 1],
]
const Quote = struct({
  id: u64,
  price: f64,
  raw: bytes(8),
  levels: array(f32, 2),
  venue: struct({ name: text(8), side: oneOf('buy', 'sell') }),
})
const QUOTE = {
  id: 2n ** 64n - 1n,
  price: NaN,
  raw: Uint8Array.of(1, 2, 3),
  levels: [0.5, -0],
  venue: { name: 'é', side: 'sell' },
}

test('stored messages of version 1 are read', async () => {
  const nats = await startNats()
  for (const { subject, body, headers } of FIXTURE) await nats.put(subject, body, headers)
  const receiveJson = JSON_MESSAGES.map(([topic]) => topic)
  expect(await receive(nats, receiveJson.length, { receive: receiveJson })).toStrictEqual(JSON_MESSAGES)
  const coded = { receive: ['shouted'], codec: upperCase, durable: 'coded' }
  expect(await receive(nats, 1, coded)).toEqual([['shouted', 'quiet']])

  const quotes = []
  const options = { durable: 'ring', handler: (event) => void quotes.push(event.toJSON()) }
  const { link } = await receiving(nats.connection, options, createSharedRing({ size: 2, event: Quote }))
  await until(() => expect(quotes).toStrictEqual([QUOTE]))
  await link.close()
})

test('version 1 is what is written', async () => {
  const nats = await startNats()
  await send(nats, JSON_MESSAGES, { receive: ['both-ways'], durable: 'london' })
  await send(nats, [['shouted', 'quiet']], { codec: upperCase })
  const ring = createSharedRing({ size: 2, event: Quote })
  const { graph, producer } = await sending(nats.connection, { id: () => 'trade.7' }, ring)
  await producer.publish((event) => void Object.assign(event, QUOTE))
  await graph.shutdown()
  const written = (await nats.stored()).map((message) => {
    const { subject, headers } = message
    const names = headers.keys().filter((name) => name.startsWith('Ring-') || subject === 'events')
    return {
      subject,
      headers: Object.fromEntries(names.map((name) => [name, headers.get(name)])),
      body: message.string(),
    }
  })
  expect(written).toEqual(FIXTURE)
})

test('bytes that are too many for one call of a function arrive as they left', async () => {
  const nats = await startNats()
  const sent = [['any', new Uint8Array(300_000).fill(200)]]
  await send(nats, sent)
  expect(Buffer.compare((await receive(nats, 1))[0][1], sent[0][1])).toBe(0)
})
