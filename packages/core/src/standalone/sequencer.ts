import { checkFunction, checkInteger, refuse } from '../arguments.js'
import { misuse } from '../errors.js'
import type { Context } from '../ring/context.js'
import { LocalMemory } from '../local/memory.js'
import type { Memory } from '../port/memory.js'
import { SequencedRing } from '../ring/ring.js'
import { join } from '../sequencer/gate.js'
import { FLOOR, GATING, MARKED, distance } from '../sequencer/layout.js'
import { MultiSequencer } from '../sequencer/multi.js'
import { sequencerFor } from '../sequencer/open.js'
import { planRing, type Plan } from '../sequencer/plan.js'
import type { Sequencer as Counters } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import type { WaitSettings } from '../wait/settings.js'
import { Waiter } from '../wait/waiter.js'
import { SequenceBarrier } from './barrier.js'
import { PollingConsumer } from './poller.js'
import { StandaloneProducer } from './producer.js'
import { GatingSequence } from './sequence.js'
import type { Barrier, Poller, Sequence, Sequencer } from './types.js'

/** The cursor of a sequencer that has published nothing. */
export const INITIAL_SEQUENCE = -1

const MAX_SEQUENCE = 9007199254740991

/** The counters under a bare sequencer. */
export function bareSequencerFor(plan: Plan, memory: Memory): Counters {
  const counters = sequencerFor(plan, memory)
  if (counters instanceof MultiSequencer) counters.canVoid = false
  return counters
}

/** The ring's own sequencer, with its claims and gates in the user's hands. */
class StandaloneSequencer implements Sequencer {
  readonly #counters: Counters
  readonly #context: Context<never>
  readonly #gates = new Set<Sequence>()
  /** Made by the first claim, so that a thread that only reads takes no producer's entry. */
  #madeProducer: StandaloneProducer | undefined

  constructor(plan: Plan, memory: Memory, settings: WaitSettings) {
    this.#counters = bareSequencerFor(plan, memory)
    this.#context = new SequencedRing(this.#counters, { at: () => undefined as never }, settings).context
  }

  get [Symbol.toStringTag](): string {
    return 'RingSequencer'
  }

  get cursor(): number {
    return this.#counters.cursor()
  }

  get bufferSize(): number {
    return this.#counters.size
  }

  next(count = 1, options?: WaitOptions): Promise<number> {
    try {
      return this.#producerFor(count).next(count, options)
    } catch (error) {
      return this.#context.pacer.reject(error)
    }
  }

  nextSync(count = 1, options?: SyncWaitOptions): number {
    return this.#producerFor(count).nextSync(count, options)
  }

  tryNext(count = 1): number | undefined {
    return this.#producerFor(count).tryNext(count)
  }

  publish(lo: number, hi = lo): void {
    const producer = this.#producer()
    const { claims } = producer
    const { size, plan } = this.#counters
    const single = plan.producers === 'single'
    // The last claim is the usual thing to publish, and needs no look at the cursor.
    if (!(claims.count > 0 && lo === claims.first && hi === claims.last)) {
      const cursor = this.cursor
      checkInteger('lo', lo, Math.max(0, cursor - size + 1), single ? claims.last : cursor + size)
      checkInteger('hi', hi, lo, single ? claims.last : Math.min(cursor, lo - 1) + size)
      if (single && hi <= cursor) return
    }
    const { first, count } = claims
    claims.first = lo
    claims.count = (hi - lo + 1) | 0
    producer.commit(claims.count)
    // The last claim stays on record until some of it is published, so that a deadlock on it is seen.
    claims.first = first
    claims.count = hi < first ? count : 0
  }

  isAvailable(sequence: number): boolean {
    checkInteger('sequence', sequence, -MAX_SEQUENCE, MAX_SEQUENCE)
    const { size, plan } = this.#counters
    if (sequence <= plan.initialSequence || sequence <= this.cursor - size) return false
    return this.getHighestPublishedSequence(sequence, sequence) === sequence
  }

  getHighestPublishedSequence(lo: number, hi: number): number {
    checkInteger('lo', lo, 0, MAX_SEQUENCE)
    checkInteger('hi', hi, -1, MAX_SEQUENCE)
    const counters = this.#counters
    const cursor = counters.cursor()
    const highest = counters instanceof MultiSequencer ? publishedFrom(counters, lo, hi, cursor) : cursor
    return Math.min(hi, Math.max(lo - 1, highest))
  }

  hasAvailableCapacity(count: number): boolean {
    return checkInteger('count', count, 0, MAX_SEQUENCE) <= this.remainingCapacity()
  }

  remainingCapacity(): number {
    const { cursor } = this
    return this.#counters.remainingCapacity(cursor, this.#claimed(cursor))
  }

