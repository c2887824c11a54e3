import { CsvError, parse } from 'csv-parse'
import { InputError } from '../input-error.js'
import { HeaderSearch, nameOf, type Header } from './header.js'
import { MAX_ROW, readLines } from './text.js'

/** How far down a file the header may stand. */
const HEADER_WITHIN = 100

/** The cells of one trade, still as text. */
export interface Row {
  line: number
  delimiter: string
  timestamp: string
  price: string
  amount: string
  /** The names of the other columns, and this row's cells in them. */
  otherNames: readonly string[]
  otherCells: string[]
}

/** Trims a cell, and narrows the full-width digits and signs of East Asian keyboards. */
function tidy(cell: string): string {
  return cell.trim().replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
}

/** Turns the lines below a header into rows. */
class Table {
  readonly #header: Header
  readonly #parser: ReturnType<typeof parse>
  readonly #records: string[][] = []
  /** Where the next record starts. */
  #line: number
  #width: number | undefined

  constructor(header: Header) {
    this.#header = header
    this.#line = header.line + 1
    this.#parser = parse({
      delimiter: header.delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      trim: true,
      max_record_size: MAX_ROW,
      // Taken here, because a stream that fails drops the records it holds, and with them the count of lines.
      on_record: (cells: string[]) => void this.#records.push(cells),
    })
    // Errors arrive through the callbacks of `write` and `end`.
    this.#parser.on('error', () => {}).resume()
  }

  /** Takes more lines, or none at the end. Gives the rows that are complete, up to the first fault. */
  async read(lines?: string[]): Promise<Iterable<Row>> {
    const error = await new Promise((resolve) => {
      if (lines) this.#parser.write(lines.map((line) => `${line}\n`).join(''), resolve)
      else this.#parser.end(resolve)
    })
    return this.#rows(error)
  }

  *#rows(error: unknown): Generator<Row> {
    const { delimiter, names, timestamp, price, amount } = this.#header
    const isOther = (_: string, i: number): boolean =>
      i < names.length && i !== timestamp && i !== price && i !== amount
    const otherNames = names.filter(isOther)
    for (const cells of this.#records.splice(0)) {
      const line = this.#line++
      for (const cell of cells) if (cell.includes('\n')) this.#line += cell.split('\n').length - 1
      if (cells.every((cell) => cell.trim() === '')) continue
      // Files that were joined end to end repeat their header.
      if (names.every((name, i) => nameOf(cells[i] ?? '') === name)) continue
      this.#checkWidth(cells, line)
      yield {
        line,
        delimiter,
        timestamp: tidy(cells[timestamp]!),
        price: tidy(cells[price]!),
        amount: tidy(cells[amount]!),
        otherNames,
        otherCells: cells.filter(isOther).map((cell) => cell.trim()),
      }
    }
    if (error instanceof CsvError) {
      const problem = 'a quote in this row is unclosed or stands inside a cell.'
      throw new InputError(`${problem} Put quotes round whole cells, and double any within.`, this.#line)
    }
    if (error) throw error
  }

  /** A row of another width has cells in the wrong columns. Blank cells may end the rows, if they end all. */
  #checkWidth(cells: string[], line: number): void {
    const named = this.#header.names.length
    const fitsHeader = cells.length >= named && cells.findLastIndex(Boolean) < named
    if (fitsHeader && cells.length === (this.#width ??= cells.length)) return
    const rule = fitsHeader ? `the rows above have ${this.#width}` : `the header has ${named}`
    const remedy = `Fill in what is missing, or quote any cell that holds ${JSON.stringify(this.#header.delimiter)}.`
    throw new InputError(
      `the row has ${cells.length} cell${cells.length === 1 ? '' : 's'}, but ${rule}. ${remedy}`,
      line,
    )
  }
}

/** The rows of a CSV file, in groups. Each group must be read before the next is asked for. */
export async function* readRows(chunks: AsyncIterable<Buffer>): AsyncGenerator<Iterable<Row>> {
  const search = new HeaderSearch()
  let table: Table | undefined
  let line = 0
  for await (const lines of readLines(chunks)) {
    while (table === undefined && lines.length > 0) {
      if (++line > HEADER_WITHIN) throw search.failure()
      const header = search.read(lines.shift()!, line)
      if (header) table = new Table(header)
    }
    if (table) yield await table.read(lines)
  }
  if (table === undefined) throw search.failure()
  yield await table.read()
}
