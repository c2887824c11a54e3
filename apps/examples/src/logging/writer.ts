import { appendFileSync, openSync } from 'node:fs'
import { workerData } from 'node:worker_threads'
import { serve } from '@ring/threads'
import { Entry } from './entry.js'

const file = openSync(workerData, 'a')
let lines = ''

await serve(Entry, {
  maxBatchSize: 512,
  onEvent: (entry) => void (lines += entry.line),
  // One write for each batch. Its lines stay in the ring until this has returned.
  onBatchEnd() {
    appendFileSync(file, lines)
    lines = ''
  },
})
