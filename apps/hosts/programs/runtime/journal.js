// journal.js FOLDER add|hold: replays a journal and adds 100 events to it. With "hold", it then stays until it is killed.
import assert from 'node:assert/strict'
import process from 'node:process'
import { disruptor } from '@ring/dsl'
import { openJournal, readJournal } from '@ring/journal'
import { array, bytes, createSharedRing, f64, i64, struct, text } from '@ring/threads'

const Entry = struct({ n: f64, big: i64, line: text(), body: bytes(), pair: array(text(8), 2) })
const entryAt = (sequence) => ({
  n: [NaN, -0, sequence][sequence % 3],
  big: -BigInt(sequence),
  line: `\ufeffé😀${sequence}`.repeat(sequence % 40),
  body: new Uint8Array(sequence % 7).fill(sequence),
  pair: ['a', ''],
})

async function main(folder, mode) {
  let torn = 0
  const journal = await openJournal(folder, Entry, {
    segmentBytes: 8000,
    onTornFrame: ({ bytes }) => (torn = bytes),
  })
  let replayed = 0
  await journal.replay((event) => assert.deepEqual(event.toJSON(), entryAt(replayed++)))

  const graph = disruptor(createSharedRing({ size: 16, event: Entry, initialSequence: journal.sequence }))
  graph.handleEventsWith(journal.stage())
  await graph.start()
  const producer = graph.ring.producer()
  for (let i = 0; i < 100; i++) await producer.publish(entryAt(replayed + i))
  await graph.shutdown()

  let read = 0
  for await (const entry of readJournal(folder))
    assert.deepEqual(entry, { sequence: read, event: entryAt(read++) })
  if (mode === 'hold') setInterval(() => {}, 1000)
  else await journal.close()
  return { torn, replayed, read }
}

const outcome = await main(...process.argv.slice(2)).catch((error) => {
  if (error.code !== 'MISUSE') throw error
  return { refused: error.message }
})
console.log(JSON.stringify(outcome))
