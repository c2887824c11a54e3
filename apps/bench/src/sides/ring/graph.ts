// The work of `numbers`, read by a worker stage of a graph.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { disruptor } from '@ring/dsl'
import { createSharedRing, worker, type Infer, type SharedRing } from '@ring/threads'
import type { Contestant, Job, Verdict } from '../../harness/contestant.js'
import { crew, member } from '../../harness/crew.js'
import { SIZE } from '../../workload/tally.js'
import { Value, write } from './numbers.js'

export interface Params {
  write: 'one' | 'batch'
}

/** A running graph with default settings, whose one stage checks the numbers on a worker. */
interface Graph {
  ring: SharedRing<Infer<typeof Value>>
  begin(job: Job): Promise<unknown>
  /** Waits until the stage has read all that was published. */
  finish(): Promise<Verdict[]>
  close(): Promise<unknown>
}

export async function startGraph(): Promise<Graph> {
  const ring = createSharedRing({ size: SIZE, event: Value })
  const graph = disruptor(ring)
  let reader: Worker
  graph.handleEventsWith(worker(() => (reader = new Worker(new URL('./graph-stage.js', import.meta.url)))))
  await graph.start()

  function ask(message: Job | null): Promise<Verdict[]> {
    reader.postMessage(message)
    return once(reader, 'message')
  }

  return {
    ring,
    begin: ask,
    async finish() {
      await graph.flush()
      return ask(null)
    },
    close: () => graph.shutdown(),
  }
}

export async function open(params: Params): Promise<Contestant> {
  const graph = await startGraph()
  const writer = await crew(new URL('./numbers.js', import.meta.url).href, [
    member(write, { ...params, index: 0, ticket: graph.ring.producer().transfer() }),
  ])
  return {
    async run(job) {
      await graph.begin(job)
      await writer.run(job)
      return graph.finish()
    },
    async close() {
      await Promise.all([writer.close(), graph.close()])
    },
  }
}
