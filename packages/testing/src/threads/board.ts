import { Picker } from '../search/plan.js'
import { Log } from './log.js'
import { MOST_THREADS } from './scenario.js'

/** The seat of the worker that runs `setup`, `check` and the search. Threads have the seats below it. */
export const DIRECTOR = MOST_THREADS
export const MOST_WATCHED = 1024
export const MOST_WAITERS = 4096

/** Why the baton came back to the director. */
export const Outcome = {
  Running: 0,
  Finished: 1,
  Threw: 2,
  /** No thread can run, and time will not help. */
  Stuck: 3,
  TooLong: 4,
  /** The plan named a thread that was not ready. */
  Diverged: 5,
  /** The log or the table of waiters is full. */
  Overflow: 6,
} as const

export const Status = {
  /** Has not yet run up to its first atomic call. */
  New: 0,
  Ready: 1,
  /** Until a notify or its deadline. */
  Waiting: 2,
  /** Until a watched value changes, a notify or its deadline. */
  Spinning: 3,
  /** Spinning, but to be tried again if nothing else can happen, in case the spin is only long. */
  Retrying: 4,
} as const

/** Indexes of `Board.run`. */
export const Run = {
  /** Counts schedules. */
  Number: 0,
  Outcome: 1,
  Steps: 2,
  Now: 3,
  Waiters: 4,
  /** 1 if a spin that was taken to be endless came to an end. */
  Partial: 5,
  /** One more than the step at which the first loop that had to be interrupted is no longer varied. */
  Runaway: 6,
  /** Counts the notes of a traced schedule. */
  Notes: 7,
  /** The latest time that an early timeout has brought a thread to. */
  Latest: 8,
  /** A bit for each thread with a timeout that could have fired sooner. */
  Unfired: 9,
  /** 1 if the code under test has read a clock. */
  ClockRead: 10,
  /** How often time has passed with every thread returned, and the step at which it first did. */
  LeftOver: 11,
  LeftOverFrom: 12,
  /** 1 if the schedule was ended with such work still going. */
  Endless: 13,
} as const

/** Whether a thread that is waiting may be picked all the same, which fires its timeout early. */
export const Early = { Never: 0, Allowed: 1, Fired: 2 } as const

/** `Board.wakeOn` for a thread that any of its awaited waits can wake, and for one that none can. */
export const ANY_WAITER = -1
export const NO_WAITER = 0
/** Left in `Board.wakeOn` to tell a spinner that it was woken only to be tried again. */
export const RETRIED = -2

const HOLDER = DIRECTOR + 1
const BEAT = HOLDER + 1
const NEVER = BEAT + 1

/**
 * The memory that the workers share. Only the holder of the baton touches it, so plain accesses do: the store
 * in `pass` pairs with the load in `receive`. The main thread reads it once the workers have been stopped.
 */
export class Board {
  static allocate(maxSteps: number): SharedArrayBuffer {
    return new SharedArrayBuffer(2 ** 18 + 4 * Picker.words(maxSteps) + 8 * Log.cells(2 ** 19 + 8 * maxSteps))
  }

  readonly run: Float64Array
  /** By thread. */
  readonly status: Float64Array
  readonly deadline: Float64Array
  /** The id of the waiter whose notify makes the thread ready. */
  readonly wakeOn: Float64Array
  /** 1 while the thread's function has returned and it is between callbacks. */
  readonly settled: Float64Array
  /** 1 while it has a timer that would keep a real thread alive. */
  readonly lingering: Float64Array
  readonly early: Float64Array
  /** 1 if it was killed and would not unwind, so that its worker must be replaced. */
  readonly lost: Float64Array
  /** For each thread `MOST_WATCHED` cells: a count, then that many words that its spin reads. */
  readonly watched: Float64Array
  /** The waiters in order of arrival: the place, the thread and id, and the step that notified it or -1. */
  readonly waiterPlace: Float64Array
  readonly waiterKey: Float64Array
  readonly waiterNotified: Float64Array
  readonly picker: Picker
  readonly log: Log
  /** A gate for each seat, the holder, a count that moves while the search does, and a gate that never opens. */
  private readonly signals: Int32Array
  /** Taken before a worker replaces them. */
  private readonly atomics = Object.create(null, Object.getOwnPropertyDescriptors(Atomics)) as Atomics

  constructor(buffer: SharedArrayBuffer, maxSteps: number) {
    let offset = 0
    const cells = (length: number): Float64Array => {
      offset += 8 * length
      return new Float64Array(buffer, offset - 8 * length, length)
    }
    const words = (length: number): Int32Array =>
      new Int32Array(buffer, cells(Math.ceil(length / 2)).byteOffset, length)
    this.signals = words(NEVER + 1)
    this.run = cells(Object.keys(Run).length)
    this.status = cells(MOST_THREADS)
    this.deadline = cells(MOST_THREADS)
    this.wakeOn = cells(MOST_THREADS)
    this.settled = cells(MOST_THREADS)
    this.lingering = cells(MOST_THREADS)
    this.early = cells(MOST_THREADS)
    this.lost = cells(MOST_THREADS)
    this.watched = cells(MOST_THREADS * MOST_WATCHED)
    this.waiterPlace = cells(MOST_WAITERS)
    this.waiterKey = cells(MOST_WAITERS)
    this.waiterNotified = cells(MOST_WAITERS)
    this.picker = new Picker(words(Picker.words(maxSteps)))
    this.log = new Log(cells(Log.cells(2 ** 19 + 8 * maxSteps)))
  }

  /** Clears what the last schedule left. */
  reset(): void {
    this.atomics.store(this.signals, HOLDER, DIRECTOR)
    this.run[Run.Number]!++
    this.run.fill(0, Run.Outcome)
    this.status.fill(Status.New)
    this.settled.fill(0)
    this.lost.fill(0)
    this.log.clear()
  }

  pass(seat: number): void {
    this.atomics.store(this.signals, HOLDER, seat)
    this.atomics.store(this.signals, seat, 1)
    this.atomics.notify(this.signals, seat)
  }

  /** Blocks until the baton is passed to `seat`. */
  receive(seat: number): void {
    while (this.atomics.load(this.signals, seat) === 0) this.atomics.wait(this.signals, seat, 0)
    this.atomics.store(this.signals, seat, 0)
  }

  /** Blocks until the worker is terminated. */
  retire(): never {
    for (;;) this.atomics.wait(this.signals, NEVER, 0)
  }

  get holder(): number {
    return this.atomics.load(this.signals, HOLDER)
  }

  /** Tells the watchdog that the search is moving. */
  beat(): void {
    this.atomics.add(this.signals, BEAT, 1)
  }

  get beats(): number {
    return this.atomics.load(this.signals, BEAT)
  }
}
