import type { MessagePort } from 'node:worker_threads'
import { longestTurn, VARIED_STEPS } from '../../loops/limits.js'
import { callers, type Frame } from '../../report/site.js'
import { PLAIN_MODE, type Mode } from '../../search/plan.js'
import { DIRECTOR, Early, MOST_WATCHED, NO_WAITER, Outcome, Run, Status, type Board } from '../board.js'
import { CLOCK, Entry } from '../log.js'
import type { Note } from '../messages.js'
import { Chooser } from './chooser.js'

/** How often a killed thread may catch the error that unwinds it, before its worker is given up. */
const MOST_CATCHES = 200

/** One thread's hold on the baton. Whoever has it makes the next choice, so most steps need no real switch. */
export class Baton {
  /** The latest step that this thread took, or -1. */
  lastStep = -1
  mode: Mode = PLAIN_MODE
  /** Counts the values that this thread has changed. */
  changes = 0
  /** Whether this thread may be killed at its next switch point, and whether it has been. */
  mortal = false
  dead = false
  /** Runs as the last step of a thread that is killed. */
  onKill: () => void = () => {}
  /** Runs at each switch point, before another thread can. */
  onSwitch: () => void = () => {}
  private catches = 0
  private run = 0
  /** Steps since this thread last blocked, and the step at which a search stops varying them. */
  private turn = 0
  private varied = 0
  private interruptions = 0
  /** How far this thread's clock has run ahead, while it spun or through early timeouts. */
  private ahead = 0
  private clockReadAt = -1
  private readonly chooser: Chooser
  /** Bound before `postMessage` is watched. */
  private readonly post: ((note: Note) => void) | undefined

  constructor(
    readonly board: Board,
    readonly thread: number,
    private readonly threads: number,
    maxSteps: number,
    notes: MessagePort | undefined,
  ) {
    this.chooser = new Chooser(board, threads, maxSteps, (outcome) => this.stop(outcome))
    this.post = notes?.postMessage.bind(notes)
  }

  get traced(): boolean {
    return this.post !== undefined
  }

  get now(): number {
    return Math.max(this.board.run[Run.Now]!, this.ahead)
  }

  /** Whether the schedule that this thread was in has ended. */
  get over(): boolean {
    return this.run !== this.board.run[Run.Number]
  }

  /** Joins the schedule on the board. */
  begin(): void {
    this.run = this.board.run[Run.Number]!
    this.mode = this.board.picker.mode
    this.lastStep = this.clockReadAt = -1
    this.turn = this.interruptions = this.ahead = this.changes = this.catches = 0
    this.dead = false
  }

  /** Moves this thread's clock alone. */
  runAhead(ms: number): void {
    this.ahead = this.now + ms
  }

  /** Moves the clock to `time` before it is due. Another thread is moved along when it next reads the clock. */
  hurry(time: number): void {
    const { run } = this.board
    this.ahead = Math.max(this.now, time)
    run[Run.Latest] = Math.max(run[Run.Latest]!, this.ahead)
    this.record(Entry.QueueWrite, CLOCK)
    if (this.traced) this.note(`the clock jumps to ${this.ahead} ms`, [])
  }

  /** The time for code that reads a clock, which must never be earlier than another thread has seen. */
  readClock(): number {
    if (this.mode.firings === 0) return this.now
    if (this.clockReadAt !== this.lastStep) this.record(Entry.QueueRead, CLOCK)
    this.clockReadAt = this.lastStep
    return (this.ahead = Math.max(this.now, this.board.run[Run.Latest]!))
  }

  /** Lets the search choose yes or no. A step or a block must follow at once. */
  decide(): boolean {
    this.checkAlive()
    return this.chooser.decide(this.thread)
  }

  /** Unwinds a thread that has been killed. Nothing that its `catch` and `finally` blocks do can reach the others. */
  checkAlive(): void {
    if (!this.dead) return
    if (++this.catches <= MOST_CATCHES) throw new Error('The checker has killed this thread.')
    this.board.lost[this.thread] = 1
    this.rest()
  }

