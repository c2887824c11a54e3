import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const ROOT = fileURLToPath(new URL('../../../../', import.meta.url))
export const PROGRAMS = fileURLToPath(new URL('../../programs/', import.meta.url))
export const PACKAGES = ['core', 'threads', 'dsl', 'bus', 'testing', 'journal']

const made = []
afterAll(() => made.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A folder outside the checkout with these files, removed after the test file. Objects are written as JSON. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ring-')))
  made.push(folder)
  write(folder, files)
  return folder
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content, null, 2),
    )
  }
}

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** A copy of one of the programs, with the built packages in its node_modules as real files. */
export function projectFrom(program) {
  const folder = scratch({ 'package.json': { private: true, type: 'module' } })
  cpSync(join(PROGRAMS, program), folder, { recursive: true })
  for (const name of PACKAGES) {
    for (const part of ['package.json', 'dist'])
      cpSync(join(ROOT, 'packages', name, part), join(folder, 'node_modules/@ring', name, part), {
        recursive: true,
      })
  }
  return folder
}
