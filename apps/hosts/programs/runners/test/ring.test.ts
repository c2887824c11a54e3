import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createRing, RingError } from '@ring/core'
import { array, bytes, createSharedRing, f64, struct, text } from '@ring/threads'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe.each([
  ['a local ring', () => createRing({ size: 2, factory: () => ({ n: 0 }) })],
  ['a shared ring', () => createSharedRing({ size: 2, event: struct({ n: f64 }) })],
])('%s', (_, create) => {
  test('passes many laps of events while the clock stands still', async () => {
    const ring = create()
    const [producer, consumer] = [ring.producer(), ring.consumer()]
    const sent = Array.from({ length: 1000 }, (_, n) => n)
    const received: number[] = []
    const reading = (async () => {
      for await (const events of consumer.batches()) events.forEach(({ n }) => received.push(n))
    })()
    for (const n of sent) await producer.publish({ n })
    ring.close()
    await reading
    expect(received).toEqual(sent)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('times out when the fake clock reaches the timeout, and no sooner', async () => {
    let failure: unknown
    const waiting = create()
      .consumer()
      .wait(1, { timeout: 3_600_000 })
      .catch((error) => (failure = error))
    await vi.advanceTimersByTimeAsync(3_599_999)
    expect(failure).toBeUndefined()
    await vi.advanceTimersByTimeAsync(1)
    await waiting
    expect(failure).toBeInstanceOf(RingError)
    expect(failure).toMatchObject({ code: 'TIMEOUT' })
  })

  test('carries pending waits over to the real timers', async () => {
    const ring = create()
    const impatient = ring.consumer().wait(2, { timeout: 20 })
    const patient = ring.consumer().wait(1, { timeout: 3_600_000 })
    vi.useRealTimers()
    await expect(impatient).rejects.toMatchObject({ code: 'TIMEOUT' })
    await ring.producer().publish({ n: 7 })
    expect((await patient).at(0)?.n).toBe(7)
  })

  test('names the field that a published object lacks', () => {
    // @ts-expect-error The event has no such field.
    expect(() => create().producer().tryPublish({ m: 1 })).toThrow('"n" is missing')
  })
})

test('copies a published object at the call, to any depth', async () => {
  const make = (n: number) => ({ at: new Date(n), tags: new Map([['n', [n]]]), body: Uint8Array.of(n) })
  const ring = createRing({ size: 2, factory: () => make(0) })
  const consumer = ring.consumer()
  const value = make(1)
  await ring.producer().publish(value)
  value.at.setTime(2)
  value.tags.get('n')!.push(2)
  value.body[0] = 2
  expect((await consumer.wait(1)).at(0)).toEqual(make(1))
})

test('tells shared events apart by each of their fields', async () => {
  const Shape = struct({ name: text(8), origin: struct({ x: f64 }), sides: array(f64, 2), tag: bytes(4) })
  const shape = { name: 'café', origin: { x: 1 }, sides: [1, 2], tag: Uint8Array.of(1) }
  const changes = [{ name: 'cafe' }, { origin: { x: 2 } }, { sides: [1, 3] }, { tag: Uint8Array.of(2) }]
  const ring = createSharedRing({ size: 8, event: Shape })
  const [producer, consumer] = [ring.producer(), ring.consumer()]
  for (const change of [{}, {}, ...changes]) await producer.publish({ ...shape, ...change })

  const events = await consumer.wait(2 + changes.length)
  expect(events.at(0)).toEqual(events.at(1))
  expect(events.at(0)?.toJSON()).toEqual(shape)
  expect(events.at(0)).toMatchObject({ name: 'café' })
  for (let index = 2; index < events.size; index++) {
    expect(events.at(0)).not.toEqual(events.at(index))
    expect(events.at(0)).not.toStrictEqual(events.at(index))
  }
})
