import { checkFunction, refuse } from '../arguments.js'
import { hasCode, misuse, type RingError } from '../errors.js'
import { refuseOtherCopy } from '../instances.js'
import { readIsStuck } from '../sequencer/deadlock.js'
import type { Gate } from '../sequencer/gate.js'
import { Reader } from '../sequencer/reader.js'
import { BackOff } from '../wait/back-off.js'
import type { Signal, SyncWaitOptions, WaitOptions } from '../wait/options.js'
import { returnedPromise, type Batch } from './batch.js'
import type { Context } from './context.js'
import { BaseHandle } from './handle.js'
import { withLeaveHook } from './iterators.js'
import { BUSY, DEFERS_COMMITS, ENDED, LENT, OPEN } from './state.js'
import type { Consumer, Visitor } from './types.js'

/** The handle behind a consumer that a user gave. */
export function consumerHandleOf<T>(consumer: Consumer<T, unknown>): ConsumerHandle<T> {
  if (consumer instanceof ConsumerHandle) return consumer
  refuseOtherCopy(consumer, ['RingConsumer'])
  return refuse('consumer', 'a consumer of a ring', consumer)
}

/** A consumer's handle. Its gate says how far it has got, and its reader how far it may go. */
export class ConsumerHandle<T> extends BaseHandle<T> implements Consumer<T, T> {
  reader: Reader
  /** The options of the handler loop that is running on it. */
  loop: { readonly signal?: Signal | undefined } | undefined
  /** Under DEFERS_COMMITS, the sequence up to which the handler has asked to commit. */
  deferredCommit = -1
  /** The errors that its own waits have thrown to say that no more events will come. */
  readonly endErrors = new WeakSet<object>()
  private readonly backOff = new BackOff(this.bufferSize >> 3)
  /** What was available before the last look for more. */
  private known: number

  constructor(
    context: Context<T>,
    readonly gate: Gate,
  ) {
    const reader = new Reader(gate)
    super(context, reader.watch)
    this.reader = reader
    this.known = reader.available
  }

  get [Symbol.toStringTag](): string {
    return 'RingConsumer'
  }

  get sequence(): number {
    return this.gate.sequence
  }

  batches(options?: WaitOptions & { max?: number }): AsyncGenerator<Batch<T>, void, undefined> {
    const iteration = { ended: false }
    return withLeaveHook(this.awaitBatches(options, iteration), () => iteration.ended || this.close())
  }

  batchesSync(options?: SyncWaitOptions & { max?: number }): Generator<Batch<T>, void, undefined> {
    const iteration = { ended: false }
    return withLeaveHook(this.blockForBatches(options, iteration), () => iteration.ended || this.close())
  }

  poll(visit: Visitor<T>): 'processing' | 'gating' | 'idle' {
    checkFunction('The callback', visit)
    for (let count; (count = this.attempt(1, this.prepare(1, Infinity))) > 0;) {
      this.begin(count)
      const live = this.nextLive(0) < count
      try {
        if (this.visit(visit, count)) {
          this.visited--
          throw returnedPromise()
        }
      } finally {
        this.finish(this.visited)
      }
      if (live) return 'processing'
    }
    const { sequencer } = this.context
    const direct = this.gate.upstream.length === 0 && sequencer.plan.producers === 'single'
    return direct || sequencer.cursor() <= this.gate.sequence ? 'idle' : 'gating'
  }

  attempt(min: number, max: number): number {
    this.refuseIf(ENDED)
    try {
      return this.reader.attempt(min, max)
    } catch (error) {
      const closed = hasCode(error, 'CLOSED')
      if (closed || hasCode(error, 'ALERTED')) this.endErrors.add(error as RingError)
      // It can never move again, so it must not hold the ring or its own followers.
      if (closed && this.reader.upstreamClosed) this.close()
      throw error
    }
  }

  stuck(min: number): boolean {
    return readIsStuck(this.reader, min)
  }

  describe(min: number): string {
    return `waiting for sequence ${this.sequence + min}: ${this.context.sequencer.explain(this.watch)}`
  }

  override isVoid(sequence: number): boolean {
    return this.reader.isVoid(sequence)
  }

  /** Lends the present batch to a handler loop. Until `takeBack`, a `close` frees none of its slots. */
  lend(defersCommits: boolean): void {
    this.state |= defersCommits ? LENT | DEFERS_COMMITS : LENT
    this.deferredCommit = this.gate.sequence
  }

  /** Ends the loan, and commits up to `sequence` if that is further than before. */
  takeBack(sequence: number): void {
    this.state &= ~(LENT | DEFERS_COMMITS | OPEN | BUSY)
    try {
      this.commitUpTo(sequence)
    } finally {
      this.finish(0)
    }
  }

  commitUpTo(sequence: number): void {
    if (sequence <= this.gate.sequence) return
    this.reader.checkCommit(sequence)
    this.gate.move(sequence)
  }

  /** Before it looks for more of a fast stream, holds off for as long as the back-off says. */
  protected override firstAttempt(min: number, max: number): number {
    const { available } = this.reader
    const { thread } = this.context.sequencer.memory
    if (thread?.shared && available - this.gate.sequence < max && min > 0 && this.waiter.strategy.backOff) {
      const pauses = this.backOff.after((available - this.known) | 0)
      this.known = available
      if (pauses > 0) thread.pause(pauses)
    }
    return this.attempt(min, max)
  }

  protected override holdOff(): Promise<void> | undefined {
    return this.waiter.holdOffTurn()
  }

  protected override closedError(): RingError {
    const error = super.closedError()
    this.endErrors.add(error)
    return error
  }

  protected nextFirst(): number {
    return this.gate.sequence + 1
  }

  protected voidsUntil(): number {
    return this.reader.voidsUntil
  }

  protected advance(count: number): void {
    const sequence = this.first - 1 + count
    if (this.state & DEFERS_COMMITS) this.deferredCommit = sequence
    else this.commitUpTo(sequence)
  }

  protected leave(): void {
    if (this.gate.isOpen) this.gate.leave()
  }

  /** A loop that ends by itself, as on a timeout, leaves the consumer open. So it sets `iteration.ended`. */
  private async *awaitBatches(
    options: (WaitOptions & { max?: number }) | undefined,
    iteration: { ended: boolean },
  ): AsyncGenerator<Batch<T>, void, undefined> {
    try {
      for (; ; this.checkFinished()) yield await this.waitRange(1, options?.max, options)
    } catch (error) {
      this.endLoop(iteration, error)
    }
  }

  private *blockForBatches(
    options: (SyncWaitOptions & { max?: number }) | undefined,
    iteration: { ended: boolean },
  ): Generator<Batch<T>, void, undefined> {
    try {
      for (; ; this.checkFinished()) yield this.waitRangeSync(1, options?.max, options)
    } catch (error) {
      this.endLoop(iteration, error)
    }
  }

  /** Ends a loop quietly if there are no more events, and passes any other error on. */
  private endLoop(iteration: { ended: boolean }, error: unknown): void {
    iteration.ended = true
    if (!(hasCode(error, 'CLOSED') && this.endErrors.has(error as RingError))) throw error
  }

  private checkFinished(): void {
    if (!(this.state & OPEN)) return
    this.close()
    throw misuse(`The batch at sequence ${this.first} was left unfinished: call forEach or commit on each`)
  }
}
