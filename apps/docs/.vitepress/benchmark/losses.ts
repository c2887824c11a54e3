// The list of where Ring loses, on the benchmark page.
import type { Results } from '../../../bench/src/report/results.js'
import { table } from './markdown.js'
import {
  advantage,
  rivalIn,
  rivalsOf,
  runtimesOf,
  scenariosOf,
  showAdvantage,
  showRuntime,
  type Rival,
} from './results.js'

/** A ceiling, or Ring in another setting, is not something that a user could choose instead of Ring. */
function isAlternative({ id, label }: Rival): boolean {
  return id !== 'ceiling' && !label.startsWith('Ring,')
}

export function losses({ results }: Results): string {
  const runtimes = runtimesOf(results)
  const lines = scenariosOf(results, 'row').flatMap((rows) =>
    rivalsOf(rows)
      .filter(isAlternative)
      .filter(({ id }) =>
        rows.some((row) => row.rivals.some((rival) => rival.id === id && advantage(rival.ratio, row) < 1)),
      )
      .map(({ id, label }) => [
        rows[0]!.title,
        label,
        ...runtimes.map((runtime) => {
          const row = rows.find((row) => row.runtime === runtime)
          const rival = rivalIn(row, id)
          return row && rival ? showAdvantage(rival.ratio, row) : ''
        }),
      ]),
  )
  if (lines.length === 0) return 'No other system did better than Ring in any comparison.'
  return [
    'These are all the paired comparisons in which another system did better than Ring on at least one runtime.',
    table(['Work', 'Beside', ...runtimes.map(showRuntime)], lines, 2),
  ].join('\n\n')
}
