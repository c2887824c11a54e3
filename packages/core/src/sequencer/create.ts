/* Sequencers and claims in their plain forms. `open.ts` adds what memory that threads share needs. */

import type { Memory } from '../port/memory.js'
import type { Claims } from './claims.js'
import { MultiClaims } from './multi-claims.js'
import { MultiSequencer } from './multi.js'
import type { Plan } from './plan.js'
import type { Sequencer, ThreadHandles } from './sequencer.js'
import { SingleClaims, SingleSequencer } from './single.js'

export function createSequencer(plan: Plan, memory: Memory, handles = noHandles()): Sequencer {
  const Kind = plan.producers === 'multi' ? MultiSequencer : SingleSequencer
  return new Kind(plan, memory, handles)
}

export function createClaims(sequencer: Sequencer, entry: number): Claims {
  return sequencer instanceof MultiSequencer
    ? new MultiClaims(sequencer, entry)
    : new SingleClaims(sequencer, entry)
}

export function noHandles(): ThreadHandles {
  return { claimants: new Set(), subscribers: new Set() }
}
