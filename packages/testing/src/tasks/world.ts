import { RingError } from '@ring/core'
import { show } from '../arguments.js'
import { Cleanups } from '../host/cleanups.js'
import { OutsideWork } from '../host/outside.js'
import { RandomStream } from '../host/random.js'
import { realTurn } from '../host/real.js'
import type { TimerQueue } from '../host/timers.js'
import { stride } from '../loops/limits.js'
import { Agenda, isTurn, MOST_JOBS, type Job } from './agenda.js'
import { context, type Guest } from './host.js'
import type { Simulation } from './simulation.js'
import type { Story } from './story.js'

export interface Task {
  name: string
  finished: boolean
  /** Set if it threw, and nobody has asked for its result. */
  unheeded?: { thrown: unknown }
  /** In a traced schedule, an error made where it last made a promise, which is where it waits. */
  latest?: Error
}

/** So many readings of the clock in one step are taken for a busy wait. */
const BUSY_READINGS = 1000

/** A promise that knows whether anybody wants its result. `await` calls `then` only on a subclass. */
class TaskPromise<T> extends Promise<T> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  onHeeded?: () => void

  override then<A = T, B = never>(
    fulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    rejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.onHeeded?.()
    return super.then(fulfilled, rejected)
  }
}

/** The tasks of one schedule, and the simulation and host that they see. Task 0 is the function given to `explore`. */
export class World implements Guest {
  readonly agenda = new Agenda()
  readonly outside = new OutsideWork()
  readonly cleanups = new Cleanups()
  /** The gap that a random number has left, if one was drawn. */
  readonly draws: string[] = []
  readonly random = new RandomStream(1, (gap) => this.draws.push(gap))
  readonly tasks: Task[] = [{ name: 'main', finished: false }]
  over = false
  nativeCalls = 0
  /** Whether any clock has been read since this was last cleared. */
  looked = false
  /** The tasks that have started or spawned another in this step. */
  private readonly starting = new Set<number>()
  /** Whether one of those went on in a way that `sim` has no say in, so that it matters when a task starts. */
  mayOverlap = false
  /** A task that started inside `spawn`, and used a variable that its spawner had yet to set. */
  startedTooSoon: string | undefined
  /** Is called, with the code under test on the stack, whenever that asks for a turn of the event loop. */
  onTurn: (() => void) | undefined
  /** Is called, likewise, before each reading of a clock of the host. */
  onReading: (() => void) | undefined
  /** The task of each callback that a promise or the microtask queue will run, by async id. */
  private readonly continuations = new Map<number, number>()
  /** How often a clock of the host has been read in this step. */
  private readings = 0
  private readonly timerJobs = new Map<number, Job>()

  constructor(
    private readonly story: Story,
    private readonly overlap: boolean,
  ) {}

  readonly sim: Simulation = {
    now: () => {
      this.looked = true
      return this.agenda.now
    },
    delay: (ms, callback) => {
      const job = this.add('delay', duration(ms), callable('callback', callback))
      return () => this.agenda.cancel(job)
    },
    defer: (callback) => void this.add('defer', 0, callable('callback', callback)),
    yield: () => new Promise((resolve) => this.add('yield', 0, resolve)),
    sleep: (ms) => new Promise((resolve) => this.add('sleep', duration(ms), resolve)),
    spawn: (name, task) => this.spawn(name, task),
  }

  readonly timers: TimerQueue = {
    start: (timer) => {
      this.timers.cancel(timer.id)
      const job = this.add(timer.ms === undefined ? 'immediate' : 'timer', timer.ms ?? 0, () => timer.fire())
      job.timer = timer
      job.origin = timer.repeats ? (this.timerJobs.get(timer.id) ?? job).origin : job.origin
      this.timerJobs.set(timer.id, job)
      if (this.starting.has(job.task)) this.mayOverlap = true
    },
    cancel: (id) => {
      const job = this.timerJobs.get(id)
      if (job) this.agenda.cancel(job)
    },
  }

  get finished(): boolean {
    return this.tasks.every((task) => task.finished)
  }

  /** Runs the function given to `explore`. */
  start(body: (sim: Simulation) => unknown): void {
    this.launch(
      0,
      () => body(this.sim),
      () => {},
      (thrown) => this.story.threw(0, thrown),
    )
  }

  describe(task: number): string {
    return `task ${this.tasks[task]!.name}`
  }

