import type { Scheduler } from '../port/scheduler.js'

/** How long work may go on, in milliseconds, before the event loop must turn. */
const TIME_SLICE = 2
/** The work that is allowed after a turn before the clock is first read, unless the work has proved slow. */
const FIRST_CREDIT = 8
/** The most work between readings of the clock. A reading costs as much as ten cheap events. */
const MAX_CREDIT = 128
/** The most calls that `callPaced` holds back for one turn. A caller that makes more is not awaiting them. */
const MAX_HELD = 4096
/** This much work between two turns of the event loop is a busy stream. */
const BUSY_WORK = 128
/** The most readings in a time slice, for a clock that stands still. */
const MAX_READINGS = 512

/**
 * Keeps work that never has to wait, such as a loop of awaited calls or a long batch, from starving timers and I/O.
 *
 * The work reports itself in units of one call or one event. After the first few units, the pacer asks the event
 * loop for a turn. It holds the work back only if that turn has not come within a time slice, so work that waits
 * anyway is never slowed. It reads the clock after 1, 2, 4 ... more units, so slow work is noticed early and
 * cheap work pays for few readings.
 */
export class Pacer {
  /** How many more units may be done before the next reading of the clock. */
  credit = FIRST_CREDIT
  /** Set while work is being held back. It resolves when the event loop has turned. */
  overdueTurn: Promise<void> | undefined
  /** The turn of the event loop that has been asked for, until it comes. */
  turn: Promise<void> | undefined
  private askedAt = 0
  private held = 0
  /** The credit as it was last set, and the work that has been reported since the event loop last turned. */
  private granted = FIRST_CREDIT
  private work = 0
  private parks = 0
  private wasBusy = false
  private readings = 0

  constructor(private readonly scheduler: Scheduler) {}

  /** Whether there has been a busy stream since the event loop last turned, or just before. */
  get busy(): boolean {
    return this.wasBusy || this.work >= BUSY_WORK
  }

  /**
   * Whether many waits have parked while one turn of the event loop was awaited. That is what a stream does to the idle
   * members of a large pool, and waking them all for each event keeps it too slow to count as `busy`.
   */
  get crowded(): boolean {
    return this.parks >= BUSY_WORK
  }

  notePark(): void {
    if (this.turn) this.parks++
  }

  /** The event loop has just turned, so a sparse stream's few units of work need not ask for another turn. */
  noteTurn(): void {
    if (!this.turn) this.granted = this.credit = FIRST_CREDIT
  }

  /** Reports some units of work. Gives a promise if the caller must await it before doing more. */
  spend(work: number): Promise<void> | undefined {
    return (this.credit -= work) > 0 ? undefined : this.readClock()
  }

  /** As `spend`, for the result of an awaited call: gives `value`, or a promise of it. */
  pace<R>(value: R, work: number): R | Promise<R> {
    const turn = this.spend(work)
    return turn ? valueAfter(turn, value) : value
  }

  /** As `spend`, for an awaited call that fails. A loop that retries it must not starve timers either. */
  reject(error: unknown): Promise<never> {
    return new Promise((_, reject) => this.callPaced(reject, error))
  }

  /** As `spend`, for a call whose promise exists already: settles it now, or after the turn. */
  callPaced<V>(settle: (value: V) => void, value: V): void {
    const turn = this.spend(1)
    // Calls that are refused at once have no other bound, and each that is held back keeps its error in memory.
    if (turn && this.held++ < MAX_HELD) void turn.then(() => settle(value))
    else settle(value)
  }

  private readClock(): Promise<void> | undefined {
    const now = this.scheduler.now()
    this.work += this.granted - this.credit
    if (!this.turn) this.askForTurn(now)
    else if (now - this.askedAt > TIME_SLICE || ++this.readings > MAX_READINGS) this.overdueTurn = this.turn
    this.granted = this.credit = this.overdueTurn ? 1 : Math.min(1 << Math.min(this.readings, 16), MAX_CREDIT)
    return this.overdueTurn
  }

  private askForTurn(now: number): void {
    this.askedAt = now
    this.readings = 0
    this.turn = new Promise((resolve) =>
      this.scheduler.defer(() => {
        this.granted = this.credit = this.overdueTurn ? 1 : FIRST_CREDIT
        this.wasBusy = this.work >= BUSY_WORK
        this.work = this.held = this.parks = 0
        this.turn = this.overdueTurn = undefined
        resolve()
      }),
    )
  }
}

/** Apart from `pace`, in which a closure would make the engine allocate on every call. */
export function valueAfter<R>(turn: Promise<void>, value: R): Promise<R> {
  return turn.then(() => value)
}
