// The table of figures in the README.
import type { Results } from '../../../bench/src/report/results.js'
import { showFigure } from '../../../bench/src/report/table.js'
import { plain, table } from './markdown.js'
import {
  advantage,
  rivalIn,
  runtimesOf,
  scenariosOf,
  showAdvantage,
  showRuntime,
  type Rival,
  type Row,
} from './results.js'

/** The rows by id, chosen by the kind of work and not by how it came out. */
const WORK = {
  one: 'Numbers, one at a time',
  batch: 'Numbers, in batches of 100',
  'multi-one': 'Numbers, multi-producer ring',
  record: 'Five-field records',
  'round-trip': 'A round trip',
  'bus-log-lines': 'Log lines on the bus',
  'bus-text': '14 KB texts on the bus',
  'bus-objects': 'Nested objects on the bus',
  'cpu-1000': 'CPU per event, 1,000 a second',
  'cpu-5000': 'CPU per event, 5,000 a second',
}

/** The wait that did best against Ring. There is none unless a wait besides the default was measured. */
function fastestLmax(row: Row): Rival | undefined {
  const waits = row.rivals.filter(({ id }) => id.startsWith('lmax'))
  if (waits.every(({ id }) => id === 'lmax')) return undefined
  return waits.sort((a, b) => advantage(a.ratio, row) - advantage(b.ratio, row))[0]
}

const COLUMNS: Record<string, (row: Row) => Rival | undefined> = {
  postMessage: (row) => rivalIn(row, 'postmessage'),
  'postMessage, batched': (row) => rivalIn(row, 'postmessage-arrays'),
  'ringbuf.js': (row) => rivalIn(row, 'ringbuf'),
  'LMAX, default wait': (row) => rivalIn(row, 'lmax'),
  'LMAX, fastest wait': fastestLmax,
}

export function headline({ machine, results }: Results): string {
  const runtime = runtimesOf(results)[0]!
  const measured = scenariosOf(results, 'row').flat()
  const rows = Object.entries(WORK).flatMap(([id, work]) => {
    const row = measured.find((row) => row.id === id && row.runtime === runtime)
    return row?.subject ? [{ work, row, own: showFigure(row.subject.median, row.unit) }] : []
  })
  const lmaxVersion = rows.find(({ row }) => row.versions.lmax)?.row.versions.lmax
  const columns = Object.entries(COLUMNS).filter(([, rivalOf]) => rows.some(({ row }) => rivalOf(row)))
  const lines = rows.map(({ work, row, own }) => [
    work,
    own,
    ...columns.map(([, rivalOf]) => {
      const rival = rivalOf(row)
      return rival ? showAdvantage(rival.ratio, row) : ''
    }),
  ])
  return [
    'Ring between two threads, beside each rival. 2x means that Ring is twice as fast, or uses half the CPU.\n' +
      '**Below 1x, Ring loses.**',
    table(['Work', 'Ring', ...columns.map(([label]) => label)], lines, 1),
    `Medians of paired runs on ${showRuntime(runtime)} (${plain(machine.cpu)}, ${machine.cores} cores). ` +
      'A batched `postMessage` carries 100 events.\n' +
      `LMAX${lmaxVersion ? ` ${plain(lmaxVersion)}` : ''} is the original Disruptor, in Java. ` +
      "Its default wait sleeps, as Ring's does; its other waits keep a core busy.",
  ].join('\n\n')
}
