import { mix } from '../search/hash.js'
import type { Step } from '../search/search.js'

/**
 * What an entry records. A *place* is a byte's position when the state's buffers are laid end to end, and the
 * *queue* of a place is its list of waiters.
 */
export const Entry = {
  /** A step begins. `place` has a bit for each ready thread, and `detail` is the current one or -1. */
  Step: 0,
  /** No thread could run. `size` is 1 if time passed, to `detail`, and 0 if a spinner was retried. `place` is 1 if all had returned. */
  Tick: 1,
  Load: 2,
  /** For this and `Update`, `detail` is 1 if the value changed. */
  Store: 3,
  Update: 4,
  /** The step depends on the value, though the code did not read it. */
  Peek: 5,
  QueueRead: 6,
  QueueWrite: 7,
  /** A wait ended by the notify in step `size`. `detail` is 1 if nothing else could have woken the thread. */
  Woken: 8,
  /** A wait ran out of time. `detail` is 1 if the value is no longer the one waited on. */
  TimedOut: 9,
  /** A notify that found no waiter. */
  Unheard: 10,
  /** The thread stopped to wait. */
  Parked: 11,
  PlainRead: 12,
  PlainWrite: 13,
  /** The running thread made a decision, which counts as a step. `detail` is the answer. */
  Decision: 14,
} as const

/** Places beyond all memory, whose queues stand for the clock and for each thread's death. */
export const CLOCK = 2 ** 44
export function deathOf(thread: number): number {
  return CLOCK + 4 * (thread + 1)
}

export function isPlain(kind: number): boolean {
  return kind === Entry.PlainRead || kind === Entry.PlainWrite
}

const FIELDS = 4

/** Everything that the threads did in one schedule, in order. Element 0 of its array is the count of entries. */
export class Log {
  static cells(entries: number): number {
    return 1 + entries * FIELDS
  }

  constructor(private readonly cells: Float64Array) {}

  get length(): number {
    return this.cells[0]!
  }

  clear(): void {
    this.cells[0] = 0
  }

  /** Returns `false` if the log is full. */
  add(kind: number, thread: number, place: number, size: number, detail: number): boolean {
    const { cells } = this
    const at = 1 + cells[0]! * FIELDS
    if (at === cells.length) return false
    cells[at] = kind | (thread << 8)
    cells[at + 1] = place
    cells[at + 2] = size
    cells[at + 3] = detail
    cells[0]!++
    return true
  }

  kind(entry: number): number {
    return this.cells[1 + entry * FIELDS]! & 0xff
  }

  thread(entry: number): number {
    return this.cells[1 + entry * FIELDS]! >> 8
  }

  place(entry: number): number {
    return this.cells[2 + entry * FIELDS]!
  }

  size(entry: number): number {
    return this.cells[3 + entry * FIELDS]!
  }

  detail(entry: number): number {
    return this.cells[4 + entry * FIELDS]!
  }

  resize(entry: number, size: number): void {
    this.cells[3 + entry * FIELDS] = size
  }

  /** The steps among the first `length` entries. The last is marked as if it ran to its end. */
  steps(length = this.length): Step[] {
    const steps: Step[] = []
    let mark = 0
    let step: Step | undefined
    for (let entry = 0; entry < this.length; entry++) {
      const kind = this.kind(entry)
      if (kind === Entry.Step) {
        if (entry >= length) break
        const thread = this.thread(entry)
        mark = mix(mark, thread)
        step = { thread, ready: threadsIn(this.place(entry)), current: this.detail(entry) | 0, mark }
        steps.push(step)
      } else if (kind === Entry.Decision) {
        if (entry >= length) break
        const thread = this.detail(entry) | 0
        steps.push(
          (step = { thread, ready: [], current: -1, mark: (mark = mix(mark, thread)), decision: true }),
        )
      } else if (step && kind > Entry.Tick && kind < Entry.PlainRead) {
        step.mark = mark = mix(mix(mark, kind), this.place(entry))
      }
    }
    return steps
  }
}

const lists = new Map<number, readonly number[]>()

/** The threads whose bits are set in `mask`. */
export function threadsIn(mask: number): readonly number[] {
  let list = lists.get(mask | 0)
  if (!list) {
    list = Array.from({ length: 32 - Math.clz32(mask) }, (_, bit) => bit).filter((bit) => (mask >> bit) & 1)
    lists.set(mask | 0, list)
  }
  return list
}
