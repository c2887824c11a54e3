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
  /** What the application wants done about an error, if it said. */
  readonly onError: ErrorPolicy<E> | undefined
}

/** A part of a graph that drives its own consumer of a ring of `T`, and sees each event as an `E`. */
export interface Stage<T, E = ReadonlyEvent<T>> {
  /** Shown by `stats` and in errors. */
  readonly name?: string
  /** Whether it runs on another thread, so that it needs a shared ring and can be given no function. */
  readonly remote?: boolean
  /** Gets ready. `graph.start()` waits for it. If it throws, the graph fails and `run` is not called. */
  start?(consumer: Consumer<T, E>, context: StageContext<E>): unknown
  /**
   * Reads and commits until a wait throws: `CLOSED` once it has drained, `ALERTED` when it must stop sooner,
   * or `FAILED`. It may let those through, or the signal's reason. Any other error, even a `CLOSED` from another
   * ring, fails the graph. So does ending before then.
   */
  run(consumer: Consumer<T, E>, context: StageContext<E>): PromiseLike<unknown>
}
