import fs from 'node:fs'
import { aggregate } from '@ring/dsl'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { readJournal } from '../../src/index.js'
import {
  intercept,
  notes,
  open,
  read,
  replayed,
  ringError,
  scratch,
  segmentsOf,
  skipSyncs,
  start,
  write,
} from './helpers.js'

/** A journal of the notes 0 to 11, three to a segment. */
async function fourSegments() {
  const folder = scratch()
  await write(folder, [3, 3, 3, 3], { segmentBytes: 1 })
  return { folder, journal: await open(folder, undefined, { segmentBytes: 1 }) }
}

const ALL = notes(0, 11).map(({ sequence }) => sequence)

beforeEach(skipSyncs)

describe('replay', () => {
  it('starts at any sequence, and refuses one that is past the end', async () => {
    const { folder, journal } = await fourSegments()
    for (let from = 0; from <= 12; from++) {
      expect(await replayed(journal, { from })).toEqual(notes(from, 11))
      expect(await read(folder, { from })).toEqual(notes(from, 11))
    }
    await expect(replayed(journal, { from: 13 })).rejects.toThrow(/at most 12.*got 13/)
    expect(await read(folder, { from: 13 })).toEqual([])
    await expect(replayed(journal, { from: -1 })).rejects.toThrow(RangeError)
    await expect(read(folder, { from: '1' })).rejects.toThrow(TypeError)
    await expect(journal.replay({})).rejects.toThrow(TypeError)
  })

  it('runs the hooks, also for an empty journal', async () => {
    for (const [journal, last] of [
      [(await fourSegments()).journal, '11 true,end,'],
      [await open(scratch()), ''],
    ]) {
      const calls = []
      await journal.replay({
        onStart: () => calls.push('start'),
        onEvent: async (_event, sequence, endOfBatch) => calls.push(`${sequence} ${endOfBatch}`),
        onBatchEnd: () => calls.push('end'),
        onShutdown: () => calls.push('shutdown'),
      })
      expect(calls.join()).toMatch(new RegExp(`^start,(0 .*)?${last}shutdown$`))
    }
  })

  it('takes onBatch, maxBatchSize and an aggregate', async () => {
    const { journal } = await fourSegments()
    const [batched, first, second] = [[], [], []]
    await journal.replay({
      maxBatchSize: 2,
      onBatch(events) {
        expect(events.size).toBeLessThanOrEqual(2)
        events.forEach((_event, sequence) => batched.push(sequence))
      },
    })
    await journal.replay(
      aggregate(
        (_event, sequence) => first.push(sequence),
        ({ id }) => second.push(id - 0.5),
      ),
    )
    expect([batched, first, second]).toEqual([ALL, ALL, ALL])
  })

  it("follows a handler's policy, and rejects with the cause of a halt", async () => {
    const { journal } = await fourSegments()
    const boom = new Error('boom')
    const seen = []
    const onEvent = (_event, sequence) => {
      if (sequence === 4) throw boom
      seen.push(sequence)
    }
    await journal.replay({ onEvent, onError: (_error, { attempt }) => (attempt < 3 ? 'retry' : 'skip') })
    expect(seen.splice(0)).toEqual(ALL.filter((sequence) => sequence !== 4))
    await expect(journal.replay(onEvent)).rejects.toMatchObject({
      ...ringError('FAILED', 'at sequence 4', 'boom', 'onError'),
      cause: boom,
    })
    expect(seen).toEqual([0, 1, 2, 3])
  })

  it('stops at what was stored when it was called', async () => {
    const folder = scratch()
    await write(folder, [2])
    const journal = await open(folder)
    const { batch } = await start(journal)
    const seen = []
    await journal.replay({ onStart: () => batch(2), onEvent: (_event, sequence) => seen.push(sequence) })
    expect([seen, journal.sequence]).toEqual([[0, 1], 3])
  })

  it('does not read ahead of a handler that waits', async () => {
    const folder = scratch()
    await write(folder, Array(60).fill(64), { segmentBytes: 1 })
    const journal = await open(folder)
    let opened = 0
    intercept('open', (real, ...args) => (opened++, real(...args)))
    let lead = 0
    await journal.replay(async (_event, sequence) => {
      lead = Math.max(lead, opened * 64 - sequence)
      if (sequence % 64 === 0) await fs.promises.readdir(folder)
    })
    expect(opened).toBe(60)
    expect(lead).toBeLessThanOrEqual(1024 + 2 * 64)
  })
})

