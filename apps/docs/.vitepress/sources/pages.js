import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url))

const GENERATED = /^(\..*|node_modules|dist|api)$/

/** The path of every page and README in the repository, apart from the generated ones. */
export function findPages(folder = ROOT) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return GENERATED.test(entry.name) ? [] : findPages(path)
    return entry.name.endsWith('.md') ? [path] : []
  })
}
