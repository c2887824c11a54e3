import { checkObject, openIndexedBroadcast, planBroadcast, type BroadcastOptions } from '@ring/core/internal'
import { TopicBus } from '../bus/bus.js'
import type { Bus, BusSettings } from '../bus/types.js'
import { LocalStore } from './store.js'

/** Options of `createBus`. */
export interface BusOptions extends BroadcastOptions, BusSettings {
  /** How many messages the ring holds: a power of two from 1 to 2^24. Default 1,024. */
  size?: number
}

/**
 * Creates a bus for use on this thread. Messages are passed by reference, so all subscribers get the same object.
 */
export function createBus<Topics extends object = Record<string, unknown>>(
  options: BusOptions = {},
): Bus<Topics> {
  checkObject('options', options)
  const { size = 1024, waitStrategy, scheduler } = options
  const plan = planBroadcast(size, 'single', options)
  const store = new LocalStore(size, plan.maxConsumers)
  const broadcast = openIndexedBroadcast(plan, { store, waitStrategy, scheduler }, store)
  return new TopicBus(broadcast, options) as Bus<Topics>
}
