import { ownsGateBelow } from '../sequencer/deadlock.js'
import { unpack } from '../sequencer/layout.js'
import type { PayloadUse } from './room.js'

/** Whether so much is held that no producer can claim. */
export function leavesNoRoom({ layout }: PayloadUse, held: number): boolean {
  return held + layout.maxPayload > layout.bytes
}

/** Whether no producer can claim until this thread moves a gate or commits a claim. */
export function roomIsStuck(use: PayloadUse): boolean {
  const { sequencer } = use
  const cursor = sequencer.cursor()
  let held = 0
  for (const at of sequencer.gates.inUse()) {
    if (!ownsGateBelow(sequencer, at, cursor)) continue
    held = Math.max(held, use.heldAfter(unpack(sequencer.memory.load(at), cursor)))
  }
  return leavesNoRoom(use, use.heldWithOwnClaims(held))
}
