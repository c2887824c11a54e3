// Publishes events to an unref'd worker stage, and ends in the way that its argument says.
import { appendFileSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import { disruptor } from '@ring/dsl'
import { createSharedRing, worker } from '@ring/threads'
import { Entry } from './schema.js'

const { ending, count, file, followerFile, blocking, haltTimeout, unread, openClaim } = JSON.parse(
  process.argv[2],
)
const ring = createSharedRing({ size: 65536, event: Entry, producers: openClaim ? 'multi' : 'single' })
const graph = disruptor(ring)
let thread
function spawn() {
  thread = new Worker(new URL('./writer.js', import.meta.url), {
    workerData: { file, blocking },
    stdout: unread,
  })
  thread.unref()
  return thread
}
const group = graph.handleEventsWith(worker(spawn, { haltTimeout }))
if (followerFile) {
  group.andThen({
    onBatch(events) {
      const lines = Array.from({ length: events.size }, (_, index) => `${events.at(index).n}\n`)
      appendFileSync(followerFile, lines.join(''))
    },
  })
}
graph.done.catch((error) => console.error(error))
await graph.start()

// A program that just ends needs no listener.
if (['exit', 'throw', 'SIGTERM'].includes(ending))
  process.on('exit', () => graph.flushSync({ timeout: 60_000 }))
process.on('SIGTERM', () => process.exit(143))

const producer = ring.producer()
if (openClaim) ring.producer().tryWait(1)
for (let n = 0; n < count; n++) await producer.publish({ n })

if (ending === 'exit') process.exit(3)
if (ending === 'throw') throw new Error('on purpose')
if (ending === 'shutdown') await graph.shutdown()
if (ending === 'close') {
  ring.close()
  await graph.done
}
if (ending === 'SIGTERM') {
  setInterval(() => {}, 1000)
  process.kill(process.pid, 'SIGTERM')
}
if (unread) thread.stdout.pipe(process.stdout)
