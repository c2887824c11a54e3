import { parentPort, workerData } from 'node:worker_threads'
import { openJournal } from '@ring/journal'
import { attachConsumer } from '@ring/threads'
import { TradeEvent } from './ring-schema.js'

await using journal = await openJournal(workerData.folder, TradeEvent)
const consumer = attachConsumer(workerData.ticket, TradeEvent)
parentPort!.postMessage('ready')
await journal
  .stage()
  .run(consumer, { name: 'journal', signal: new AbortController().signal, onError: undefined })
