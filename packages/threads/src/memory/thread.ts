import type { MemoryThread } from '@ring/core/adapter'
import { builtinModule, sharedByCopies } from '@ring/core/internal'

/** Steps of the pause's arithmetic in one unit: each is a multiply and an add that wait for the last. */
const STEPS_PER_UNIT = 24

const FIRST_DRAWN_ID = 0x20000000

/**
 * This thread's id, and a count of the buffers that it has made. Every copy of this package on the thread has the same
 * record, so that one copy can see a deadlock on a handle of another.
 */
export function currentThread(): { readonly id: number; buffers: number } {
  return sharedByCopies('thread', () => ({ id: workerId() ?? drawThreadId(), buffers: 0 }))
}

/** The `threadId` of this thread's `Worker`, on a host that has Node's workers. By it, `watch` knows what is this thread's. */
export function workerId(): number | undefined {
  const id = builtinModule<{ threadId?: number }>('worker_threads')?.threadId
  return isWorkerId(id) ? id : undefined
}

export function isWorkerId(id: unknown): id is number {
  return typeof id === 'number' && id > 0 && id < FIRST_DRAWN_ID
}

/** Other threads have no name. Two equal draws (1 in 2^29) would give a false WOULD_DEADLOCK. */
function drawThreadId(): number {
  // An application, or V8's --random-seed, may give every thread the same `Math.random`. A worklet has no other.
  const { crypto } = globalThis as { crypto?: { getRandomValues(words: Uint32Array): Uint32Array } }
  const draw = crypto?.getRandomValues(new Uint32Array(1))[0] ?? Math.floor(Math.random() * 2 ** 32)
  return FIRST_DRAWN_ID + (draw % FIRST_DRAWN_ID)
}

/** This thread's part in one buffer's counters. */
export class SharedThread implements MemoryThread {
  readonly id = currentThread().id
  readonly canBlock: boolean
  /** The pause's result, kept so that the engine cannot drop the work. */
  private noise = 0

  constructor(
    private readonly counters: Int32Array,
    header: Int32Array,
    public shared: boolean,
  ) {
    try {
      // The header starts with the magic number, so this never waits.
      Atomics.wait(header, 0, 0, 0)
      this.canBlock = true
    } catch {
      this.canBlock = false
    }
  }

  block(index: number, value: number, ms: number): void {
    Atomics.wait(this.counters, index, value, ms)
  }

  pause(units: number): void {
    ;(Atomics as { pause?(): void }).pause?.()
    let { noise } = this
    for (let steps = units * STEPS_PER_UNIT; steps > 0; steps--) noise = (Math.imul(noise, noise) + 1) | 0
    this.noise = noise & 0xffff
  }
}
