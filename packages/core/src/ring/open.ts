import { checkFunction } from '../arguments.js'
import { LocalMemory } from '../local/memory.js'
import type { Memory } from '../port/memory.js'
import type { Slots } from '../port/slots.js'
import { sequencerFor } from '../sequencer/open.js'
import { planRing, type Plan } from '../sequencer/plan.js'
import type { WaitSettings } from '../wait/settings.js'
import { SequencedRing } from './ring.js'
import type { Ring } from './types.js'

/**
 * A ring over an adapter's slots and memory; without `memory`, its counters are on this thread. The first
 * call on fresh memory sets the counters up, and must return before another thread opens the same memory.
 */
export function openRing<T>(plan: Plan, ports: { slots: Slots<T>; memory?: Memory } & WaitSettings): Ring<T> {
  checkFunction('slots.at', ports.slots?.at)
  const { slots, memory = new LocalMemory() as Memory } = ports
  return new SequencedRing(sequencerFor(planRing(plan), memory), slots, ports)
}
