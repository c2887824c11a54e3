// Applies transfers until it has done as many as it is told. It may be killed at any moment, and started again.
import { join } from 'node:path'
import type { Visitor } from '@ring/core'
import { disruptor } from '@ring/dsl'
import { openJournal } from '@ring/journal'
import { createSharedRing, type Plain } from '@ring/threads'
import { applyTransfer, fillTransfer, newBank, Transfer } from './bank.js'
import { loadSnapshot, saveSnapshot } from './snapshot.js'

const SNAPSHOT_EVERY = 200_000

const [folder, total, killAt] = [process.argv[2]!, Number(process.argv[3]), Number(process.argv[4])]
const snapshotPath = join(folder, 'snapshot.json')

await using journal = await openJournal(join(folder, 'journal'), Transfer, {
  segmentBytes: 1 << 18,
  onTornFrame: ({ bytes }) => console.log(`Cut off a torn frame of ${bytes} bytes, which nobody had seen.`),
})
const bank = (await loadSnapshot(snapshotPath)) ?? newBank()
const apply: Visitor<Plain<typeof Transfer>> = (transfer, sequence) => applyTransfer(bank, transfer, sequence)

let snapshotAt = bank.sequence
await journal.replay(apply, { from: snapshotAt + 1 })
if (snapshotAt >= 0)
  console.log(`Started from the snapshot at ${snapshotAt}, and replayed to ${bank.sequence}.`)

/** No transfer is applied until this settles, so the state stands still while it is saved. */
async function onBatchEnd(): Promise<void> {
  if (bank.sequence - snapshotAt < SNAPSHOT_EVERY) return
  await saveSnapshot(snapshotPath, bank)
  snapshotAt = bank.sequence
  await journal.trim(snapshotAt + 1)
}

/** The crash: in the middle of a batch, while the journal may be writing the next, and with no chance to clean up. */
function crash(_transfer: unknown, sequence: number): void {
  if (sequence !== killAt) return
  console.log(`Killed at transfer ${sequence}.`)
  process.kill(process.pid, 'SIGKILL')
}

const ring = createSharedRing({ size: 8192, event: Transfer, initialSequence: journal.sequence })
const graph = disruptor(ring)
graph.handleEventsWith(journal.stage()).andThen({ name: 'apply', onEvent: apply, onBatchEnd }, crash)
await graph.start()

const producer = ring.producer()
for (let left; (left = total - 1 - ring.cursor) > 0;)
  (await producer.wait(Math.min(left, 1000))).forEach(fillTransfer)
await graph.shutdown()
await saveSnapshot(snapshotPath, bank)
