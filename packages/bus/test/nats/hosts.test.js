import { execFile } from 'node:child_process'
import { getEventListeners } from 'node:events'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { createBus } from '@ring/bus'
import { bridgeBus } from '@ring/bus/nats'
import { createSharedBus } from '@ring/bus/threads'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { numbered, receiving, sending } from './graphs.js'
import { deferred, range, startNats } from './server.js'

afterEach(() => vi.useRealTimers())

/** A handler, and a promise of the first `count` numbers that it sees. `vi.waitFor` would advance the timers. */
function collecting(count) {
  const { promise, resolve } = deferred()
  const seen = []
  return { all: promise, handler: ({ n }) => void (seen.push(n) === count && resolve(seen)) }
}

describe.each([
  ['are faked and never advanced', () => {}],
  ['are restored in the middle', () => vi.useRealTimers()],
])('while timers %s', (_, midway) => {
  test.each([
    ['local', createBus],
    ['shared', createSharedBus],
  ])('closing a %s bus ends its idle bridge', async (_, create) => {
    const nats = await startNats()
    await nats.put('app.a', '1')
    vi.useFakeTimers()
    const bus = create()
    const subscriber = bus.subscribe('a')
    const link = bridgeBus(bus, {
      connection: nats.connection,
      subject: 'app',
      receive: '*',
      durable: 'reader',
    })
    expect(await subscriber.recv()).toBe(1)
    while ((await nats.durable('reader')).num_ack_pending > 0);
    midway()
    bus.close()
    await link.done
  })

  test('a link finds the room that a consumer outside its stages frees', async () => {
    const nats = await startNats()
    for (const n of range(4)) await nats.put('events', `{"n":${n}}`)
    vi.useFakeTimers()
    const ring = numbered(2)
    const outsider = ring.consumer()
    const { all, handler } = collecting(4)
    const { link } = await receiving(nats.connection, { handler }, ring)
    const held = await outsider.wait(2)
    while ((await nats.durable('reader')).num_ack_pending > 0);
    midway()
    held.commit()
    expect(await all).toEqual(range(4))
    await link.close()
  })

  test('a refused message is sent again', async () => {
    const nats = await startNats({ stream: { max_msgs: 1, discard: 'new' } })
    const refused = deferred()
    vi.useFakeTimers()
    const { graph, publish } = await sending(nats.connection, { onRetry: refused.resolve })
    await publish(range(3))
    await refused.promise
    midway()
    await nats.manager.streams.update('EVENTS', { max_msgs: -1 })
    await graph.shutdown()
    expect(await nats.count()).toBe(3)
  })
})

test('the timeout of close follows the fake clock', async () => {
  const nats = await startNats()
  await nats.put('events', '{"n":1}')
  const entered = deferred()
  const handler = () => (entered.resolve(), new Promise(() => {}))
  const { link } = await receiving(nats.connection, { handler })
  await entered.promise
  vi.useFakeTimers()
  const closed = link.close({ timeout: 3_600_000 })
  vi.advanceTimersByTime(3_600_000)
  await expect(closed).rejects.toMatchObject({ code: 'TIMEOUT' })
})

test('many links that close with one signal share a listener, and leave none', async () => {
  const { connection } = await startNats()
  const { signal } = new AbortController()
  const links = range(20).map(() => bridgeBus(createBus(), { connection, subject: 'app', send: '*' }))
  const closing = Promise.all(links.map((link) => link.close({ signal })))
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  await closing
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test.each([
  ['as it is', []],
  ['with frozen intrinsics', ['--frozen-intrinsics']],
])('a process that fakes timers while links run ends by itself, %s', async (_, flags) => {
  const nats = await startNats()
  const program = fileURLToPath(new URL('swaps-timers.js', import.meta.url))
  const args = [...flags, program, `127.0.0.1:${nats.port}`]
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 60_000 })
  expect(JSON.parse(stdout)).toEqual({ constructor: 1 })
})

describe('values from another realm', () => {
  async function carry(message, options) {
    const { connection } = await startNats()
    const [from, to] = [createBus(), createBus()]
    const subscriber = to.subscribe('a')
    const onSetAside = ({ error }) => Promise.reject(error)
    const common = { connection, subject: 'app', onSetAside, ...options }
    const links = [
      bridgeBus(from, { ...common, send: '*' }),
      bridgeBus(to, { ...common, receive: '*', durable: 'a' }),
    ]
    await from.publish('a', message)
    try {
      return await Promise.race([subscriber.recv(), links[0].done])
    } finally {
      await Promise.allSettled(links.map((link) => link.close()))
    }
  }

  test('keep their types', async () => {
    const message = runInNewContext('({ at: new Date(5), raw: Uint8Array.of(1, 2), list: [1n] })')
    expect(await carry(message)).toStrictEqual({ at: new Date(5), raw: Uint8Array.of(1, 2), list: [1n] })
  })

  test('may come from a codec', async () => {
    const codec = {
      name: 'byte',
      encode: () => runInNewContext('Uint8Array.of(7)'),
      decode: (bytes) => bytes[0],
    }
    expect(await carry({}, { codec })).toBe(7)
  })

  test('are named when they fail a link', async () => {
    const onSetAside = () => Promise.reject(runInNewContext('new Error("disk full")'))
    await expect(carry(() => {}, { onSetAside })).rejects.toThrow('The link to NATS failed: disk full')
  })
})
