// Checks each number. It answers any other message with its verdict so far; a job starts a new one.
import { parentPort } from 'node:worker_threads'
import type { Job } from '../../harness/contestant.js'
import { Tally } from '../../workload/tally.js'

const tally = new Tally()

parentPort!.on('message', (message: number | Job | null) => {
  if (typeof message === 'number') return tally.check(message)
  if (message) tally.begin(message)
  parentPort!.postMessage(tally.verdict())
})
