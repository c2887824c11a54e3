/* The journal in fixtures/version-1 stands for those that users have on disk. It must never be made again. */
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, it, vi } from 'vitest'
import { EveryKind, everyKindAt } from '../fixtures/every-kind.js'
import { contentsOf, open, read, replayed, ringFor, scratch, start } from './helpers.js'

// A segment's marker is the one thing in the files that is random.
vi.mock('node:crypto', () => ({ randomInt: (limit) => 0x5eed1e54 % limit }))

const FIXTURE = fileURLToPath(new URL('../fixtures/version-1', import.meta.url))
/** Its batches, with `e` for an event and `-` for a voided sequence. The first has been trimmed away. */
const BATCHES = ['e'.repeat(6), 'eee', '--e-ee--', '---', 'eeee', 'e', 'ee-']

const entriesAt = (sequences) => sequences.map((sequence) => ({ sequence, event: everyKindAt(sequence) }))
const STORED = [6, 7, 8, 11, 13, 14, 20, 21, 22, 23, 24, 25, 26]

it('is read without its schema', async () => {
  expect(await read(FIXTURE)).toStrictEqual(entriesAt(STORED))
})

it('is opened, replayed and added to', async () => {
  const folder = scratch()
  fs.cpSync(FIXTURE, folder, { recursive: true })
  const journal = await open(folder, EveryKind)
  expect(journal.sequence).toBe(27)
  const { graph, producer } = await start(journal, ringFor(journal, { event: EveryKind }))
  await producer.publish(everyKindAt(28))
  await graph.shutdown()
  expect(await replayed(journal)).toStrictEqual(entriesAt([...STORED, 28]))
})

it('is what the writer makes, byte for byte', async () => {
  const folder = scratch()
  const journal = await open(folder, EveryKind, { segmentBytes: 4000 })
  const ring = ringFor(journal, { event: EveryKind, producers: 'multi' })
  const { graph, producer } = await start(journal, ring)
  for (const batch of BATCHES) {
    for (const slot of batch) {
      if (slot === 'e') producer.tryPublish(everyKindAt(ring.cursor + 1))
      else producer.tryWait(1).commit(0)
    }
    await graph.flush()
  }
  await graph.shutdown()
  await journal.trim(6)
  await journal.close()
  expect(contentsOf(folder)).toEqual(contentsOf(FIXTURE))
})
