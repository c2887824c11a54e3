import { checkObject, refuse } from '../arguments.js'
import { refuseOtherCopy } from '../instances.js'
import { printIfExiting } from '../local/host.js'
import { ConsumerHandle } from './consumer.js'
import type { Context } from './context.js'
import { ProducerHandle } from './producer.js'
import type { Slots } from '../port/slots.js'
import { join, type Gate } from '../sequencer/gate.js'
import { GATING, IDENTITY, JOINING, MAX_NAME, distance } from '../sequencer/layout.js'
import { createClaims } from '../sequencer/create.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import { CallQueue } from '../wait/call-queue.js'
import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import { Waiter } from '../wait/waiter.js'
import { blockingFlush, flushGoal } from './flush.js'
import { Pacer } from '../wait/pacer.js'
import { resolveSettings, type WaitSettings } from '../wait/settings.js'
import type { ConsumerOptions, Ring, RingStats } from './types.js'

/** The ring behind one that a user gave. */
export function sequencedRingOf<T>(ring: Ring<T>): SequencedRing<T> {
  if (ring instanceof SequencedRing) return ring
  refuseOtherCopy(ring, ['Ring'])
  return refuse('ring', 'a ring from createRing', ring)
}

/** A ring on one thread: a sequencer's counters and some slots, and the source of handles on them. */
export class SequencedRing<T> implements Ring<T> {
  readonly context: Context<T>
  /** No flush can end before an earlier one, so only the oldest is tried. */
  private flushes: CallQueue | undefined

  constructor(sequencer: Sequencer, slots: Slots<T>, settings: WaitSettings, afterCommit?: () => void) {
    const { waitStrategy, scheduler } = resolveSettings(settings)
    const pacer = new Pacer(scheduler)
    this.context = { ring: this, sequencer, slots, scheduler, waitStrategy, pacer, afterCommit }
  }

  get [Symbol.toStringTag](): string {
    return 'Ring'
  }

  get size(): number {
    return this.context.sequencer.size
  }

  get cursor(): number {
    return this.context.sequencer.cursor()
  }

  get remainingCapacity(): number {
    return this.context.sequencer.remainingCapacity()
  }

  get closed(): boolean {
    return this.context.sequencer.closed
  }

  producer(): ProducerHandle<T> {
    return this.producerOf(this.context.sequencer.addProducer())
  }

  consumer(options: ConsumerOptions<T> = {}): ConsumerHandle<T> {
    checkObject('options', options)
    const { name = '', after = [] } = options
    if (typeof name !== 'string' || name.length > MAX_NAME) {
      refuse('name', `a string of at most ${MAX_NAME} characters`, name, 'string')
    }
    if (!Array.isArray(after)) refuse('after', 'an array of consumers', after)
    const upstream = Array.from(after, (consumer) => this.gateOf(consumer))
    return this.consumerOf(join(this.context.sequencer, name, upstream, JOINING))
  }

  stats(): RingStats {
    const { sequencer } = this.context
    const { gates, memory, size } = sequencer
    const cursor = sequencer.cursor()
    const consumers = []
    for (const at of gates.inUse()) {
      const identity = memory.load(at + IDENTITY)
      const position = memory.load(at)
      const name = gates.nameOf(at)
      // The entry may have gone to another consumer while it was read.
      if (!(position & GATING) || memory.load(at + IDENTITY) !== identity) continue
      const lag = Math.min(size, Math.max(0, -distance(position, cursor)))
      consumers.push({ name, sequence: cursor - lag, lag })
    }
    return { cursor, remainingCapacity: sequencer.remainingCapacity(cursor), consumers }
  }

  flush(options?: WaitOptions): Promise<void> {
    const flushes = (this.flushes ??= new CallQueue(this.newWaiter(), new Watch(), Infinity))
    return flushes.reach(flushGoal(this.context.sequencer, this.cursor, flushes.watch), options)
  }

  flushSync(options?: SyncWaitOptions): void {
    const { sequencer } = this.context
    const { cursor } = this
    const goal = blockingFlush(flushGoal(sequencer, cursor), sequencer, sequencer.gates.inUse(), cursor)
    printIfExiting(() => this.newWaiter().reachSync(goal, options))
  }

  close(): void {
    this.context.sequencer.close()
  }

  fail(cause: unknown): void {
    this.context.sequencer.fail(cause)
  }

  producerOf(entry: number): ProducerHandle<T> {
    return new ProducerHandle(this.context, createClaims(this.context.sequencer, entry))
  }

  consumerOf(gate: Gate): ConsumerHandle<T> {
    return new ConsumerHandle(this.context, gate)
  }

  private newWaiter(): Waiter {
    const { sequencer, scheduler, waitStrategy, pacer } = this.context
    return new Waiter(sequencer.memory, scheduler, waitStrategy, pacer)
  }

  private gateOf(consumer: unknown): Gate {
    const idOf = ({ sequencer: { memory } }: Context<unknown>): unknown => memory.id ?? memory
    if (!(consumer instanceof ConsumerHandle)) refuseOtherCopy(consumer, ['RingConsumer'])
    else if (idOf(consumer.context) === idOf(this.context)) return consumer.gate
    return refuse('Each of after', 'a consumer of this ring', consumer)
  }
}
