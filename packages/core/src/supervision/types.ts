import type { ReadonlyEvent } from '../ring/event-types.js'
import type { Consumer } from '../ring/types.js'
import type { ErrorPolicy } from '../processor/types.js'
import type { HostSignal } from '../local/host.js'

/** What a graph tells one of its stages. */
export interface StageContext<E = unknown> {
  /** The stage's name in this graph. */
  readonly name: string
  /** Aborted when the graph halts or fails, or the stage is detached. A shutdown does not abort it. */
  readonly signal: HostSignal
  /** The error policy that the application set for this stage, if any. It is up to the stage to apply it. */
  readonly onError: ErrorPolicy<E> | undefined
}

/**
 * A custom stage of a graph. Unlike a handler, it is given a consumer, and reads and commits by itself. The ring's
 * events are of type `T`, and the stage sees each as an `E`.
 */
export interface Stage<T, E = ReadonlyEvent<T>> {
  /** The stage's name in `stats()` and in error messages. */
  readonly name?: string
  /**
   * Whether the stage runs on another thread. If so, it needs a shared ring, and its error policy cannot be a
   * function.
   */
  readonly remote?: boolean
  /** Prepares the stage. `graph.start()` waits for it. If it throws, the graph fails and `run` is not called. */
  start?(consumer: Consumer<T, E>, context: StageContext<E>): unknown
  /**
   * Reads and commits events until the consumer throws: `CLOSED` after the last event, `ALERTED` when the stage
   * must stop early, or `FAILED`. `run` need not catch those errors, or the signal's reason.
   *
   * Any other error fails the graph, even a `CLOSED` from another ring. Returning early also fails the graph.
   */
  run(consumer: Consumer<T, E>, context: StageContext<E>): PromiseLike<unknown>
}
