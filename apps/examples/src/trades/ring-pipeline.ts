/*
 *              ┌─ journal (worker) ───┐
 *   source ────┤                      ├──── candles
 *              └─ validator (worker) ─┘
 */
import { Worker } from 'node:worker_threads'
import { disruptor } from '@ring/dsl'
import { createSharedRing, worker } from '@ring/threads'
import type { Outcome } from './pipeline.js'
import { journalInWorker } from './ring-journal.js'
import { TradeEvent } from './ring-schema.js'
import { candleBuilder } from './stages/candles.js'
import type { Source, Trade } from './trade.js'

const spawnValidator = (): Worker => new Worker(new URL('./ring-worker.js', import.meta.url))

/** The pipeline on one shared ring: each trade is written once, and all three stages read it in place. */
export async function ringPipeline(source: Source, journalPath: string): Promise<Outcome> {
  const ring = createSharedRing({ size: 65536, event: TradeEvent })
  const builder = candleBuilder()
  const graph = disruptor<Trade>(ring)
  graph
    .handleEventsWith(journalInWorker(journalPath), worker(spawnValidator, { name: 'validator' }))
    .andThen({ name: 'candles', onEvent: builder.onEvent })

  try {
    await graph.start()
    const started = performance.now()
    const producer = ring.producer()
    for await (const { size, fill } of source) (await producer.wait(size)).forEach(fill)
    await graph.flush()
    const seconds = (performance.now() - started) / 1000
    return { candles: builder.candles(), seconds }
  } finally {
    // The ring drains even if the source fails, and a stage's failure comes first: it is about an earlier line.
    await graph.shutdown()
  }
}
