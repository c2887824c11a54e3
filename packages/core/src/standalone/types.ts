import type { Visitor } from '../ring/types.js'
import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'

/** A position that producers may not lap. It belongs to the thread that added it. */
export interface Sequence {
  /** The highest sequence that its reader has finished with. */
  get(): number
  /** Moves it, and wakes whoever waits for that. It must stay within a lap of the cursor. */
  set(sequence: number): void
}

/** Waits until sequences are published and have passed its upstream. */
export interface Barrier {
  /** Waits for `sequence`, and gives the highest that is readable. */
  waitFor(sequence: number, options?: WaitOptions): Promise<number>
  /** As `waitFor`, blocking the thread. */
  waitForSync(sequence: number, options?: SyncWaitOptions): number
  /** As `waitFor`, but gives `undefined` instead of waiting. */
  tryWaitFor(sequence: number): number | undefined
  /** Makes present and later waits throw `ALERTED`. */
  alert(): void
  /** Undoes `alert`. */
  clearAlert(): void
}

/** Reads events without ever waiting. */
export interface Poller<T> {
  /** How far it has read. It gates from the start, until it is given to `removeGatingSequence`. */
  readonly sequence: Sequence
  /** As a consumer's `poll`. */
  poll(visit: Visitor<T>): 'processing' | 'gating' | 'idle'
}

/** Hands out and publishes the sequences of a ring whose slots are the caller's own. */
export interface Sequencer {
  /** The highest sequence published by a single producer, or claimed by many. */
  readonly cursor: number
  /** How many slots it orders. */
  readonly bufferSize: number
  /** Waits for room, claims `count` sequences (default 1), and gives the highest. Calls that wait go in order. */
  next(count?: number, options?: WaitOptions): Promise<number>
  /** As `next`, blocking the thread. */
  nextSync(count?: number, options?: SyncWaitOptions): number
  /** As `next`, but gives `undefined` instead of waiting. */
  tryNext(count?: number): number | undefined
  /** Publishes the claimed sequences from `lo` to `hi`. With a single producer, all before them too. */
  publish(lo: number, hi?: number): void
  /** Whether a sequence is published and has not been lapped. */
  isAvailable(sequence: number): boolean
  /** The highest sequence up to `hi` with all from `lo` published; `lo - 1` if `lo` is not. */
  getHighestPublishedSequence(lo: number, hi: number): number
  /** Whether `count` sequences could be claimed now. */
  hasAvailableCapacity(count: number): boolean
  /** How many sequences could be claimed now. */
  remainingCapacity(): number
  /** Skips ahead to claim `sequence`, while nobody else is claiming. Those skipped count as published. */
  claim(sequence: number): void
  /** The slowest gate, or the cursor if there is none. */
  getMinimumSequence(): number
  /** Adds a gate at the cursor. */
  addGatingSequence(): Sequence
  /** Removes a gate, and says whether it was one. What follows it gets `CLOSED` beyond where it stood. */
  removeGatingSequence(sequence: Sequence): boolean
  /** A barrier behind the producers and the given gates. */
  newBarrier(...upstream: Sequence[]): Barrier
  /** A poller behind the producers and the given gates, which reads each event with `get`. */
  newPoller<T>(get: (sequence: number) => T, ...upstream: Sequence[]): Poller<T>
}
