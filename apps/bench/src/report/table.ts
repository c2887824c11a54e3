import Table from 'cli-table3'
import { lessIsBetter, type RivalResult, type RowResult } from '../harness/rounds.js'
import type { Point } from '../harness/scenario.js'
import type { Result } from './results.js'

/** Two spinning threads that must share a core run many times slower, so a little other work matters. */
export const DISTURBED = 0.1

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })
const whole = new Intl.NumberFormat('en')

/** A rate or a time, with its unit. */
export function showFigure(value: number, unit: RowResult['unit']): string {
  if (lessIsBetter(unit)) return `${digits.format(value)} ${unit}`
  return value < 1e5 ? `${digits.format(value)} /s` : `${digits.format(value / 1e6)} M/s`
}

export function showRatio(ratio: number | undefined, unit: RowResult['unit']): string {
  if (ratio === undefined) return ''
  return unit === 'µs' && ratio < 0.5 ? `1/${digits.format(1 / ratio)}` : `${digits.format(ratio)}x`
}

export function showReached({ reached, required }: RivalResult): string {
  if (reached === 'neither') return required === undefined ? 'below goal' : 'MISSED'
  return reached ?? ''
}

/** The ratio that was compared with the required one. It is named unless it is the median. */
function showHeld({ held, ratio }: RivalResult, unit: RowResult['unit']): string {
  return held ? `${held.to} ${showRatio(held.ratio, unit)}` : showRatio(ratio, unit)
}

export function showCell(value: Point[string] | undefined): string {
  if (typeof value !== 'number') return value ?? 'n/a'
  return (Number.isInteger(value) ? whole : digits).format(value)
}

function draw(head: string[], rows: string[][]): string {
  const colAligns = head.map((_, i) => (i === 0 ? ('left' as const) : ('right' as const)))
  const table = new Table({ head, colAligns, style: { head: [], border: [], compact: true } })
  table.push(...rows)
  return table.toString()
}

function showRow({ unit, subject, rivals, leftOut, note }: RowResult): string[] {
  const notes = [...leftOut.map(({ label, reason }) => `${label} was left out: ${reason}.`), note ?? '']
  if (!subject) return notes
  const table = draw(
    ['Side', 'Median', `${subject.label} ÷ side`, 'Range', 'Required', 'Goal', 'Reached'],
    [
      [subject.label, showFigure(subject.median, unit), '', '', '', '', ''],
      ...rivals.map((rival) => [
        rival.label,
        showFigure(rival.median, unit),
        showRatio(rival.ratio, unit),
        [Math.min(...rival.ratios), Math.max(...rival.ratios)].map((r) => showRatio(r, unit)).join(' to '),
        showRatio(rival.required, unit),
        showRatio(rival.goal, unit),
        rival.held ? `${showReached(rival)} (${showHeld(rival, unit)})` : showReached(rival),
      ]),
    ],
  )
  return [table, ...notes]
}

export function showResult(result: Result): string {
  const body =
    result.kind === 'row'
      ? showRow(result)
      : [
          draw(
            result.columns.map(({ label }) => label),
            result.points.map((point) => result.columns.map(({ key }) => showCell(point[key]))),
          ),
        ]
  if (result.otherLoad > DISTURBED) {
    body.push(`Other programs used ${Math.round(result.otherLoad * 100)}% of a core meanwhile. Run it again.`)
  }
  return [`${result.title} (${result.id}, ${result.runtime})`, ...body].filter(Boolean).join('\n')
}

/** How many required ratios were reached, and which were not. */
export function showSummary(results: Result[]): string {
  const held = results.flatMap((result) =>
    result.kind === 'row'
      ? result.rivals.filter((rival) => rival.required !== undefined).map((rival) => ({ result, rival }))
      : [],
  )
  const missed = held
    .filter(({ rival }) => rival.reached === 'neither')
    .map(
      ({ result: { id, runtime, unit }, rival }) =>
        `  ${id} (${runtime}) beside ${rival.label}: ${showHeld(rival, unit)}, required ${showRatio(rival.required, unit)}`,
    )
  if (held.length === 0) return ''
  return [`${held.length - missed.length} of ${held.length} required ratios reached.`, ...missed].join('\n')
}
