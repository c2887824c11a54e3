import { hasCode } from '../errors.js'
import type { Claims } from '../sequencer/claims.js'
import { PRODUCERS } from '../sequencer/layout.js'
import { claimsFor, takeProducerEntry } from '../sequencer/open.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { BackOff } from '../wait/back-off.js'
import { CallQueue } from '../wait/call-queue.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Pacer } from '../wait/pacer.js'
import { timedOut, wouldDeadlock, type Goal } from '../wait/goal.js'
import type { Waiter } from '../wait/waiter.js'
import { GateMover, type Overwrite } from './gate-mover.js'
import { wakeReader } from './topic-wake.js'
import type { MessageStore, PackedMessage, PackedMessages, TopicIndex } from './types.js'

/** With two, a test can let one attachment stand in for another thread, and interrupt the other's publish. */
const PRODUCERS_PER_THREAD = 2

/** One thread's publishing side of a broadcast. */
export class Publishing {
  /** Made by the first publish, so that a thread that only reads takes no entry. */
  private claims: Claims | undefined
  protected readonly pacer: Pacer
  private readonly mover: GateMover
  private readonly queue: CallQueue
  private readonly backOff: BackOff
  /** The end of this thread's last claim when the ring was last found full. */
  private fullAt = 0
  /** Whose messages the call that is running may overwrite. */
  private overwrite: Overwrite
  private readonly done: Promise<void> = Promise.resolve()
  private readonly wakeReader = (reader: number): void => wakeReader(this.sequencer, reader)

  /** `grace` is how long a publish waits before it overwrites. */
  constructor(
    protected readonly sequencer: Sequencer,
    protected readonly store: MessageStore,
    protected readonly topicIndex: TopicIndex | undefined,
    protected readonly waiter: Waiter,
    protected readonly grace: number,
  ) {
    this.pacer = waiter.pacer
    this.mover = new GateMover(sequencer, store, topicIndex)
    this.queue = new CallQueue(waiter, this.mover.watch, sequencer.plan.maxPending)
    this.backOff = new BackOff(sequencer.size >> 3)
    this.overwrite = grace === 0 ? 'all' : 'none'
  }

  tryPublish(packed: PackedMessage | undefined, ahead?: PackedMessages): boolean {
    if (packed && !ahead && this.queue.length === 0) return this.put(packed)
    return this.queue.drain() && this.putAll(packed, ahead)
  }

  publish(packed: PackedMessage | undefined, options?: WaitOptions, ahead?: PackedMessages): Promise<void> {
    try {
      checkWaitOptions(options)
      if (!this.tryPublish(packed, ahead) && !this.retry(packed, ahead))
        return this.enqueue(packed?.keep(), options, ahead)
      return this.pacer.spend(1) ?? this.done
    } catch (error) {
      return this.pacer.reject(error)
    }
  }

  publishSync(packed: PackedMessage, options?: SyncWaitOptions, ahead?: PackedMessages): void {
    this.waiter.checkSync(options)
    if (!this.tryPublish(packed, ahead) && !this.retry(packed, ahead)) this.block(packed, options, ahead)
  }

  /** Each look at a gate slows its subscriber, so on a full ring it pays to let room for many build up. */
  private retry(packed: PackedMessage | undefined, ahead: PackedMessages | undefined): boolean {
    const { thread } = this.sequencer.memory
    if (!thread?.shared || !this.waiter.strategy.backOff || this.queue.length > 0) return false
    const { last } = this.claims!
    const pauses = this.backOff.after((last - this.fullAt) | 0)
    this.fullAt = last
    if (pauses === 0) return false
    thread.pause(pauses)
    return this.tryPublish(packed, ahead)
  }

  private putAll(packed: PackedMessage | undefined, ahead: PackedMessages | undefined): boolean {
    if (ahead) for (let next; (next = ahead.peek()); ahead.shift()) if (!this.put(next)) return false
    return packed === undefined || this.put(packed)
  }

  /** This is the hot path: keep it small enough to inline. */
  private put(packed: PackedMessage): boolean {
    const { slots } = packed
    const claims = this.claims ?? this.addProducer()
    if (claims.claim(slots, slots) < 0 && !this.claimAfterMoves(claims, slots)) return false
    this.store.write(claims.first & (this.sequencer.size - 1), packed)
    claims.commit(slots)
    this.topicIndex?.wakeReaders(packed, this.wakeReader)
    return true
  }

