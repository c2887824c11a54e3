// Restarts the writer if it dies. That needs an event loop, and the application's may be blocked or exiting.
import { Worker, parentPort, workerData } from 'node:worker_threads'
import { disruptor } from '@ring/dsl'
import { attachRing, worker } from '@ring/threads'
import { Entry } from './entry.js'

const spawn = () => new Worker(new URL('./writer.js', import.meta.url), { workerData: workerData.path })
const graph = disruptor(attachRing(workerData.ticket, Entry))
graph.handleEventsWith(worker(spawn, { name: 'log writer', restart: 5, restartWindow: 60_000 }))
await graph.start()
parentPort!.postMessage('started')
