import { checkFunction, checkInteger } from '../arguments.js'
import { misuse, type RingError } from '../errors.js'
import { BUSY, OPEN } from './state.js'
import type { Claim, Outcome, Visitor } from './types.js'

export function returnedPromise(remedy = 'use forEachAsync'): RingError {
  return misuse(`A callback returned a promise, but its slot would be reused: ${remedy}`)
}

/** The handle behind a batch. `BaseHandle` explains each member. */
export interface BatchOwner<T> {
  readonly state: number
  readonly batch: number
  readonly visited: number
  eventAt(sequence: number): T | undefined
  visit(visit: Visitor<T>, end: number): unknown
  visitPaced(visit: Visitor<T>): unknown
  finish(count: number): void
  refuseIf(flags: number): void
}

/** A user's view of a handle's present batch. */
export class Batch<T> implements Claim<T> {
  readonly #handle: BatchOwner<T>
  readonly #id: number

  constructor(
    handle: BatchOwner<T>,
    id: number,
    readonly size: number,
    readonly first: number,
  ) {
    this.#handle = handle
    this.#id = id
  }

  get [Symbol.toStringTag](): string {
    return 'RingBatch'
  }

  at(index: number): T {
    const handle = this.#present(0)
    if (!(Number.isInteger(index) && index >= 0 && index < this.size)) {
      checkInteger('index', index, 0, this.size - 1)
    }
    return handle.eventAt(this.first + index)!
  }

  commit(count = this.size): void {
    this.#present(BUSY).finish(checkInteger('count', count, 0, this.size))
  }

  forEach(visit: Visitor<T>): void {
    const failure = this.#visitAll(visit, false)
    if (failure) throw failure.error
  }

  tryForEach(visit: Visitor<T>): Outcome {
    return this.#visitAll(visit, false) ?? { ok: true }
  }

  tryCommitEach(visit: Visitor<T>): Outcome {
    return this.#visitAll(visit, true) ?? { ok: true }
  }

  async forEachAsync(visit: Visitor<T>): Promise<void> {
    checkFunction('The callback', visit)
    const handle = this.#present(BUSY)
    let count = 0
    try {
      // Until a call returns a promise, this runs as `forEach` does, so a batch with none is finished on return.
      let result = handle.visit(visit, this.size)
      while (result === false) result = handle.visit(visit, this.size)
      for (; result !== undefined; result = handle.visitPaced(visit)) if (result) await result
      count = this.size
    } finally {
      handle.finish(count)
    }
  }

  /** Visits every event and finishes the batch. With `keep`, the events before a failure are committed. */
  #visitAll(visit: Visitor<T>, keep: boolean): (Outcome & { ok: false }) | undefined {
    checkFunction('The callback', visit)
    const handle = this.#present(BUSY)
    let result
    try {
      do result = handle.visit(visit, this.size)
      while (result === false)
    } catch (error) {
      const sequence = this.first + handle.visited
      handle.finish(keep ? handle.visited : 0)
      return { ok: false, error, sequence }
    }
    handle.finish(result ? (keep ? handle.visited - 1 : 0) : this.size)
    if (result) throw returnedPromise()
  }

  /** The handle, if this is still its batch and none of the `refused` flags is set. */
  #present(refused: number): BatchOwner<T> {
    const handle = this.#handle
    if (handle.batch !== this.#id || !(handle.state & OPEN)) {
      throw misuse('This batch is finished, or its handle is closed: get a new batch')
    }
    handle.refuseIf(refused)
    return handle
  }
}
