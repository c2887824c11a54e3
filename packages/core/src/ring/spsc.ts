import { createRing } from './create.js'
import type { Consumer, Producer } from './types.js'

/** A ring on this thread with one producer and one consumer. `factory` makes each slot's event. */
export function spsc<T extends object>(
  size: number,
  factory: () => T,
): { producer: Producer<T>; consumer: Consumer<T> } {
  const ring = createRing({ size, factory })
  return { producer: ring.producer(), consumer: ring.consumer() }
}
