import type { Scheduler } from '../port/scheduler.js'
import type { Slots } from '../port/slots.js'
import type { Ring } from './types.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import type { Pacer } from '../wait/pacer.js'
import type { WaitStrategy } from '../wait/strategy.js'

/** What the handles of one ring share on one thread. */
export interface Context<T> {
  readonly ring: Ring<T>
  readonly sequencer: Sequencer
  readonly slots: Slots<T>
  readonly scheduler: Scheduler
  readonly waitStrategy: WaitStrategy
  readonly pacer: Pacer
  /** Runs after anything that may have let a slot pass its last consumer. */
  readonly afterCommit?: () => void
}
