/*
 * How a thread parks without ever missing its wake-up.
 *
 * A waiter needs some counter to change, such as the cursor or a gate. It does not sleep on that counter, but
 * on a wake counter that belongs to it, so that a close or a failure can wake it too. The waiter:
 *
 *   1. reads the wake counter,
 *   2. sets PARKED on the counter that it needs to change,
 *   3. makes its attempt once more, and
 *   4. if the attempt fails and still saw PARKED, sleeps while the wake counter holds what it read in 1.
 *
 * Whoever changes the counter uses a read-modify-write, which shows it PARKED at no extra cost, and only then
 * adds to the wake counter. If the change came before 2, the attempt in 3 sees it. If it came after 2, the
 * addition comes after 1, so the sleep in 4 either ends or never starts.
 */
import type { Memory } from '../port/memory.js'
import { PARKED } from './layout.js'

/**
 * The counter that must change before a failed attempt can succeed. Attempts fill in a `Watch` rather than
 * return one, because a spinning wait makes millions of attempts a second and must not allocate.
 */
export class Watch {
  counter = 0
  /** What the attempt read from `counter`. */
  value = 0
  wakeCounter = 0
  /** Called before a park. It may point the watch at a counter that changes less often, but always when it matters. */
  beforePark: (() => void) | undefined

  set(counter: number, value: number, wakeCounter: number): void {
    this.counter = counter
    this.value = value
    this.wakeCounter = wakeCounter
  }
}

export function wakeAll(memory: Memory, wakeCounter: number): void {
  // Pairs with the load of the wake counter in `Waiter.nextIdle`.
  memory.add(wakeCounter, 1)
  memory.wake(wakeCounter)
}

/** Replaces a counter that others may be watching, and wakes them if they are parked. */
export function storeAndWake(memory: Memory, counter: number, value: number, wakeCounter: number): void {
  if (memory.exchange(counter, value) & PARKED) wakeAll(memory, wakeCounter)
}
