import type { Trade } from '../trade.js'
import type { Sign } from './sign.js'

/** How far a sum may be off, as a share of itself, through rounding. */
const ROUNDING = 1e-9

/** Finds a first or last row that holds the sums of all the others. */
export class Sums {
  #first: Trade | undefined
  #last: Trade | undefined
  #count = 0
  #price = 0
  #amount = 0

  add(trade: Trade): void {
    this.#first ??= trade
    this.#last = trade
    this.#count++
    this.#price += trade.price
    this.#amount += trade.amount
  }

  signs(): Sign[] {
    const others = this.#count - 1
    if (others < 2) return []
    return [this.#first!, this.#last!].flatMap(({ line, price, amount }) => {
      // Amounts such as 1, 2 and 3 add up by chance, so among so few rows the prices must add up too.
      const addsUp = isHalfOf(amount, this.#amount) && (others > 2 || isHalfOf(price, this.#price))
      return addsUp
        ? [{ line, problem: `its amount, ${amount}, is the sum of all the others`, summary: true }]
        : []
    })
  }
}

/** A row that equals the sum of the others is half the sum of all. */
function isHalfOf(value: number, sum: number): boolean {
  return value > 0 && Math.abs(2 * value - sum) <= sum * ROUNDING
}