  private claimAfterMoves(claims: Claims, slots: number): boolean {
    const { mover, sequencer } = this
    do {
      const { counter, value, wakeCounter } = claims.watch
      mover.watch.set(counter, value, wakeCounter)
      if (mover.moveAll(claims.last, claims.last + slots - sequencer.size, this.overwrite)) continue
      // If no gate is in the way, another thread may just have moved the one that was.
      if (mover.held || sequencer.memory.load(counter) === value) return false
    } while (claims.claim(slots, slots) < 0)
    return true
  }

  /**
   * A thread keeps its entries in the table of producers until it ends. So that it can attach the bus over and over,
   * its later attachments share a producer. That is safe, as no callback runs between a claim and its commit.
   */
  private addProducer(): Claims {
    const { sequencer } = this
    const live = [...sequencer.claimants] as Claims[]
    return (this.claims = live[PRODUCERS_PER_THREAD - 1] ?? claimsFor(sequencer, this.producerEntry(live)))
  }

  /** An entry of this thread whose producer has been collected, or else a new one. */
  private producerEntry(live: readonly Claims[]): number {
    const { sequencer } = this
    const own = sequencer
      .producerEntries()
      .find(
        (entry) =>
          sequencer.memory.load(entry) === sequencer.owner && live.every((claims) => claims.entry !== entry),
      )
    try {
      return own ?? takeProducerEntry(sequencer)
    } catch (error) {
      if (!hasCode(error, 'LIMIT')) throw error
      // Any number of threads may publish. Those that find the table full take the number just past it.
      return PRODUCERS + sequencer.plan.maxProducers
    }
  }

  private enqueue(
    packed: PackedMessage | undefined,
    options?: WaitOptions,
    ahead?: PackedMessages,
  ): Promise<void> {
    const { waiter, grace } = this
    const put = (): boolean => this.putAll(packed, ahead)
    let overdue = false
    const expire = (): void => {
      overdue = true
      waiter.retryNow()
    }
    const attempt = (): true | undefined => (overdue ? this.overwriting('all', put) : put()) || undefined
    const published = this.queue.add({ attempt, describe: () => this.describe() }, options)
    const cancel = grace > 0 && grace < Infinity ? waiter.scheduler.delay(grace, expire) : undefined
    return (cancel ? published.finally(cancel) : published).then(() => {})
  }

  private block(
    packed: PackedMessage,
    options: SyncWaitOptions | undefined,
    ahead: PackedMessages | undefined,
  ): void {
    const { waiter, mover, grace } = this
    const goal: Goal = {
      watch: mover.watch,
      attempt: () => {
        if (this.tryPublish(packed, ahead)) return 0
        // Other publishers can bring the ring round to a subscriber of this thread in mid-wait.
        if (mover.unreadHere) throw wouldDeadlock(this.describe())
        return -1
      },
      describe: () => this.describe(),
    }
    const wait = (overwrite: Overwrite, timeout: number): unknown =>
      this.overwriting(overwrite, () => goal.attempt(1, 1) === 0 || waiter.block(goal, 1, 1, { timeout }))
    const timeout = waiter.timeoutOf(options)
    if (grace === 0 || grace >= timeout) return void wait(this.overwrite, timeout)
    // This thread's subscribers cannot read while it blocks, so waiting would not help them.
    for (const [overwrite, ms] of [['own', grace] as const, ['all', timeout - grace] as const]) {
      try {
        return void wait(overwrite, ms)
      } catch (error) {
        if (!hasCode(error, 'TIMEOUT')) throw error
      }
    }
    throw timedOut(timeout, this.describe())
  }

  private overwriting<R>(overwrite: Overwrite, run: () => R): R {
    const before = this.overwrite
    this.overwrite = overwrite
    try {
      return run()
    } finally {
      this.overwrite = before
    }
  }

  private describe(): string {
    const { unread, unreadHere } = this.mover
    const holder = unread
      ? `a subscriber on ${unreadHere ? 'this' : 'another'} thread has not read the oldest message (if it publishes to this bus as it reads, make it a listener)`
      : 'another thread is in the middle of a publish or a subscribe'
    return `waiting for room on the bus: ${holder}`
  }
}
