// The first worker to be given an event keeps it until `pulse[1]` is set, and counts in `pulse[0]` as long as it runs.
import { serve } from '@ring/threads'
import { Job } from './job.js'

const port = globalThis.process?.getBuiltinModule?.('worker_threads').parentPort
const listen = (callback) =>
  port ? port.once('message', callback) : (onmessage = ({ data }) => callback(data))

listen(({ pulse, act, withoutLocks }) => {
  if (withoutLocks && globalThis.navigator) Object.defineProperty(navigator, 'locks', { value: undefined })
  serve(Job, () => {
    if (Atomics.load(pulse, 0) > 0) return
    Atomics.store(pulse, 0, 1)
    if (act === 'close') return new Promise(() => close())
    if (act === 'report') reportError(new Error('stray'))
    while (Atomics.wait(pulse, 1, 0, 1) === 'timed-out') Atomics.add(pulse, 0, 1)
  })
})
