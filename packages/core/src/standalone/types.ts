import type { Visitor } from '../ring/types.js'
import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'

/**
 * A reader's position, also called a gate: producers do not reuse a slot until every gate has passed it. Use it
 * only on the thread that added it.
 */
export interface Sequence {
  /** Returns the highest sequence that the reader has finished with. */
  get(): number
  /** Moves the position, and wakes anything that waits for it. It must stay within `bufferSize` of the cursor. */
  set(sequence: number): void
}

/** Lets a reader wait until a sequence is published, and the gates given to `newBarrier` have reached it. */
export interface Barrier {
  /** Waits until `sequence` can be read, and resolves to the highest sequence that can. */
  waitFor(sequence: number, options?: WaitOptions): Promise<number>
  /** Like `waitFor`, but blocks the thread. */
  waitForSync(sequence: number, options?: SyncWaitOptions): number
  /** Like `waitFor`, but returns `undefined` instead of waiting. */
  tryWaitFor(sequence: number): number | undefined
  /** Makes this barrier's current and later waits throw `ALERTED`, until `clearAlert` is called. */
  alert(): void
  /** Undoes `alert`. */
  clearAlert(): void
}

/** Reads events without ever waiting. */
export interface Poller<T> {
  /**
   * How far the poller has read. It is a gate, so it holds producers back until you pass it to
   * `removeGatingSequence`.
   */
  readonly sequence: Sequence
  /** Calls `visit` for each event that is ready, as a consumer's `poll` does. */
  poll(visit: Visitor<T>): 'processing' | 'gating' | 'idle'
}

/**
 * The counters of a ring without its slots, for when you store the events yourself. Claim a sequence with `next`,
 * write the slot at `sequence % bufferSize`, and then `publish` the sequence.
 */
export interface Sequencer {
  /** The highest sequence that has been published with a single producer, or claimed with many. */
  readonly cursor: number
  /** The number of slots. */
  readonly bufferSize: number
  /**
   * Waits for `count` free slots (default 1), claims their sequences, and resolves to the highest. Calls that have
   * to wait are served in the order in which they were made.
   */
  next(count?: number, options?: WaitOptions): Promise<number>
  /** Like `next`, but blocks the thread. */
  nextSync(count?: number, options?: SyncWaitOptions): number
  /** Like `next`, but returns `undefined` instead of waiting. */
  tryNext(count?: number): number | undefined
  /**
   * Publishes the claimed sequences from `lo` to `hi`. With a single producer, this publishes all earlier ones too.
   */
  publish(lo: number, hi?: number): void
  /** Whether a sequence is published, and its slot has not been reused since. */
  isAvailable(sequence: number): boolean
  /**
   * Returns the end of the unbroken run of published sequences that starts at `lo`, but at most `hi`. Returns
   * `lo - 1` if `lo` is not published.
   */
  getHighestPublishedSequence(lo: number, hi: number): number
  /** Whether `count` sequences could be claimed now. */
  hasAvailableCapacity(count: number): boolean
  /** How many sequences could be claimed now. */
  remainingCapacity(): number
  /**
   * Jumps ahead and claims `sequence`. The skipped sequences count as published. No other producer may be claiming.
   */
  claim(sequence: number): void
  /** Returns the position of the slowest gate, or the cursor if there is no gate. */
  getMinimumSequence(): number
  /** Adds a gate at the cursor: a reader's position, which keeps producers from overwriting unread slots. */
  addGatingSequence(): Sequence
  /**
   * Removes a gate, and returns whether this sequencer had it. A barrier or poller that follows the gate can read
   * up to the gate's last position, and then gets `CLOSED`.
   */
  removeGatingSequence(sequence: Sequence): boolean
  /** Creates a barrier that waits for the producers and for the `upstream` gates. */
  newBarrier(...upstream: Sequence[]): Barrier
  /** Creates a poller that follows the producers and the `upstream` gates. It calls `get` to fetch each event. */
  newPoller<T>(get: (sequence: number) => T, ...upstream: Sequence[]): Poller<T>
}
