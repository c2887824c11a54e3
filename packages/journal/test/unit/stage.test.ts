import fs from 'node:fs'
import { join } from 'node:path'
import { blocking, createRing, withTimeout } from '@ring/core'
import { disruptor, pool } from '@ring/dsl'
import { array, bytes, struct, u8 } from '@ring/threads'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { openJournal, readJournal } from '../../src/index.js'
import {
  intercept,
  Note,
  noteAt,
  notes,
  open,
  read,
  replayed,
  ringError,
  ringFor,
  scratch,
  segmentsOf,
  start,
  systemError,
  write,
} from './helpers.js'

/** Holds each of the next `count` syncs until the test calls the function that is queued for it. */
function holdSyncs(count) {
  const held = []
  intercept('fdatasync', (real, ...args) => (count-- > 0 ? held.push(() => real(...args)) : real(...args)))
  return async () => await vi.waitUntil(() => held.shift(), { interval: 1, timeout: 30_000 })
}

describe('the stage', () => {
  it('commits a batch only after its sync, which all that arrived meanwhile share', async () => {
    const journal = await open(scratch())
    const { producer, graph, seen } = await start(journal)
    let writes = 0
    intercept('write', (real, ...args) => (writes++, real(...args)))
    const nextSync = holdSyncs(2)
    await producer.publish(noteAt(0))
    const finishFirst = await nextSync()
    for (let sequence = 1; sequence <= 40; sequence++) await producer.publish(noteAt(sequence))
    expect([seen, journal.sequence]).toEqual([[], -1])
    finishFirst()
    const finishSecond = await nextSync()
    await vi.waitUntil(() => seen.length > 0, { interval: 1, timeout: 30_000 })
    expect([seen, journal.sequence]).toEqual([[0], 0])
    finishSecond()
    await graph.shutdown()
    expect([seen.length, journal.sequence, writes]).toEqual([41, 40, 2])
  })

  it('goes on from run to run, across segments', async () => {
    const folder = join(scratch(), 'made', 'with', 'parents')
    await write(folder, [2, 3], { segmentBytes: 1 })
    await write(folder, [], { segmentBytes: 1 })
    await write(folder, [1, 4], { segmentBytes: 1 })
    expect(segmentsOf(folder)).toHaveLength(4)
    expect(await read(folder)).toEqual(notes(0, 9))
  })

  it('stores voided sequences as gaps: first, between, last and alone', async () => {
    const folder = scratch()
    const journal = await open(folder)
    const { producer, graph } = await start(journal, ringFor(journal, { producers: 'multi' }))
    const publish = () =>
      producer.tryPublish((event, sequence) => void Object.assign(event, noteAt(sequence)))
    const skip = (count) => producer.tryWait(count).commit(0)
    for (const step of [() => skip(2), publish, () => skip(1), publish, publish, () => skip(3)]) step()
    await graph.flush()
    expect(journal.sequence).toBe(8)
    skip(4)
    await graph.shutdown()
    await journal.close()

    const again = await open(folder)
    expect(again.sequence).toBe(12)
    await (await start(again)).batch(1)
    const stored = [...notes(2, 2), ...notes(4, 5), ...notes(13, 13)]
    expect(await read(folder)).toEqual(stored)
    for (let from = 0; from <= 14; from++) {
      expect(await replayed(again, { from })).toEqual(stored.filter(({ sequence }) => sequence >= from))
    }
  })

  it('splits a very large batch into frames, and commits each when it is synced', async () => {
    const event = struct({ blob: bytes(3 << 20) })
    const journal = await open(scratch(), event)
    const { producer, graph, seen } = await start(journal, ringFor(journal, { event, size: 16 }))
    const committedAtSync = []
    const committed = () => graph.stats().stages[0].sequence + 1
    intercept('fdatasync', (_real, _fd, done) => (committedAtSync.push(committed()), done(null)))
    producer.tryWait(8).forEach((slot, sequence) => (slot.blob = new Uint8Array(3 << 20).fill(sequence)))
    await graph.shutdown()
    expect(committedAtSync).toEqual([0, 3, 6])
    const ends = []
    await journal.replay(({ blob }) => ends.push([blob.length, blob[0], blob.at(-1)]))
    expect(ends).toEqual(seen.map((sequence) => [3 << 20, sequence, sequence]))
    expect(ends).toHaveLength(8)
  })

  it('takes a ring that holds more than a frame can', async () => {
    const event = struct({ n: u8 })
    const journal = await open(scratch(), event)
    const { producer, graph } = await start(journal, ringFor(journal, { event, size: 1 << 17 }))
    producer.tryWait(100_000).forEach((slot, sequence) => (slot.n = sequence))
    await graph.shutdown()
    let right = 0
    await journal.replay(({ n }, sequence) => (right += +(sequence === right && n === sequence % 256)))
    expect(right).toBe(100_000)
  })

  it.each([-1, 1, 3])(
    'refuses a ring that starts after %i, for a journal that ends at 2',
    async (initialSequence) => {
      const folder = scratch()
      await write(folder, [3])
      const journal = await open(folder)
      await expect(start(journal, ringFor(journal, { initialSequence }))).rejects.toMatchObject({
        cause: ringError('MISUSE', 'ends at sequence 2', `at sequence ${initialSequence}`, 'initialSequence'),
      })
      await (await start(journal)).batch(1)
      expect(await read(folder)).toEqual(notes(0, 3))
    },
  )

  it('refuses to join a ring that has published without it', async () => {
    const journal = await open(scratch())
    const ring = ringFor(journal)
    ring.producer().tryPublish(noteAt(0))
    await expect(start(journal, ring)).rejects.toMatchObject({ cause: ringError('MISUSE', 'continue') })
  })

  it.each([{}, { key: 'id' }])('refuses to be a member of a pool with the options %j', async (options) => {
    const journal = await open(scratch())
    const graph = disruptor(ringFor(journal))
    graph.handleEventsWith(pool([journal.stage(), () => {}], options))
    await expect(graph.start()).rejects.toMatchObject({ cause: ringError('MISUSE', 'every event', 'pool') })
  })

  it('commits the frame in hand if its consumer is closed during the sync', async () => {
    const journal = await open(scratch())
    const ring = ringFor(journal)
    const consumer = ring.consumer()
    const follower = ring.consumer({ after: [consumer] })
    const producer = ring.producer()
    for (let sequence = 0; sequence < 3; sequence++) producer.tryPublish(noteAt(sequence))
    intercept('fdatasync', (real, ...args) => (consumer.close(), real(...args)))
    await journal.stage().run(consumer, {})
    expect([journal.sequence, consumer.sequence, follower.tryWaitRange(1).size]).toEqual([2, 2, 3])
  })

  it('runs once at a time', async () => {
    const journal = await open(scratch())
    const first = await start(journal)
    await expect(start(journal)).rejects.toMatchObject({ cause: ringError('MISUSE', 'running already') })
    await first.batch(2)
    await first.graph.halt()
    await (await start(journal)).batch(1)
    expect(await replayed(journal)).toEqual(notes(0, 2))
  })

  it("works under fake timers, and outlasts the timeout of the ring's wait strategy", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const journal = await open(scratch())
    const ring = createRing({ size: 4, factory: () => noteAt(0), waitStrategy: withTimeout(blocking(), 5) })
    const { batch } = await start(journal, ring)
    await vi.advanceTimersByTimeAsync(100)
    await batch(3)
    expect(await replayed(journal)).toEqual(notes(0, 2))
  })
})

