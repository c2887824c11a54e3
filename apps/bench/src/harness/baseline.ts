import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { HOME } from './folders.js'
import type { Row, Scenario } from './scenario.js'

/** The rows among `scenarios`, each beside its own subject as another checkout of the project has built it. */
export function againstBaseline(scenarios: Scenario[], checkout: string): Row[] {
  const home = join(checkout, 'apps/bench/')
  if (!existsSync(join(home, 'dist'))) {
    throw new RangeError(
      `--baseline takes a checkout in which the benchmark is built; "${checkout}" is not one.`,
    )
  }
  return scenarios.flatMap((row) => {
    if (!('rivals' in row && 'module' in row.subject)) return []
    const file = join(home, fileURLToPath(row.subject.module).slice(HOME.length))
    const rival = {
      ...row.subject,
      id: 'baseline',
      label: 'Ring, baseline',
      module: pathToFileURL(file).href,
      missing: (executable: string) =>
        existsSync(file) ? row.subject.missing?.(executable) : 'the baseline does not have this work',
    }
    return [{ ...row, rivals: [rival], note: undefined }]
  })
}
