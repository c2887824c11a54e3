import { existsSync, readFileSync } from 'node:fs'
import { backOff, SHORT } from './back-off.js'

const SCHEDSTAT = '/proc/thread-self/schedstat'

// Each thread's clocks may have an origin of their own (in Bun even `hrtime` has), so two threads compare
// theirs through shared memory. Each store of the turn pairs with the other thread's spinning load.
const ASKED = 1
const TOLD = 2
const DONE = 3
const COMPARE_MS = 100
/** A slower exchange means that the threads were not running together. They then go on, for up to PATIENCE_MS. */
const QUICK_MS = 0.005
const PATIENCE_MS = 2000

export interface ClockLine {
  turn: Int32Array
  time: Float64Array
}

export function clockLine(): ClockLine {
  const buffer = new SharedArrayBuffer(16)
  return { turn: new Int32Array(buffer, 0, 1), time: new Float64Array(buffer, 8, 1) }
}

/** Answers `clockOffset` until that returns. */
export function tellTime({ turn, time }: ClockLine): void {
  for (let state = 0; state !== DONE; state = Atomics.load(turn, 0)) {
    if (state !== ASKED) continue
    time[0] = performance.now()
    Atomics.store(turn, 0, TOLD)
  }
}

/** What to add to this thread's `performance.now()` to get the other's, taken from the quickest exchange. */
export function clockOffset({ turn, time }: ClockLine): number {
  let quickest = Infinity
  let offset = 0
  for (let since = Infinity; performance.now() < since + (quickest < QUICK_MS ? COMPARE_MS : PATIENCE_MS);) {
    const asked = performance.now()
    Atomics.store(turn, 0, ASKED)
    while (Atomics.load(turn, 0) !== TOLD);
    const told = performance.now()
    since = Math.min(since, told)
    if (told - asked < quickest) {
      quickest = told - asked
      offset = time[0]! - (asked + told) / 2
    }
  }
  Atomics.store(turn, 0, DONE)
  return offset
}

/** Turns of the back-off loop that take well under a millisecond, even before it is fully compiled. */
const SPINS_PER_MS = 100_000

/**
 * Spins until `performance.now()` reaches `time`, and gives its last reading. Reading the clock allocates, and
 * reading it flat out causes enough collections to show in a 99th percentile. So each reading is followed by a
 * pause for part of the time that is left.
 */
export function spinUntil(time: number): number {
  for (;;) {
    const now = performance.now()
    if (now >= time) return now
    backOff(Math.min((time - now) * SPINS_PER_MS, SHORT) | 0)
  }
}

/** Seconds of processor time that this thread has used, or NaN where the host does not say. */
export function threadCpuSeconds(): number {
  if (existsSync(SCHEDSTAT)) return parseInt(readFileSync(SCHEDSTAT, 'utf8')) / 1e9
  const usage = (process as { threadCpuUsage?(): NodeJS.CpuUsage }).threadCpuUsage?.()
  return usage ? (usage.user + usage.system) / 1e6 : NaN
}
