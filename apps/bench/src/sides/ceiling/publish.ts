// The least that a single publish can cost: one store and one WebAssembly compare-and-exchange.
// The writer warms three other rings first, as a program with several rings would.
import type { Contestant } from '../../harness/contestant.js'
import { crew, member, type Part } from '../../harness/crew.js'
import { BRIEF } from '../../workload/back-off.js'
import { BATCH, SIZE } from '../../workload/tally.js'
import { awaitRoom, COUNTER_BYTES, CURSOR } from './counters.js'
import { readNumbers } from './read-numbers.js'
import { createMemory, exchangeOn, type Exchange, type Memory } from './wasm-exchange.js'

type Publish = (value: number) => void

const OTHER_RINGS = 3
/** Slots that the writer reserves, and fetches into its cache, at a time. */
const AHEAD = 512
const SLOTS_PER_CACHE_LINE = 8

function viewsOf({ buffer }: Memory): [counters: Int32Array, values: Float64Array] {
  return [new Int32Array(buffer, 0, COUNTER_BYTES / 4), new Float64Array(buffer, 2 * COUNTER_BYTES, SIZE)]
}

export function open(): Promise<Contestant> {
  const memory = createMemory()
  return crew(import.meta.url, [member(write, memory), member(read, memory)])
}

/** Each ring compiles its own copy of this function's source, so it may use nothing but its parameters. */
function template(
  values: Float64Array,
  mask: number,
  cursorAddress: number,
  exchange: Exchange,
  reserve: (position: number) => number,
): Publish {
  /** The next position to write, and the end of the reserved slots. */
  const own = new Int32Array(2)
  return (value) => {
    const position = own[0]!
    if (position === own[1]) own[1] = reserve(position)
    values[position & mask] = value
    const next = (own[0] = (position + 1) | 0)
    // Pairs with the load of CURSOR in `read`.
    if (exchange(cursorAddress, position, next) !== position)
      throw new Error('Another writer moved the cursor.')
  }
}

function publisher(memory: Memory, ringNumber: number): Publish {
  const [counters, values] = viewsOf(memory)
  function reserve(position: number): number {
    const end = (position + AHEAD) | 0
    awaitRoom(counters, end, BRIEF)
    // These stores fetch their cache lines together. Otherwise each exchange would wait for its own line.
    for (let i = 0; i < AHEAD; i += SLOTS_PER_CACHE_LINE) values[(position + i) & (SIZE - 1)] = -1
    return end
  }
  // In a copy `exchange` is a constant, which the engine calls directly. The number keeps the copies apart.
  const copy = new Function(`return ${template} // ring ${ringNumber}`)() as typeof template
  return copy(values, SIZE - 1, CURSOR * 4, exchangeOn(memory), reserve)
}

export function write(memory: Memory): Part {
  for (let ring = 1; ring <= OTHER_RINGS; ring++) {
    const other = publisher(createMemory(), ring)
    for (let value = 0; value < SIZE; value++) other(value)
  }
  const publish = publisher(memory, 0)
  // A function of its own, so that the engine compiles it whole, with `publish` as a constant.
  function publishRun(first: number): void {
    for (let i = 0; i < BATCH; i++) publish((first + i) | 0)
  }
  return ({ first, count }) => {
    for (let value = first | 0, end = (first + count) | 0; value < end; value += BATCH) publishRun(value)
  }
}

export function read(memory: Memory): Part {
  const [counters, values] = viewsOf(memory)
  const ready = (position: number): number => (Atomics.load(counters, CURSOR) - position) | 0
  return readNumbers(counters, values, ready, { few: 4096, spins: 30_000 })
}
