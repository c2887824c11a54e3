import { LONG_DELAY_MS, LONGEST_SPIN_MS, ROUNDS_PER_TURN, stride } from '../../loops/limits.js'
import { callPath } from '../../report/site.js'
import { ANY_WAITER, MOST_WATCHED, NO_WAITER, RETRIED, Run, Status } from '../board.js'
import { Entry } from '../log.js'
import type { Baton } from './baton.js'
import type { Cuts } from './cuts.js'
import type { Waiters } from './waiters.js'

/*
 * A *streak* is a run of atomic calls that change nothing and see nothing change. Once a streak repeats itself
 * it is a spin, and the rest of it runs as one step, with no switch. So another thread's write lands in its
 * first rounds or after its last. A bounded spin thus reaches what follows it, at the cost of one step; one that
 * passes `spinLimit` rounds is taken to be endless, and its thread blocks until a value that it reads changes.
 *
 * The rounds that are run as one step may not be all alike. `Cuts` finds that out, and the search then comes back
 * with more `patience`, or reports a gap.
 *
 * Whether a thread spins depends only on what it has itself seen, so steps that commute still do.
 */

/** A place that the streak has read. */
export interface Reading {
  place: number
  size: number
  value: number | bigint
  /** Reads the place now. */
  load(): number | bigint
  count: number
  /** The streak's pauses at its first reading. */
  pauses: number
  /** The streak's count of calls at its latest reading, and how many calls that came after the one before. */
  call: number
  gap: number
  /** The call paths that have read it again and again. */
  paths?: string[]
  /** Whether the spin that is running reads it. */
  watched: boolean
  /** A bit for each kind of entry that the present step has logged for it. */
  logged: number
}

/** When nothing else can happen, a spin gets this many times `spinLimit` rounds more before it is a livelock. */
const LAST_CHANCE = 50
/** Rounds that a spin gets to notice that the clock has moved. */
const ROUNDS_PER_STRIDE = 64
/** A spinning thread's own clock gains this much at each look, up to 1 ms, so that a spin bounded by time ends too. */
const MS_PER_LOOK = 1 / 1024
/** Looks at the clock, and turns of the event loop, that make a spin with no atomic call between them. */
const IDLE_LOOKS = 100
const IDLE_TURNS = 3
/** Readings of one place, at an uneven pace, after which they may be a loop all the same. */
const UNEVEN_READINGS = 6

export class Spin {
  /** Whether the present step is a spin. */
  running = false
  private readonly readings = new Map<number, Reading>()
  private watched: Reading[] = []
  private pauses = 0
  private calls = 0
  /** The calls and turns of the whole streak. */
  private length = 0
  /** Since the last atomic call. */
  private looks = 0
  private turns = 0
  /** Calls that the spin has made, and how many make one round. */
  private spent = 0
  private round = 1
  private gained = 0
  private retried = false
  /** Whether the spin looks at the clock, and whether it lets its event loop turn. */
  private timed = false
  private awaited = false
  private since: number | undefined

  constructor(
    private readonly baton: Baton,
    private readonly waiters: Waiters,
    private readonly cuts: Cuts,
    private readonly limit: number,
  ) {}

  /** Ends the streak, because the thread did or saw something new. */
  reset(): void {
    if (this.running) this.end()
    this.length = 0
    if (this.readings.size > 0) this.readings.clear()
    this.running = this.timed = this.awaited = this.retried = false
    this.pauses = this.looks = this.turns = this.spent = this.gained = 0
    this.since = undefined
  }

  /** Ends the streak for a reason of the thread's own, which a spin taken to be endless should not have had. */
  leave(): void {
    if (this.retried) this.baton.board.run[Run.Partial] = 1
    this.reset()
  }

  reading(place: number): Reading | undefined {
    return this.readings.get(place)
  }

  /** Counts a load as part of the running spin, if it needs no step and no entry in the log. */
  skips(reading: Reading, size: number): boolean {
    if (!this.running || this.cuts.judging || !reading.watched || reading.size !== size) return false
    if (!(reading.logged & (1 << Entry.Load)) || this.spent + 1 >= this.limit * this.round) return false
    this.spent++
    this.length++
    this.looks = 0
    return true
  }

  /** Comes before an atomic call. `repeated` is its place, if the call would change nothing there as last seen. */
  approach(repeated: Reading | undefined): void {
    this.looks = this.turns = 0
    this.length++
    if (this.running && repeated?.watched) {
      this.cuts.round(repeated)
      // An awaited spin is better stopped between turns, where timers and notifies can reach it.
      if (++this.spent >= this.limit * this.round * (this.awaited ? 2 : 1)) this.stall(Infinity, NO_WAITER)
    } else if (repeated && this.length > this.baton.mode.patience && this.repeats(repeated)) {
      if (this.running) this.end()
      this.baton.step()
      this.enter()
      if (this.running) this.cuts.round(repeated)
    } else {
      if (this.running) this.end()
      this.baton.step()
    }
  }

