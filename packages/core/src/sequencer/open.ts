import { sharedByCopies } from '../local/host.js'
import type { Memory } from '../port/memory.js'
import type { Slots } from '../port/slots.js'
import type { Claims } from './claims.js'
import { createClaims, createSequencer, noHandles } from './create.js'
import { LAYOUT_VERSION } from './layout.js'
import { MultiSequencer } from './multi.js'
import { settleOrphans } from './orphans.js'
import type { Plan } from './plan.js'
import { PrefetchingClaims } from './prefetching.js'
import { RecordedClaims } from './recorded-claims.js'
import type { Sequencer, ThreadHandles } from './sequencer.js'

let registry: FinalizationRegistry<string> | undefined

export function sequencerFor(plan: Plan, memory: Memory): Sequencer {
  return createSequencer(plan, memory, handlesOf(memory))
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
  if (!sequencer.memory.thread) return createClaims(sequencer, entry)
  if (sequencer instanceof MultiSequencer) return new RecordedClaims(sequencer, entry)
  return slots?.prefetch ? new PrefetchingClaims(sequencer, entry, slots) : createClaims(sequencer, entry)
}

/**
 * A thread may attach one ring several times, even through two copies of core, and gets a sequencer each time. They
 * share one record of its handles, so that each can see a deadlock on another's open claim, for example.
 */
function handlesOf({ id, thread }: Memory): ThreadHandles {
  if (id === undefined) return noHandles()
  const handlesByRing = sharedByCopies(
    `handles-${LAYOUT_VERSION}`,
    () => new Map<string, WeakRef<ThreadHandles>>(),
  )
  const key = `${thread?.id} ${id}`
  let handles = handlesByRing.get(key)?.deref()
  if (!handles) {
    handlesByRing.set(key, new WeakRef((handles = noHandles())))
    registry ??= new FinalizationRegistry((gone) => {
      if (!handlesByRing.get(gone)?.deref()) handlesByRing.delete(gone)
    })
    registry.register(handles, key)
  }
  return handles
}
