/* The file operations that the journal is made of. None of them blocks the event loop. */

import fs from 'node:fs'
import { dirname } from 'node:path'
import process from 'node:process'
import { promisify } from 'node:util'
import { codeOf } from '../errors.js'

// These use plain descriptors. A `FileHandle` makes Node warn or throw if a journal is dropped without being closed.
export const open = (path: string, flags: string): Promise<number> => promisify(fs.open)(path, flags)
export const close = (fd: number): Promise<void> => promisify(fs.close)(fd)
export const truncate = (fd: number, size: number): Promise<void> => promisify(fs.ftruncate)(fd, size)
export const sizeOf = async (fd: number): Promise<number> => (await promisify(fs.fstat)(fd)).size

export function syncData(fd: number): Promise<void> {
  return new Promise((resolve, reject) => fs.fdatasync(fd, (error) => (error ? reject(error) : resolve())))
}

/** Writes all of `bytes` at `position`, in as many writes as the system needs. */
export function writeAll(fd: number, bytes: Uint8Array, position: number): Promise<void> {
  return new Promise((resolve, reject) => {
    function writeFrom(done: number): void {
      fs.write(fd, bytes, done, bytes.length - done, position + done, (error, written) => {
        if (error) reject(error)
        else if (done + written === bytes.length) resolve()
        else if (written > 0) writeFrom(done + written)
        else reject(Object.assign(new Error('EIO: the disk accepted no bytes, write'), { code: 'EIO' }))
      })
    }
    writeFrom(0)
  })
}

/** Fills `bytes` from `position`, and gives how many were read. That is fewer only at the end of the file. */
export function readAll(fd: number, bytes: Uint8Array, position: number): Promise<number> {
  return new Promise((resolve, reject) => {
    function readFrom(done: number): void {
      fs.read(fd, bytes, done, bytes.length - done, position + done, (error, read) => {
        if (error) reject(error)
        else if (read === 0 || done + read === bytes.length) resolve(done + read)
        else readFrom(done + read)
      })
    }
    readFrom(0)
  })
}

/** Opens a file for as long as `use` takes. */
export async function withFile<R>(path: string, flags: string, use: (fd: number) => Promise<R>): Promise<R> {
  const fd = await open(path, flags)
  try {
    return await use(fd)
  } finally {
    await close(fd)
  }
}

/** Gives `undefined` in place of the error that a file does not exist. */
export async function ifExists<R>(work: Promise<R>): Promise<R | undefined> {
  try {
    return await work
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

export function remove(path: string): Promise<void> {
  return ifExists(fs.promises.unlink(path))
}

/** Makes the names in a folder durable, which syncing the files themselves does not. Windows has no such call. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform !== 'win32') await withFile(folder, 'r', (fd) => promisify(fs.fsync)(fd))
}

/** Makes a folder's own name durable, and those of the folders above it, which may be just as new. */
export async function syncParents(folder: string): Promise<void> {
  try {
    for (let path = folder; dirname(path) !== path; path = dirname(path)) await syncFolder(dirname(path))
  } catch (error) {
    // The folders that this process may have made end where it meets one that is not its own to sync.
    const forbidden = ['EACCES', 'EPERM', 'EROFS', 'EINVAL'].includes(codeOf(error) as string)
    // Deno refuses a path outside its permissions with an error of its own.
    if (!forbidden && (error as Error).name !== 'NotCapable') throw error
  }
}

export const isDiskFull = (error: unknown): boolean =>
  codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT'
