import { refuse } from '../arguments.js'
import { LocalMemory } from '../local/memory.js'
import type { Memory } from '../port/memory.js'
import { Pacer } from '../wait/pacer.js'
import { resolveSettings, type WaitSettings } from '../wait/settings.js'
import { Waiter } from '../wait/waiter.js'
import { planChannel, type ChannelPlan } from './layout.js'
import { ChannelReceiver } from './receiver.js'
import { ChannelSender } from './sender.js'
import type { Receiver, Sender } from './types.js'

/** One thread's way into an event channel's counters. */
export interface ChannelEnds {
  readonly sender: Sender
  /** Takes the one receiver: at first with the key 0, and later with a key from `release`. Each works once. */
  take(key: number, settings?: WaitSettings): Receiver
  /** Ends a receiver, and gives the key with which any thread may take it over. */
  release(receiver: Receiver): number
}

/**
 * Creates an event channel on this thread. A token is a number from 0 to `count - 1` that stands for something of
 * yours. Senders mark tokens as ready, and one receiver takes them. The channel carries no data and cannot fill up.
 */
export function eventChannel(count: number, options?: WaitSettings): { sender: Sender; receiver: Receiver } {
  const plan = planChannel(count)
  const memory = new LocalMemory()
  // The memory grows to what is written, which a notify must not make it do.
  memory.store(plan.counters - 1, 0)
  const ends = openChannel(plan, memory)
  return { sender: ends.sender, receiver: ends.take(0, options) }
}

/** Opens an event channel over an adapter's memory. */
export function openChannel(plan: ChannelPlan, memory: Memory): ChannelEnds {
  const { tokens } = planChannel(plan.tokens)
  return {
    sender: new ChannelSender(memory, tokens),
    take(key, settings = {}) {
      const { waitStrategy, scheduler } = resolveSettings(settings)
      return new ChannelReceiver(
        memory,
        tokens,
        new Waiter(memory, scheduler, waitStrategy, new Pacer(scheduler)),
        key,
      )
    },
    release: (receiver) =>
      receiver instanceof ChannelReceiver ? receiver.release() : refuse('receiver', 'a receiver', receiver),
  }
}
