// Takes twenty messages, slowly, and counts them.
import { parentPort, workerData } from 'node:worker_threads'
import { attachBus } from '@ring/bus/threads'

const { ticket, taken } = workerData
const subscriber = attachBus(ticket).subscribe('t')
parentPort.postMessage('subscribed')
for (let count = 1; count <= 20; count++) {
  subscriber.recvSync()
  Atomics.store(taken, 0, count)
  Atomics.wait(taken, 0, count, 2)
}