describe('a disk that fails', () => {
  it('has its short writes completed', async () => {
    const folder = scratch()
    intercept('write', (real, fd, data, at, length, ...rest) =>
      real(fd, data, at, Math.min(length, 7), ...rest),
    )
    intercept('read', (real, fd, data, at, length, ...rest) =>
      real(fd, data, at, Math.min(length, 11), ...rest),
    )
    await write(folder, [3, 2], { segmentBytes: 1 })
    expect(await read(folder)).toEqual(notes(0, 4))
  })

  const FAULTS = {
    'a full disk': () => {
      let room = 40
      return intercept('write', (real, fd, data, at, length, position, done) => {
        if (room === 0) return done(systemError('ENOSPC'))
        real(fd, data, at, Math.min(length, room), position, done)
        room = 0
      })
    },
    'a write of nothing': () => intercept('write', (_real, ...args) => args.at(-1)(null, 0)),
    'a sync that would succeed the second time': () => {
      let calls = 0
      const restore = intercept('fdatasync', (_real, _fd, done) => done(calls++ ? null : systemError('EIO')))
      return () => (expect(calls).toBe(1), restore())
    },
  }

  describe.each(['halt', 'skip', 'retry', 'rewind'])('under the policy %s', (verdict) => {
    it.each(Object.keys(FAULTS))('fails the graph with the cause, at %s', async (fault) => {
      const folder = scratch()
      await write(folder, [2])
      const journal = await open(folder)
      const [stage, follower, ring] = [journal.stage(), vi.fn(), ringFor(journal)]
      const graph = disruptor(ring).setDefaultExceptionHandler(() => verdict)
      graph.handleEventsWith(stage).andThen((event) => follower(event))
      graph.handleExceptionsFor(stage).with(() => verdict)
      await graph.start()
      const mend = FAULTS[fault]()
      ring.producer().tryPublish(noteAt(2))
      const cause = {
        code: fault === 'a full disk' ? 'ENOSPC' : 'EIO',
        message: expect.stringContaining(folder),
      }
      await expect(graph.done).rejects.toMatchObject({ ...ringError('FAILED', '"journal"'), cause })
      expect(follower).not.toHaveBeenCalled()
      expect(journal.sequence).toBe(1)
      expect(() => journal.stage()).toThrow(expect.objectContaining({ code: 'FAILED' }))
      await expect(journal.trim(1)).rejects.toMatchObject({ code: 'FAILED', cause })
      await journal.close()
      mend()

      // The frame whose sync failed must not be found, although the kernel would still show it.
      expect((await open(folder)).sequence).toBe(1)
    })
  })

  it('can be opened and trimmed while it is full', async () => {
    const folder = scratch()
    await write(folder, [1, 1, 1], { segmentBytes: 1 })
    intercept('write', (real, fd, data, at, length, position, done) => {
      if (position + length > fs.fstatSync(fd).size) done(systemError('ENOSPC'))
      else real(fd, data, at, length, position, done)
    })
    intercept(
      'writeFile',
      (real, path, text, flag) => (text ? Promise.reject(systemError('ENOSPC')) : real(path, text, flag)),
      fs.promises,
    )
    const journal = await open(folder)
    await expect(openJournal(folder, Note)).rejects.toMatchObject(
      ringError('MISUSE', `process ${process.pid}.`),
    )
    await journal.trim(2)
    await journal.close()
    expect([fs.readdirSync(folder).length, await read(folder)]).toEqual([2, notes(2, 2)])
  })

  it('has a frame written again whose sync failed, if it could not be cut off', async () => {
    const folder = scratch()
    const journal = await open(folder)
    const { size } = fs.statSync(segmentsOf(folder)[0])
    const mends = ['fdatasync', 'ftruncate'].map((name) =>
      intercept(name, (_real, ...args) => args.at(-1)(systemError('EIO'))),
    )
    await expect((await start(journal)).batch(1)).rejects.toThrow('EIO')
    await journal.close()
    for (const mend of mends) mend()
    const calls = []
    intercept('write', (real, ...args) => (calls.push(`write at ${args[4]}`), real(...args)))
    intercept('fdatasync', (real, ...args) => (calls.push('sync'), real(...args)))
    expect((await open(folder)).sequence).toBe(0)
    expect(calls).toEqual([`write at ${size}`, 'sync'])
  })

  it('gives the cause when a journal cannot be opened, and keeps no lock', async () => {
    const folder = scratch()
    const mend = intercept('fsync', (_real, _fd, done) => done(systemError('EIO')))
    await expect(openJournal(folder, Note)).rejects.toMatchObject({
      ...ringError('FAILED', 'Could not open', folder),
      cause: { code: 'EIO' },
    })
    mend()
    expect((await open(folder)).sequence).toBe(-1)
    await expect(openJournal(segmentsOf(folder)[0], Note)).rejects.toMatchObject({
      cause: { code: 'EEXIST' },
    })
  })
})

