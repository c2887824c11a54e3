import { checkFunction, checkObject } from '../arguments.js'
import { hostScheduler } from '../local/scheduler.js'
import type { Scheduler } from '../port/scheduler.js'
import { checkStrategy, phased, type WaitStrategy } from './strategy.js'

/** How a ring waits on one thread. */
export interface WaitSettings {
  /** How the ring's producers and consumers wait, unless you give one its own strategy. Default `phased()`. */
  waitStrategy?: WaitStrategy
  /** The clock and event loop that the ring uses. Default: the host's. */
  scheduler?: Scheduler
}

/** Checks the settings, and fills in their defaults. */
export function resolveSettings(settings: WaitSettings): Required<WaitSettings> {
  checkObject('options', settings)
  const { waitStrategy = phased(), scheduler = hostScheduler } = settings
  checkStrategy(waitStrategy)
  checkFunction('scheduler.defer', scheduler?.defer)
  return { waitStrategy, scheduler }
}
