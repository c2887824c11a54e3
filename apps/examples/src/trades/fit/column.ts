import { quote } from '../input-error.js'
import type { Sign } from './sign.js'

/** The names of a column that says what was traded. */
const INSTRUMENT =
  /^(symbol|sym|ticker|instrument|pair|market|product|security|contract|isin)([ _]?(id|name))?$/
/** What spreadsheets and reports call a row that sums up others, as in "Grand Total" or "ABC Average". */
const SUMMARY_WORD =
  /(^|\s)((sub-?)?total[se]?|sum|summary|average|avg|mean|median|min|max|count|summe|gesamt|totaal|итого|合计|合計)(?=$|[\s:])/i
/** A word such as SUM or MAX may well be a ticker. */
const TICKER = /^[A-Z]{1,4}$/
const NUMBER = /^[-+]?[\d.,][\d.,\s'’]*(e[-+]?\d+)?$/i
/** How many instruments are told apart. It bounds the memory that a column takes. */
const MOST_INSTRUMENTS = 100

type Kind = 'blank' | 'number' | 'text' | 'label'

/** The cells of a column that are alike: how many there are, and the first of them. */
interface Group {
  count: number
  line: number
  cell: string
}

/** Watches a column that the demo does not read, for cells that are unlike the rest of it. */
export class Column {
  readonly #name: string
  readonly #kinds = new Map<Kind, Group>()
  readonly #instruments: Map<string, Group> | undefined
  #rows = 0

  constructor(name: string) {
    this.#name = name
    if (INSTRUMENT.test(name)) this.#instruments = new Map()
  }

  add(cell: string, line: number): void {
    this.#rows++
    countIn(this.#kinds, kindOf(cell), cell, line)
    const instruments = this.#instruments
    if (instruments && cell !== '' && (instruments.size < MOST_INSTRUMENTS || instruments.has(cell))) {
      countIn(instruments, cell, cell, line)
    }
  }

  signs(): Sign[] {
    const signs: Sign[] = []
    const { blank, number, text, label } = Object.fromEntries(this.#kinds) as Partial<Record<Kind, Group>>
    if (label && label.count <= this.#rows / 2) {
      signs.push({ ...this.#sign(label, 'which reads like the label of a summary'), summary: true })
    }
    if (this.#isRare(blank)) signs.push(this.#sign(blank, 'but other rows fill it in'))
    const [usual, ...others] = [...(this.#instruments?.values() ?? [])].sort((a, b) => b.count - a.count)
    for (const other of others)
      signs.push(this.#sign(other, `but line ${usual!.line} has ${quote(usual!.cell)}`))
    if (this.#instruments === undefined && number && number.count > this.#rows / 2) {
      for (const words of [text, label]) {
        if (this.#isRare(words)) signs.push(this.#sign(words, 'but other rows have a number there'))
      }
    }
    return signs
  }

  /** Whether a group is one row of three or more, or at most one row in a hundred. */
  #isRare(group: Group | undefined): group is Group {
    return group !== undefined && this.#rows >= 3 && group.count <= Math.max(1, this.#rows / 100)
  }

  #sign({ count, line, cell }: Group, contrast: string): Sign {
    const more = count > 1 ? ` (the first of ${count} such rows)` : ''
    return {
      line,
      problem: `its ${quote(this.#name)} is ${cell === '' ? 'empty' : quote(cell)}${more}, ${contrast}`,
    }
  }
}

function kindOf(cell: string): Kind {
  if (cell === '') return 'blank'
  if (NUMBER.test(cell)) return 'number'
  return SUMMARY_WORD.test(cell) && !TICKER.test(cell) ? 'label' : 'text'
}

function countIn<Key>(groups: Map<Key, Group>, key: Key, cell: string, line: number): void {
  const group = groups.get(key)
  if (group) group.count++
  else groups.set(key, { count: 1, line, cell })
}
