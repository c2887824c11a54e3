/*
 * Keeps a folder to one writer. Node, Bun and Deno have no file lock in common, so this is made of files.
 *
 * An opener creates a lock file with a name of its own, and then lists the folder. It has the lock if it finds no
 * other; otherwise it removes its file and tries again. Of two openers, the one that lists later sees the other's
 * file, so they cannot both succeed. No name is used twice, so removing a stale lock can never remove a newer one.
 *
 * The name says whose the lock is, and on Linux the system can mostly tell whether that thread is running. For when it
 * cannot, a holder touches its file every `TOUCH_MS`, and a lock that stays untouched for `STALE_MS` is stale.
 *
 * That can misjudge a holder that is only paused. So such a lock is not deleted but evicted: it is renamed, and stays
 * until a writer has cut the old holder off from the files. The old holder finds its lock gone when it next checks,
 * which is before it commits a batch, and until then can harm nothing: see `putFile` and `reopen`.
 */
import { randomInt } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { RingError } from '@ring/core'
import { keepAlive, misuse, realDelay } from '@ring/core/internal'
import { ifExists, isDiskFull, remove } from '../files/disk.js'
import { hostName, livenessOf, thisOwner, type Liveness, type Owner } from './owner.js'

const TOUCH_MS = 2000
const STALE_MS = 10_000
const WATCH_MS = 100
/** Openers that get in each other's way wait for up to `RETRY_MS`, at random, and try this many times. */
const ATTEMPTS = 100
const RETRY_MS = 30

/** Suffixes of a lock's name: one for its holder's draft file, and one for the lock once it is evicted. */
const DRAFT = '.draft'
const EVICTED = '.evicted'

function nameFor({ pid, thread, start, host, boot, namespace, folder }: Owner): string {
  return `${[pid, thread, start, host, boot, namespace, folder, randomInt(2 ** 47)].join('-')}.lock`
}

function ownerOf(name: string): Owner {
  const [pid = 0, thread = 0, start = 0, host = 0, boot = 0, namespace = 0, folder = 0] = name
    .split('-')
    .map(Number)
  return { pid, thread, start, host, boot, namespace, folder }
}

/** The names of the locks in a folder or, with `suffix`, of the files that are named after locks. */
async function lockNames(folder: string, suffix = ''): Promise<string[]> {
  const names = await fs.promises.readdir(folder)
  return names.filter((name) => /^\d+(?:-\d+){7}\.lock(.*)$/.exec(name)?.[1] === suffix)
}

/** Waits in real time, also under fake timers. */
async function pause(ms: number): Promise<void> {
  const release = keepAlive()
  await new Promise<void>((resolve) => realDelay(ms, resolve, true))
  release()
}

/** The right to write to a folder. */
export class Lock {
  private stopTouching: (() => void) | undefined
  private touches = 0
  private evicted: readonly string[] = []

  private constructor(
    private readonly folder: string,
    private readonly path: string,
  ) {}

  /** Takes the lock, and removes stale locks. Throws `MISUSE` if another writer has it. */
  static async take(folder: string): Promise<Lock> {
    const self = thisOwner(folder)
    for (let attempt = 1; ; attempt++) {
      const rival = await findRival(folder, self)
      if (rival?.holder || attempt > ATTEMPTS) throw inUse(folder, rival)
      if (!rival) {
        const name = nameFor(self)
        const lock = new Lock(folder, join(folder, name))
        if (await lock.claim(name, self)) return lock
      }
      await pause(1 + randomInt(RETRY_MS))
    }
  }

  /** Where the holder builds a file, before it gives that file its name. */
  get draft(): string {
    return this.path + DRAFT
  }

  /** Whether an earlier holder may still be running, with the last segment open. */
  get hasEvicted(): boolean {
    return this.evicted.length > 0
  }

  /** Notes that the evicted holders have been cut off from the files. */
  async forgetEvicted(): Promise<void> {
    for (const name of this.evicted) await remove(join(this.folder, name))
    this.evicted = []
  }

  get held(): boolean {
    return fs.existsSync(this.path)
  }

