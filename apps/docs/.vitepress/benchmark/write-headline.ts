// `pnpm docs:headline`: redraws the README's headline, the benchmark page and its charts from results.json.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { CHARTS, filesFor } from './files.js'
import { PUBLISHED, readResults } from './results.js'

const files = await filesFor(readResults(PUBLISHED))
rmSync(CHARTS, { recursive: true, force: true })
mkdirSync(CHARTS)
for (const [path, text] of files) writeFileSync(path, text)
