// The least that batches can cost: bare typed arrays and Atomics, with no checks, parking or closing.
import type { Contestant } from '../../harness/contestant.js'
import { crew, member, type Part } from '../../harness/crew.js'
import { BRIEF } from '../../workload/back-off.js'
import { BATCH, SIZE } from '../../workload/tally.js'
import { awaitRoom, COUNTER_BYTES, countMarked, CURSOR } from './counters.js'
import { readNumbers } from './read-numbers.js'

export interface Params {
  work: 'batch' | 'multi-batch'
}

interface Shared {
  multi: boolean
  buffer: SharedArrayBuffer
}

const MASK = SIZE - 1
const VALUES_AT = 2 * COUNTER_BYTES
const MARKS_AT = VALUES_AT + SIZE * 8

function viewsOf(buffer: SharedArrayBuffer): [counters: Int32Array, values: Float64Array, marks: Int32Array] {
  return [
    new Int32Array(buffer, 0, COUNTER_BYTES / 4),
    new Float64Array(buffer, VALUES_AT, SIZE),
    new Int32Array(buffer, MARKS_AT, SIZE),
  ]
}

export function open({ work }: Params): Promise<Contestant> {
  const shared = { multi: work === 'multi-batch', buffer: new SharedArrayBuffer(MARKS_AT + SIZE * 4) }
  return crew(import.meta.url, [member(write, shared), member(read, shared)])
}

export function write({ multi, buffer }: Shared): Part {
  const [counters, values, marks] = viewsOf(buffer)
  /** The next position to write, and the position up to which slots are known to be free. */
  const own = Int32Array.of(0, SIZE)
  function publish(first: number): void {
    const position = multi ? Atomics.add(counters, CURSOR, BATCH) : own[0]!
    const end = (own[0] = (position + BATCH) | 0)
    if (((own[1]! - end) | 0) < 0) own[1] = awaitRoom(counters, end, BRIEF)
    for (let i = 0; i < BATCH; i++) values[(position + i) & MASK] = (first + i) | 0
    // Each pairs with a load in `read`.
    if (multi) Atomics.exchange(marks, position & MASK, end)
    else Atomics.exchange(counters, CURSOR, end)
  }
  return ({ first, count }) => {
    for (let value = first | 0, end = (first + count) | 0; value < end; value += BATCH) publish(value)
  }
}

export function read({ multi, buffer }: Shared): Part {
  const [counters, values, marks] = viewsOf(buffer)
  const ready = multi
    ? (position: number) => countMarked(marks, position, 4096)
    : (position: number) => (Atomics.load(counters, CURSOR) - position) | 0
  return readNumbers(counters, values, ready, { few: 512, spins: BRIEF })
}
