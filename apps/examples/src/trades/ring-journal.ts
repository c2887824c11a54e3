// A stage that hands its consumer to a worker, which runs the journal's own stage on it.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Stage } from '@ring/core'
import type { SharedConsumer } from '@ring/threads'
import type { Trade } from './trade.js'

/** Journals the trades to `folder`. An error in the worker rejects `once`, and so fails the graph. */
export function journalInWorker(folder: string): Stage<Trade> {
  let ended: Promise<unknown>
  return {
    name: 'journal',
    remote: true,
    start(consumer) {
      const workerData = { folder, ticket: (consumer as SharedConsumer<Trade>).transfer() }
      const thread = new Worker(new URL('./ring-journal-worker.js', import.meta.url), { workerData })
      ended = once(thread, 'exit')
      return Promise.race([once(thread, 'message'), ended])
    },
    run: () => ended,
  }
}
