import { checkFunction } from '../arguments.js'
import { misuse } from '../errors.js'
import { bindAsyncContext } from '../local/async-context.js'
import { LocalMemory } from '../local/memory.js'
import { LocalSlots } from '../local/slots.js'
import type { Slots } from '../port/slots.js'
import { createSequencer } from '../sequencer/create.js'
import { planRing, type PlanOptions } from '../sequencer/plan.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import type { WaitSettings } from '../wait/settings.js'
import { SequencedRing } from './ring.js'
import type { Ring } from './types.js'

/** Options of `createRing`. */
export interface RingOptions<T> extends PlanOptions, WaitSettings {
  /**
   * Returns a new event object. It is called once for each slot when the ring is created, and the objects are
   * reused.
   */
  factory: () => T
  /**
   * Called for an event once every consumer has committed it. Use it to drop references, which otherwise stay alive
   * until the slot is reused. If it throws or publishes, the ring fails.
   */
  clear?: (event: T) => void
}

/**
 * Creates a ring for use on this thread. To share a ring between threads, use `createSharedRing` of
 * `@ring/threads`.
 */
export function createRing<T extends object>(options: RingOptions<T>): Ring<T> {
  const plan = planRing(options)
  const { factory, clear } = options
  if (clear !== undefined) checkFunction('clear', clear)
  const sequencer = createSequencer(plan, new LocalMemory())
  const slots = new LocalSlots(plan.size, factory)
  return new SequencedRing(sequencer, slots, options, clear && sweeper(sequencer, slots, clear))
}

/** Clears the slots that have passed every gate. It runs before any producer can claim them again. */
function sweeper<T>(sequencer: Sequencer, slots: Slots<T>, clear: (event: T) => void): () => void {
  const watch = new Watch()
  let cleared = sequencer.cursor()
  const claimed = (): number => {
    let last = sequencer.cursor()
    for (const claims of sequencer.claimants) last = Math.max(last, claims.last)
    return last
  }
  let passed = cleared
  const clearPassed = bindAsyncContext(() => {
    while (cleared < passed) {
      try {
        const before = claimed()
        clear(slots.at(++cleared & (sequencer.size - 1)))
        if (claimed() !== before)
          throw misuse('clear may not publish, as it could take a slot that is yet to be cleared')
      } catch (error) {
        sequencer.fail(error)
      }
    }
  })
  return () => {
    passed = sequencer.gates.minimum(sequencer.published(cleared, watch))
    if (cleared < passed) clearPassed()
  }
}
