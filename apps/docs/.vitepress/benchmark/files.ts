import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import type { Results } from '../../../bench/src/report/results.js'
import { chartsOf } from './charts.js'
import { comparison } from './comparison.js'
import { headline } from './headline.js'
import { losses } from './losses.js'
import { withBlock } from './markdown.js'
import { figures, NO_FIGURES } from './page.js'
import { scenariosOf } from './results.js'

const README = fileURLToPath(new URL('../../../../README.md', import.meta.url))
const PAGE = fileURLToPath(new URL('../../reference/benchmarks.md', import.meta.url))
const WHEN_TO_USE = fileURLToPath(new URL('../../guide/when-to-use.md', import.meta.url))

/** Holds the charts and nothing else. */
export const CHARTS = join(dirname(PAGE), 'charts')

/** What each file that shows figures should hold for these results, by its path. */
export async function filesFor(file: Results | undefined): Promise<Map<string, string>> {
  async function redrawn(
    path: string,
    blocks: Record<string, (file: Results) => string>,
  ): Promise<[string, string]> {
    let text = readFileSync(path, 'utf8')
    for (const [name, draw] of Object.entries(blocks)) {
      text = withBlock(text, name, file?.results.length ? draw(file) : NO_FIGURES)
    }
    return [path, await format(text, { ...(await resolveConfig(path)), parser: 'markdown' })]
  }
  const charts = scenariosOf(file?.results ?? [], 'study').flatMap(chartsOf)
  return new Map([
    await redrawn(README, { headline }),
    await redrawn(PAGE, { headline, losses, figures }),
    await redrawn(WHEN_TO_USE, { comparison }),
    ...charts.map(({ path, svg }): [string, string] => [join(dirname(PAGE), path), svg]),
  ])
}
