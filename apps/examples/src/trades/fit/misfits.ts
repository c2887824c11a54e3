import { InputError } from '../input-error.js'
import type { Trade } from '../trade.js'
import { Column } from './column.js'
import { Outliers, PRICE, TIME } from './outliers.js'
import type { Sign } from './sign.js'
import { Sums } from './sums.js'

/** How many outliers are remembered. It bounds the memory that a wild file can take. */
const MOST_OUTLIERS = 10_000
/** How many rows are reported one by one. */
const MOST_NOTES = 10

/**
 * Finds the rows that do not fit the rest of their file. One odd value may be a real trade, so its row is kept
 * and reported. A row that looks like a summary and is also odd in a second way is refused.
 */
export class Misfits {
  readonly #outlying: Sign[] = []
  readonly #outliers = [TIME, PRICE].map(
    (measure) =>
      new Outliers(measure, (sign) => {
        if (this.#outlying.length < MOST_OUTLIERS) this.#outlying.push(sign)
      }),
  )
  readonly #sums = new Sums()
  readonly #columns: Column[]

  /** `otherNames` are the names of the columns that are no part of a trade. */
  constructor(otherNames: readonly string[]) {
    this.#columns = otherNames.map((name) => new Column(name))
  }

  /** Takes the next trade, and the cells of its row in the other columns. */
  add(trade: Trade, otherCells: readonly string[]): void {
    for (const outliers of this.#outliers) outliers.add(trade)
    this.#sums.add(trade)
    this.#columns.forEach((column, i) => column.add(otherCells[i]!, trade.line))
  }

  /** At the end of the file: throws an `InputError` for a summary row, or gives a note for each doubtful row. */
  end(): string[] {
    const rows = this.#doubtfulRows()
    const summary = rows.find((signs) => signs.length > 1 && looksLikeSummary(signs))
    if (summary) {
      const problem = `the row looks like a summary of others and not like a trade: ${problemsOf(summary)}.`
      throw new InputError(`${problem} Remove it.`, summary[0]!.line)
    }
    // A possible summary is the likeliest to spoil the candles, so it is never among the rows left unnamed.
    const notes = [...rows.filter(looksLikeSummary), ...rows.filter((signs) => !looksLikeSummary(signs))]
      .slice(0, MOST_NOTES)
      .map(
        (signs) =>
          `line ${signs[0]!.line}: the row does not fit the rest of the file: ${problemsOf(signs)}. ` +
          'It is counted as a trade, so correct or remove it if it is not one.',
      )
    const unnamed = rows.length - notes.length
    if (unnamed > 0)
      notes.push(`At least ${unnamed} more of the rows do not fit, and are counted as trades too.`)
    return notes
  }

  /** The signs of each row that has any, in the order of the file. */
  #doubtfulRows(): Sign[][] {
    for (const outliers of this.#outliers) outliers.end()
    const signs = [
      ...this.#columns.flatMap((column) => column.signs()),
      ...this.#sums.signs(),
      ...this.#outlying,
    ]
    const byLine = new Map<number, Sign[]>()
    for (const sign of signs.sort((a, b) => a.line - b.line)) {
      byLine.set(sign.line, [...(byLine.get(sign.line) ?? []), sign])
    }
    return [...byLine.values()]
  }
}

function looksLikeSummary(signs: Sign[]): boolean {
  return signs.some((sign) => sign.summary)
}

/** The first few problems of a row, which are enough to recognise it. */
function problemsOf(signs: Sign[]): string {
  return signs
    .slice(0, 4)
    .map((sign) => sign.problem)
    .join('; ')
}
