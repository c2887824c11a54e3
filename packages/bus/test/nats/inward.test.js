import { fromNats } from '@ring/bus/nats'
import { createSharedRing, f64, struct, text, u8 } from '@ring/threads'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { numbered, receiving, receivingByHand } from './graphs.js'
import { deferred, range, startNats, until } from './server.js'

test.each([1, 64, 4096])(
  'a ring of %i gets the stream in order, and a later link goes on from there',
  async (size) => {
    const nats = await startNats()
    for (const first of [0, 300]) {
      await nats.putNumbers(range(300, first))
      const { link, graph, seen } = await receiving(nats.connection, {}, numbered(size))
      await until(() => expect(seen).toHaveLength(300))
      await link.close()
      await graph.shutdown()
      expect(seen).toEqual(range(300, first))
      await nats.settled()
    }
  },
)

test('behind a stuck last stage only a ringful is pulled, none is acknowledged, and none expires', async () => {
  const nats = await startNats()
  await nats.addDurable('reader', { ack_wait: 1.5e9 })
  await nats.putNumbers(range(20))
  let reminders = 0
  nats.connection.subscribe('$JS.ACK.>', {
    callback: (_error, message) => (reminders += message.string() === '+WPI'),
  })
  const gate = deferred()
  const seen = []
  const handler = ({ n }) => gate.promise.then(() => seen.push(n))
  const { link } = await receiving(nats.connection, { handler }, numbered(8))
  // Seven rounds are over twice the ack wait. A second reader would be given whatever expired.
  await until(() => expect(reminders).toBeGreaterThanOrEqual(8 * 7))
  expect(await nats.durable('reader')).toMatchObject({
    num_ack_pending: 8,
    num_pending: 12,
    ack_floor: { stream_seq: 0 },
  })
  const other = await receiving(nats.connection)
  await until(() => expect(other.seen.length).toBeGreaterThanOrEqual(12))
  gate.resolve()
  await nats.settled()
  await Promise.all([link.close(), other.link.close()])
  expect([...seen, ...other.seen]).toEqual(range(20))
})

test('a message that is delivered again while it is held enters the ring once', async () => {
  const nats = await startNats()
  await nats.addDurable('reader', { ack_wait: 0.2e9 })
  await nats.putNumbers(range(3))
  const gate = deferred()
  const { link, ring } = await receiving(nats.connection, { handler: () => gate.promise })
  // Otherwise the messages can arrive together with the answer below, and be counted before they are in the ring.
  await until(() => expect(ring.cursor).toBe(2))
  await until(async () => {
    // A blocked thread sends no reminders.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)
    expect((await nats.durable('reader')).num_redelivered).toBe(3)
  })
  expect(ring.cursor).toBe(2)
  gate.resolve()
  await link.close()
  await nats.settled()
})

test('what a failed stage did not pass goes to the next reader', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(10))
  function handler({ n }) {
    if (n === 4) throw new Error('no 4')
  }
  const first = await receiving(nats.connection, { handler })
  await expect(first.link.done).rejects.toMatchObject({ code: 'FAILED', cause: { message: 'no 4' } })
  await expect(first.graph.done).rejects.toThrow('no 4')
  const { link, seen } = await receiving(nats.connection)
  await nats.settled()
  await link.close()
  expect(seen).toEqual(expect.arrayContaining(range(6, 4)))
})

test('a last consumer that leaves acknowledges nothing by leaving', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(5))
  const { last, link } = receivingByHand(nats.connection)
  ;(await last.wait(5)).commit(2)
  last.close()
  await expect(link.done).rejects.toThrow('left while the ring was open')
  await until(async () => expect((await nats.durable('reader')).num_ack_pending).toBe(3))
})

test('shutting the graph down ends the link, with all that was handled acknowledged', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(2000))
  const first = await receiving(nats.connection)
  await until(() => expect(first.seen.length).toBeGreaterThan(0))
  await first.graph.shutdown()
  await first.link.done
  const second = await receiving(nats.connection)
  await nats.settled()
  await second.link.close()
  expect([...first.seen, ...second.seen].sort((a, b) => a - b)).toEqual(range(2000))
})

test('readers with their own durables get everything, and those with one share it', async () => {
  const nats = await startNats()
  const [a, b, own] = await Promise.all(
    ['shared', 'shared', 'own'].map(async (durable) =>
      receiving(await nats.open(), { durable }, numbered(16)),
    ),
  )
  await until(async () => expect((await nats.durable('shared')).num_waiting).toBe(2))
  await nats.putNumbers(range(500))
  await Promise.all([nats.settled('shared'), nats.settled('own')])
  await Promise.all([a, b, own].map(({ link }) => link.close()))
  expect(own.seen).toEqual(range(500))
  expect(Math.min(a.seen.length, b.seen.length)).toBeGreaterThan(0)
  expect([...a.seen, ...b.seen].sort((x, y) => x - y)).toEqual(range(500))
})

