import { sharedByCopies } from '../local/host.js'
import type { Memory } from '../port/memory.js'
import type { Slots } from '../port/slots.js'
import type { Claims } from './claims.js'
import { LAYOUT_VERSION } from './layout.js'
import { MultiClaims } from './multi-claims.js'
import { MultiSequencer } from './multi.js'
import { settleOrphans } from './orphans.js'
import type { Plan } from './plan.js'
import { PrefetchingClaims } from './prefetching.js'
import type { Claimant, Sequencer } from './sequencer.js'
import { SingleClaims, SingleSequencer } from './single.js'

let registry: FinalizationRegistry<string> | undefined

export function sequencerFor(plan: Plan, memory: Memory): Sequencer {
  const Kind = plan.producers === 'multi' ? MultiSequencer : SingleSequencer
  return new Kind(plan, memory, claimantsOf(memory))
}

/** Takes an entry in the table of producers. If it is full, one may be an orphan's that can be freed by now. */
export function takeProducerEntry(sequencer: Sequencer): number {
  try {
    return sequencer.addProducer()
  } catch (error) {
    if (!(sequencer instanceof MultiSequencer)) throw error
    settleOrphans(sequencer)
    return sequencer.addProducer()
  }
}

/** The claims of the producer that has an entry. They fetch slots ahead where that can help. */
export function claimsFor(sequencer: Sequencer, entry: number, slots?: Slots<unknown>): Claims {
  if (sequencer instanceof MultiSequencer) return new MultiClaims(sequencer, entry)
  if (slots?.prefetch && sequencer.memory.thread) return new PrefetchingClaims(sequencer, entry, slots)
  return new SingleClaims(sequencer, entry)
}

/**
 * A thread may attach one ring several times, even through two copies of core, and gets a sequencer each time. They
 * share one set of producers, so that each can see a deadlock on another's open claim.
 */
function claimantsOf({ id, thread }: Memory): Set<Claimant> {
  if (id === undefined) return new Set()
  const claimantsByRing = sharedByCopies(
    `claimants-${LAYOUT_VERSION}`,
    () => new Map<string, WeakRef<Set<Claimant>>>(),
  )
  const key = `${thread?.id} ${id}`
  let claimants = claimantsByRing.get(key)?.deref()
  if (!claimants) {
    claimantsByRing.set(key, new WeakRef((claimants = new Set())))
    registry ??= new FinalizationRegistry((gone) => {
      if (!claimantsByRing.get(gone)?.deref()) claimantsByRing.delete(gone)
    })
    registry.register(claimants, key)
  }
  return claimants
}
