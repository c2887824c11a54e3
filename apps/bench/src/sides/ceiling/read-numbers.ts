import type { Part } from '../../harness/crew.js'
import { backOff } from '../../workload/back-off.js'
import { SIZE, Tally } from '../../workload/tally.js'
import { GATE } from './counters.js'

const MASK = SIZE - 1

/** A reader that finds fewer than `few` events is close behind the writer, and pauses for `spins`. */
export interface Pause {
  few: number
  spins: number
}

/** The fastest reader of numbers. `ready` gives how many events wait at a position. */
export function readNumbers(
  counters: Int32Array,
  values: Float64Array,
  ready: (position: number) => number,
  { few, spins }: Pause,
): Part {
  const tally = new Tally()
  // A function of its own, so that the engine compiles it whole, with the arrays as constants.
  function take(position: number): number {
    const length = ready(position)
    if (length > 0) {
      const due = tally.next
      let wrong = 0
      for (let i = 0; i < length; i++) if (values[(position + i) & MASK] !== ((due + i) | 0)) wrong++
      tally.next += length
      tally.wrong += wrong
      // Pairs with the load in `awaitRoom`.
      Atomics.store(counters, GATE, (position + length) | 0)
    }
    if (length < few) backOff(spins)
    return (position + length) | 0
  }
  return (job) => {
    tally.begin(job)
    for (let position = Atomics.load(counters, GATE); tally.pending;) position = take(position)
    return tally.verdict()
  }
}
