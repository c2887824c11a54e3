// Fields of any length across threads. contract/payloads.js has what one thread can show.
import { attachRing, bytes, createSharedRing, struct, text, watch } from '@ring/threads'
import { describe, expect, it, vi } from 'vitest'
import { MAX_PAYLOAD, Message, writeMessage } from '../actors/payloads.js'
import { startThread } from '../actors/start.js'
import { isPending, thrown } from '../contract/probes.js'

describe('a producer that is terminated in the middle of a fill', () => {
  /** The ring has room for one claim, which the worker has. */
  async function stalled(producers) {
    const room = { payloadBytes: MAX_PAYLOAD, maxPayload: MAX_PAYLOAD }
    const ring = createSharedRing({ size: 8, event: Message, producers, ...room })
    const consumer = ring.consumer()
    const ticket = ring.producer().transfer()
    const { worker, ready } = startThread('stallWithPayload', { ticket })
    watch(worker, ticket)
    await ready
    return { ring, consumer, worker }
  }

  function counts(consumer) {
    const seen = []
    consumer.tryWaitRange(0).forEach(({ count }) => void seen.push(count))
    return seen
  }

  it('gives its room to a producer that is waiting', async () => {
    const { ring, consumer, worker } = await stalled('multi')
    const waiting = ring.producer().publish((event) => writeMessage(event, 0, 7))
    expect(await isPending(waiting)).toBe(true)
    await worker.terminate()
    await waiting
    expect(counts(consumer)).toEqual([7])
  })

  it('gives its room to the next single producer', async () => {
    const { ring, consumer, worker } = await stalled('single')
    await worker.terminate()
    expect(ring.producer().tryPublish((event) => writeMessage(event, 0, 7))).toBe(true)
    expect(counts(consumer)).toEqual([7])
  })
})

it.each(['single', 'multi'])(
  'ignores the old position of a consumer that was stopped as it joined (%s)',
  (producers) => {
    const ring = createSharedRing({
      size: 16,
      producers,
      event: struct({ line: text() }),
      payloadBytes: 400,
      maxPayload: 100,
    })
    const [reader, producer] = [ring.consumer(), ring.producer()]
    const put = (letter) => producer.tryPublish({ line: letter.repeat(100) })
    const accepted = []
    // The joiner has read the cursor. Its first exchange shows its gate, after the others have gone on for two laps.
    const { exchange } = Atomics
    const spy = vi.spyOn(Atomics, 'exchange').mockImplementationOnce((...args) => {
      for (let count = 0; count < 28; count++) accepted.push(put('.') && reader.poll(() => {}))
      expect(new Set(accepted.splice(0))).toEqual(new Set(['processing']))
      accepted.push(...[...'ABCD'].map(put))
      const old = exchange(...args)
      accepted.push(put('X'))
      return old
    })
    ring.consumer()
    spy.mockRestore()
    accepted.push(put('Y'))
    const letters = []
    reader.poll(({ line }) => void letters.push(line[0]))
    expect([accepted, letters.join('')]).toEqual([[true, true, true, true, false, false], 'ABCD'])
  },
)

it('tells a field of any length from one with a limit, and text from bytes', () => {
  const ticket = createSharedRing({ size: 1, event: struct({ line: text() }), payloadBytes: 16 }).share()
  for (const [line, type] of [
    [text(4), 'text(4)'],
    [bytes(), 'bytes()'],
  ]) {
    const { code, message } = thrown(() => attachRing(ticket, struct({ line })))
    expect([code, message]).toEqual([
      'LAYOUT_MISMATCH',
      expect.stringContaining(`field line is ${type} where text() was expected`),
    ])
  }
})

it('reserves no room on a ring without such a field', () => {
  const bytesOf = (line) => createSharedRing({ size: 1, event: struct({ line }) }).share().buffer.byteLength
  expect(bytesOf(text(4))).toBeLessThan(2 ** 20)
  expect(bytesOf(text()) - bytesOf(text(4)) - 17 * 2 ** 20).toBeLessThan(1024)
})
