/**
 * A ring's counters: signed 32-bit integers that start at 0. The first five methods behave as those of
 * `Atomics` do: all are sequentially consistent, and those that return a number return the old value.
 */
export interface Memory {
  load(index: number): number
  store(index: number, value: number): void
  add(index: number, amount: number): number
  exchange(index: number, value: number): number
  compareExchange(index: number, expected: number, value: number): number
  /**
   * Waits without using CPU: calls `callback` once, when the counter is woken or if it does not hold `value`. The
   * callback may come early, but never before `park` has returned. Returns a function that cancels the wait.
   *
   * While another thread could wake the counter, the wait keeps the process alive, unless `background` is true.
   */
  park(index: number, value: number, callback: () => void, background?: boolean): () => void
  /** Wakes every `park` and `block` that is waiting on a counter. */
  wake(index: number): void
  /** Stores the cause of the ring's failure, unless one is stored already. */
  saveCause(cause: unknown): void
  /** The first cause that was saved, on any thread. */
  loadCause(): unknown
  /**
   * Identifies the counters: all `Memory` objects over the same counters have the same id. Without an id, Ring
   * assumes that only this object reaches them.
   */
  readonly id?: string
  /** The calling thread. Leave it out if only one thread can reach this memory. */
  readonly thread?: MemoryThread
}

/** What Ring needs to know about the calling thread, for memory that other threads can reach. */
export interface MemoryThread {
  /** A positive 30-bit integer that no other thread uses. */
  readonly id: number
  /** Whether the host lets this thread block. */
  readonly canBlock: boolean
  /** False until another thread has been given access to this memory. */
  readonly shared: boolean
  /** Blocks while the counter holds `value`, until it is woken or `ms` pass. It may return early. */
  block(index: number, value: number, ms: number): void
  /**
   * Idles for about `units` times 30 ns without touching the counters. Ring calls it between the polls of a spin.
   */
  pause(units: number): void
}
