import { checkDuration, checkInteger, checkObject, refuse } from '../arguments.js'
import { LocalMemory } from '../local/memory.js'
import type { Memory } from '../port/memory.js'
import type { Scheduler } from '../port/scheduler.js'
import { planRing, type Plan } from '../sequencer/plan.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import { Pacer } from '../wait/pacer.js'
import { resolveSettings, type WaitSettings } from '../wait/settings.js'
import type { WaitStrategy } from '../wait/strategy.js'
import { Waiter } from '../wait/waiter.js'
import { Flushing } from './flushing.js'
import { broadcastSequencerFor } from './holdings.js'
import { Publishing } from './publishing.js'
import { Reading } from './reading.js'
import { interrupt } from './subscriber-gate.js'
import { WaitingSubscription } from './subscription.js'
import type {
  Broadcast,
  MessageStore,
  PackedMessage,
  Selector,
  Subscription,
  TopicIndex,
  WhenFull,
} from './types.js'

/** How many publishing threads have an entry, and so a record by which their open claim can be voided. */
const RECORDED_PUBLISHERS = 1024

/** What every thread that uses a broadcast must agree on. */
export interface BroadcastOptions {
  /**
   * What a publish does when the bus is full of unread messages: `'wait'` for the slowest subscriber, `'overwrite'`
   * the oldest message, or wait for `{ overwriteAfter: ms }` and then overwrite it. Default `'wait'`.
   */
  whenFull?: WhenFull
  /**
   * How many subscribers may be open at a time, up to 4,096. All the listeners of one thread count as one
   * subscriber. Default 1,024, or 256 on a shared bus.
   */
  maxSubscribers?: number
  /**
   * How many `publish` calls of one thread may wait for room. Further calls reject with `BACKLOG`. Default 65,536.
   */
  maxPending?: number
}

/** A ring's plan, and how many milliseconds a publish waits before it overwrites, if it ever does. */
export interface BroadcastPlan extends Plan {
  readonly overwriteAfter?: number
}

/** Checks a broadcast's options. It is `'single'` if only one thread will reach it. */
export function planBroadcast(
  size: number,
  producers: Plan['producers'],
  options: BroadcastOptions,
): BroadcastPlan {
  const { whenFull = 'wait', maxSubscribers = 1024, maxPending } = options
  const maxConsumers = checkInteger('maxSubscribers', maxSubscribers, 1, 4096)
  const plan = planRing({ size, producers, maxPending, maxConsumers, maxProducers: RECORDED_PUBLISHERS })
  if (whenFull === 'wait') return plan
  if (whenFull === 'overwrite') return { ...plan, overwriteAfter: 0 }
  if (typeof whenFull !== 'object' || whenFull === null) {
    refuse('whenFull', '"wait", "overwrite" or { overwriteAfter: ms }', whenFull, 'string')
  }
  const overwriteAfter = checkDuration('overwriteAfter', whenFull.overwriteAfter)
  return overwriteAfter < Infinity ? { ...plan, overwriteAfter } : plan
}

/** A broadcast over an adapter's store and memory. The first call on fresh memory sets it up, as with `openRing`. */
export function openBroadcast(
  plan: BroadcastPlan,
  ports: { store: MessageStore; memory?: Memory } & WaitSettings,
): Broadcast {
  return openIndexedBroadcast(plan, ports, undefined)
}

/** As `openBroadcast`. All the threads of a broadcast must give an index of its topics, or none. */
export function openIndexedBroadcast(
  plan: BroadcastPlan,
  ports: Parameters<typeof openBroadcast>[1],
  topicIndex: TopicIndex | undefined,
): Broadcast {
  const { store, memory = new LocalMemory() } = ports
  checkObject('store', store)
  const { waitStrategy, scheduler } = resolveSettings(ports)
  const sequencer = broadcastSequencerFor(planRing(plan), memory, store)
  return new SequencedBroadcast(
    sequencer,
    store,
    topicIndex,
    scheduler,
    waitStrategy,
    plan.overwriteAfter ?? Infinity,
  )
}

class SequencedBroadcast extends Publishing implements Broadcast {
  private flushing: Flushing | undefined

  constructor(
    sequencer: Sequencer,
    store: MessageStore,
    topicIndex: TopicIndex | undefined,
    scheduler: Scheduler,
    strategy: WaitStrategy,
    grace: number,
  ) {
    const waiter = new Waiter(sequencer.memory, scheduler, strategy, new Pacer(scheduler))
    super(sequencer, store, topicIndex, waiter, grace)
  }

  get closed(): boolean {
    return this.sequencer.closed
  }

  pack(topic: string, message: unknown): PackedMessage {
    return this.store.pack(topic, message)
  }

  subscribe<R>(topics: readonly string[], selector?: Selector<R>): Subscription<R> {
    const { sequencer } = this
    const reading = new Reading(sequencer, this.store, this.topicIndex, topics, selector)
    const { maxPending } = sequencer.plan
    return new WaitingSubscription(reading, this.newWaiter(), maxPending, this.grace < Infinity)
  }

  pace(): Promise<void> | undefined {
    return this.pacer.spend(1)
  }

  holdOff(): Promise<void> | undefined {
    return this.waiter.holdOffTurn()
  }

  async paced(call: () => void | Promise<void>): Promise<void> {
    try {
      return await call()
    } finally {
      const turn = this.pace()
      if (turn) await turn
    }
  }

  close(): void {
    this.sequencer.close()
  }

  fail(cause: unknown): void {
    const { sequencer } = this
    sequencer.fail(cause)
    for (const at of sequencer.gates.inUse()) interrupt(sequencer.memory, at)
  }

  checkNotFailed(): void {
    if (this.sequencer.failed) throw this.sequencer.refusal()
  }

  flush(options?: WaitOptions): Promise<void> {
    return this.flusher().flush(options)
  }

  flushSync(options?: SyncWaitOptions): void {
    this.flusher().flushSync(options)
  }

  private flusher(): Flushing {
    return (this.flushing ??= new Flushing(this.sequencer, this.store, this.topicIndex, this.newWaiter()))
  }

  private newWaiter(): Waiter {
    return new Waiter(this.sequencer.memory, this.waiter.scheduler, this.waiter.strategy, this.pacer)
  }
}