describe('close', () => {
  it('waits for the write in hand, and fails a graph that has more', async () => {
    const folder = scratch()
    const journal = await open(folder)
    const { producer, graph } = await start(journal)
    const nextSync = holdSyncs(1)
    producer.tryPublish(noteAt(0))
    const finishSync = await nextSync()
    producer.tryPublish(noteAt(1))
    const closed = journal.close()
    finishSync()
    await closed
    expect(journal.sequence).toBe(0)
    await expect(graph.done).rejects.toMatchObject({ cause: ringError('CLOSED', 'shut down') })
    expect(await read(folder)).toEqual(notes(0, 0))
  })

  it('is what disposal does, and leaves no file open', async () => {
    const folder = scratch()
    const opened = new Set()
    intercept('open', (real, path, flags, done) =>
      real(path, flags, (error, fd) => (error || opened.add(fd), done(error, fd))),
    )
    intercept('close', (real, fd, done) => (opened.delete(fd), real(fd, done)))
    await write(folder, [1, 1], { segmentBytes: 1 })
    const journal = await openJournal(folder, Note)
    await replayed(journal)
    for await (const { sequence } of readJournal(folder)) if (sequence === 0) break
    await journal[Symbol.asyncDispose]()
    await journal.close()
    expect(opened.size).toBe(0)
    expect(fs.readdirSync(folder)).toHaveLength(3)
    await expect(replayed(journal)).rejects.toMatchObject({ code: 'CLOSED' })
    await expect(journal.trim(0)).rejects.toMatchObject({ code: 'CLOSED' })
  })
})

it('refuses a bad argument before it makes a file', async () => {
  const folder = join(scratch(), 'absent')
  let deep = u8
  for (let i = 0; i < 65; i++) deep = array(deep, 1)
  for (const [args, Refusal, words] of [
    [['', Note], RangeError, 'folder'],
    [[undefined, Note], TypeError, 'folder'],
    [[folder, u8], TypeError, 'must be a struct'],
    [[folder, struct({ deep })], RangeError, 'nests at most 64'],
    [[folder, Note, null], TypeError, 'options'],
    [[folder, Note, { segmentBytes: 0 }], RangeError, 'segmentBytes'],
    [[folder, Note, { onTornFrame: true }], TypeError, 'onTornFrame'],
  ]) {
    const error = await openJournal(...args).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(Refusal)
    expect(error.message).toContain(words)
  }
  await expect(read(folder)).rejects.toMatchObject(ringError('MISUSE', 'no journal in', folder))
  expect(fs.existsSync(folder)).toBe(false)
})
