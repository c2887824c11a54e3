import { checkFunction } from '../arguments.js'
import { LocalMemory } from '../local/memory.js'
import type { Memory } from '../port/memory.js'
import type { Slots } from '../port/slots.js'
import { claimsFor, sequencerFor, takeProducerEntry } from '../sequencer/open.js'
import { planRing, type Plan } from '../sequencer/plan.js'
import type { WaitSettings } from '../wait/settings.js'
import { ProducerHandle } from './producer.js'
import { SequencedRing } from './ring.js'
import type { Ring } from './types.js'

/** A ring whose memory other threads may share. */
export class AdapterRing<T> extends SequencedRing<T> {
  override producer(): ProducerHandle<T> {
    return this.producerOf(takeProducerEntry(this.context.sequencer))
  }

  override producerOf(entry: number): ProducerHandle<T> {
    const { sequencer, slots } = this.context
    return new ProducerHandle(this.context, claimsFor(sequencer, entry, slots))
  }
}

/**
 * Opens a ring over an adapter's slots and memory. Without `memory`, only this thread can use the ring.
 *
 * The first call on new memory initializes the counters. It must return before another thread opens the same
 * memory.
 */
export function openRing<T>(plan: Plan, ports: { slots: Slots<T>; memory?: Memory } & WaitSettings): Ring<T> {
  checkFunction('slots.at', ports.slots?.at)
  const { slots, memory = new LocalMemory() as Memory } = ports
  return new AdapterRing(sequencerFor(planRing(plan), memory), slots, ports)
}
