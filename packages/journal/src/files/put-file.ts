import fs from 'node:fs'
import { dirname } from 'node:path'
import type { Lock } from '../lock/lock.js'
import { remove, syncData, syncFolder, withFile } from './disk.js'

/** Makes or replaces a file, durably. A crash leaves at `path` either what was there, or all that `fill` wrote. */
export async function putFile(path: string, lock: Lock, fill: (fd: number) => Promise<void>): Promise<void> {
  try {
    await withFile(lock.draft, 'w', async (fd) => {
      await fill(fd)
      await syncData(fd)
    })
    // A writer that takes the lock after this check deletes the draft, so the rename cannot replace its files.
    lock.check()
    await fs.promises.rename(lock.draft, path)
  } catch (error) {
    // The first error is the one to report. If the draft stays, the next writer deletes it.
    await remove(lock.draft).catch(() => {})
    throw error
  }
  await syncFolder(dirname(path))
}
