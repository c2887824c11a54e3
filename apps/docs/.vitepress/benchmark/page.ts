// The tables of the benchmark page.
import type { Result, Results } from '../../../bench/src/report/results.js'
import { DISTURBED, showCell, showFigure } from '../../../bench/src/report/table.js'
import { chartsOf } from './charts.js'
import { plain, table } from './markdown.js'
import {
  advantage,
  rivalIn,
  rivalsOf,
  runtimesOf,
  scenariosOf,
  showAdvantage,
  showRuntime,
  type Rival,
  type Row,
  type Study,
} from './results.js'

export function figures(file: Results | undefined): string {
  if (!file?.results.length) return NO_FIGURES
  return [
    '## Latency, CPU and scaling',
    'These figures do not come from paired rounds, so read their shape and not their level.',
    ...scenariosOf(file.results, 'study').flatMap(studySection),
    '## Beside other systems',
    "Each table gives a side's median and Ring's ratio to it. _Rounds_ is the range of that ratio, from the worst round to the best.",
    ...scenariosOf(file.results, 'row').flatMap((rows) =>
      section(rows, [rowTable(rows)], rows.flatMap(rowNotes)),
    ),
    '## The run',
    runFacts(file),
  ]
    .filter(Boolean)
    .join('\n\n')
}

export const NO_FIGURES = 'There are no published figures. `pnpm bench` measures your machine.'

function runFacts({ machine: { cpu, cores, memoryGiB, os }, results }: Results): string {
  const distinct = (each: (result: Result) => string[]): string =>
    [...new Set(results.flatMap(each))].join('; ')
  const rows = [
    ['Machine', `${cpu}, ${cores} cores, ${memoryGiB} GiB, ${os}`],
    ['Runtimes', runtimesOf(results).map(showRuntime).join('; ')],
    ['Versions', distinct(({ versions }) => Object.entries(versions).map((pair) => pair.join(' ')))],
    [
      'Rounds',
      distinct(({ settings: s }) => [`${s.pairs} of ${s.duration} s, after ${s.warmUp} s of warm-up`]),
    ],
    ['Dates', distinct(({ date }) => [date.slice(0, 10)])],
  ]
  return rows.map(([what, value]) => `- **${what}:** ${plain(value!)}`).join('\n')
}

/** One scenario, under each runtime that ran it. */
function section(results: Result[], body: string[], notes: string[]): string[] {
  const { id, title } = results[0]!
  const disturbances = results
    .filter(({ otherLoad }) => otherLoad > DISTURBED)
    .map(
      ({ runtime, otherLoad }) =>
        `On ${showRuntime(runtime)}, other programs used ${Math.round(otherLoad * 100)}% of a core meanwhile.`,
    )
  return [
    `### ${plain(title)}`,
    ...body,
    plain([...new Set([...notes, ...disturbances])].join(' ')),
    `\`pnpm bench ${id}\``,
  ]
}

function showRange({ ratios }: Rival, row: Row): string {
  const sorted = [...ratios].sort((a, b) => advantage(a, row) - advantage(b, row))
  return `${showAdvantage(sorted[0]!, row)} to ${showAdvantage(sorted.at(-1)!, row)}`
}

/** A line for each side, and columns for each runtime. Only the first runtime has room for the range. */
function rowTable(all: Row[]): string {
  const rows = all.filter(({ subject }) => subject)
  if (rows.length === 0) return ''
  const line = (
    label: string,
    cellsOf: (row: Row) => [figure: string, ratio: string, range: string],
  ): string[] => [label, ...rows.flatMap((row, index) => cellsOf(row).slice(0, index === 0 ? 3 : 2))]
  const head = line('Side', ({ runtime }) => [showRuntime(runtime), 'Ratio', 'Rounds'])
  const own = line(rows[0]!.subject!.label, ({ subject, unit }) => [
    showFigure(subject!.median, unit),
    '',
    '',
  ])
  const others = rivalsOf(rows).map(({ id, label }) =>
    line(label, (row) => {
      const rival = rivalIn(row, id)
      if (!rival) return ['', '', '']
      return [showFigure(rival.median, row.unit), showAdvantage(rival.ratio, row), showRange(rival, row)]
    }),
  )
  return table(head, [own, ...others], 1)
}

function rowNotes(row: Row): string[] {
  const on = `On ${showRuntime(row.runtime)}`
  return [
    ...(row.note ? [row.note] : []),
    ...row.rivals.flatMap(({ held, label }) =>
      held ? [`${on}, the ${held.to} round beside "${label}" gave ${showAdvantage(held.ratio, row)}.`] : [],
    ),
    ...row.leftOut.map(({ label, reason }) => `${on}, ${label} was left out: ${reason}.`),
  ]
}

function studySection(studies: Study[]): string[] {
  const images = chartsOf(studies).map(({ description, path }) => `![${plain(description)}](./${path})`)
  return section(studies, [...images, ...studies.flatMap(studyTable)], studies.flatMap(fallenBehind))
}

function studyTable({ runtime, columns, points }: Study): string[] {
  // A limit that the project sets itself is for the command's table only.
  const shown = columns.filter(({ key }) => key !== 'required')
  const lines = points.map((point) => shown.map(({ key }) => showCell(point[key])))
  const worded = typeof points[0]?.[shown[0]!.key] === 'string'
  return [
    `On ${showRuntime(runtime)}:`,
    table(
      shown.map(({ label }) => label),
      lines,
      worded ? 1 : 0,
    ),
  ]
}

/** Says where a side did not keep up with the offered rate, which is where its line in a chart ends. */
function fallenBehind({ runtime, points }: Study): string[] {
  return points
    .filter(({ delivered }) => typeof delivered === 'number')
    .map(
      ({ side, rate }) =>
        `On ${showRuntime(runtime)}, ${side} did not keep up with ${showCell(rate)} events a second.`,
    )
}