  /** Gives up the baton for the rest of the schedule, as a killed thread does. */
  rest(): void {
    const { board, thread } = this
    board.settled[thread] = 1
    board.lingering[thread] = 0
    this.park(Status.Waiting, Infinity, NO_WAITER, Infinity)
    if (board.lost[thread] === 0) return this.handOn()
    board.pass(this.chooser.next(thread, true))
    board.retire()
  }

  /** A switch point. Returns when this thread has been picked for a step. */
  step(): void {
    const { board } = this
    if (++this.turn === VARIED_STEPS) this.varied = board.run[Run.Steps]!
    // The limit varies so that a loop is not always stopped at the same point, where it may hold a lock.
    if (this.turn > longestTurn(this.mode) + this.interruptions) {
      board.run[Run.Runaway] ||= this.varied + 1
      return this.block(Status.Waiting, this.now + 2 ** Math.min(this.interruptions++ - 10, 30), NO_WAITER)
    }
    this.riskDeath()
    board.status[this.thread] = Status.Ready
    this.handOn()
  }

  /**
   * Like `step`, for a thread that cannot be picked until something wakes it. With `earlyAt` it can be picked all
   * the same, and the clock then jumps to that time.
   */
  block(status: number, deadline: number, wakeOn: number, earlyAt = Infinity): void {
    this.riskDeath()
    this.turn = 0
    this.park(status, deadline, wakeOn, earlyAt)
    this.handOn()
    if (this.board.early[this.thread] === Early.Fired && !this.over) this.hurry(earlyAt)
  }

  /** Wakes the threads that spin on a value which this thread has changed. */
  changed(place: number, size: number): void {
    const { status, watched } = this.board
    this.changes++
    for (let thread = 0; thread < this.threads; thread++) {
      if (status[thread]! < Status.Spinning) continue
      const base = thread * MOST_WATCHED
      for (let index = 1; index <= watched[base]!; index++) {
        const start = 4 * watched[base + index]!
        if (start < place + size && place < start + 4) status[thread] = Status.Ready
      }
    }
  }

  /** Adds to the log. Places below zero are this thread's own, and concern nobody. */
  record(kind: number, place: number, size = 0, detail = 0): void {
    if (place >= 0 && !this.board.log.add(kind, this.thread, place, size, detail)) this.stop(Outcome.Overflow)
  }

  /** Adds a line to the trace, about what was last recorded. */
  note(text: string, frames: Frame[] = callers()): void {
    const { board, thread } = this
    const note: Note = { entry: board.log.length - 1, order: board.run[Run.Notes]!++, thread, text, frames }
    this.post?.(note)
  }

  /** Ends the search. It never returns and never throws, so the code under test cannot catch it. */
  stop(outcome: number): never {
    this.board.run[Run.Outcome] = outcome
    this.board.pass(DIRECTOR)
    for (;;) this.board.receive(this.thread)
  }

  private park(status: number, deadline: number, wakeOn: number, earlyAt: number): void {
    const { board, thread } = this
    board.status[thread] = deadline <= board.run[Run.Now]! ? Status.Ready : status
    board.deadline[thread] = deadline
    board.wakeOn[thread] = wakeOn
    board.early[thread] = earlyAt < Infinity ? Early.Allowed : Early.Never
  }

  /** A kill is a step that the thread takes in place of the one that it came to take. */
  private riskDeath(): void {
    this.checkAlive()
    if (!this.mortal || !this.decide()) return
    this.board.status[this.thread] = Status.Ready
    this.handOn()
    this.onKill()
    this.dead = true
    this.checkAlive()
  }

  private handOn(): void {
    const { board, thread } = this
    this.onSwitch()
    const next = this.chooser.next(thread, this.lastStep >= 0)
    if (next !== thread) {
      board.pass(next)
      board.receive(thread)
    }
    this.lastStep = board.run[Run.Steps]! - 1
  }
}