  /** Resolves once the microtasks of a step have run, and any real I/O that it began is over. */
  endStep(): Promise<void> {
    return realTurn().then(() => {
      this.readings = 0
      const { outside } = this
      if (outside.active) return outside.settle().then(() => this.noteStarts())
      return this.noteStarts()
    })
  }

  readClock(): number {
    this.looked = true
    this.onReading?.()
    // Nothing else can move the clock for a loop that waits on it without ever awaiting.
    if (++this.readings > BUSY_READINGS) this.block(stride(this.readings - BUSY_READINGS))
    return this.agenda.now
  }

  block(ms: number): void {
    this.story.noteClock((this.agenda.now += ms))
  }

  queued(id: number, task: number, continues: boolean): void {
    if (continues && !this.mayOverlap) this.continuations.set(id, task)
    if (this.story.traced) this.tasks[task]!.latest = this.story.origin() ?? this.tasks[task]!.latest
  }

  calling(id: number): void {
    this.outside.called(id)
    if (this.starting.size > 0 && this.starting.has(this.continuations.get(id) ?? -1)) this.mayOverlap = true
  }

  escaped(task: number, thrown: unknown, how: 'unhandledRejection' | 'uncaughtException'): void {
    this.story.threw(task, thrown, how === 'unhandledRejection')
  }

  private noteStarts(): void {
    if (this.starting.size === 0) return
    if (this.outside.active) this.mayOverlap = true
    this.starting.clear()
  }

  private spawn<T>(name: string, body: () => T | PromiseLike<T>): Promise<T> {
    if (typeof name !== 'string' || typeof body !== 'function') {
      const given = `${show(name)} and ${show(body)}`
      return Promise.reject(new TypeError(`spawn takes a name and a function, but got ${given}.`))
    }
    const task: Task = { name, finished: false }
    const index = this.tasks.length
    let heeded = false
    let begin!: () => void
    const promise = new TaskPromise<T>((resolve, reject) => {
      begin = () =>
        this.launch(index, body, resolve, (thrown) => {
          this.story.noteThrow(index, thrown)
          if (!heeded) task.unheeded = { thrown }
          reject(thrown)
        })
    })
    // The schedule reports a rejection that nobody heeds, so the host must not.
    promise.catch(() => {})
    promise.onHeeded = () => {
      heeded = true
      task.unheeded = undefined
    }
    this.starting.add(this.running)
    if (!this.overlap) this.add('start', 0, begin, index)
    this.tasks.push(task)
    if (this.overlap) {
      this.story.note(index, 'starts at once', this.story.origin())
      begin()
    }
    return promise
  }

  private launch<T>(
    task: number,
    body: () => T | PromiseLike<T>,
    returned: (value: T) => void,
    threw: (thrown: unknown) => void,
  ): void {
    if (task > 0) this.starting.add(task)
    let atOnce = this.overlap && task > 0
    const run = async (): Promise<void> => {
      try {
        returned(await context.run({ guest: this, task }, body))
      } catch (thrown) {
        const unready = thrown instanceof ReferenceError || thrown instanceof TypeError
        if (atOnce && unready) this.startedTooSoon ??= this.tasks[task]!.name
        threw(thrown)
      }
      this.tasks[task]!.finished = this.agenda.eventful = true
    }
    // Outside the task's context, so that these microtasks are not taken for the task's own.
    context.run(undefined, () => {
      void run()
      if (atOnce) queueMicrotask(() => (atOnce = false))
    })
  }

  /** The task whose code is running. */
  get running(): number {
    const store = context.getStore()
    return store?.guest === this ? store.task : 0
  }

  private add(kind: Job['kind'], ms: number, callback: () => void, task = this.running): Job {
    const run = (): void => context.run({ guest: this, task }, callback)
    const job = this.agenda.add({ kind, task, due: this.agenda.now + ms, run, origin: this.story.origin() })
    if (!job) {
      throw new RingError('LIMIT', `At most ${MOST_JOBS} callbacks can wait at once. Make the test smaller.`)
    }
    if (isTurn(job)) this.onTurn?.()
    return job
  }
}

function duration(ms: number): number {
  if (typeof ms === 'number' && ms >= 0) return ms
  const message = `A time must be 0 or more milliseconds, but is ${show(ms)}.`
  throw typeof ms === 'number' ? new RangeError(message) : new TypeError(message)
}

function callable(name: string, value: () => void): () => void {
  if (typeof value === 'function') return value
  throw new TypeError(`${name} must be a function, but is ${show(value)}.`)
}
