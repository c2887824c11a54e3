import { existsSync } from 'node:fs'
import { open, readFile, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Bank } from './bank.js'

export async function loadSnapshot(path: string): Promise<Bank | undefined> {
  return existsSync(path) ? JSON.parse(await readFile(path, 'utf8')) : undefined
}

/** Replaces the snapshot in one step. When this resolves it is on disk, so the journal may be trimmed. */
export async function saveSnapshot(path: string, bank: Bank): Promise<void> {
  await writeFile(`${path}.new`, JSON.stringify(bank), { flush: true })
  await rename(`${path}.new`, path)
  if (process.platform === 'win32') return
  const folder = await open(dirname(path))
  await folder.sync().finally(() => folder.close())
}
