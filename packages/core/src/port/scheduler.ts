/**
 * The clock and event loop that Ring uses for awaited waits and for timeouts. Replace it to control time in a test.
 */
export interface Scheduler {
  /** Milliseconds on a clock that never goes back. */
  now(): number
  /** Calls back after `ms`, keeping the process alive until then. Returns the function that cancels it. */
  delay(ms: number, callback: () => void): () => void
  /** Calls back in a later turn of the event loop, so that timers and I/O run. An awaited spin idles here. */
  defer(callback: () => void): void
}