  claim(sequence: number): void {
    const counters = this.#counters
    const { claims } = this.#producer()
    const cursor = counters.cursor()
    if (counters.failed) throw counters.refusal()
    const gated = counters.gates.inUse().some((at) => counters.memory.load(at) & GATING)
    const highest = gated ? counters.gates.minimum(cursor) + counters.size : MAX_SEQUENCE
    checkInteger('sequence', sequence, this.#claimed(cursor) + 1, highest)
    if (this.#claimed(cursor) > cursor || counters.openClaim() !== undefined) {
      throw misuse('claim cannot skip past an open claim: publish that first')
    }
    if (counters instanceof MultiSequencer) {
      // After a long jump an old mark could look fresh.
      for (let slot = 0; slot < counters.size; slot++) counters.memory.store(counters.markOf(slot), 0)
    }
    counters.jump(sequence - 1)
    counters.notify()
    claims.count = 0
    claims.abandon()
    claims.last = sequence - 1
    this.#producer().claim(1)
  }

  getMinimumSequence(): number {
    return this.#counters.gates.minimum(this.cursor)
  }

  addGatingSequence(): Sequence {
    return this.#addGate([])
  }

  removeGatingSequence(sequence: Sequence): boolean {
    if (!this.#owns(sequence) || !this.#gates.delete(sequence)) return false
    sequence.remove()
    return true
  }

  newBarrier(...upstream: Sequence[]): Barrier {
    return new SequenceBarrier(
      this.#counters,
      this.#newWaiter(),
      this.#checked(upstream),
      () => this.#gates.size > 0,
    )
  }

  newPoller<T>(get: (sequence: number) => T, ...upstream: Sequence[]): Poller<T> {
    checkFunction('get', get)
    const sequence = this.#addGate(upstream)
    const consumer = new PollingConsumer(this.#context as Context<unknown> as Context<T>, sequence, get)
    return { sequence, poll: (visit) => consumer.poll(visit) }
  }

  #addGate(upstream: Sequence[]): GatingSequence {
    const after = this.#checked(upstream).map(({ gate }) => gate)
    const sequence = new GatingSequence(join(this.#counters, '', after))
    this.#gates.add(sequence)
    return sequence
  }

  #newWaiter(): Waiter {
    return new Waiter(
      this.#counters.memory,
      this.#context.scheduler,
      this.#context.waitStrategy,
      this.#context.pacer,
    )
  }

  #producer(): StandaloneProducer {
    return (this.#madeProducer ??= new StandaloneProducer(this.#counters, this.#newWaiter()))
  }

  #producerFor(count: number): StandaloneProducer {
    checkInteger('count', count, 1, this.bufferSize)
    return this.#producer()
  }

  /** A single producer's claims are ahead of the cursor. */
  #claimed(cursor: number): number {
    return Math.max(cursor, this.#madeProducer?.claims.last ?? cursor)
  }

  #owns(sequence: unknown): sequence is GatingSequence {
    return sequence instanceof GatingSequence && sequence.gate.sequencer === this.#counters
  }

  #checked(upstream: Sequence[]): GatingSequence[] {
    return upstream.map((sequence) =>
      this.#owns(sequence)
        ? sequence
        : refuse('Each upstream', 'a gating sequence of this sequencer', sequence),
    )
  }
}

/** The end of the published run that has `lo` in it, looking no further than `hi`, even beyond an open claim. */
function publishedFrom(counters: MultiSequencer, lo: number, hi: number, cursor: number): number {
  const { memory, size } = counters
  const contiguous = counters.scan(memory.load(FLOOR), cursor, new Watch())
  let highest = Math.max(contiguous, lo - 1)
  // A mark speaks for the slots after it, so every one from the gap on is read.
  const last = Math.min(hi, cursor + size)
  for (let sequence = contiguous + 1; sequence <= Math.min(last, highest + 1); sequence++) {
    const mark = memory.load(counters.markOf(sequence))
    const ahead = distance(mark, sequence)
    if (mark & MARKED && ahead >= 0) highest = Math.max(highest, ahead < size ? sequence + ahead : sequence)
  }
  return highest
}

/** Options of the two sequencers. */
export interface SequencerOptions extends WaitSettings {
  /** The first claim gets this sequence plus one. Default `INITIAL_SEQUENCE`. */
  initialSequence?: number
}

function local(
  producers: Plan['producers'],
  size: number,
  options: SequencerOptions,
): [Plan, Memory, WaitSettings] {
  return [
    planRing({ size, producers, initialSequence: options?.initialSequence }),
    new LocalMemory(),
    options,
  ]
}

/** Typed as the interface alone, so that the class's own members stay out of the public types. */
type SequencerClass = new (size: number, options?: SequencerOptions) => Sequencer

/** A sequencer for one producer, which publishes in the order that it claims. */
export type SingleProducerSequencer = Sequencer
/** A sequencer for one producer, which publishes in the order that it claims. */
export const SingleProducerSequencer: SequencerClass = class SingleProducerSequencer extends StandaloneSequencer {
  constructor(size: number, options: SequencerOptions = {}) {
    super(...local('single', size, options))
  }
}

/** A sequencer for many producers, which may publish their claims in any order. */
export type MultiProducerSequencer = Sequencer
/** A sequencer for many producers, which may publish their claims in any order. */
export const MultiProducerSequencer: SequencerClass = class MultiProducerSequencer extends StandaloneSequencer {
  constructor(size: number, options: SequencerOptions = {}) {
    super(...local('multi', size, options))
  }
}

/** Opens a sequencer over an adapter's memory. As with `openRing`, the first call on new memory initializes it. */
export function openSequencer(plan: Plan, ports: { memory: Memory } & WaitSettings): Sequencer {
  return new StandaloneSequencer(planRing(plan), ports.memory, ports)
}
