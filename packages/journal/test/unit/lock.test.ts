import { fork } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { f64, struct } from '@ring/threads'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { openJournal } from '../../src/index.js'
import {
  intercept,
  Note,
  notes,
  open,
  read,
  ringError,
  scratch,
  segmentsOf,
  skipSyncs,
  start,
  write,
} from './helpers.js'

// The lock's waits of seconds pass fifty times as fast.
vi.mock('@ring/core/internal', async (original) => {
  const core = await original()
  return { ...core, realDelay: (ms, ...rest) => core.realDelay(ms / 50, ...rest) }
})

const HOLDER = new URL('../programs/holder.js', import.meta.url)
const PARTS = ['pid', 'thread', 'start', 'host', 'boot', 'namespace', 'folder']

const locksIn = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.lock'))

async function holdInProcess(folder) {
  const child = fork(HOLDER, [folder])
  const exited = once(child, 'exit')
  const kill = () => (child.kill('SIGKILL'), exited)
  onTestFinished(kill)
  const [outcome] = await once(child, 'message')
  return { outcome, pid: child.pid, kill }
}

/** Leaves a lock that this thread might have made, but for one part of its name. */
async function leaveLock(folder, part, fresh = false) {
  const journal = await openJournal(folder, Note)
  const numbers = locksIn(folder)[0].split('-')
  await journal.close()
  numbers[PARTS.indexOf(part)] = '1'
  const path = join(folder, numbers.join('-'))
  fs.writeFileSync(path, 'process 1 on elsewhere')
  if (!fresh) fs.utimesSync(path, 1, 1)
}

/** Counts the looks at a lock's time. An opener takes only one if the system can tell whether its owner is running. */
function countLooks() {
  const looks = { count: 0 }
  intercept('stat', (real, path) => (looks.count++, real(path)), fs.promises)
  return looks
}

beforeEach(skipSyncs)

it('refuses a second writer by name, whatever path it comes by, until the first has closed', async () => {
  const folder = scratch()
  const link = join(scratch(), 'link')
  fs.symlinkSync(folder, link)
  const first = await open(folder)
  for (const path of [folder, link]) {
    await expect(openJournal(path, Note)).rejects.toMatchObject(
      ringError('MISUSE', path, `process ${process.pid} on`),
    )
  }
  await (await start(first)).batch(1)
  await first.close()
  expect((await open(link)).sequence).toBe(0)
})

it('fails a writer that has lost its lock, before it writes', async () => {
  const folder = scratch()
  const { batch, seen } = await start(await open(folder))
  fs.rmSync(join(folder, locksIn(folder)[0]))
  await write(folder, [2])
  await expect(batch(1)).rejects.toMatchObject({ cause: ringError('FAILED', 'lost its lock') })
  expect([seen, await read(folder)]).toEqual([[], notes(0, 1)])
})

it('commits no batch during whose sync the lock was lost', async () => {
  const folder = scratch()
  const { batch, seen } = await start(await open(folder))
  intercept('fdatasync', (_real, _fd, done) => (fs.rmSync(folder, { recursive: true }), done(null)))
  await expect(batch(1)).rejects.toMatchObject({ cause: ringError('FAILED', 'lost its lock') })
  expect(seen).toEqual([])
})

