/* Who made a lock, and whether that thread is still running. */

import fs from 'node:fs'
import os from 'node:os'
import process from 'node:process'
import { crc32 } from 'node:zlib'
import { codeOf } from '../errors.js'

/** A thread. Each part is a number, and is 0 if the host does not tell it. Only Linux tells them all. */
export interface Owner {
  /** Checksums of the machine's name, of the ID of this boot, and of the namespace that `pid` is in. */
  readonly host: number
  readonly boot: number
  readonly namespace: number
  readonly pid: number
  /** The kernel's ID of the thread, and when it started. A thread that reuses the ID has a later start. */
  readonly thread: number
  readonly start: number
  /** A checksum of the folder's inode, which tells a lock from a copy of it in a backup. */
  readonly folder: number
}

export type Liveness = 'alive' | 'dead' | 'unknown'

/** Returns the result of `get`, or the empty string if the host lacks that call or, like Deno, forbids it. */
function ifTold(get: () => string): string {
  try {
    return get()
  } catch {
    return ''
  }
}

export const hostName = (): string => ifTold(() => os.hostname())

/** When a thread started, in ticks since the boot, or 0 if it has ended and only awaits its parent. */
function startOf(pid: number, thread: number): number {
  const stat = fs.readFileSync(`/proc/${pid}/task/${thread}/stat`, 'latin1')
  // The fields before the state include the program's name, in brackets, which may hold anything.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
  return fields[0] === 'Z' || fields[0] === 'X' ? 0 : Number(fields[19])
}

/** The calling thread. The reads are synchronous, as otherwise a thread of the pool would describe itself. */
export function thisOwner(folder: string): Owner {
  const { pid } = process
  const [procPid, , procThread] = ifTold(() => fs.readlinkSync('/proc/thread-self')).split('/')
  // A /proc that was mounted for another namespace has other numbers, and is of no use.
  const thread = Number(procPid) === pid ? Number(procThread) : 0
  return {
    host: crc32(hostName()),
    boot: crc32(ifTold(() => fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1'))),
    namespace: crc32(ifTold(() => fs.readlinkSync('/proc/self/ns/pid'))),
    pid,
    thread,
    start: Number(ifTold(() => String(startOf(pid, thread)))),
    folder: crc32(String(fs.statSync(folder, { bigint: true }).ino)),
  }
}

/** When this machine started, in milliseconds since 1970, or 0. */
const bootTime = (): number =>
  1000 * Number(ifTold(() => /^btime (\d+)/m.exec(fs.readFileSync('/proc/stat', 'latin1'))![1]!))

/**
 * What the system tells `self` about the owner of a lock. It cannot tell about one in another container, for example.
 * `silentSince` is a time by which a live owner would have touched the lock again.
 */
export function livenessOf(other: Owner, self: Owner, silentSince: number): Liveness {
  const sameHost = self.host !== 0 && other.host === self.host
  if (self.boot && other.boot && self.boot !== other.boot) {
    // This machine has restarted, or else the owner is on another one of the same name.
    return sameHost && silentSince < bootTime() ? 'dead' : 'unknown'
  }
  const samePids =
    process.platform === 'linux'
      ? self.boot !== 0 &&
        other.boot === self.boot &&
        self.namespace !== 0 &&
        other.namespace === self.namespace
      : sameHost
  if (!samePids) return 'unknown'
  try {
    // Signal 0 is not sent. It only asks whether the process exists.
    process.kill(other.pid, 0)
  } catch (error) {
    return codeOf(error) === 'ESRCH' ? 'dead' : 'unknown'
  }
  // The process exists. But it may be another with the same ID, or the lock may be that of a worker which has ended.
  if (!other.start || !self.start) return 'unknown'
  try {
    if (startOf(other.pid, other.thread) !== other.start) return 'dead'
    return other.folder === self.folder ? 'alive' : 'unknown'
  } catch (error) {
    return codeOf(error) === 'ENOENT' || codeOf(error) === 'ESRCH' ? 'dead' : 'unknown'
  }
}
