import { createRing } from './create.js'
import type { Consumer, Producer } from './types.js'

/**
 * Creates a ring on this thread, and returns its single producer and single consumer. `size` is the number of
 * slots, a power of two. `factory` returns a new event object for each slot.
 */
export function spsc<T extends object>(
  size: number,
  factory: () => T,
): { producer: Producer<T>; consumer: Consumer<T> } {
  const ring = createRing({ size, factory })
  return { producer: ring.producer(), consumer: ring.consumer() }
}