test.each(['single', 'multi'])(
  'bad messages are set aside, and the stream goes on (%s)',
  async (producers) => {
    const nats = await startNats()
    const bad = [
      ['{"n":1,"s":""}', { 'Ring-Version': '3' }, 'Ring-Version must be 1 or 2, got "3"'],
      ['{"n":1,"s":""}', { 'Ring-Version': '2' }, 'Without Ring-Count'],
      ['{"n":1,"s":""}', {}, 'got none'],
      ['{"n":1,"s":""}', { 'Ring-Version': '1', 'Ring-Codec': 'cbor' }, 'got "cbor"'],
      ['{"n":', undefined, 'JSON'],
      [Uint8Array.of(0x22, 0xff, 0x22), undefined, 'not valid'],
      ['{"n":9007199254740993,"s":""}', undefined, 'must fit a double'],
      ['{"n":{"$bigint":"0x1"},"s":""}', undefined, '$bigint cannot hold'],
      ['null', undefined, 'must be an object'],
      ['{"n":1}', undefined, 'must have the fields'],
      ['{"n":1,"s":"","__proto__":{}}', undefined, 'must have the fields'],
      ['{"n":300,"s":""}', undefined, 'n cannot hold 300'],
      ['{"n":1,"s":"too long"}', undefined, 'bytes'],
    ]
    for (const [index, [body, fields]] of bad.entries()) {
      await nats.put('events', body, fields)
      await nats.put('events', JSON.stringify({ s: 'ok', n: index }))
    }
    const ring = createSharedRing({ size: 4, event: struct({ n: u8, s: text(4) }), producers })
    const { link, seen, aside } = await receiving(nats.connection, {}, ring)
    await nats.settled()
    await link.close()
    expect(seen).toEqual(range(bad.length))
    expect(aside.map(({ sequence, error }) => [sequence, error.message])).toEqual(
      bad.map(([, , message], index) => [2 * index + 1, expect.stringContaining(message)]),
    )
    expect(new TextDecoder().decode(aside[4].data)).toBe('{"n":')
    expect(await nats.count()).toBe(2 * bad.length)
  },
)

test('a Standard Schema checks and converts, and by default a refusal is logged', async () => {
  const nats = await startNats()
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  await nats.putNumbers(['1', 2, '3'])
  const schema = z.object({ n: z.string().transform(async (digits) => Number(digits)) })
  const fill = (event, { n }, streamSequence) => void (event.n = 10 * n + streamSequence)
  const ring = createSharedRing({ size: 4, event: struct({ n: f64 }) })
  const { link, seen } = await receiving(nats.connection, { schema, fill, onSetAside: undefined }, ring)
  await nats.settled()
  await link.close()
  expect(seen).toEqual([11, 33])
  expect(log.mock.calls.map(String)).toEqual([
    expect.stringMatching(/message 2 from events.*its schema: n: /),
  ])
})

test('a message whose onSetAside throws is kept', async () => {
  const nats = await startNats()
  await nats.put('events', '{')
  const { link } = await receiving(nats.connection, {
    onSetAside: () => Promise.reject(new Error('disk full')),
  })
  await expect(link.done).rejects.toMatchObject({ code: 'FAILED', cause: { message: 'disk full' } })
  const next = await receiving(nats.connection)
  await until(() => expect(next.aside).toHaveLength(1))
  await next.link.close()
})

test('a close that times out says what is left', async () => {
  const nats = await startNats()
  await nats.putNumbers(range(3))
  const { link, ring } = await receiving(nats.connection, { handler: () => deferred().promise })
  await until(() => expect(ring.cursor).toBe(2))
  await expect(link.close({ timeout: 20 })).rejects.toThrow('3 incoming messages will be delivered again')
  await expect(link.done).rejects.toMatchObject({ code: 'TIMEOUT' })
})

test('a link closes while the server is down, and fails if its connection or durable goes', async () => {
  const nats = await startNats()
  const connection = await nats.open()
  const [orphan, cut, calm] = await Promise.all([
    receiving(nats.connection, { durable: 'orphan' }),
    receiving(connection),
    receiving(nats.connection),
  ])
  await until(async () => expect((await nats.durable('orphan')).num_waiting).toBe(1))
  await until(async () => expect((await nats.durable('reader')).num_waiting).toBe(2))
  await Promise.all([
    expect(orphan.link.done).rejects.toThrow('has been deleted'),
    nats.manager.consumers.delete('EVENTS', 'orphan'),
  ])
  await Promise.all([expect(cut.link.done).rejects.toThrow('connection has closed'), connection.close()])
  await nats.kill()
  await calm.link.close()
})

test.each([
  [{ ack_policy: 'all' }, 'ack_policy explicit'],
  [{ max_deliver: 3 }, 'no max_deliver'],
  [{ filter_subject: 'app.*' }, 'filter_subject events'],
])('a durable with %j is refused', async (config, message) => {
  const nats = await startNats()
  await nats.addDurable('reader', config)
  await expect((await receiving(nats.connection)).link.done).rejects.toThrow(message)
})

test('bad options are refused at once, and leave the ring as it was', async () => {
  const { connection } = await startNats()
  const ring = numbered()
  const good = { connection, subject: 'events', durable: 'reader', after: [ring.consumer()] }
  for (const bad of [{ after: [] }, { after: undefined }, { after: ring }, { schema: {} }, { fill: 1 }]) {
    expect(() => fromNats(ring, { ...good, ...bad })).toThrow(TypeError)
  }
  expect(() => fromNats(ring, { ...good, durable: 'a.b' })).toThrow(RangeError)
  await fromNats(ring, good).close()
  expect(ring.stats().consumers).toHaveLength(1)
})
