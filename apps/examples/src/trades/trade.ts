/** One trade, as every stage sees it. */
export interface Trade {
  /** Whole milliseconds since 1970, UTC. */
  time: number
  /** Nanoseconds past `time`. One number could not hold both exactly. */
  nanos: number
  price: number
  amount: number
  /** Where it stands in its source, from 1. */
  line: number
}

/** The most trades that a batch holds. */
export const BATCH_SIZE = 1000

/** Trades that are ready. Each of `size` calls of `fill` writes the next one over its argument. */
export interface Batch {
  readonly size: number
  readonly fill: (trade: Trade) => void
}

/** Where trades come from. */
export type Source = AsyncIterable<Batch> | Iterable<Batch>

/** One step of the pipeline. It knows nothing of how trades reach it. */
export interface Stage {
  onEvent(trade: Readonly<Trade>, sequence: number, endOfBatch: boolean): void
}
