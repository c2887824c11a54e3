import type { Consumer, ErrorPolicy, ReadonlyEvent, Ring, SyncWaitOptions, WaitOptions } from '@ring/core'
import type { Step } from '../step/wrappers.js'

/** A step that is in the graph, or a handler, worker or stage that one of those wraps. */
export type Wired = object

/** Stages that later ones can follow. */
export interface Group<T> {
  /** Adds stages that run beside one another, and see an event only when all of this group are done with it. */
  andThen(...steps: Step<T>[]): Group<T>
  /** As `andThen`; it reads better after `graph.after`. */
  handleEventsWith(...steps: Step<T>[]): Group<T>
  /** The stages of both groups. */
  and(other: Group<T>): Group<T>
  /** A consumer that follows this group. The caller reads and closes it; the graph does not wait for it. */
  consumer(options?: { name?: string }): Consumer<T>
}

/** A graph's positions at about one moment. */
export interface GraphStats {
  cursor: number
  remainingCapacity: number
  /** One for each stage and each member of a pool. */
  stages: {
    name: string
    /** Its last commit. */
    sequence: number
    /** How far it is behind the cursor. That includes what the stages before it have yet to do. */
    lag: number
    /** How many slots are ready for it now, with the batch in hand. */
    backlog: number
    /** It is `'leaving'` while a detach waits for it to stop reading, and `'failed'` if it caused the failure. */
    state: 'wired' | 'starting' | 'running' | 'restarting' | 'leaving' | 'stopping' | 'ended' | 'failed'
    /** How many times its worker has been replaced. */
    restarts: number
    /** How many events its handler has passed over, by a `'skip'` from `onError` or `onRestart`. */
    skipped: number
  }[]
}

/** Stages over one ring, and their life from `start` to `done`. Disposing of it shuts it down. */
export interface Graph<T, R extends Ring<T> = Ring<T>> extends AsyncDisposable {
  /** The ring that it reads. */
  readonly ring: R
  /** Settles once the ring is closed and every stage has ended. It rejects with `FAILED` after a failure. */
  readonly done: Promise<void>
  /** Adds stages that run beside one another and follow the producers. They gate the ring from now on. */
  handleEventsWith(...steps: Step<T>[]): Group<T>
  /** The group of stages that are wired already. */
  after(...steps: Wired[]): Group<T>
  /** Sets the policy of every stage that has no other. */
  setDefaultExceptionHandler(onError: ErrorPolicy<ReadonlyEvent<T>>): this
  /** Sets the policy of one stage or pool. A handler's own `onError` outranks it. */
  handleExceptionsFor(step: Wired): { with(onError: ErrorPolicy<ReadonlyEvent<T>>): void }
  /** Starts every stage, once. Resolves when every `onStart` has. After `TIMEOUT`, call it again to wait on. */
  start(options?: WaitOptions): Promise<void>
  /** Resolves when every stage has handled all that was published before the call. */
  flush(options?: WaitOptions): Promise<void>
  /**
   * As `flush`, blocking the thread. It works in an `'exit'` listener. If a stage that has yet to finish needs this
   * thread, it gives `WOULD_DEADLOCK` and names the stage.
   */
  flushSync(options?: SyncWaitOptions): void
  /** Closes the ring, and resolves when the stages have drained and ended. After `TIMEOUT` they carry on. */
  shutdown(options?: WaitOptions): Promise<void>
  /** Closes the ring, and stops each stage for good after its batch. Resolves when all have ended, however. */
  halt(): Promise<void>
  /** Adds a stage, at the cursor or behind `after`. In a running graph, resolves when its `onStart` has. */
  attach(step: Step<T>, options?: { after?: readonly Wired[] }): Promise<void>
  /**
   * Removes a stage, a pool or one member, once what was published before the call is handled or has another
   * member to go to. Its followers then follow what it followed. Resolves when it has ended.
   * A call that times out or is aborted leaves the stage in place, unless it has already stopped reading.
   */
  detach(step: Wired, options?: WaitOptions): Promise<void>
  /** The cursor, the room and each stage's progress. */
  stats(): GraphStats
  /** The graph as a Mermaid flowchart. */
  toMermaid(): string
}
