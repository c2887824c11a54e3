// What the ceilings share. A position is a count of events, kept modulo 2^32.
import { backOff } from '../../workload/back-off.js'
import { SIZE } from '../../workload/tally.js'

// Indexes into an Int32Array of counters, 128 bytes apart.
export const CURSOR = 32
export const GATE = 64
export const COUNTER_BYTES = 512

/** Waits until the slots before `end` are free, and gives the position up to which they are. */
export function awaitRoom(counters: Int32Array, end: number, spins?: number): number {
  for (;;) {
    const limit = (Atomics.load(counters, GATE) + SIZE) | 0
    if (((limit - end) | 0) >= 0) return limit
    backOff(spins)
  }
}

/**
 * How many events wait at `position` on a ring with many producers, counted until there are `enough`.
 * The mark at the first slot of each claim holds the position where that claim ends.
 */
export function countMarked(marks: Int32Array, position: number, enough: number): number {
  let length = 0
  while (length < enough) {
    // A mark from an earlier lap lies behind the position.
    const reach = (Atomics.load(marks, (position + length) & (SIZE - 1)) - position) | 0
    if (reach <= length) break
    length = reach
  }
  return length
}
