// The least that the work can cost: bare typed arrays and Atomics, with no checks, parking or closing.
import type { Contestant } from '../../harness/contestant.js'
import { crew, member, type Part } from '../../harness/crew.js'
import { backOff, FEW, LONG } from '../../workload/back-off.js'
import { PackedTrades, TRADE_WIDTH } from '../../workload/packed-trades.js'
import { Stopwatch } from '../../workload/stopwatch.js'
import { SIZE, Tally } from '../../workload/tally.js'
import { awaitRoom, COUNTER_BYTES, countMarked, CURSOR, GATE } from './counters.js'

export interface Params {
  work: 'multi-one' | 'record' | 'round-trip'
}

const MASK = SIZE - 1

interface Memory {
  counters: Int32Array
  /** With many producers: at the first slot of each claim, the position where it ends. */
  marks: Int32Array
  values: Float64Array
}

function allocate(width = 1): Memory {
  return {
    counters: new Int32Array(new SharedArrayBuffer(COUNTER_BYTES)),
    marks: new Int32Array(new SharedArrayBuffer(SIZE * 4)),
    values: new Float64Array(new SharedArrayBuffer(SIZE * 8 * width)),
  }
}

export function open({ work }: Params): Promise<Contestant> {
  const out = allocate(work === 'record' ? TRADE_WIDTH : 1)
  const both = { out, back: allocate() }
  const members = {
    'multi-one': [member(writeMarked, out), member(readMarked, out)],
    record: [member(writeTrades, out), member(readTrades, out)],
    'round-trip': [member(ping, both), member(pong, both)],
  }
  return crew(import.meta.url, members[work])
}

/** `ready` gives how many events wait at a position. */
function reader(
  counters: Int32Array,
  ready: (position: number) => number,
  check: (index: number, tally: Tally) => void,
): Part {
  const tally = new Tally()
  function drain(position: number, length: number): void {
    for (let i = 0; i < length; i++) check((position + i) & MASK, tally)
  }
  return (job) => {
    tally.begin(job)
    let position = Atomics.load(counters, GATE)
    while (tally.pending) {
      // A long run is taken in parts, so that a writer on a full ring can go on meanwhile.
      const length = Math.min(ready(position), SIZE / 8)
      if (length > 0) {
        drain(position, length)
        position = (position + length) | 0
        // Pairs with the load in `awaitRoom`.
        Atomics.store(counters, GATE, position)
      }
      if (length < FEW) backOff(LONG)
    }
    return tally.verdict()
  }
}

export function writeTrades({ counters, values }: Memory): Part {
  const trades = new PackedTrades(values)
  return ({ first, count }) => {
    let position = Atomics.load(counters, CURSOR)
    let limit = position
    for (let id = first, last = first + count; id < last; id++) {
      const end = (position + 1) | 0
      if (((limit - end) | 0) < 0) limit = awaitRoom(counters, end)
      trades.write(position & MASK, id)
      // Pairs with the load of CURSOR in `readTrades`.
      Atomics.store(counters, CURSOR, end)
      position = end
    }
  }
}

export function readTrades({ counters, values }: Memory): Part {
  const trades = new PackedTrades(values)
  return reader(
    counters,
    (position) => (Atomics.load(counters, CURSOR) - position) | 0,
    (index, tally) => trades.check(index, tally),
  )
}

export function writeMarked({ counters, marks, values }: Memory): Part {
  return ({ first, count }) => {
    let limit = Atomics.load(counters, GATE)
    for (let value = first, last = first + count; value < last; value++) {
      const position = Atomics.add(counters, CURSOR, 1)
      const end = (position + 1) | 0
      if (((limit - end) | 0) < 0) limit = awaitRoom(counters, end)
      values[position & MASK] = value
      // Pairs with the load in `readMarked`.
      Atomics.store(marks, position & MASK, end)
    }
  }
}

export function readMarked({ counters, marks, values }: Memory): Part {
  const ready = (position: number): number => countMarked(marks, position, FEW)
  return reader(counters, ready, (index, tally) => tally.check(values[index]!))
}

type Pair = Record<'out' | 'back', Memory>

export function ping({ out, back }: Pair): Part {
  const watch = new Stopwatch()
  return (job) => {
    watch.begin(job)
    for (let position = Atomics.load(out.counters, CURSOR); watch.pending; position = (position + 1) | 0) {
      out.values[position & MASK] = watch.next
      // Pairs with the spin in `pong`.
      Atomics.store(out.counters, CURSOR, position + 1)
      while (Atomics.load(back.counters, CURSOR) === position);
      watch.check(back.values[position & MASK]!)
    }
    return watch.verdict()
  }
}

export function pong({ out, back }: Pair): Part {
  return ({ count }) => {
    let position = Atomics.load(back.counters, CURSOR)
    for (let i = 0; i < count; i++, position = (position + 1) | 0) {
      while (Atomics.load(out.counters, CURSOR) === position);
      back.values[position & MASK] = out.values[position & MASK]!
      // Pairs with the spin in `ping`.
      Atomics.store(back.counters, CURSOR, position + 1)
    }
  }
}