  check(): void {
    if (this.held) return
    throw new RingError(
      'FAILED',
      `The journal in ${this.folder} has lost its lock: the file was deleted, or another writer took this one for ` +
        'dead. Nothing more is written. Close the journal, and open it again if no other writer is running',
    )
  }

  async release(): Promise<void> {
    this.stopTouching?.()
    await remove(this.path)
  }

  private async claim(name: string, { pid }: Owner): Promise<boolean> {
    let won = false
    try {
      await fs.promises.writeFile(this.path, '', { flag: 'wx' })
      if ((await lockNames(this.folder)).some((other) => other !== name)) return false
      // Text in the file tells other openers that the race is over, and whom to name.
      const holder = `process ${pid}${threadId ? `, worker ${threadId}` : ''} on ${hostName() || 'this machine'}`
      await fs.promises.writeFile(this.path, holder, { flag: 'r+' }).catch((error: unknown) => {
        if (!isDiskFull(error)) throw error
        // A journal on a full disk must open, so that it can be trimmed. A hole in a file takes no room.
        return fs.promises.truncate(this.path, 1)
      })
      for (const draft of await lockNames(this.folder, DRAFT)) await remove(join(this.folder, draft))
      this.evicted = await lockNames(this.folder, EVICTED)
      this.touchLater()
      return (won = true)
    } finally {
      if (!won) await this.release()
    }
  }

  private touchLater(): void {
    const touch = (): void => {
      // A watcher looks only for a change. Under a fake clock that stands still, the alternating offset makes it.
      const seconds = Date.now() / 1000 + 2 * (this.touches++ % 2)
      // If the file has gone, `check` says so at the next write.
      fs.utimes(this.path, seconds, seconds, () => {})
      this.touchLater()
    }
    this.stopTouching = realDelay(TOUCH_MS, touch, true)
  }
}

/** A lock file whose owner is running. It has no `holder` while that owner is still racing for the lock. */
interface Rival {
  readonly name: string
  readonly holder: string
}

/** Finds a lock that is in use, and removes the stale ones that it meets. */
async function findRival(folder: string, self: Owner): Promise<Rival | undefined> {
  for (const name of await lockNames(folder)) {
    const path = join(folder, name)
    const liveness = await judge(folder, name, self)
    if (liveness === 'alive')
      return { name, holder: (await ifExists(fs.promises.readFile(path, 'utf8'))) ?? '' }
    await (liveness === 'dead' ? remove(path) : ifExists(fs.promises.rename(path, path + EVICTED)))
  }
  return undefined
}

/** Whether a lock's owner is running. It is `'unknown'` if the only sign is that the lock has gone untouched. */
async function judge(folder: string, name: string, self: Owner): Promise<Liveness> {
  const path = join(folder, name)
  const touched = await touchedAt(path)
  if (touched === undefined) return 'dead'
  const liveness = livenessOf(ownerOf(name), self, touched + 2 * TOUCH_MS)
  return liveness === 'unknown' && (await isTouched(path, touched)) ? 'alive' : liveness
}

const touchedAt = async (path: string): Promise<number | undefined> =>
  (await ifExists(fs.promises.stat(path)))?.mtimeMs

/** Watches a lock file until it is touched, is removed or proves stale. It compares no clocks, as they may differ. */
async function isTouched(path: string, before: number): Promise<boolean> {
  for (let waited = 0; waited < STALE_MS; waited += WATCH_MS) {
    await pause(WATCH_MS)
    const now = await touchedAt(path)
    if (now !== before) return now !== undefined
  }
  return false
}

function inUse(folder: string, rival: Rival | undefined): RingError {
  const holder = rival
    ? rival.holder.replace('\0', '') || `process ${ownerOf(rival.name).pid}`
    : 'another opener'
  return misuse(
    `A journal has one writer at a time, but ${folder} is open in ${holder}. Close it there first, or use ` +
      'readJournal, which needs no lock',
  )
}

/** Whether a writer has the folder open. It changes nothing. */
export async function hasWriter(folder: string): Promise<boolean> {
  const self = thisOwner(folder)
  for (const name of await lockNames(folder)) if ((await judge(folder, name, self)) === 'alive') return true
  return false
}
