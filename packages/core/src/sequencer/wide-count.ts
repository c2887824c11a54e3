/*
 * A count that can pass 2^32, in two neighbouring counters.
 *
 * The first holds the count modulo 2^32. The second holds a recent count in units of ERA. It is written after
 * the first and read before it, so it is never ahead, and it is never behind by as much as 2^32. The first
 * counter therefore says exactly how far the count is past it, and no lock is needed.
 */
import type { Memory } from '../port/memory.js'

const ERA = 0x10000000

export function readWideCount(memory: Memory, index: number): number {
  const base = memory.load(index + 1) * ERA
  return base + ((memory.load(index) - base) >>> 0)
}

/** Brings the second counter up to date. Call it at least once for each 2^28 that the first one grows. */
export function carryWideCount(memory: Memory, index: number): void {
  const era = memory.load(index + 1)
  const pastEra = (memory.load(index) - era * ERA) >>> 0
  // Pairs with the first load in `readWideCount`.
  if (pastEra >= ERA) memory.compareExchange(index + 1, era, era + 1)
}
