// Publishes one job, and ends with a claim open.
import { parentPort, workerData } from 'node:worker_threads'
import { attachRing } from '@ring/threads'
import { Job } from '../workers/job.js'

const producer = attachRing(workerData.ticket, Job).producer()
producer.publishSync((job) => void (job.value = 1))
producer.waitSync(1)
if (workerData.ending === 'exits') process.exit(1)
if (workerData.ending === 'throws') {
  setTimeout(() => {
    throw new Error('planted')
  })
}
if (workerData.ending === 'is terminated') {
  parentPort.postMessage('ready')
  setInterval(() => {}, 1000)
}
