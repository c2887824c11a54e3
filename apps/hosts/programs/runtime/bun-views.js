// On Bun: prints how many objects a warm ring allocates for each event that it writes and reads in batches.
import { heapStats } from 'bun:jsc'
import { createSharedRing, f64, struct } from '@ring/threads'

const BATCH = 100
const ring = createSharedRing({ size: 1024, event: struct({ value: f64 }) })
const [producer, consumer] = [ring.producer(), ring.consumer()]
const fill = (event, sequence) => void (event.value = sequence)
function check(event, sequence) {
  if (event.value !== sequence) throw new Error(`Event ${sequence} is wrong.`)
}

function run(batches) {
  for (let i = 0; i < batches; i++) {
    producer.waitSync(BATCH).forEach(fill)
    consumer.waitSync(BATCH).forEach(check)
  }
}

for (let i = 0; i < 3000; i++) run(100)
const objects = () => heapStats().objectTypeCounts.Object
globalThis.Bun.gc(true)
const before = objects()
run(100)
console.log((objects() - before) / (100 * BATCH))
