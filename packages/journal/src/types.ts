import type { Handler, ReadonlyEvent, Stage } from '@ring/core'

/**
 * An incomplete last frame, which a crash during a write can leave. A frame is a run of events that are written
 * together, with a checksum.
 */
export interface TornFrame {
  /** The path of the segment file that ends in the torn frame. */
  readonly file: string
  /** The byte offset in that file at which the torn frame starts. */
  readonly offset: number
  /** The torn frame's size in bytes. It is 0 if a closed journal has lost all of its last frame. */
  readonly bytes: number
  /** The last sequence before the torn frame. */
  readonly sequence: number
}

/** Options of `openJournal`. */
export interface JournalOptions {
  /**
   * The size of a segment, which is one of the journal's files. Once a segment has this many bytes, the next batch
   * starts a new one. Default 64 MiB.
   */
  segmentBytes?: number
  /**
   * Called before a torn last frame is cut off. The default logs a warning. If it throws or rejects,
   * nothing is cut, and `openJournal` rejects with that error.
   */
  onTornFrame?: (torn: TornFrame) => unknown
}

/** A log of events on disk, open for writing. Disposing of it, as `await using` does, closes it. */
export interface Journal<T> extends AsyncDisposable {
  /**
   * The last sequence on disk, even if its slot was void, or -1 in a new journal. Give it to a new ring as its
   * `initialSequence`.
   */
  readonly sequence: number
  /**
   * Creates the stage that writes a ring's events to the journal. Later stages see an event only when it is on
   * disk. Any error in this stage fails the graph, whatever its error policy.
   *
   * The ring must have the journal's schema, and continue from `sequence`. Only one such stage may run at a time,
   * and not in a pool.
   */
  stage(): Stage<T>
  /**
   * Runs a handler on the stored events, each with its original sequence. It starts at `from`, by default the oldest
   * event, and stops at the `sequence` that the journal had when you called it.
   *
   * It rejects with a `RangeError` if `from` has been trimmed away or is past `sequence + 1`, with `CORRUPT` when it
   * reaches a damaged frame, and with `FAILED` if the handler halts.
   */
  replay(handler: Handler<ReadonlyEvent<T>>, options?: { from?: number }): Promise<void>
  /**
   * Deletes each segment file whose events all come before `sequence`, except the last segment. You may call it
   * while the stage is running. It rejects with a `RangeError` if `sequence` is past the journal's `sequence + 1`.
   */
  trim(sequence: number): Promise<void>
  /** Waits for the current write, and unlocks the folder. Shut the graph down first. */
  close(): Promise<void>
}
