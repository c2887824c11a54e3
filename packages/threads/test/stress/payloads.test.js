import { bytes, createSharedRing, struct } from '@ring/threads'
import { expect, it } from 'vitest'
import { MAX_PAYLOAD, Message, writeMessage } from '../actors/payloads.js'
import { onThread } from '../actors/start.js'

it('passes a million payloads from three producers through two stages in 64 KB, while a fourth sits idle', async () => {
  const total = 333_334
  const room = { payloadBytes: 64_000, maxPayload: MAX_PAYLOAD }
  const ring = createSharedRing({ size: 1024, event: Message, producers: 'multi', ...room })
  const first = ring.consumer({ mutable: true })
  const second = ring.consumer({ mutable: true, after: [first] })
  const checking = [first, second].map((consumer, stage) =>
    onThread('checkMessages', { ticket: consumer.transfer(), stage }),
  )
  const idle = ring.producer()
  await idle.publish((event) => writeMessage(event, 3, 0))

  const sending = [0, 1, 2].map((from) =>
    onThread('sendMessages', { ticket: ring.producer().transfer(), from, total }),
  )
  const sent = Promise.all(sending).then(() => idle.publish((event) => writeMessage(event, 3, 1)))
  const [counts] = await Promise.all([Promise.all(checking), sent.finally(() => ring.close())])
  expect(counts).toEqual(Array(2).fill([total, total, total, 2]))
}, 600_000)

// A place in the room wraps round just below 2^31 bytes.
it.each(['single', 'multi'])(
  'counts the room of a %s-producer ring rightly past 2^32 bytes',
  (producers) => {
    const maxPayload = 100_003
    const event = struct({ body: bytes() })
    const ring = createSharedRing({ size: 8, event, producers, payloadBytes: 3 * maxPayload + 7, maxPayload })
    const consumer = ring.consumer()
    const busy = ring.producer()
    const idle = producers === 'multi' ? ring.producer() : busy
    const body = new Uint8Array(maxPayload)
    let [sent, received, wrong] = [0, 0, 0]
    const fill = (entry) => {
      body[0] = body[maxPayload - 1] = sent++
      entry.body = body
    }
    const check = (entry) => {
      const due = received++ & 0xff
      if (entry.body[0] !== due || entry.body[maxPayload - 1] !== due) wrong++
    }
    while (received * maxPayload < 2 ** 32 + 1e6) {
      // Just after each wrap, the producer that has been idle since the last one publishes.
      const producer = (sent * maxPayload) % 2 ** 31 < 1e6 ? idle : busy
      while (producer.tryPublish(fill));
      if (sent - received !== 3) wrong++
      consumer.tryWait(1).forEach(check)
    }
    expect(wrong).toBe(0)
  },
  600_000,
)
