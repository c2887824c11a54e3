import { readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { withSources } from './embed.js'
import { findPages, ROOT } from './pages.js'

for (const page of findPages()) {
  const before = readFileSync(page, 'utf8')
  const after = withSources(before, page)
  if (after === before) continue
  writeFileSync(page, after)
  console.log(`Updated ${relative(ROOT, page)}`)
}
