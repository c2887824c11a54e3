/*
 * A killed process loses nothing that it has written, so a kill cannot show a sync that is missing. These tests
 * follow each call to the file system, and work out what a power cut just then could leave.
 */
import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { openJournal } from '../../src/index.js'
import { intercept, Note, notes, read, replayed, scratch, start, systemError } from './helpers.js'

/** What has been synced of one folder: its names, and each file's content. Nothing is really synced. */
class Disk {
  /** Files are known by a descriptor that is kept open, so that a renamed or deleted one can still be read. */
  #descriptors = new Map()
  #syncedNames = new Map()
  #syncedContent = new Map()
  #folderSynced = false

  constructor(readonly folder) {}

  sync(fd) {
    const { ino } = fs.fstatSync(fd)
    const names = this.#names()
    if (ino === fs.statSync(dirname(this.folder)).ino) this.#folderSynced = true
    else if (ino === fs.statSync(this.folder).ino) this.#syncedNames = names
    else if (this.#descriptors.has(ino)) this.#syncedContent.set(ino, this.#content(ino))
  }

  /** Each state that a power cut could leave, as the files' contents by name. */
  *outcomes() {
    if (!this.#folderSynced) yield {}
    const [before, now] = [this.#syncedNames, this.#names()]
    const changed = [...new Set([...before.keys(), ...now.keys()])].filter(
      (name) => before.get(name) !== now.get(name),
    )
    // Any of the changes to the names may have reached the disk.
    for (let reached = 0; reached < 1 << changed.length; reached++) {
      const names = new Map(before)
      changed.forEach((name, i) => reached & (1 << i) && names.set(name, now.get(name)))
      for (const unsynced of ['dropped', 'zeroed', 'kept']) {
        const files = [...names].filter(([, ino]) => ino !== undefined)
        yield Object.fromEntries(
          files.map(([name, ino]) => [name, this.#after(ino, unsynced).toString('hex')]),
        )
      }
    }
  }

  close() {
    for (const fd of this.#descriptors.values()) fs.closeSync(fd)
  }

  #after(ino, unsynced) {
    const [synced, written] = [this.#syncedContent.get(ino) ?? Buffer.alloc(0), this.#content(ino)]
    if (unsynced === 'zeroed') return Buffer.concat([synced], Math.max(synced.length, written.length))
    return unsynced === 'kept' ? written : synced
  }

  #content(ino) {
    const fd = this.#descriptors.get(ino)
    const content = Buffer.alloc(fs.fstatSync(fd).size)
    fs.readSync(fd, content, 0, content.length, 0)
    return content
  }

  #names() {
    const names = new Map()
    for (const name of fs.readdirSync(this.folder).filter((name) => !name.endsWith('.lock'))) {
      const { ino } = fs.statSync(join(this.folder, name))
      if (!this.#descriptors.has(ino)) this.#descriptors.set(ino, fs.openSync(join(this.folder, name), 'r'))
      names.set(name, ino)
    }
    return names
  }
}

/** Calls `before` ahead of each call that changes the disk. If it throws, the call fails with that error. */
function watchChanges(before, sync = () => {}) {
  const guarded =
    (run) =>
    (real, ...args) => {
      try {
        before()
      } catch (error) {
        return args.at(-1)(error)
      }
      run(real, ...args)
    }
  const restores = [
    ...['write', 'ftruncate'].map((name) =>
      intercept(
        name,
        guarded((real, ...args) => real(...args)),
      ),
    ),
    ...['fsync', 'fdatasync'].map((name) =>
      intercept(
        name,
        guarded((_real, fd, done) => (sync(fd), done(null))),
      ),
    ),
    ...['rename', 'unlink'].map((name) =>
      intercept(
        name,
        async (real, path, ...rest) => (
          (name === 'unlink' && path.includes('.lock')) || before(),
          real(path, ...rest)
        ),
        fs.promises,
      ),
    ),
  ]
  return () => restores.forEach((restore) => restore())
}

/** Creates a journal or goes on with it: fills segments and trims. It notes in `promised` what must survive. */
async function work(folder, promised) {
  const journal = await openJournal(folder, Note, { segmentBytes: 300, onTornFrame() {} })
  try {
    // What a replay would give has been acted on, as much as what a follower has seen.
    promised.last = journal.sequence
    const { batch, graph } = await start(journal)
    for (let round = 0; round < 7; round++) {
      await batch(2)
      promised.last = journal.sequence
      if (round === 4) await journal.trim((promised.first = journal.sequence))
    }
    await graph.shutdown()
  } finally {
    await journal.close()
  }
}

/** Expects a folder to open, to hold what was promised with no hole, and to take another event. */
async function expectRecovered(folder, { first, last }) {
  const journal = await openJournal(folder, Note, { onTornFrame() {} })
  expect(journal.sequence).toBeGreaterThanOrEqual(last)
  const { batch, graph } = await start(journal)
  await batch(1)
  await graph.shutdown()
  const entries = await replayed(journal)
  await journal.close()
  expect(entries[0].sequence).toBeLessThanOrEqual(first)
  expect(entries).toEqual(notes(entries[0].sequence, journal.sequence))
  expect(fs.readdirSync(folder).filter((name) => !/^manifest$|\.segment$/.test(name))).toEqual([])
}

/** Runs `scenario`, and then recovers from each state that a power cut could have left at each of its steps. */
async function cutPowerThroughout(scenario) {
  const disk = new Disk(join(scratch(), 'journal'))
  const promised = { first: 0, last: -1 }
  const outcomes = new Map()
  const note = () => {
    for (const files of disk.outcomes()) {
      // The same state may come again, when more has been promised. The stricter promise is kept.
      const key = JSON.stringify(files)
      outcomes.set(key, { first: outcomes.get(key)?.first ?? promised.first, last: promised.last })
    }
  }
  let fault = () => {}
  const restore = watchChanges(
    () => (note(), fault()),
    (fd) => disk.sync(fd),
  )
  await scenario(disk.folder, promised, (next) => (fault = next))
  note()
  restore()
  disk.close()

  watchChanges(() => {})
  for (const [files, promise] of outcomes) {
    const folder = scratch()
    for (const [name, hex] of Object.entries(JSON.parse(files)))
      fs.writeFileSync(join(folder, name), hex, 'hex')
    await expectRecovered(folder, promise)
  }
  return outcomes.size
}

it('loses nothing to a power cut while it is created, written, rolled over or trimmed', async () => {
  expect(await cutPowerThroughout(work)).toBeGreaterThan(50)
})

it('loses nothing to a power cut that follows a kill between a write and its sync', async () => {
  const states = await cutPowerThroughout(async (folder, promised, setFault) => {
    const journal = await openJournal(folder, Note)
    const { batch } = await start(journal)
    // From the sync on, no call has any effect, as if the process had died.
    let calls = 0
    setFault(() => {
      if (calls++ > 0) throw systemError('EIO')
    })
    await expect(batch(2)).rejects.toThrow('EIO')
    await journal.close()
    setFault(() => {})
    expect(await read(folder)).toEqual(notes(0, 1))
    await work(folder, promised)
  })
  expect(states).toBeGreaterThan(50)
})

it('reports the failure of any one call, and then recovers all that was promised', async () => {
  let calls = 0
  let failing = 0
  watchChanges(() => {
    if (++calls === failing) throw systemError('EIO')
  })
  await work(scratch(), {})
  const total = calls
  expect(total).toBeGreaterThan(40)
  for (let call = 1; call <= total; call++) {
    ;[calls, failing] = [0, call]
    const [folder, promised] = [scratch(), { first: 0, last: -1 }]
    await expect(work(folder, promised)).rejects.toMatchObject({ code: 'FAILED', cause: { code: 'EIO' } })
    await expectRecovered(folder, promised)
  }
})
