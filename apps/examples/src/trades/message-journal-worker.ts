// Keeps the same journal as the ring's pipeline does, so that both pay for the same syncs.
import { parentPort, workerData } from 'node:worker_threads'
import { createRing } from '@ring/core'
import { disruptor } from '@ring/dsl'
import { openJournal } from '@ring/journal'
import { TradeEvent } from './ring-schema.js'
import type { Trade } from './trade.js'

const port = parentPort!
const journal = await openJournal(workerData, TradeEvent)
// It has room for all the batches that may be on their way, and those that are waiting share one sync.
const ring = createRing<Trade>({
  size: 16384,
  factory: () => ({ time: 0, nanos: 0, price: 0, amount: 0, line: 0 }),
})
const graph = disruptor(ring)
graph.handleEventsWith(journal.stage())
await graph.start()
const producer = ring.producer()

function copy(trade: Trade, slot: Trade): void {
  slot.time = trade.time
  slot.nanos = trade.nanos
  slot.price = trade.price
  slot.amount = trade.amount
  slot.line = trade.line
}

port.postMessage('ready')
port.on('message', async (trades: Trade[] | null) => {
  if (trades === null) {
    await graph.shutdown()
    await journal.close()
    return port.close()
  }
  let index = 0
  producer.waitSync(trades.length).forEach((slot) => copy(trades[index++]!, slot))
  await graph.flush()
  port.postMessage('done')
})
