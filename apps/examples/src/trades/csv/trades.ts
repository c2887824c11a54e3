import { Misfits } from '../fit/misfits.js'
import { InputError, quote } from '../input-error.js'
import { BATCH_SIZE, type Batch, type Trade } from '../trade.js'
import { markOf, parseDecimal, type DecimalMark } from './decimal.js'
import { readRows, type Row } from './rows.js'
import { parseTimestamp } from './timestamp.js'

/** How many rows may wait for a number that shows the file's decimal mark. */
const MAX_WAITING = 10_000

/** How to read a file. */
export interface CsvOptions {
  /** The decimal mark, for a file that does not show it. */
  decimal?: DecimalMark | undefined
  /** Is told of anything that had to be assumed, and of each row that does not fit the others. */
  onNote?: (note: string) => void
}

/** Turns rows into trades, holding the whole file to one decimal mark and one habit about time zones. */
class Converter {
  readonly trades: Trade[] = []
  readonly #onNote: CsvOptions['onNote']
  /** The rows since the first ambiguous number, while the mark is unknown. */
  readonly #waiting: Row[] = []
  #mark: DecimalMark | undefined
  #markSource = 'as --decimal says'
  #zoneless: boolean | undefined
  #misfits: Misfits | undefined

  constructor({ decimal, onNote }: CsvOptions) {
    this.#mark = decimal
    this.#onNote = onNote
  }

  add(row: Row): void {
    if (this.#mark !== undefined) return this.#convert(row)
    const marks = [markOf(row.price), markOf(row.amount)]
    const mark = marks.find((shown) => shown === 'point' || shown === 'comma')
    if (mark === undefined && this.#waiting.length === 0 && !marks.includes('ambiguous'))
      return this.#convert(row)
    this.#waiting.push(row)
    if (mark !== undefined) this.#settle(mark, row.line)
    else if (this.#waiting.length === MAX_WAITING) this.#stopWaiting()
  }

  /** Settles what had to wait for the end of the file. */
  end(): void {
    this.#stopWaiting()
    for (const note of this.#misfits?.end() ?? []) this.#onNote?.(note)
  }

  /** Between commas, `1.234` has a decimal point. Nothing else that is ambiguous is guessed. */
  #stopWaiting(): void {
    for (const { price, amount, delimiter, line } of this.#waiting) {
      const unclear = [price, amount].find(
        (text) => markOf(text) === 'ambiguous' && (delimiter !== ',' || text.includes(',')),
      )
      if (unclear === undefined) continue
      throw new InputError(
        `${quote(unclear)} may be ${parseDecimal(unclear, 'point')} or ${parseDecimal(unclear, 'comma')}. ` +
          'Pass --decimal point or --decimal comma.',
        line,
      )
    }
    if (this.#waiting[0]) this.#settle('point', this.#waiting[0].line)
  }

  #settle(mark: DecimalMark, line: number): void {
    this.#mark = mark
    this.#markSource = `as on line ${line}`
    for (const row of this.#waiting.splice(0)) this.#convert(row)
  }

  #convert(row: Row): void {
    const { line } = row
    const { time, nanos, zoneless } = parseTimestamp(row.timestamp, line)
    if (this.#zoneless === undefined && zoneless)
      this.#onNote?.('The times name no zone, so they are read as UTC.')
    if (zoneless !== (this.#zoneless ??= zoneless)) {
      const clash = zoneless ? 'has no time zone, unlike' : 'has a time zone, unlike'
      throw new InputError(
        `the timestamp ${quote(row.timestamp)} ${clash} those above. Give them all one.`,
        line,
      )
    }
    const trade = {
      time,
      nanos,
      price: this.#number(row, 'price'),
      amount: this.#number(row, 'amount'),
      line,
    }
    this.trades.push(trade)
    this.#misfits ??= new Misfits(row.otherNames)
    this.#misfits.add(trade, row.otherCells)
  }

  #number(row: Row, column: 'price' | 'amount'): number {
    const text = row[column]
    const value = parseDecimal(text, this.#mark ?? 'point')
    if (value !== undefined) return value
    const problem = markOf(text)
      ? `is not written with a decimal ${this.#mark}, ${this.#markSource}. Use one mark throughout`
      : 'is not a plain number such as 1234.5'
    throw new InputError(`the ${column} ${quote(text)} ${problem}.`, row.line)
  }
}

function* batchesOf(trades: Trade[]): Generator<Batch> {
  while (trades.length > 0) {
    const batch = trades.splice(0, BATCH_SIZE)
    let next = 0
    yield { size: batch.length, fill: (trade) => void Object.assign(trade, batch[next++]) }
  }
}

/** The trades in the bytes of a CSV file, read in flat memory. Throws an `InputError` at the first fault. */
export async function* csvTrades(
  chunks: AsyncIterable<Buffer>,
  options: CsvOptions = {},
): AsyncGenerator<Batch> {
  const converter = new Converter(options)
  try {
    for await (const rows of readRows(chunks)) {
      for (const row of rows) converter.add(row)
      yield* batchesOf(converter.trades)
    }
    converter.end()
  } finally {
    // Even before a fault: the validator may find an earlier one among these.
    yield* batchesOf(converter.trades)
  }
}
