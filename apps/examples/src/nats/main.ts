/*
 *              ┌─ journal ───┐                 ╎
 *   source ────┤             ├─── toNats ── JetStream ── fromNats ─── candles
 *              └─ validator ─┘                 ╎
 *                  this process                ╎         candle-process.ts
 */
import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { jetstreamManager } from '@nats-io/jetstream'
import { connect, type NatsConnection } from '@nats-io/transport-node'
import { toNats } from '@ring/bus/nats'
import { disruptor } from '@ring/dsl'
import { openJournal } from '@ring/journal'
import { createSharedRing } from '@ring/threads'
import { candleTable } from '../trades/report/summary.js'
import { ringPipeline } from '../trades/ring-pipeline.js'
import { TradeEvent } from '../trades/ring-schema.js'
import type { Candle } from '../trades/stages/candles.js'
import { validator } from '../trades/stages/validator.js'
import { syntheticTrades } from '../trades/synthetic.js'

const TRADES = 30_000
const SEED = 2024

async function publishTrades(
  connection: NatsConnection,
  subject: string,
  journalPath: string,
): Promise<void> {
  await using journal = await openJournal(journalPath, TradeEvent)
  const ring = createSharedRing({ size: 4096, event: TradeEvent })
  const graph = disruptor(ring)
  graph
    .handleEventsWith(journal.stage(), validator())
    .andThen(toNats({ connection, subject, id: (trade) => trade.line }))
  await graph.start()
  const producer = ring.producer()
  for (const { size, fill } of syntheticTrades(TRADES, SEED)) (await producer.wait(size)).forEach(fill)
  await graph.shutdown()
}

/** Runs the pipeline through a stream of its own, which it removes afterwards. */
async function inTwoProcesses(address: string, journalPath: string): Promise<Candle[]> {
  await using connection = await connect({ servers: address, maxReconnectAttempts: -1 })
  const { streams } = await jetstreamManager(connection)
  const subject = `ring-example-${randomUUID()}`
  await streams.add({ name: subject, subjects: [subject] })
  const child = fork(new URL('./candle-process.js', import.meta.url), [address, subject, String(TRADES)])
  const built = new Promise<Candle[]>((resolve, reject) => {
    child.once('message', resolve)
    child.once('close', (code) => reject(new Error(`The candle process ended early, with code ${code}.`)))
  })
  try {
    return (await Promise.all([built, publishTrades(connection, subject, journalPath)]))[0]
  } finally {
    child.kill()
    await streams.delete(subject)
  }
}

async function compare(address: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ring-nats-'))
  try {
    const split = await inTwoProcesses(address, join(folder, 'split.journal'))
    const whole = await ringPipeline(syntheticTrades(TRADES, SEED), join(folder, 'whole.journal'))
    if (!isDeepStrictEqual(split, whole.candles)) throw new Error('The two pipelines gave different candles.')
    console.log(`${candleTable(split)}\n`)
    console.log(`${TRADES} trades gave the same ${split.length} candles in two processes as in one.`)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

try {
  const [address, ...rest] = process.argv.slice(2)
  if (!address || address.startsWith('-') || rest.length > 0) {
    throw new Error('Give the address of a NATS server that has JetStream, as HOST:PORT.')
  }
  await compare(address)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
