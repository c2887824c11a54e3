import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, expect } from 'vitest'

const scratch = mkdtempSync(join(tmpdir(), 'ring-packages-'))
afterAll(() => rmSync(scratch, { recursive: true }))

const folderOf = (name) => realpathSync(new URL(`../../node_modules/${name}`, import.meta.url))

/** The URL of the file `entry` in an installed package. */
export function installed(name, entry) {
  return pathToFileURL(join(folderOf(name), entry)).href
}

/** The same in a copy of the package, whose `file` has `fault` in the place of the one occurrence of `text`. */
export function seeded(name, entry, [file, text, fault]) {
  const copy = join(mkdtempSync(join(scratch, 'copy-')), 'node_modules', name)
  cpSync(folderOf(name), copy, { recursive: true, filter: (path) => !path.endsWith('node_modules') })
  symlinkSync(dirname(folderOf(name)), join(copy, 'node_modules'), 'junction')
  const parts = readFileSync(join(copy, file), 'utf8').split(text)
  expect(parts).toHaveLength(2)
  writeFileSync(join(copy, file), parts.join(fault))
  return pathToFileURL(join(copy, entry)).href
}
