// A producer, the journal's stage and a stage that follows it, all on one thread.
import { disruptor } from '@ring/dsl'
import { openJournal } from '@ring/journal'
import { createSharedRing, f64, struct } from '@ring/threads'
import type { Contestant, Job } from '../../harness/contestant.js'
import { checkOrder, fillOrder, ORDER_BATCH, type Order } from '../../workload/stored-order.js'
import { SIZE, Tally } from '../../workload/tally.js'
import { ReadBack, scratchFolder } from './store.js'

export const OrderEvent = struct({ id: f64, time: f64, price: f64, amount: f64, account: f64 })

export interface Params {
  /** Where to leave the journal, for another side to read. */
  folder?: string
}

export async function open({ folder = scratchFolder() }: Params): Promise<Contestant> {
  const journal = await openJournal(folder, OrderEvent)
  const ring = createSharedRing({ size: SIZE, event: OrderEvent, initialSequence: journal.sequence })
  const tally = new Tally()
  const graph = disruptor(ring)
  graph.handleEventsWith(journal.stage()).andThen((order) => checkOrder(tally, order))
  await graph.start()
  const producer = ring.producer()
  const jobs: Job[] = []
  let id = 0
  const fill = (order: Order): void => fillOrder(order, id++)
  return {
    async run(job) {
      jobs.push(job)
      tally.begin(job)
      id = job.first | 0
      for (const end = job.first + job.count; id < end;) {
        ;(await producer.wait(Math.min(ORDER_BATCH, end - id))).forEach(fill)
      }
      await graph.flush()
      return [tally.verdict()]
    },
    async close() {
      await graph.shutdown()
      const readBack = new ReadBack(jobs)
      await journal.replay(readBack.check)
      readBack.end()
      await journal.close()
    },
  }
}
