import { Worker } from 'node:worker_threads'
import { disruptor, pool } from '@ring/dsl'
import { createSharedRing, worker } from '@ring/threads'
import { Document } from './document.js'
import { invoiceOf } from './invoices.js'

const count = Number(process.argv[2] ?? 10_000)
if (!Number.isSafeInteger(count) || count < 0) {
  console.error('Give the number of documents, as in: node main.js 10000')
  process.exit(1)
}

const ring = createSharedRing({ size: 1024, event: Document, payloadBytes: 4 << 20, maxPayload: 256 << 10 })
const parser = () => worker(() => new Worker(new URL('./parser.js', import.meta.url)), { name: 'parser' })

let booked = 0
let cents = 0
const graph = disruptor(ring)
// The workers finish in any order. The stage after the pool still gets the documents in the order of publishing.
graph.handleEventsWith(pool([parser(), parser()])).andThen(function book({ id, total }) {
  if (id !== booked++) throw new Error(`Invoice ${id} came out of order`)
  cents += total
})
await graph.start()

const producer = ring.producer()
for (let id = 0; id < count; id++) {
  const json = JSON.stringify(invoiceOf(id))
  await producer.publish((document) => void (document.json = json))
}
await graph.shutdown()
console.log(`Booked ${booked} invoices in order, for ${cents} cents`)
