/** A reader holds the events that it can handle in about this many milliseconds. */
const HORIZON = 500
/** One slow event must not make a reader that waits for a batch wait longer than this many milliseconds. */
const LONGEST_ESTIMATE = 5000

/**
 * Limits how many events a reader holds, by how fast it handles them. A slow reader with a large ring would
 * otherwise take a whole backlog, and leave nothing to the readers that share its durable.
 */
export class ReadAhead {
  #limit: number
  #msPerEvent = 0
  /** How long a message takes with none before it. A stage that writes to a database has such a fixed cost. */
  #latency = Infinity

  /** `patience` is the least time, in milliseconds for each event held, that `stallTime` allows. */
  constructor(
    first: number,
    private readonly patience: number,
  ) {
    this.#limit = first
  }

  get limit(): number {
    return this.#limit
  }

  /** Notes that a message took `ms` to handle. It had `own` events, and `before` were unhandled ahead of it. */
  measure(ms: number, own: number, before: number): void {
    const events = own + before
    this.#latency = before === 0 ? ms : Math.min(this.#latency, ms)
    this.#msPerEvent = Math.max(ms, 0) / events
    const affordable = Math.floor(Math.max(HORIZON, 3 * this.#latency) / this.#msPerEvent)
    // It grows in steps, since one quick event says little about the next thousand.
    this.#limit = Math.max(1, Math.min(affordable, Math.max(this.#limit + own, 4 * events)))
  }

  /** How long `held` events may go unhandled before the reader is taken to be waiting for a larger batch. */
  stallTime(held: number): number {
    return Math.max(held * this.patience, Math.min(4 * held * this.#msPerEvent, LONGEST_ESTIMATE))
  }

  /** Lets a stalled reader have more. */
  widen(held: number): void {
    this.#limit = 2 * held
    // The reader has been waiting rather than working, so what was measured says nothing of the next stall.
    this.#msPerEvent = 0
  }
}
