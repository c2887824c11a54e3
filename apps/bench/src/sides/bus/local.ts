// Records from one task to a `for await` loop on the same thread.
import { Readable } from 'node:stream'
import { createBus, type Bus } from '@ring/bus'
import type { Contestant, Job } from '../../harness/contestant.js'
import { Tally } from '../../workload/tally.js'
import { checkTrade, tradeOf, type Trade } from '../../workload/trade.js'

export interface Params {
  side: 'bus' | 'bus-awaited' | 'stream' | 'ceiling'
}

const CAPACITY = 1024

type Trades = Bus<{ trade: Trade }>

const writers = { bus: write, 'bus-awaited': writeAwaited }

export function open({ side }: Params): Contestant {
  const bus: Trades = createBus({ size: CAPACITY })
  const tally = new Tally()
  return {
    async run(job) {
      tally.begin(job)
      if (side === 'stream') await read(stream(job), tally)
      else if (side === 'ceiling') await read(ceiling(job), tally)
      else await Promise.all([read(bus.subscribe('trade'), tally), writers[side](bus, job)])
      return [tally.verdict()]
    },
    close: () => bus.close(),
  }
}

async function read(trades: AsyncIterable<Trade>, tally: Tally): Promise<void> {
  for await (const trade of trades) {
    checkTrade(tally, trade)
    if (!tally.pending) return
  }
}

async function write(bus: Trades, { first, count }: Job): Promise<void> {
  const end = first + count
  for (let id = first; (id = fill(bus, id, end)) < end;) await bus.publish('trade', tradeOf(id++))
}

/** Publishes until the bus is full, and gives the next record's number. */
function fill(bus: Trades, first: number, end: number): number {
  let id = first
  while (id < end && bus.tryPublish('trade', tradeOf(id))) id++
  return id
}

async function writeAwaited(bus: Trades, { first, count }: Job): Promise<void> {
  for (let id = first; id < first + count; id++) await bus.publish('trade', tradeOf(id))
}

/** A readable that pushes until it is full does less for each record than a `PassThrough` would. */
function stream({ first, count }: Job): AsyncIterable<Trade> {
  let id = first
  return new Readable({
    objectMode: true,
    highWaterMark: CAPACITY,
    read() {
      while (id < first + count) if (!this.push(tradeOf(id++))) return
      this.push(null)
    },
  })
}

/** The least that `for await` over queued records can cost: an array that is refilled when it is empty. */
function ceiling({ first, count }: Job): AsyncIterable<Trade> {
  const queue: Trade[] = []
  let id = first
  let length = 0
  let taken = 0
  function refill(): void {
    length = Math.min(CAPACITY, first + count - id)
    for (let index = 0; index < length; index++) queue[index] = tradeOf(id++)
    taken = 0
  }
  function next(): Promise<IteratorResult<Trade>> {
    if (taken === length) refill()
    return Promise.resolve({ value: queue[taken++]!, done: false })
  }
  return { [Symbol.asyncIterator]: () => ({ next }) }
}
