import { openSequencer, planRing, type Plan, type PlanOptions, type WaitSettings } from '@ring/core/adapter'
import { RingHoldings, bareSequencerFor, type Holdings } from '@ring/core/internal'
import { releaseAtEnd } from '../ending/release-at-end.js'
import { Region, type TicketFor } from '../memory/region.js'
import { checkPlan } from './plan.js'
import type { SharedSequencer } from './types.js'

/** A sequencer that threads share, for slots of the caller's own. */
export function sharedSequencer(
  size: number,
  options: Omit<PlanOptions, 'size' | 'maxPending'> & WaitSettings = {},
): SharedSequencer {
  const plan = planRing({ ...options, size })
  return open(Region.create('sequencer', plan, plan.counters, 0), options)
}

/** The sequencer that `share()` gave a ticket for. The first claim on it takes a producer's place until its thread ends. */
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
