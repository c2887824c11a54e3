import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Contestant, Job, Verdict } from '../../harness/contestant.js'
import { paced, type Params } from './paced.js'

export function open(params: Params): Promise<Contestant> {
  const worker = new Worker(new URL('./post-message-worker.js', import.meta.url))
  function ask(message: Job | null): Promise<Verdict[]> {
    worker.postMessage(message)
    return once(worker, 'message')
  }
  return paced(params, {
    begin: ask,
    send: (value) => worker.postMessage(value),
    finish: () => ask(null),
    close: () => worker.terminate(),
  })
}
