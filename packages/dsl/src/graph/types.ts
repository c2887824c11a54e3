import type { Consumer, ErrorPolicy, ReadonlyEvent, Ring, SyncWaitOptions, WaitOptions } from '@ring/core'
import type { Step } from '../step/wrappers.js'

/** Identifies a stage: the object that you added to the graph, or a handler, worker or stage inside it. */
export type Wired = object

/** A set of stages in a graph, after which you can add more. */
export interface Group<T> {
  /**
   * Adds stages that see an event only after every stage of this group has committed it. The new stages run in
   * parallel with each other. Returns their group.
   */
  andThen(...steps: Step<T>[]): Group<T>
  /** The same as `andThen`. This name reads better after `graph.after(...)`. */
  handleEventsWith(...steps: Step<T>[]): Group<T>
  /** Returns a group with the stages of both groups. */
  and(other: Group<T>): Group<T>
  /** Adds a consumer after this group. You must read and close it yourself, and the graph does not wait for it. */
  consumer(options?: { name?: string }): Consumer<T>
}

/**
 * A snapshot of a graph's progress. While other threads run, its numbers may be from slightly different moments.
 */
export interface GraphStats {
  cursor: number
  remainingCapacity: number
  /** One entry for each stage, and for each member of a pool. */
  stages: {
    name: string
    /** The last sequence that the stage has committed. */
    sequence: number
    /**
     * How many slots the stage is behind the cursor. This includes events that earlier stages have not finished.
     */
    lag: number
    /**
     * How many slots are ready for the stage now, including its current batch. A bottleneck has a large backlog.
     */
    backlog: number
    /**
     * `'leaving'` means that a `detach` is waiting for the stage to stop reading. `'failed'` means that this stage
     * caused the graph's failure.
     */
    state: 'wired' | 'starting' | 'running' | 'restarting' | 'leaving' | 'stopping' | 'ended' | 'failed'
    /** How many times the stage's worker has been replaced. */
    restarts: number
    /** How many events the stage has skipped, because of a `'skip'` from `onError` or `onRestart`. */
    skipped: number
  }[]
}

/**
 * The stages that read one ring, and the order in which they see each event. A stage is a handler, a worker, a pool
 * or a custom `Stage`. Disposing of a graph, as `await using` does, shuts it down.
 */
export interface Graph<T, R extends Ring<T> = Ring<T>> extends AsyncDisposable {
  /** The ring that the graph reads. */
  readonly ring: R
  /** Settles once the ring is closed and every stage has ended. It rejects with `FAILED` after a failure. */
  readonly done: Promise<void>
  /**
   * Adds stages that see each event as soon as it is published, and run in parallel with each other. Returns their
   * group. The ring keeps events for them from this call on, so those published before `start` are not lost.
   */
  handleEventsWith(...steps: Step<T>[]): Group<T>
  /** Returns a group of stages that are already in the graph, so that you can add stages after them. */
  after(...steps: Wired[]): Group<T>
  /** Sets the error policy of every stage that has none of its own. Call it before `start`. */
  setDefaultExceptionHandler(onError: ErrorPolicy<ReadonlyEvent<T>>): this
  /** Sets the error policy of one stage or pool. A handler's own `onError` overrides it. */
  handleExceptionsFor(step: Wired): { with(onError: ErrorPolicy<ReadonlyEvent<T>>): void }
  /**
   * Starts every stage, and resolves when each one's `onStart` has finished. A graph starts only once, but after a
   * `TIMEOUT` you may call `start` again to keep waiting.
   */
  start(options?: WaitOptions): Promise<void>
  /** Waits until every stage has handled every event that was published before this call. */
  flush(options?: WaitOptions): Promise<void>
  /**
   * Like `flush`, but blocks the thread, so it works in a process's `'exit'` listener. If an unfinished stage needs
   * this thread, it throws `WOULD_DEADLOCK` and names the stage.
   */
  flushSync(options?: SyncWaitOptions): void
  /**
   * Shuts down gracefully: closes the ring, and resolves when the stages have handled the remaining events and
   * ended. After a `TIMEOUT`, the stages keep running: wait again, or call `halt`.
   */
  shutdown(options?: WaitOptions): Promise<void>
  /**
   * Closes the ring, and stops each stage after its current batch, leaving later events unhandled. Resolves when
   * all stages have ended, even if one failed. The graph cannot be started again.
   */
  halt(): Promise<void>
  /**
   * Adds a stage, also to a running graph. The stage reads the events that are published from now on, or follows
   * the stages in `after`. In a running graph, this resolves when the stage's `onStart` has finished.
   */
  attach(step: Step<T>, options?: { after?: readonly Wired[] }): Promise<void>
  /**
   * Removes a stage, a pool or one member of a pool, and resolves when it has ended. Every event published before
   * this call is first handled, or left to another member. The stages after it then follow the stages before it.
   *
   * If the call times out or is aborted, the stage stays in the graph, unless it has already stopped reading.
   */
  detach(step: Wired, options?: WaitOptions): Promise<void>
  /** Returns the cursor, the number of free slots and each stage's progress. */
  stats(): GraphStats
  /** Returns the graph as the text of a Mermaid flowchart. */
  toMermaid(): string
}
