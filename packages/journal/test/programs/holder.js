// Opens the journal in a folder, as a process or a worker, says how that went, and stays.
import { parentPort, workerData } from 'node:worker_threads'
import { f64, struct, text } from '@ring/threads'
import { openJournal } from '../../dist/index.js'

const outcome = await openJournal(workerData ?? process.argv[2], struct({ id: f64, label: text(16) })).then(
  () => 'open',
  (error) => error.code,
)
if (parentPort) parentPort.on('message', () => {}).postMessage(outcome)
else process.on('message', () => {}).send(outcome)