it('opens only the last segment, and replays only those that it needs', async () => {
  const { folder, journal } = await fourSegments()
  await journal.close()
  const opened = new Set()
  intercept(
    'open',
    (real, path, ...rest) => (path.endsWith('.segment') && opened.add(path), real(path, ...rest)),
  )
  const again = await open(folder)
  expect([...opened]).toEqual(segmentsOf(folder).slice(3))
  await replayed(again, { from: 7 })
  expect([...opened].sort()).toEqual(segmentsOf(folder).slice(2))
})

describe('trim', () => {
  it.each([
    [-1, 0],
    [2, 0],
    [3, 3],
    [8, 6],
    [12, 9],
  ])('to %i keeps the events from %i', async (sequence, first) => {
    const { folder, journal } = await fourSegments()
    await journal.trim(sequence)
    expect(segmentsOf(folder)).toHaveLength(4 - first / 3)
    await journal.close()
    expect(await replayed(await open(folder))).toEqual(notes(first, 11))
    expect(await read(folder)).toEqual(notes(first, 11))
  })

  it('deletes nothing for a sequence that the journal has not reached', async () => {
    const { folder, journal } = await fourSegments()
    await expect(journal.trim(13)).rejects.toThrow(/at most 12.*got 13.*snapshot/)
    expect(await read(folder)).toEqual(notes(0, 11))
  })

  it('makes a replay from before it an error', async () => {
    const { folder, journal } = await fourSegments()
    await journal.trim(6)
    await expect(replayed(journal, { from: 5 })).rejects.toThrow(/at least 6.*trimmed.*got 5/)
    await expect(read(folder, { from: 0 })).rejects.toThrow(RangeError)
    await expect(journal.trim(undefined)).rejects.toThrow(TypeError)
  })

  it('runs beside the stage', async () => {
    const { folder, journal } = await fourSegments()
    const { batch } = await start(journal)
    for (let round = 0; round < 5; round++)
      await Promise.all([batch(3), journal.trim(journal.sequence - 2), journal.trim(4)])
    expect(await read(folder)).toEqual(notes(21, 26))
  })

  it('tells a reader that it has overtaken', async () => {
    const { folder, journal } = await fourSegments()
    const reader = readJournal(folder)
    for (let i = 0; i < 3; i++) await reader.next()
    await journal.trim(9)
    await expect(reader.next()).rejects.toMatchObject(
      ringError('MISUSE', 'trimmed to sequence 9', 'sequence 3'),
    )
  })
})

describe('readJournal beside a writer', () => {
  it('always gives a prefix, with all that was stored before it began', async () => {
    const folder = scratch()
    const journal = await open(folder, undefined, { segmentBytes: 500 })
    const { batch } = await start(journal)
    intercept('write', (real, fd, data, at, length, ...rest) =>
      real(fd, data, at, Math.min(length, 30), ...rest),
    )
    let writing = true
    const written = (async () => {
      for (let i = 0; i < 40; i++) await batch(3)
    })().finally(() => (writing = false))
    const onTornFrame = vi.fn()
    while (writing) {
      const stored = journal.sequence
      const entries = await read(folder, { onTornFrame })
      expect(entries).toEqual(notes(0, Math.max(stored, entries.length - 1)))
    }
    await written
    expect(onTornFrame).not.toHaveBeenCalled()
  })

  it('is not misled by a trim while it lists the folder', async () => {
    const { folder, journal } = await fourSegments()
    const restore = intercept(
      'readdir',
      (real, path) => (restore(), journal.trim(6).then(() => real(path))),
      fs.promises,
    )
    expect(await read(folder)).toEqual(notes(6, 11))
  })

  it('is not misled by a writer that replaces a torn frame', async () => {
    const folder = scratch()
    await write(folder, [1])
    // The reader holds the start of these zeros, and then finds new frames where the rest of them were.
    const [file] = segmentsOf(folder)
    fs.appendFileSync(file, Buffer.alloc(1_100_000))
    const reader = readJournal(folder)
    await reader.next()
    await write(folder, Array(900).fill(64), { onTornFrame() {} })
    let last = 0
    for await (const { sequence } of reader) last += +(sequence === last + 1)
    expect(last).toBe(900 * 64)
  })
})
