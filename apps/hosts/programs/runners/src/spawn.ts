import { Worker } from 'node:worker_threads'

export const spawnPricer = () => new Worker('./dist/src/pricer.js')
