// Journals until it is killed. Its follower writes each sequence that it sees to a file, at once.
import { openSync, writeSync } from 'node:fs'
import { disruptor } from '@ring/dsl'
import { createSharedRing } from '@ring/threads'
import { openJournal } from '../../dist/index.js'
import { dice } from './dice.js'
import { Entry, wordsAt } from './entry.js'

const [folder, seenPath] = process.argv.slice(2)
const [run, checked] = process.argv.slice(4).map(Number)
const seenFile = openSync(seenPath, 'w')
const roll = dice(run)
process.on('disconnect', () => process.exit(1))

process.send('opening')
const journal = await openJournal(folder, Entry, { segmentBytes: 30_000, onTornFrame() {} })
const ring = createSharedRing({
  size: 256,
  event: Entry,
  producers: 'multi',
  initialSequence: journal.sequence,
})
const graph = disruptor(ring)
graph.handleEventsWith(journal.stage()).andThen((_event, sequence) => writeSync(seenFile, `${sequence}\n`))
await graph.start()
void journal.trim(checked)

const producer = ring.producer()
for (let round = 0; ; round++) {
  const claim = await producer.wait(1 + roll(40))
  if (round > 0 && roll(10) === 0) claim.commit(0)
  else
    claim.forEach((event, sequence) => Object.assign(event, { id: sequence, run, words: wordsAt(sequence) }))
  if (round === 0) void graph.flush().then(() => process.send('flowing'))
}
