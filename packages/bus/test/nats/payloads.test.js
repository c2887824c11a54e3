import { fromNats, toNats } from '@ring/bus/nats'
import { disruptor } from '@ring/dsl'
import { bytes, createSharedRing, struct, text } from '@ring/threads'
import { expect, test } from 'vitest'
import { range, startNats, until } from './server.js'

const Entry = struct({ line: text(), body: bytes() })
const ENTRIES = range(20).map((n) => ({
  line: 'é🙂'.repeat(10 * n),
  body: Uint8Array.from(range(1500 - 70 * n, n)),
}))

test.each([false, true])(
  'fields of any length arrive whole in a ring with little room (pack: %s)',
  async (pack) => {
    const nats = await startNats()
    const common = { connection: nats.connection, subject: 'events' }
    const source = createSharedRing({ size: 64, event: Entry })
    const graph = disruptor(source)
    graph.handleEventsWith(toNats({ ...common, pack }))
    await graph.start()
    const producer = source.producer()
    for (const entry of ENTRIES) await producer.publish((event) => void Object.assign(event, entry))
    await graph.shutdown()

    // There are slots for all the entries, but room for the payloads of only two.
    const ring = createSharedRing({ size: 64, event: Entry, payloadBytes: 4096, maxPayload: 2048 })
    const last = ring.consumer()
    const link = fromNats(ring, { ...common, durable: 'reader', after: [last] })
    await last.wait(2)
    await until(async () =>
      expect((await nats.durable('reader')).num_ack_pending).toBeGreaterThan(pack ? 0 : 2),
    )
    expect(ring.remainingCapacity).toBe(62)

    const seen = []
    await until(() => {
      last.poll(({ line, body }) => void seen.push({ line, body: body.slice() }))
      expect(seen).toHaveLength(ENTRIES.length)
    })
    expect(seen).toEqual(ENTRIES)
    await nats.settled()
    await link.close()
  },
)
