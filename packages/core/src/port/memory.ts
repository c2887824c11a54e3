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
   * Calls back once, never before it returns, when the counter is woken or if it does not hold `value`.
   * It may call back early. Returns the function that cancels it. While another thread could wake it, a park keeps
   * the process alive, unless it is in the `background`.
   */
  park(index: number, value: number, callback: () => void, background?: boolean): () => void
  /** Wakes all that are parked or blocked on a counter. */
  wake(index: number): void
  /** Keeps why the ring failed, unless a cause is kept already. */
  saveCause(cause: unknown): void
  /** The first cause that was saved, on any thread. */
  loadCause(): unknown
  /** The same for all objects that reach the same counters. Without it, only this object does. */
  readonly id?: string
  /** Left out by memory that only one thread can reach. */
  readonly thread?: MemoryThread
}

/** The calling thread's part in memory that other threads can reach. */
export interface MemoryThread {
  /** A positive 30-bit integer that no other thread uses. */
  readonly id: number
  /** Whether the host lets this thread block. */
  readonly canBlock: boolean
  /** False until another thread has been given a way to this memory. */
  readonly shared: boolean
  /** Blocks while the counter holds `value`, until it is woken or `ms` pass. It may return early. */
  block(index: number, value: number, ms: number): void
  /** Idles for about `units` times 30 ns without touching the counters. Every spin idles here. */
  pause(units: number): void
}
