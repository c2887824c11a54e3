/* Whether a blocking call waits for something that only its own thread could do. */

import type { Claims } from './claims.js'
import { BYPASSED, GATING, OWNER, PRODUCERS, unpack } from './layout.js'
import type { Reader } from './reader.js'
import type { Sequencer } from './sequencer.js'

/** Whether only this thread could make room for `count` more slots. */
export function claimIsStuck({ sequencer, last }: Claims, count: number): boolean {
  const wanted = last + count
  return withholds(sequencer, Math.min(wanted - sequencer.size, last)) || blocksClaim(sequencer, wanted)
}

/** Whether only this thread could bring a reader `count` more events. */
export function readIsStuck({ gate, end }: Reader, count: number): boolean {
  const { sequencer } = gate
  const needed = Math.min(gate.sequence + count, end)
  if (publishIsStuck(sequencer, needed)) return true
  const ahead = new Set(gate.upstream)
  for (const at of ahead) {
    if (ownsGateBelow(sequencer, at, needed)) return true
    for (const further of sequencer.gates.upstreamOf(at)) ahead.add(further)
  }
  return false
}

/** Whether only this thread could let all up to `sequence` be published. */
export function publishIsStuck(sequencer: Sequencer, sequence: number): boolean {
  return withholds(sequencer, sequence) || blocksClaim(sequencer, sequence)
}

/**
 * Gives a function that says how far a gate can get, up to `sequence`, while this thread blocks. A gate of this
 * thread, or of one that has ended, stays where it is. No gate passes one that it follows, or a claim that this thread has open.
 */
export function reachWhileBlocked(sequencer: Sequencer, sequence: number): (at: number) => number {
  const { memory, gates, owner } = sequencer
  const open =
    sequencer.plan.producers === 'multi' ? [...sequencer.claimants].filter(({ count }) => count > 0) : []
  const limit = Math.min(sequence, ...open.map(({ first }) => first - 1))
  const known = new Map<number, number>()
  return function reachOf(at): number {
    if (known.has(at)) return known.get(at)!
    // Another thread may be rewriting the lists. This entry makes the search end, whatever they say.
    known.set(at, limit)
    const position = memory.load(at)
    const stays =
      position & GATING ? memory.load(at + OWNER) === owner || gates.isAbandoned(at) : !(position & BYPASSED)
    known.set(
      at,
      Math.min(limit, ...(stays ? [unpack(position, sequence)] : gates.upstreamOf(at).map(reachOf))),
    )
    return known.get(at)!
  }
}

/** Whether this thread is the one producer, or has a claim open at or before `sequence`. */
function withholds(sequencer: Sequencer, sequence: number): boolean {
  if (sequencer.plan.producers === 'single') {
    return sequencer.memory.load(PRODUCERS) === sequencer.owner && sequencer.cursor() < sequence
  }
  return [...sequencer.claimants].some(({ first, count }) => count > 0 && first <= sequence)
}

/** Whether `sequence` cannot be claimed until this thread moves a gate. */
function blocksClaim(sequencer: Sequencer, sequence: number): boolean {
  return stuckGate(sequencer, sequence - sequencer.size) !== undefined
}

/** The entry of a gate that only this thread could bring up to `sequence`, if there is one. */
export function stuckGate(sequencer: Sequencer, sequence: number): number | undefined {
  return sequencer.gates.inUse().find((at) => ownsGateBelow(sequencer, at, sequence))
}

export function ownsGateBelow({ memory, owner }: Sequencer, at: number, sequence: number): boolean {
  if (memory.load(at + OWNER) !== owner) return false
  const position = memory.load(at)
  return (position & GATING) !== 0 && unpack(position, sequence) < sequence
}
