/** A turn of the event loop counts as this many rounds of a spin, because it takes far longer to run. */
export const ROUNDS_PER_TURN = 5

/** A thread that takes this many steps without blocking is made to let the others, and time, go on. */
export function longestTurn({ patience }: { patience: number }): number {
  return 1000 + 10 * patience
}

/** How many steps at the start of such a turn a search still varies. */
export const VARIED_STEPS = 32

/** A spin that has watched the clock for a virtual day is not waiting for a deadline. */
export const LONGEST_SPIN_MS = 86_400_000
/** With early timeouts, code that reads the clock may be held up this long, which outlasts most deadlines and leases. */
export const LONG_DELAY_MS = LONGEST_SPIN_MS

/** At how many readings of the clock the search may hold up a thread, or a step of a task. */
export function mostDelayedReadings({ firings }: { firings: number }): number {
  return 4 * firings
}

/**
 * How far the clock moves for a spin that has watched it for `elapsed` ms. Its deadline cannot be seen, so
 * the stride grows with the wait: a deadline is overshot by at most 1 ms or 1/64, and a day takes 1,000 strides.
 */
export function stride(elapsed: number): number {
  return Math.max(1, Math.floor(elapsed / 64))
}

/** How many timers may fire after every thread or task has returned. An interval would go on for ever. */
export const MOST_LEFT_OVER = 100
