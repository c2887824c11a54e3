import { openSequencer, planRing, type Plan, type PlanOptions, type WaitSettings } from '@ring/core/adapter'
import { RingHoldings, bareSequencerFor, type Holdings } from '@ring/core/internal'
import { releaseAtEnd } from '../ending/release-at-end.js'
import { Region, type TicketFor } from '../memory/region.js'
import { checkPlan } from './plan.js'
import type { SharedSequencer } from './types.js'

/** Creates a sequencer that threads can share: the counters of a ring, for events that you store yourself. */
export function sharedSequencer(
  size: number,
  options: Omit<PlanOptions, 'size' | 'maxPending'> & WaitSettings = {},
): SharedSequencer {
  const plan = planRing({ ...options, size })
  return open(Region.create('sequencer', plan, plan.counters, 0), options)
}

/**
 * Returns the sequencer on this thread, given a ticket from `share()`. From its first claim, it counts as one of
 * the sequencer's producers until this thread ends.
 */
export function attachSequencer(ticket: TicketFor<'sequencer'>, options: WaitSettings = {}): SharedSequencer {
  return open(Region.attach<Plan>('sequencer', 'sequencer', ticket).region, options)
}

export function sequencerHoldings({ spec, memory }: Region<Plan>): Holdings {
  return new RingHoldings(bareSequencerFor(spec, memory))
}

function open(region: Region<Plan>, { waitStrategy, scheduler }: WaitSettings): SharedSequencer {
  const sequencer = openSequencer(checkPlan(region.spec), { memory: region.memory, waitStrategy, scheduler })
  releaseAtEnd(region, sequencerHoldings)
  return Object.assign(sequencer, { share: () => region.ticket('sequencer') })
}
