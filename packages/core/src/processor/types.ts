import type { Events, Visitor } from '../ring/types.js'

/** What to do about an error: fail the ring, go on, try this event again, or give the batch again. */
export type Verdict = 'halt' | 'skip' | 'retry' | 'rewind'

/** Where a handler threw. */
export interface ErrorContext<E> {
  /** The handler's name. */
  readonly handler: string
  /** Which member threw: `'event'` is `onEvent`, `'batchStart'` is `onBatchStart`, and so on. */
  readonly phase: 'start' | 'batchStart' | 'event' | 'batch' | 'batchEnd' | 'timeout' | 'shutdown'
  /** The event's sequence, the batch's first, or outside a batch the last that was committed. */
  readonly sequence: number
  /** The event, in the phase `'event'`. It is valid until the verdict is given. */
  readonly event: E | undefined
  /** Counts from 1, and starts again once the handler is past the trouble. */
  readonly attempt: number
}

/** Decides what to do about each error of a handler. Giving no verdict, or throwing, halts. */
export type ErrorPolicy<E> =
  | 'halt'
  | 'skip'
  | ((error: unknown, context: ErrorContext<E>) => Verdict | undefined | PromiseLike<Verdict | undefined>)

/** A handler with `onEvent` or `onBatch`, and any of the hooks. Each may be async. */
export interface HandlerObject<E> {
  /** Shown by `stats` and in errors. */
  name?: string
  /** Sees each event. Its slot is held until a promise that it returns has settled. */
  onEvent?(event: E, sequence: number, endOfBatch: boolean): unknown
  /** Sees each batch. Unless it finishes the batch itself, all of it is committed when it has settled. */
  onBatch?(events: Events<E>): unknown
  /** Runs once, first. `release(sequence)` commits up to an event that the handler has been given. */
  onStart?(controls: { release(sequence: number): void }): unknown
  /** Runs once, last, however the loop ends, unless `onStart` failed. */
  onShutdown?(): unknown
  /** Runs before each batch. `queueDepth` counts it and the events known to wait behind it. */
  onBatchStart?(size: number, queueDepth: number): unknown
  /**
   * The place to flush. It runs after each batch, even one whose last event was skipped, and nothing is committed
   * until it has succeeded, except by `release`.
   */
  onBatchEnd?(): unknown
  /** The most slots in one batch. */
  maxBatchSize?: number
  /** Runs each time nothing has arrived for `idleTimeout`, with the last sequence that was committed. */
  onTimeout?(sequence: number): unknown
  /** In milliseconds. Without it, `onTimeout` goes by the wait strategy's timeout. */
  idleTimeout?: number
  /** Outranks the policy of the loop or the graph. */
  onError?: ErrorPolicy<E>
}

/** Handles events that it sees as `E`: an `onEvent` function, or an object with hooks. */
export type Handler<E> = Visitor<E> | HandlerObject<E>
