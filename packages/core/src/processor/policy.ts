/* How the handler loop asks an error policy what to do. */

import { show } from '../arguments.js'
import type { Verdict } from './types.js'

/** Thrown inside the loop to carry the cause of a halt to its top. No policy is asked about it. */
export class Halt {
  constructor(readonly cause: unknown) {}
}

/** Checks what a policy answered about `error`. Throws a `Halt` unless the handler is to go on. */
export function checkVerdict(verdict: unknown, error: unknown): Exclude<Verdict, 'halt'> {
  if (verdict === 'skip' || verdict === 'retry' || verdict === 'rewind') return verdict
  if (verdict === 'halt' || verdict === undefined) throw new Halt(error)
  const rule = `onError must return "halt", "skip", "retry" or "rewind", got ${show(verdict)}`
  throw new Halt(new TypeError(rule, { cause: error }))
}

/** Counts the errors of one method of a handler, for `ErrorContext.attempt`. */
export class Attempts {
  private count = 0
  /** The sequence that is being retried, if every error that was counted is of that sequence. */
  private retrying: number | undefined

  /** Counts an error, and gives its number. */
  next(sequence: number): number {
    // An error elsewhere shows that the retry succeeded.
    if (this.retrying !== undefined && this.retrying !== sequence) this.count = 0
    return ++this.count
  }

  /** Notes the verdict on the last error. After a rewind, errors count on until the whole batch has succeeded. */
  decided(verdict: Verdict, sequence: number): void {
    const oneSequence = this.count === 1 || this.retrying !== undefined
    this.retrying = verdict === 'retry' && oneSequence ? sequence : undefined
    if (verdict === 'skip') this.reset()
  }

  reset(): void {
    this.count = 0
    this.retrying = undefined
  }
}
