import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Outcome } from './pipeline.js'
import { candleBuilder } from './stages/candles.js'
import type { Source, Trade } from './trade.js'

/** How many batches may be on their way: enough to keep the workers busy, and a bound on memory. */
const IN_FLIGHT = 16

/**
 * The same pipeline on `postMessage`, used well: trades go out a batch to a message, and only a short
 * receipt comes back, because this thread keeps its own copy for the candles.
 */
export async function messagePipeline(source: Source, journalPath: string): Promise<Outcome> {
  const workers = [
    new Worker(new URL('./message-journal-worker.js', import.meta.url), { workerData: journalPath }),
    new Worker(new URL('./message-worker.js', import.meta.url)),
  ]
  const exits = workers.map((worker) => new Promise((resolve) => worker.once('exit', resolve)))
  const receipts = workers.map((worker) => on(worker, 'message'))
  const bothReplied = (): Promise<unknown> => Promise.all(receipts.map((receipt) => receipt.next()))
  const builder = candleBuilder()
  const sent: Trade[][] = []
  let sequence = 0

  async function buildCandles(trades: Trade[]): Promise<void> {
    await bothReplied()
    trades.forEach((trade, i) => builder.onEvent(trade, sequence++, i === trades.length - 1))
  }

  try {
    await bothReplied()
    const started = performance.now()
    for await (const { size, fill } of source) {
      const trades: Trade[] = []
      for (let i = 0; i < size; i++) {
        const trade = { time: 0, nanos: 0, price: 0, amount: 0, line: 0 }
        fill(trade)
        trades.push(trade)
      }
      for (const worker of workers) worker.postMessage(trades)
      if (sent.push(trades) === IN_FLIGHT) await buildCandles(sent.shift()!)
    }
    for (const trades of sent) await buildCandles(trades)
    const seconds = (performance.now() - started) / 1000
    return { candles: builder.candles(), seconds }
  } finally {
    for (const worker of workers) worker.postMessage(null)
    await Promise.all(exits)
  }
}
