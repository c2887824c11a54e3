import { RingError } from '../errors.js'
import type { Watch } from '../sequencer/watch.js'

/** Something to wait for, written once as an attempt that never waits. A `Waiter` repeats the attempt. */
export interface Goal {
  /** What must change before the next attempt can succeed. Each attempt that fails fills it in. */
  readonly watch: Watch
  /** Gives 0 or more if it succeeded and -1 if it must be tried again. Throws if it never can. */
  attempt(min: number, max: number): number
  /** Whether only the calling thread could make the attempt succeed, on memory that others can reach. */
  stuck?(min: number): boolean
  /** What is awaited and what holds it up, for an error. It starts with "waiting for". */
  describe(min: number): string
}

export function timedOut(timeout: number, waitingFor: string): RingError {
  return new RingError('TIMEOUT', `Timed out after ${timeout} ms ${waitingFor}`)
}

export function wouldDeadlock(waitingFor: string): RingError {
  return new RingError(
    'WOULD_DEADLOCK',
    `Blocking would never end ${waitingFor}; only this thread can change that: use the awaited form`,
  )
}
