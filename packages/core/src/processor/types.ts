import type { Events, Visitor } from '../ring/types.js'

/**
 * What to do about an error in a handler:
 *
 * - `'halt'`: stop, and fail the ring.
 * - `'skip'`: go on without the event, batch or hook that failed.
 * - `'retry'`: make the call that failed again.
 * - `'rewind'`: handle the batch again, from the last commit.
 */
export type Verdict = 'halt' | 'skip' | 'retry' | 'rewind'

/** Tells an `onError` function where the handler threw. */
export interface ErrorContext<E> {
  /** The handler's name. */
  readonly handler: string
  /** Which method threw: `'event'` is `onEvent`, `'batchStart'` is `onBatchStart`, and so on. */
  readonly phase: 'start' | 'batchStart' | 'event' | 'batch' | 'batchEnd' | 'timeout' | 'shutdown'
  /**
   * The sequence of the event, or of the batch's first slot. Outside a batch, it is the last committed sequence.
   */
  readonly sequence: number
  /** The event, if the phase is `'event'`. It is valid until `onError` has returned or resolved. */
  readonly event: E | undefined
  /**
   * Which attempt failed, counting from 1. It starts again after a whole batch, a skip, or a retry that succeeds.
   */
  readonly attempt: number
}

/**
 * What to do when a handler throws: always halt, always skip, or ask a function, which may be async. If the
 * function throws or returns `undefined`, the handler halts.
 */
export type ErrorPolicy<E> =
  | 'halt'
  | 'skip'
  | ((error: unknown, context: ErrorContext<E>) => Verdict | undefined | PromiseLike<Verdict | undefined>)

/**
 * A handler as an object. It has either `onEvent` or `onBatch`, and any of the other members. Each method may be
 * async.
 *
 * A batch is the events that the handler takes in one go. After a batch, Ring commits it: later stages may then
 * read its events, and producers may then reuse its slots once every consumer has done the same.
 */
export interface HandlerObject<E> {
  /** The handler's name in `stats()` and in error messages. */
  name?: string
  /** Called for each event, in order. If it returns a promise, the next event waits until that has settled. */
  onEvent?(event: E, sequence: number, endOfBatch: boolean): unknown
  /**
   * Called for each batch. When it succeeds, the whole batch is committed, unless it has finished the batch itself.
   */
  onBatch?(events: Events<E>): unknown
  /**
   * Called once, before any event. Keep `release` to commit part of a batch early: `release(sequence)` commits up
   * to an event that the handler has already been given.
   */
  onStart?(controls: { release(sequence: number): void }): unknown
  /** Called once at the end, also after a halt or a failure. It is not called if `onStart` failed. */
  onShutdown?(): unknown
  /** Called before each batch. `queueDepth` is the batch's `size` plus the events known to be waiting after it. */
  onBatchStart?(size: number, queueDepth: number): unknown
  /**
   * Called after each batch, even if its last event was skipped. Flush buffered output here: nothing is committed
   * until this call has succeeded, except by `release`.
   */
  onBatchEnd?(): unknown
  /** The largest number of slots in one batch. */
  maxBatchSize?: number
  /** Called each time no event has arrived for `idleTimeout`. `sequence` is the last committed sequence. */
  onTimeout?(sequence: number): unknown
  /**
   * How many milliseconds without an event lead to `onTimeout`. Default: the wait strategy's timeout, if it has
   * one.
   */
  idleTimeout?: number
  /**
   * What to do when this handler throws. It overrides the policy that was given to `processEvents` or the graph.
   */
  onError?: ErrorPolicy<E>
}

/** Code that handles events of type `E`: a function that is called for each event, or a `HandlerObject`. */
export type Handler<E> = Visitor<E> | HandlerObject<E>
