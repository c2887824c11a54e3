/*
 * A subscriber's gate, which publishers may move too. They move it past messages of other topics, so that an idle
 * subscriber holds nothing, and past the subscriber's own messages when they overwrite.
 *
 * So every move is a compare-and-exchange from the value that the mover read before it looked at the slots. A slot
 * is reused only after the gate has passed it. If the exchange succeeds, the gate has not moved, so the slots were
 * intact all the while they were read. If it fails, the mover discards what it read.
 *
 * A publisher that overwrites a message must count the loss in the same step as the move, or a thread that stopped
 * between the two would leave the count wrong. So the exchange flips ODD, and LOSSES catches up later: the true
 * count is LOSSES, plus one if its lowest bit differs from ODD.
 */
import type { Memory } from '../port/memory.js'
import { GATING, LOSSES, ODD, PARKED, PUSHED, WAKE } from '../sequencer/layout.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { wakeAll } from '../sequencer/watch.js'
import { carryWideCount, readWideCount } from '../sequencer/wide-count.js'

/** The number by which the store knows the subscriber at an entry. */
export function readerAt({ layout }: Sequencer, at: number): number {
  return ((at - layout.gates) / layout.entry) | 0
}

/** The entry of the subscriber that the store knows by this number. */
export function entryOf({ layout }: Sequencer, reader: number): number {
  return layout.gates + reader * layout.entry
}

/**
 * Replaces a gate's value, unless it has been moved since it held `expected`. Pairs with the loads in
 * `Gates.minimum`: the slots behind it may now be overwritten.
 */
export function replace(memory: Memory, at: number, expected: number, value: number): boolean {
  const seen = memory.compareExchange(at, expected, value)
  return seen & PARKED ? replaceParked(memory, at, expected, value, seen) : seen === expected
}

function replaceParked(memory: Memory, at: number, expected: number, value: number, seen: number): boolean {
  if (seen !== (expected | PARKED)) return false
  if (seen !== expected && memory.compareExchange(at, seen, value) !== seen) return false
  wakeAll(memory, at + WAKE)
  return true
}

/** Makes a subscriber look at the counters before it takes another message, as if a publisher had moved its gate. */
export function interrupt(memory: Memory, at: number): void {
  for (let value; (value = memory.load(at)) & GATING;) {
    if (replace(memory, at, value, (value & ~PARKED) | PUSHED)) return
  }
}

/** Brings LOSSES up to date with the gate's `value`, as it must be before ODD flips again. */
export function settleLosses(memory: Memory, at: number, value: number): void {
  const losses = memory.load(at + LOSSES)
  if (!uncounted(losses, value) || (memory.load(at) | PARKED) !== (value | PARKED)) return
  // Pairs with the loads in `countLosses`.
  memory.compareExchange(at + LOSSES, losses, (losses + 1) | 0)
  if ((losses & 0xffff) === 0) carryWideCount(memory, at + LOSSES)
}

/** How many messages the gate at an entry has ever been pushed past by an overwrite. */
export function countLosses(memory: Memory, at: number): number {
  for (;;) {
    const losses = readWideCount(memory, at + LOSSES)
    const value = memory.load(at)
    // LOSSES is the same after the gate was read as before, so the two belong together.
    if (memory.load(at + LOSSES) === (losses | 0)) return losses + uncounted(losses, value)
  }
}

function uncounted(losses: number, value: number): number {
  return (losses & 1) ^ (value & ODD ? 1 : 0)
}
