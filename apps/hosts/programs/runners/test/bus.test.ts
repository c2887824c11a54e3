import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createBus } from '@ring/bus'
import { createSharedBus } from '@ring/bus/threads'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe.each([
  ['a local bus', () => createBus<{ tick: number }>({ size: 2 })],
  ['a shared bus', () => createSharedBus<{ tick: number }>({ bytes: 256 })],
])('%s', (_, create) => {
  test('calls a listener while the clock stands still', async () => {
    const bus = create()
    const sent = Array.from({ length: 100 }, (_, tick) => tick)
    const heard: number[] = []
    bus.on('tick', (tick) => heard.push(tick))
    for (const tick of sent) await bus.publish('tick', tick)
    await bus.flush()
    bus.close()
    expect(heard).toEqual(sent)
  })

  test('times out on the fake clock', async () => {
    const outcome = create()
      .subscribe('tick')
      .recv({ timeout: 3_600_000 })
      .catch((error) => error.code)
    await vi.advanceTimersByTimeAsync(3_600_000)
    expect(await outcome).toBe('TIMEOUT')
  })
})

test.each([
  ['text', () => 'café'],
  ['a date', () => new Date(86_400_000)],
  ['a map', () => new Map([['prices', new Set([1n, 2n])]])],
  ['bytes', () => Uint8Array.of(1, 2, 3)],
  ['an error', () => new RangeError('Too dear')],
  [
    'all of those in an object',
    () => ({ at: new Date(1), m: new Map([[1, Uint8Array.of(2)]]), e: Error('e') }),
  ],
])('a shared bus copies %s', async (_, make) => {
  const bus = createSharedBus<{ value: object | string }>()
  const values = bus.subscribe('value')
  await bus.publish('value', make())
  expect(await values.recv()).toStrictEqual(make())
})
