/* Whether a blocking call waits for something that only its own thread could do. */

import type { Claims } from './claims.js'
import { GATING, OWNER, PRODUCERS, unpack } from './layout.js'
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
