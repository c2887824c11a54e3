// Fails a graph of a worker, and times a wait out, on a host that has been hardened.
import { Worker, isMainThread, workerData } from 'node:worker_threads'

const mode = isMainThread ? process.argv[2] : workerData
if (mode === 'ses') {
  await import('ses')
  globalThis.lockdown({ errorTrapping: 'none', consoleTaming: 'unsafe', errorTaming: 'unsafe' })
}
if (mode === 'freeze') {
  for (const { prototype } of [Object, Array, Function, Error, Promise, Map, Set]) Object.freeze(prototype)
  Object.preventExtensions(globalThis)
}
const { RingError } = await import('@ring/core')
const { aggregate, disruptor, pool } = await import('@ring/dsl')
const { createSharedRing, f64, serve, struct, worker } = await import('@ring/threads')
const Entry = struct({ n: f64 })

if (isMainThread) {
  const ring = createSharedRing({ size: 2, event: Entry })
  const batches = ring.consumer().batches({ timeout: 1 })
  console.log(await batches.next().catch((error) => `${error.name} ${error.code}`))
  const graph = disruptor(ring)
  graph.handleEventsWith(
    worker(() => new Worker(new URL(import.meta.url), { workerData: mode })),
    pool([aggregate(() => {})]),
  )
  await ring.producer().publish({ n: 7 })
  console.log(await graph.shutdown().catch((error) => `${error instanceof RingError} ${error.cause.message}`))
} else {
  await serve(Entry, ({ n }) => {
    throw new RangeError(`bad ${n}`)
  })
}
