/** One line of a trace. Without a column it runs across them all. */
export interface Row {
  column?: number
  text: string
  /** Its source line. */
  where?: string
}

const WIDTH = 120
const HEAD_ROWS = 60
const TAIL_ROWS = 240
/** The most rows in one round of a loop that is folded, and the fewest rounds. */
const LONGEST_ROUND = 24
const FEWEST_ROUNDS = 3
/** In the narrow layout, the most room for a thread's name and for a source line. */
const NAME_WIDTH = 24
const WHERE_WIDTH = 50

/** Lays out a trace, in which time runs down. Each thread or task has a column if they all fit in 120 characters. */
export function columns(kind: 'thread' | 'task', names: readonly string[], all: readonly Row[]): string {
  const titles = names.map(oneLine)
  // The second fold is for a loop around a loop.
  const rows = shorten(fold(fold(all))).map((row) => ({ ...row, text: oneLine(row.text) }))
  const lines = sideBySide(titles, rows)
  return (lines.every((line) => line.length <= WIDTH) ? lines : narrow(kind, abbreviate(titles), rows)).join(
    '\n',
  )
}

/** Replaces all but the first and last rounds of each repetition with a count. */
function fold(rows: readonly Row[]): Row[] {
  // The clock's rows differ in every round of a loop that sleeps, so they count as alike.
  const keys = rows.map(({ column, text, where }) =>
    text.startsWith('the clock') ? '' : `${column} ${text} ${where}`,
  )
  const folded: Row[] = []
  for (let at = 0; at < rows.length;) {
    let [length, rounds] = [1, 1]
    for (let tried = 1; tried <= LONGEST_ROUND && rounds === 1; tried++) {
      let end = at + tried
      while (end < rows.length && keys[end] === keys[end - tried]) end++
      const found = Math.floor((end - at) / tried)
      if (found >= FEWEST_ROUNDS && (found - 2) * tried > 1) [length, rounds] = [tried, found]
    }
    folded.push(...rows.slice(at, at + length))
    at += length * rounds
    if (rounds === 1) continue
    const lines = length === 1 ? 'line' : `${length} lines`
    folded.push({ text: `${rounds - 2} more of the ${lines} above` }, ...rows.slice(at - length, at))
  }
  return folded
}

function shorten(rows: Row[]): Row[] {
  const left = rows.length - HEAD_ROWS - TAIL_ROWS
  if (left <= 1) return rows
  return [...rows.slice(0, HEAD_ROWS), { text: `${left} lines left out` }, ...rows.slice(-TAIL_ROWS)]
}

function sideBySide(titles: string[], rows: Row[]): string[] {
  const cell = ({ text, where = '' }: Row): string => `${text}  ${where}`.trimEnd()
  const widths = titles.map((title, column) =>
    Math.max(title.length, ...rows.filter((row) => row.column === column).map((row) => cell(row).length)),
  )
  return [
    ...heading(titles, widths),
    ...rows.map((row) => {
      const cells = titles.map((_, column) => (column === row.column ? cell(row) : ''))
      return row.column === undefined ? `(${row.text})` : line(cells, widths)
    }),
  ]
}

/** One table for all threads, which names the thread wherever it changes. A long cell goes on in the next line. */
function narrow(kind: string, titles: string[], rows: Row[]): string[] {
  const header = [kind, 'step', 'source']
  const table = rows.map(({ column, text, where = '' }, at) => {
    if (column === undefined) return ['', `(${text})`, '']
    return [column === rows[at - 1]?.column ? '' : titles[column]!, text, where]
  })
  const widest = (column: number): number => Math.max(...[header, ...table].map((row) => row[column]!.length))
  const name = widest(0)
  const room = WIDTH - name - 2 * ' | '.length
  const step = Math.min(widest(1), room - Math.min(widest(2), WHERE_WIDTH))
  const widths = [name, step, Math.min(widest(2), room - step)]
  const lines = heading(header, widths)
  for (const row of table) {
    const parts = row.map((text, column) => wrap(text, widths[column]!))
    for (let part = 0; parts.some((list) => part < list.length); part++) {
      lines.push(
        line(
          parts.map((list) => list[part] ?? ''),
          widths,
        ),
      )
    }
  }
  return lines
}

/** Cuts the middle out of each long name. Names that then look alike are numbered. */
function abbreviate(names: string[]): string[] {
  const half = NAME_WIDTH / 2
  const short = names.map((name) =>
    name.length > NAME_WIDTH ? `${name.slice(0, half)}…${name.slice(1 - half)}` : name,
  )
  return short.map((name, at) =>
    short.indexOf(name) === short.lastIndexOf(name) ? name : `${name} #${at + 1}`,
  )
}

/** Breaks `text` into pieces of at most `width`, at spaces where it can. */
function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g')) ?? []
}

function heading(titles: string[], widths: number[]): string[] {
  const rules = widths.map((width) => '-'.repeat(width))
  return [line(titles, widths), line(rules, widths)]
}

function line(cells: string[], widths: number[]): string {
  return cells
    .map((cell, column) => cell.padEnd(widths[column]!))
    .join(' | ')
    .trimEnd()
}

function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}
