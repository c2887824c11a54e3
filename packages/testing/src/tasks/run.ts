import type { LoopJudge, Trial } from '../loops/judge.js'
import {
  LONGEST_SPIN_MS,
  longestTurn,
  MOST_LEFT_OVER,
  ROUNDS_PER_TURN,
  stride,
  VARIED_STEPS,
} from '../loops/limits.js'
import type { InterleavingKind } from '../report/error.js'
import { cutLoop, LEFT_OVER, LONG_SPIN } from '../report/gaps.js'
import { callers, callPath, whereabouts } from '../report/site.js'
import { mix } from '../search/hash.js'
import type { Mode, Picker } from '../search/plan.js'
import type { Rules } from '../search/replay.js'
import type { CutLoop, Omitted, Schedule, Step } from '../search/search.js'
import { isTurn, type Job } from './agenda.js'
import { guests } from './host.js'
import type { Simulation } from './simulation.js'
import { Story } from './story.js'
import { Timing } from './timing.js'
import { World } from './world.js'

/** Turns in a row, with nothing else visible, that make a spin. Ordinary code often awaits a few immediates. */
const SPIN_TURNS = { defer: 2, immediate: 4 }
/** Turns that each endless spin gets to notice that the clock has moved. */
const TURNS_PER_STRIDE = 2
/** How often endless spins are retried, `spinLimit` rounds each time, before they are a livelock. */
const RETRIES = 5

const VERBS = {
  start: 'starts',
  yield: 'goes on',
  sleep: 'wakes',
  delay: 'a timer fires',
  timer: 'a timer fires',
  defer: 'takes a turn',
  immediate: 'takes a turn',
}

/** One schedule of async code. A step is a callback with all the microtasks that follow it. */
export class Run implements Schedule {
  readonly steps: Step[] = []
  readonly story: Story
  readonly world: World
  runaway: number | undefined
  endlessFrom: number | undefined
  /** Whether the plan named a lane that was not ready. */
  diverged = false
  private readonly gaps = new Set<string>()
  private readonly loops = new Map<string, CutLoop>()
  private readonly mode: Mode
  private readonly spinTurns: number
  /** For each lane, its steps since time last passed. */
  private turns: number[] = []
  private readonly timing: Timing
  /** The steps taken when no task was running. */
  private readonly leftOver: number[] = []
  /** How many of the latest steps in a row were intervals. */
  private intervals = 0
  /** Whether the rounds of a spin are running, which are no steps of their own. */
  private spinning = false

  constructor(
    private readonly picker: Picker,
    private readonly rules: Rules,
    private readonly judge: LoopJudge,
    traced: boolean,
  ) {
    this.mode = picker.mode
    this.story = new Story(traced, () => this.world.tasks.map((task) => task.name))
    this.world = new World(this.story, this.mode.overlap)
    this.timing = new Timing(this.world, this.story, this.mode.firings, () => this.decide())
    this.world.onReading = () => this.spinning || this.timing.beforeClockReading()
    this.spinTurns = Math.ceil(rules.spinLimit / ROUNDS_PER_TURN)
  }

  get omitted(): Omitted {
    const { world, timing } = this
    const timeouts = timing.gaps
    return {
      gaps: [...this.gaps, ...world.outside.gaps, ...world.cleanups.gaps, ...world.draws],
      loops: [...this.loops.values(), ...timing.loops],
      timeouts,
      timed: timing.matters || timeouts.length > 0,
      overlap: world.mayOverlap,
    }
  }

  async play(body: (sim: Simulation) => unknown, signal: AbortSignal | undefined): Promise<void> {
    const { world, story } = this
    guests.add(world)
    try {
      world.start(body)
      await world.endStep()
      while (!story.failure && !this.diverged && !this.isOver()) {
        signal?.throwIfAborted()
        const { ready } = world.agenda
        if (ready.length === 0) await this.passTime()
        else if (this.steps.length >= this.rules.maxSteps) this.tooLong()
        else {
          const job = this.choose(ready)
          if (job) this.afterStep(job.lane, !!(await (this.isSpin(job) ? this.spin(job) : this.fire(job))))
        }
      }
    } finally {
      world.over = true
      guests.delete(world)
    }
    // A task that threw unheeded is the likelier cause of whatever else went wrong.
    const culprit = world.tasks.findIndex((task) => task.unheeded)
    if (culprit >= 0) story.threw(culprit, world.tasks[culprit]!.unheeded!.thrown)
  }

