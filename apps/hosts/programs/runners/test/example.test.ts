import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSharedRing, f64, struct } from '@ring/threads'

const Trade = struct({ price: f64 })

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('delivers a trade', async () => {
  const ring = createSharedRing({ size: 8, event: Trade })
  const received = ring.consumer().wait(1)
  await ring.producer().publish({ price: 3 })
  expect((await received).at(0)?.toJSON()).toEqual({ price: 3 })
})

test('gives up after a minute', async () => {
  const ring = createSharedRing({ size: 8, event: Trade })
  const outcome = ring
    .consumer()
    .wait(1, { timeout: 60_000 })
    .catch((error) => error.code)
  await vi.advanceTimersByTimeAsync(60_000)
  expect(await outcome).toBe('TIMEOUT')
})
