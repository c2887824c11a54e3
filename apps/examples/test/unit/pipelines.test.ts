import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readJournal } from '@ring/journal'
import { afterAll, describe, expect, it } from 'vitest'
import { findInputError } from '../../dist/trades/input-error.js'
import { messagePipeline } from '../../dist/trades/message-pipeline.js'
import { ringPipeline } from '../../dist/trades/ring-pipeline.js'
import { candleBuilder } from '../../dist/trades/stages/candles.js'
import { syntheticTrades } from '../../dist/trades/synthetic.js'

const folder = mkdtempSync(join(tmpdir(), 'ring-test-'))
afterAll(() => rmSync(folder, { recursive: true }))

describe.each([
  ['ring', ringPipeline],
  ['postMessage', messagePipeline],
])('the %s pipeline', { timeout: 60_000 }, (name, pipeline) => {
  const path = join(folder, name)

  it('journals every trade in order, and gives the candles that one thread would', async () => {
    const count = 150_001
    const builder = candleBuilder()
    const records = []
    for (const { size, fill } of syntheticTrades(count, 1)) {
      for (let i = 0, trade = {}; i < size; i++) {
        fill(trade)
        builder.onEvent(trade)
        records.push(
          JSON.stringify([records.length, trade.time, trade.nanos, trade.price, trade.amount, trade.line]),
        )
      }
    }
    expect((await pipeline(syntheticTrades(count, 1), path)).candles).toEqual(builder.candles())
    const stored = []
    for await (const { sequence, event } of readJournal(path))
      stored.push(JSON.stringify([sequence, ...Object.values(event)]))
    expect(stored.length).toBe(count)
    expect(stored.find((record, i) => record !== records[i])).toBeUndefined()
  })

  it('stops an endless source at an invalid trade', async () => {
    function* source() {
      yield { size: 1, fill: (trade) => void Object.assign(trade, { price: -1, line: 7 }) }
      yield* syntheticTrades(Infinity, 1)
    }
    const error = await pipeline(source(), `${path}-invalid`).catch(findInputError)
    expect(error.message).toBe('line 7: a price must be above zero, but it is -1.')
  })

  it('fails when a worker cannot start', async () => {
    writeFileSync(join(folder, 'file'), '')
    await expect(pipeline(syntheticTrades(10, 1), join(folder, 'file', name))).rejects.toThrow('ENOTDIR')
  })
})
