import { createReadStream, mkdtempSync, rmSync, statSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { parseCommand, USAGE, type Command } from './command-line.js'
import { csvTrades } from './csv/trades.js'
import { findInputError, InputError } from './input-error.js'
import { messagePipeline } from './message-pipeline.js'
import type { Outcome, Pipeline } from './pipeline.js'
import { checkOutput, writeCandles } from './report/candle-file.js'
import { withProgress } from './report/progress.js'
import { candleTable, priceChart } from './report/summary.js'
import { ringPipeline } from './ring-pipeline.js'
import type { Candle } from './stages/candles.js'
import { syntheticTrades } from './synthetic.js'
import { BATCH_SIZE, type Source } from './trade.js'

const SYNTHETIC_TRADES = 1_500_000
const SEED = 2024

const whole = (value: number): string => Math.round(value).toLocaleString('en-US')

/** Runs `pipeline` with a journal that is removed when the process ends. */
function run(pipeline: Pipeline, label: string, source: Source): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), 'ring-demo-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  return pipeline(withProgress(label, source), join(folder, 'trades.journal'))
}

function show(candles: Candle[]): void {
  console.log(`\n${candleTable(candles)}\n\n${priceChart(candles)}\n`)
}

function showRate(label: string, { candles, seconds }: Outcome): void {
  const trades = candles.reduce((sum, candle) => sum + candle.trades, 0)
  console.log(
    `${label.padEnd(12)}${whole(trades / seconds).padStart(11)} trades/s  (${whole(trades)} in ${seconds.toFixed(2)} s)`,
  )
}

async function compareOnSyntheticTrades(): Promise<Candle[]> {
  console.log(`No file given, so these are ${whole(SYNTHETIC_TRADES)} synthetic trades (seed ${SEED}).`)
  console.log(
    'One worker journals them, another validates them, and a third stage builds candles after both.',
  )
  const ring = await run(ringPipeline, 'Ring', syntheticTrades(SYNTHETIC_TRADES, SEED))
  show(ring.candles)
  showRate('Ring', ring)
  const messages = await run(messagePipeline, 'postMessage', syntheticTrades(SYNTHETIC_TRADES, SEED))
  if (!isDeepStrictEqual(ring.candles, messages.candles))
    throw new Error('The two pipelines gave different candles.')
  showRate('postMessage', messages)
  console.log(
    `\nRing ran at ${(messages.seconds / ring.seconds).toFixed(1)}x the rate of postMessage with ` +
      `${whole(BATCH_SIZE)} trades a message. Both gave the same ${whole(ring.candles.length)} candles.`,
  )
  return ring.candles
}

async function readUsersTrades(path: string, decimal: Command['decimal']): Promise<Candle[]> {
  if (statSync(path).isDirectory()) throw new InputError(`${path} is a folder. Give a CSV file.`)
  // Opened when the pipeline starts to read, so that a failure to open has a listener.
  const chunks = { [Symbol.asyncIterator]: () => createReadStream(path)[Symbol.asyncIterator]() }
  const source = csvTrades(chunks, { decimal, onNote: console.error })
  try {
    const outcome = await run(ringPipeline, 'Read', source)
    if (outcome.candles.length === 0) throw new InputError('there are no trades below the header.')
    show(outcome.candles)
    showRate('CSV and Ring', outcome)
    return outcome.candles
  } catch (error) {
    const fault = findInputError(error)
    throw fault ? new InputError(`${path}: ${fault.message}`) : error
  }
}

async function demo({ help, input, output, decimal }: Command): Promise<void> {
  if (help) return console.log(USAGE)
  if (output !== undefined) checkOutput(output, input)
  const candles = await (input === undefined ? compareOnSyntheticTrades() : readUsersTrades(input, decimal))
  if (output === undefined) return
  writeCandles(output, candles)
  console.log(`Wrote ${whole(candles.length)} candle${candles.length === 1 ? '' : 's'} to ${output}`)
}

/** A refusal by the operating system, such as a missing file, whose message says all there is to say. */
function findSystemError(error: unknown): Error | undefined {
  if (!(error instanceof Error)) return undefined
  return 'code' in error && String(error.message).startsWith(`${error.code}: `)
    ? error
    : findSystemError(error.cause)
}

// A signal would skip the listeners that remove the journals.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]))
}

try {
  // A package manager runs scripts in the package's folder, and leaves where the user stood in INIT_CWD.
  await demo(parseCommand(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()))
} catch (error) {
  console.error((findInputError(error) ?? findSystemError(error))?.message ?? error)
  process.exitCode = 1
}
