import type { StreamName } from './protocol.js'

/** Is given a worker's messages until it returns `true`. */
export type OnMessage = (message: unknown) => boolean

/** How a worker ended, as far as its host says. */
export interface Exit {
  code?: number | undefined
  error?: unknown
  /** An uncaught error ended it, whatever its handler went on to report. */
  crashed?: boolean
  /** It was terminated and has had time to stop, but it has not. */
  stillRunning?: boolean
}

/** A worker as its parent sees it, whatever the host. */
export interface Child {
  /** Resolves once it can touch the ring no more, or is found to be `stillRunning`. */
  readonly exited: Promise<Exit>
  /** Says that it is about to be offered its consumer, and which lock it holds. See `life-lock.ts`. */
  noteServing(lock: string | undefined): void
  /** Says that its handler has ended, and that it was asked to exit. */
  expectExit(): void
  /** Says that it has had an uncaught error, and is closing itself. If it does not stop, it is terminated. */
  expectCrash(): void
  terminate(): void
  /** The streams that something on this thread is reading, as Node does by default to print them. */
  streamsBeingRead(): StreamName[]
  /**
   * Takes all that the worker writes from now on into this thread's buffers. The worker can then finish however slow
   * the reader of its output is, or if there is none yet, and its output is as safe as this thread's own.
   */
  takeAllOutput(): void
}