  /** As in Node, work goes on after the tasks have returned, for as long as something keeps the process alive. */
  private isOver(): boolean {
    if (!this.world.finished) return false
    const { agenda } = this.world
    const left = agenda.where((job) => job.due < Infinity)
    const endless = this.leftOver.length >= MOST_LEFT_OVER || this.steps.length >= this.rules.maxSteps
    if (left.length > 0 && (endless || left.every((job) => job.stalled))) {
      this.gaps.add(LEFT_OVER)
      this.endlessFrom = this.leftOver[0]
      return true
    }
    if (left.some((job) => job.timer?.hasRef() ?? true) || (left.length > 0 && this.mode.firings > 0))
      return false
    for (const job of left) agenda.unfired.add(job.task)
    return true
  }

  /** Picks the job of the next step and records that step. Returns `undefined` if the schedule ends here. */
  private choose(due: Job[]): Job | undefined {
    const { world, story } = this
    const { agenda } = world
    const ready = [...due, ...this.timing.earlyJobs()].map((job) => job.lane)
    const carried = agenda.added.some((job) => job.lane === agenda.running && job.kind !== 'sleep')
    const current = carried && ready.includes(agenda.running) ? agenda.running : -1
    const lane = this.picker.pick(this.steps.length, ready, current)
    const job = agenda.lanes[lane]
    if (!job) return void (this.diverged = true)
    if (world.finished) this.leftOver.push(this.steps.length)
    const mark = mix(mix(mix(this.steps.at(-1)?.mark ?? 0, lane), job.task), VERBS[job.kind].length)
    this.steps.push({ thread: lane, ready, current, mark })
    this.intervals = job.timer?.repeats ? this.intervals + 1 : 0
    this.timing.account(job)
    story.note(job.task, this.isSpin(job) ? 'spins' : VERBS[job.kind], job.origin)
    const timedOut = job.kind === 'delay' && job.waited && due.every(({ kind }) => kind === 'delay')
    if (timedOut && this.rules.lostWakeups && !world.finished) {
      const summary = `a timeout of ${world.describe(job.task)} had to fire for the tasks to go on.`
      return void (story.failure = { kind: 'lost-wakeup', summary })
    }

    return job
  }

  /** Comes after the step in `lane`. `spins` says that the step did nothing visible but ask for another turn. */
  private afterStep(lane: number, spins: boolean): void {
    const { agenda } = this.world
    if (!spins) this.wakeSpins()
    const turn = (this.turns[lane] = (this.turns[lane] ?? 0) + 1)
    const successor = agenda.lanes[lane]
    if (turn > longestTurn(this.mode) && successor && successor.due <= agenda.now && !successor.stalled) {
      // A loop of yields would starve the other tasks and the clock.
      this.runaway ??= Math.max(0, this.steps.length - turn) + VARIED_STEPS
      successor.due = agenda.now + Math.max(1, agenda.now)
    }
  }

  private decide(): boolean {
    const { steps } = this
    if (steps.length === this.rules.maxSteps) return false
    const answer = this.picker.decide(steps.length)
    steps.push({
      thread: answer,
      ready: [],
      current: -1,
      mark: mix(steps.at(-1)?.mark ?? 0, answer),
      decision: true,
    })
    return answer === 1
  }

  private isSpin({ kind, spins }: Job): boolean {
    return (
      (kind === 'defer' || kind === 'immediate') && spins >= Math.max(SPIN_TURNS[kind], this.mode.patience)
    )
  }

  /**
   * Runs the rest of a spin as one step, so that a bounded spin reaches what follows it, and an endless one stalls.
   * If other jobs were ready, they miss those rounds, which is a gap unless the rounds are all alike.
   */
  private async spin(job: Job): Promise<Job | undefined> {
    const contested = this.steps.at(-1)!.ready.length > 1
    const { world } = this
    let watched: { path: string; where: string; trial: Trial } | undefined
    world.onTurn = () => {
      if (!contested || watched?.trial.steady !== undefined) return
      const path = callPath()
      if (path === watched?.path) watched.trial.nextRound()
      watched ??= { path, where: whereabouts(callers()), trial: this.judge.begin(path) }
    }
    world.looked = false
    let next = await this.fire(job)
    let turns = 0
    for (; next && turns < this.spinTurns && world.agenda.isNext(next); turns++) next = await this.fire(next)
    world.onTurn = undefined
    watched?.trial.drop()
    if (next) next.stalled = turns === this.spinTurns
    if (watched && turns > 0 && !(next && watched.trial.steady && !world.looked)) {
      const gap = cutLoop(watched.where)
      const calls = Math.max(next ? Infinity : job.spins + turns, this.loops.get(gap)?.calls ?? 0)
      this.loops.set(gap, { gap, calls })
    }
    return next
  }