describe.runIf(process.platform === 'linux')('on Linux', () => {
  it('refuses while another process has the journal, and not once that is killed', async () => {
    const folder = scratch()
    const looks = countLooks()
    const { outcome, pid, kill } = await holdInProcess(folder)
    expect(outcome).toBe('open')
    await expect(openJournal(folder, Note)).rejects.toMatchObject(ringError('MISUSE', `process ${pid} on`))
    await kill()
    await open(folder)
    expect([locksIn(folder).length, looks.count]).toEqual([1, 2])
  })

  it('refuses while a worker has the journal, and not once that is terminated', async () => {
    const folder = scratch()
    const looks = countLooks()
    const worker = new Worker(HOLDER, { workerData: folder })
    expect(await once(worker, 'message')).toEqual(['open'])
    await expect(openJournal(folder, Note)).rejects.toMatchObject(
      ringError('MISUSE', `worker ${worker.threadId}`),
    )
    await worker.terminate()
    await open(folder)
    expect(looks.count).toBe(2)
  })

  it.each(['start', 'boot'])(
    'clears a lock at once if its process ID is in use, but with another %s',
    async (part) => {
      const folder = scratch()
      await leaveLock(folder, part)
      const looks = countLooks()
      await open(folder)
      expect([locksIn(folder).length, looks.count]).toEqual([1, 1])
    },
  )

  it('lets just one of many openers have a stale lock', async () => {
    const folder = scratch()
    for (let round = 0; round < 10; round++) {
      await leaveLock(folder, 'start')
      const outcomes = await Promise.allSettled(Array.from({ length: 6 }, () => openJournal(folder, Note)))
      expect(outcomes.map(({ reason }) => reason?.code ?? 'open').sort()).toEqual([
        ...Array(5).fill('MISUSE'),
        'open',
      ])
      await outcomes.find(({ value }) => value).value.close()
    }
  })

  it('lets just one of several processes have it', async () => {
    const folder = scratch()
    await leaveLock(folder, 'start')
    const holders = await Promise.all([1, 2, 3].map(() => holdInProcess(folder)))
    expect(holders.map(({ outcome }) => outcome).sort()).toEqual(['MISUSE', 'MISUSE', 'open'])
  })

  describe('a lock whose owner cannot be seen', () => {
    it.each(['namespace', 'boot', 'folder'])(
      'is cleared once it has gone untouched, if its %s differs',
      async (part) => {
        const folder = scratch()
        await leaveLock(folder, part, true)
        const looks = countLooks()
        await open(folder)
        expect([fs.readdirSync(folder).length, looks.count]).toEqual([3, 101])
      },
    )

    it('does not keep a reader from reporting a torn frame', async () => {
      const folder = scratch()
      await leaveLock(folder, 'namespace')
      fs.appendFileSync(segmentsOf(folder)[0], 'torn')
      const onTornFrame = vi.fn()
      await read(folder, { onTornFrame })
      expect(onTornFrame).toHaveBeenCalledOnce()
    })

    it.each([
      ['write', fs, {}],
      ['rename', fs.promises, { segmentBytes: 1 }],
    ])(
      'can be taken from a holder that is paused before a %s, which then harms nothing',
      async (call, target, options) => {
        const folder = scratch()
        const disguise = intercept('readlinkSync', (real, path) =>
          path.endsWith('ns/pid') ? 'pid:[1]' : real(path),
        )
        const old = await start(await open(folder, Note, options))
        disguise()
        await old.batch(1)
        intercept('utimes', () => {})
        let resume
        const paused = new Promise((reached) => {
          const restore = intercept(
            call,
            (real, ...args) => {
              restore()
              reached()
              return new Promise((resolve) => (resume = resolve)).then(() => real(...args))
            },
            target,
          )
        })
        old.producer.tryPublish({ id: 666, label: 'note 1' })
        await paused

        // The opener that evicts the lock gets no further, so the next must find out for itself.
        await expect(openJournal(folder, struct({ other: f64 }))).rejects.toMatchObject({
          code: 'LAYOUT_MISMATCH',
        })
        await write(folder, [1, 1], options)
        resume()
        await expect(old.graph.done).rejects.toMatchObject({ code: 'FAILED' })
        expect([old.seen, await read(folder)]).toEqual([[0], notes(0, 2)])
      },
    )

    it('is respected while its holder touches it, even under fake timers', async () => {
      const folder = scratch()
      vi.useFakeTimers()
      onTestFinished(() => void vi.useRealTimers())
      const restore = intercept('readlinkSync', (real, path) =>
        path.endsWith('ns/pid') ? 'pid:[1]' : real(path),
      )
      const { batch } = await start(await open(folder))
      restore()
      for (let attempt = 0; attempt < 3; attempt++) {
        await expect(openJournal(folder, Note)).rejects.toMatchObject(ringError('MISUSE', 'one writer'))
      }
      await batch(1)
      expect(await read(folder)).toEqual(notes(0, 0))
    })
  })
})
