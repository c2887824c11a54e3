import type { Handler, ReadonlyEvent, Stage } from '@ring/core'

/** The end of a journal, where it is not a whole frame. A crash during a write leaves one. */
export interface TornFrame {
  /** The path of the last segment. */
  readonly file: string
  /** Where in that file the whole frames end. */
  readonly offset: number
  /** How many bytes follow them. It is 0 if the last frame of a journal that was closed has gone altogether. */
  readonly bytes: number
  /** The last sequence of the whole frames. */
  readonly sequence: number
}

/** Options of `openJournal`. */
export interface JournalOptions {
  /** Once a segment has this many bytes, the next batch starts a new one. Default 64 MiB. */
  segmentBytes?: number
  /**
   * Is told of a torn last frame just before it is cut off. The default logs a warning. If it throws or rejects,
   * nothing is cut, and `openJournal` rejects with that error.
   */
  onTornFrame?: (torn: TornFrame) => unknown
}

/** A folder of events, open for writing. Disposing of it closes it. */
export interface Journal<T> extends AsyncDisposable {
  /** The last sequence that is on disk, at first -1. Give it to a new ring as its `initialSequence`. */
  readonly sequence: number
  /**
   * A stage that commits each batch only when it is on disk. Any error fails the graph, whatever its error policy.
   * The ring must continue from `sequence`, and only one such stage may run at a time.
   */
  stage(): Stage<T>
  /**
   * Gives a handler the events that are stored at the call, each with its own sequence, as a graph would. It starts
   * at `from`, or else at the oldest event. A `from` that has been trimmed away, or is past `sequence + 1`, is refused.
   */
  replay(handler: Handler<ReadonlyEvent<T>>, options?: { from?: number }): Promise<void>
  /** Deletes each segment whose events all come before `sequence`, except the segment that is being written. */
  trim(sequence: number): Promise<void>
  /** Waits for the write in hand, and lets another writer open the folder. Shut the graph down first. */
  close(): Promise<void>
}