  /** Runs a job. Returns the next turn of its spin, if it was a turn and did nothing visible but ask for another. */
  private async fire(job: Job): Promise<Job | undefined> {
    const { agenda } = this.world
    agenda.begin(job)
    this.spinning = this.isSpin(job)
    try {
      job.run()
    } catch (thrown) {
      this.story.threw(job.task, thrown)
    }
    await this.world.endStep()
    if (!isTurn(job) || agenda.eventful || this.story.failure) return undefined
    const [next, ...others] = agenda.added.filter((added) => agenda.lanes[added.lane] === added)
    if (!next || !isTurn(next) || others.length > 0) return undefined
    next.spins = job.spins + 1
    return next
  }

  private wakeSpins(): void {
    for (const job of this.world.agenda.lanes) if (job) job.stalled = false
  }

  /** Gives each stalled spin `turns` more, in rotation. Returns whether one of them came to something. */
  private async retrySpins(turns: number): Promise<boolean> {
    for (let turn = 0; turn < turns; turn++) {
      for (const job of this.world.agenda.where((job) => job.stalled)) {
        const next = await this.fire(job)
        if (!next) {
          this.story.note(job.task, 'ends its spin', job.origin)
          this.wakeSpins()
          return true
        }
        next.stalled = true
      }
    }
    return false
  }

  /** With nothing ready: moves the clock until something is, or fails the schedule. */
  private async passTime(): Promise<void> {
    const { world } = this
    const { agenda } = world
    const spinners = agenda.where((job) => job.stalled).length
    const start = agenda.now
    // Spinners may be feeding each other unseen. Letting them do so in a fixed order leaves other orders out.
    if (spinners > 1 && (await this.retrySpins(this.spinTurns))) return void this.gaps.add(LONG_SPIN)
    this.turns = []
    for (let retries = 0; ;) {
      world.looked = false
      if (spinners > 0 && (await this.retrySpins(TURNS_PER_STRIDE))) return
      const elapsed = agenda.now - start
      const watching = world.looked && elapsed < LONGEST_SPIN_MS
      const deadline = Math.min(agenda.deadline, watching ? agenda.now + stride(elapsed) : Infinity)
      if (deadline < Infinity) {
        const due = agenda.where((job) => job.due === deadline)
        this.story.noteClock((agenda.now = deadline))
        for (const job of due) job.waited = true
        if (!world.finished) for (const job of agenda.where((job) => job.due > deadline)) job.overtaken = true
        if (due.length > 0) return
      } else if (spinners === 0) return this.awaitOutside()
      else if (retries++ === RETRIES) {
        return this.stuck('livelock', 'a task spins, and no other is left to end its wait.')
      } else if (await this.retrySpins(this.spinTurns)) return void this.gaps.add(LONG_SPIN)
    }
  }

  /** With no job left, only work that the checker does not control can wake a task. */
  private async awaitOutside(): Promise<void> {
    const { world, story } = this
    const { agenda, outside } = world
    agenda.eventful = false
    const woken = (): boolean =>
      agenda.eventful || !!story.failure || agenda.where((job) => job.due < Infinity).length > 0
    if (await outside.until(woken)) return
    const headline = 'every task that has not finished is waiting, and nothing is left to wake it.'
    this.stuck('deadlock', [headline, ...outside.gaps].join('\n  '))
  }

  private tooLong(): void {
    const { maxSteps } = this.rules
    if (this.intervals > maxSteps / 2) {
      return this.stuck(
        'deadlock',
        'every task that has not finished is waiting, and only an interval still runs.',
      )
    }
    this.stuck(
      'livelock',
      `the tasks did not finish in ${maxSteps} steps. If they need more, raise maxSteps.`,
    )
  }

  private stuck(kind: InterleavingKind, headline: string): void {
    const left = [...this.world.tasks.entries()].filter(([, task]) => !task.finished)
    this.story.stuck(
      kind,
      headline,
      left.map(([index, task]) => [index, task.latest]),
    )
  }
}