  /** Comes after an atomic call that found `value` and left it. */
  saw(place: number, size: number, value: number | bigint, load: Reading['load']): void {
    const reading = this.readings.get(place)
    const call = ++this.calls
    if (reading?.value === value) {
      reading.count++
      reading.gap = call - reading.call
      reading.call = call
      return
    }
    if (reading) this.abandon()
    this.readings.set(place, {
      place,
      size,
      value,
      load,
      count: 1,
      call,
      gap: 0,
      pauses: this.pauses,
      watched: false,
      logged: 0,
    })
  }

  pause(): void {
    this.pauses++
  }

  /** Comes before a look at the clock. */
  look(): void {
    if (!this.running) {
      if (++this.looks < IDLE_LOOKS) return
      this.baton.step()
      return this.enter()
    }
    this.timed = true
    if (this.gained < 1) {
      this.gained += MS_PER_LOOK
      this.baton.runAhead(MS_PER_LOOK)
    }
    if (++this.looks > 1 && ++this.spent >= this.limit * this.round * (this.awaited ? 2 : 1)) {
      this.stall(Infinity, NO_WAITER)
    }
  }

  /** Comes before a turn of the event loop that only runs an immediate. `deadline` is the thread's first timer, and `earlyAt` is as for `Baton.block`. */
  turn(deadline: number, earlyAt: () => number): void {
    this.pauses++
    this.length++
    this.looks = 0
    if (this.running) {
      this.awaited = true
      this.spent += ROUNDS_PER_TURN * this.round
      if (this.spent >= this.limit * this.round) this.stall(deadline, ANY_WAITER, earlyAt())
    } else if (++this.turns >= IDLE_TURNS && this.length > this.baton.mode.patience) {
      this.baton.step()
      this.enter()
    } else if (this.waiters.awaited.length > 0) {
      this.baton.step()
      this.waiters.consult()
    }
  }

  /** Comes when the code asks for an immediate, which in a spin that makes no atomic call marks a round. */
  asksForTurn(): void {
    if (this.running && this.watched.length === 0) this.cuts.round(this)
  }

  /** Ends the streak with no judgement on it: the thread saw a change, was killed, or is in a new schedule. */
  abandon(): void {
    this.running = false
    this.cuts.drop()
    this.reset()
  }

  /** The spin has come to an end by itself, so it was a bounded loop, or ran out of time. */
  private end(): void {
    this.running = false
    this.cuts.judge(this.timed ? undefined : this.length)
    this.cuts.drop()
  }

  /** Whether a third reading shows a loop: two pauses have passed, or the same call has made it before. */
  private repeats(reading: Reading): boolean {
    if (reading.count < 2) return false
    if (this.pauses - reading.pauses >= 2 || reading.watched) return true
    // A call path is slow to take, so it is taken early only for readings that come at a steady pace.
    if (reading.count < UNEVEN_READINGS && this.calls + 1 - reading.call !== reading.gap) return false
    const path = callPath()
    if (reading.paths?.includes(path)) return true
    ;(reading.paths ??= []).push(path)
    return false
  }

  /** At the start of a step, makes it a spin if all that the streak keeps reading is still as it was. */
  private enter(): void {
    const { baton } = this
    this.watched = [...this.readings.values()].filter((reading) => reading.count > 1)
    this.waiters.consult()
    for (const reading of this.watched) {
      baton.record(Entry.Peek, reading.place, reading.size)
      reading.watched = true
      reading.logged = 0
    }
    this.round = Math.max(1, this.watched.length)
    this.running = true
    const tooMany = 2 * this.watched.length >= MOST_WATCHED
    if (tooMany || this.watched.some((reading) => reading.load() !== reading.value)) this.abandon()
  }

  private stall(deadline: number, wakeOn: number, earlyAt = Infinity): void {
    this.cuts.judge(undefined)
    const { baton } = this
    const { board } = baton
    const base = baton.thread * MOST_WATCHED
    let count = 0
    for (const { place, size } of this.watched) {
      board.watched[base + ++count] = Math.floor(place / 4)
      if (size === 8) board.watched[base + ++count] = place / 4 + 1
    }
    board.watched[base] = count
    const elapsed = baton.now - (this.since ??= baton.now)
    const timed = this.timed && elapsed < LONGEST_SPIN_MS
    if (timed) deadline = Math.min(deadline, Math.floor(baton.now) + stride(elapsed))
    if (baton.traced && elapsed === 0 && !this.retried) baton.note('spins')
    const status = !this.timed && !this.retried ? Status.Retrying : Status.Spinning
    if (timed && baton.mode.firings > 0) earlyAt = Math.min(earlyAt, baton.now + LONG_DELAY_MS)
    baton.block(status, deadline, wakeOn, earlyAt)
    if (baton.over) return
    this.spent = this.timed ? Math.max(0, this.limit - ROUNDS_PER_STRIDE) * this.round : 0
    if (board.wakeOn[baton.thread] === RETRIED) {
      this.retried = true
      this.spent = -LAST_CHANCE * this.limit * this.round
    }
    this.enter()
  }
}
