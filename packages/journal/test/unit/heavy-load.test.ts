// Batches of several frames, in which the stage encodes one frame while the disk syncs the one before.
import { createRing } from '@ring/core'
import { bytes, struct, u32 } from '@ring/threads'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { intercept, open, ringFor, scratch, skipSyncs, start, systemError } from './helpers.js'

const Blob = struct({ id: u32, body: bytes(1 << 19) })
/** Three such events make a frame. */
const LARGE = 200_000

const blobAt = (id, length = LARGE) => ({ id, body: new Uint8Array(length).fill(id) })
const summaryOf = ({ id, body }, sequence) => [sequence, id, body.length, body[0], body.at(-1)]

async function stored(journal) {
  const summaries = []
  await journal.replay((event, sequence) => void summaries.push(summaryOf(event, sequence)))
  return summaries
}

const summaries = (count) => Array.from({ length: count }, (_, id) => summaryOf(blobAt(id), id))
const fillRing = (producer) => producer.tryWait(8).forEach((slot, id) => void Object.assign(slot, blobAt(id)))

it('stores any mix of large, small and voided slots once and in order', async () => {
  skipSyncs()
  const lengths = fc.array(fc.constantFrom(LARGE, LARGE, 1 << 19, 0, 9, 'void', 'void'), {
    minLength: 20,
    maxLength: 40,
  })
  const property = fc.asyncProperty(lengths, async (plan) => {
    const journal = await open(scratch(), Blob)
    const ring = ringFor(journal, { event: Blob, size: 8, producers: 'multi' })
    const { producer, graph, seen } = await start(journal, ring)
    const expected = []
    for (const [id, length] of plan.entries()) {
      if (length === 'void') (await producer.wait(1)).commit(0)
      else expected.push(summaryOf(blobAt(id, length), await producer.publish(blobAt(id, length))))
    }
    await graph.shutdown()
    expect(journal.sequence).toBe(plan.length - 1)
    expect(await stored(journal)).toEqual(expected)
    expect(seen).toEqual(expected.map(([sequence]) => sequence))
  })
  await fc.assert(property, { seed: 1, numRuns: 10 })
})

it('has committed all that it stored when it is halted, and stores nothing that it had only encoded', async () => {
  const journal = await open(scratch(), Blob)
  const { producer, graph } = await start(journal, ringFor(journal, { event: Blob, size: 8 }))
  let finishSync
  intercept('fdatasync', (_real, _fd, done) => (finishSync = done))
  fillRing(producer)
  await vi.waitUntil(() => finishSync, { interval: 1, timeout: 30_000 })
  const halted = graph.halt()
  finishSync(null)
  await halted
  expect(graph.stats().stages[0].sequence).toBe(2)
  expect(await stored(journal)).toEqual(summaries(3))
})

it('keeps the frames before an event that it cannot store, and names that event', async () => {
  const journal = await open(scratch(), Blob)
  const { producer, graph } = await start(journal, createRing({ size: 8, factory: () => blobAt(0, 0) }))
  producer.tryWait(8).forEach((slot, id) => void Object.assign(slot, blobAt(id), id === 4 && { id: -1 }))
  await expect(graph.done).rejects.toMatchObject({
    cause: { message: expect.stringContaining('event 4 has -1') },
  })
  expect(await stored(journal)).toEqual(summaries(3))
})

it('passes on nothing of a frame whose sync fails while the next is being encoded', async () => {
  const folder = scratch()
  const journal = await open(folder, Blob)
  const { producer, graph, seen } = await start(journal, ringFor(journal, { event: Blob, size: 8 }))
  let syncs = 0
  const mend = intercept('fdatasync', (_real, _fd, done) => done(++syncs === 2 ? systemError('EIO') : null))
  fillRing(producer)
  await expect(graph.done).rejects.toMatchObject({ cause: { code: 'EIO' } })
  await journal.close()
  mend()
  expect(seen.filter((sequence) => sequence > 2)).toEqual([])
  expect(await stored(await open(folder, Blob))).toEqual(summaries(3))
})
