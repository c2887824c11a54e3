import type { Trade } from '../trade.js'
import type { Sign } from './sign.js'

/** A trade is compared with this many on each side. A longer run of far values counts as a new level. */
const EACH_SIDE = 5
const WINDOW = 2 * EACH_SIDE + 1
const HOUR_MS = 3_600_000

/** A figure of a trade that should be close to the same figure of its neighbours. */
export interface Measure {
  /** The figure, on a scale where equal distances are equally surprising. */
  of(trade: Trade): number
  /** A distance that is never reported. `nearEnd` is true for the first and the last few trades of a file. */
  allowed(nearEnd: boolean): number
  /** A distance is reported only if it is this many times the usual one among the neighbours. */
  timesUsual: number
  describe(trade: Trade, typical: Trade): string
}

const dateOf = ({ time }: Trade): string => new Date(time).toISOString()

export const TIME: Measure = {
  of: ({ time }) => time,
  // A file may begin or end with a few trades on the far side of a weekend or a holiday.
  allowed: (nearEnd) => (nearEnd ? 7 * 24 * HOUR_MS : HOUR_MS),
  timesUsual: 100,
  describe: (trade, typical) => `its time is ${dateOf(trade)}, but nearby rows are around ${dateOf(typical)}`,
}

export const PRICE: Measure = {
  of: ({ price }) => Math.log(price),
  allowed: () => Math.log(1.5),
  timesUsual: 10,
  describe: (trade, typical) => `its price is ${trade.price}, but nearby rows are around ${typical.price}`,
}

/** Finds the trades that lie far from their neighbours. It uses medians, so one outlier cannot hide another. */
export class Outliers {
  readonly #measure: Measure
  readonly #report: (sign: Sign) => void
  /** The latest trades, and the figure of each. */
  readonly #trades: Trade[] = []
  readonly #values: number[] = []
  /** The index in `#trades` of the next trade to judge. */
  #next = 0

  constructor(measure: Measure, report: (sign: Sign) => void) {
    this.#measure = measure
    this.#report = report
  }

  add(trade: Trade): void {
    const value = this.#measure.of(trade)
    // A price of zero or less has no logarithm, and the validator refuses it.
    if (!Number.isFinite(value)) return
    this.#trades.push(trade)
    if (this.#values.push(value) > WINDOW) {
      this.#trades.shift()
      this.#values.shift()
      this.#next--
    }
    if (this.#values.length === WINDOW) this.#judgeUpTo(EACH_SIDE)
  }

  /** Judges the last trades, which have no more neighbours to wait for. */
  end(): void {
    this.#judgeUpTo(this.#values.length - 1)
  }

  #judgeUpTo(last: number): void {
    for (; this.#next <= last; this.#next++) this.#judge(this.#next)
  }

  #judge(index: number): void {
    const values = this.#values
    const measure = this.#measure
    const value = values[index]!
    const allowed = measure.allowed(index !== EACH_SIDE || values.length < WINDOW)
    // Nearly every trade passes here, without any sorting.
    if (values.every((other) => Math.abs(other - value) <= allowed)) return
    const middle = median(values)
    const usual = median(values.map((other) => Math.abs(other - middle)))
    if (Math.abs(value - middle) <= Math.max(allowed, usual * measure.timesUsual)) return
    const trade = this.#trades[index]!
    this.#report({
      line: trade.line,
      problem: measure.describe(trade, this.#trades[values.indexOf(middle)]!),
    })
  }
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!
}
