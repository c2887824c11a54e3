// The table of figures on the page that says when to use Ring.
import type { Results } from '../../../bench/src/report/results.js'
import { table } from './markdown.js'
import { rivalIn, runtimesOf, scenariosOf, showAdvantage, showRuntime } from './results.js'

/** The tools that a JavaScript program would otherwise use, each as the id of a row and of a rival in it. */
const PAIRS = [
  ['record', 'postmessage'],
  ['record', 'postmessage-arrays'],
  ['bus-objects', 'postmessage-arrays'],
  ['bus-text', 'postmessage'],
  ['cpu-1000', 'postmessage'],
  ['bus-local', 'stream'],
  ['log-lines', 'thread-stream'],
  ['pino', 'transport'],
] as const

export function comparison({ results }: Results): string {
  const runtime = runtimesOf(results)[0]!
  const rows = scenariosOf(results, 'row').flat()
  const lines = PAIRS.flatMap(([rowId, rivalId]) => {
    const row = rows.find((row) => row.id === rowId && row.runtime === runtime)
    const rival = rivalIn(row, rivalId)
    return row && rival ? [[row.title, rival.label, showAdvantage(rival.ratio, row)]] : []
  })
  return [
    `These figures were measured on ${showRuntime(runtime)}. ` +
      'A figure of 2x means that Ring is twice as fast, or uses half the CPU. Below 1x, Ring loses.',
    table(['Work', 'Compared with', 'Ring'], lines, 2),
  ].join('\n\n')
}
