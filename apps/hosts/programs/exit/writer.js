// Writes each event as a line, to a file or the console. It is slow at first, so that a backlog builds up.
import { appendFileSync } from 'node:fs'
import { workerData } from 'node:worker_threads'
import { serve } from '@ring/threads'
import { Entry } from './schema.js'

const { file, blocking } = workerData
const nap = new Int32Array(new SharedArrayBuffer(4))
let lines = []

await serve(
  Entry,
  {
    maxBatchSize: 1000,
    onEvent: ({ n }) => (file ? lines.push(`${n}\n`) : console.log(n)),
    onBatchEnd() {
      Atomics.wait(nap, 0, 0, 2)
      if (file) appendFileSync(file, lines.join(''))
      lines = []
    },
  },
  { blocking },
)
