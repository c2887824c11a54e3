import type { Timer } from '../host/timers.js'

/** A callback that is waiting for its turn. The last two kinds are the host's, and the others come from `sim`. */
export interface Job {
  kind: 'start' | 'yield' | 'sleep' | 'delay' | 'defer' | 'timer' | 'immediate'
  task: number
  /** Its thread, to the search. A task that waits for several things at once has a lane for each. */
  lane: number
  due: number
  run(): void
  /** For the host's kinds, the object that the code under test holds. */
  timer?: Timer
  /** In a traced schedule, an error made where the job was added. */
  origin?: Error
  /** When it was added: its place among all jobs, how many had begun to run, and the time. */
  serial: number
  addedAt: number
  since: number
  /** Whether time had to pass for it to fall due, and whether time passed for another job while it waited. */
  waited?: boolean
  overtaken?: boolean
  /** How many turns of the event loop in a row led to this one, doing nothing that the simulation could see. */
  spins: number
  /** Whether it is a spin taken to be endless, which is not run again until something else has happened. */
  stalled: boolean
}

/** The most jobs that can wait at once. A schedule keeps each lane in 16 bits. */
export const MOST_JOBS = 2 ** 16

/** Whether a job waits for a time. */
export function isTimed({ kind, due }: Job): boolean {
  return (kind === 'sleep' || kind === 'delay' || kind === 'timer') && due < Infinity
}

/** Whether a job waits for the next turn of the event loop. */
export function isTurn({ kind }: Job): boolean {
  return kind === 'defer' || kind === 'immediate'
}

/** The jobs of one schedule, and its clock. */
export class Agenda {
  now = 0
  /** By lane. */
  readonly lanes: (Job | undefined)[] = []
  /** The lane of the job that is running. The first job that it adds carries on in it. */
  running = 0
  /** The jobs added since the running one began, and whether anything else visible was done. */
  added: Job[] = []
  eventful = false
  /** The tasks with a timeout that could have fired sooner than it did, or that was cancelled before it could. */
  readonly unfired = new Set<number>()
  private latest: Job | undefined
  private serials = 0
  private begun = 0

  /** Returns `undefined` if there is no room. */
  add({ kind, task, due, run, timer, origin }: Pick<Job, Details>): Job | undefined {
    const { lanes } = this
    const carriesOn = kind !== 'start' && kind !== 'delay' && kind !== 'timer'
    let lane = this.running
    if (!carriesOn || lanes[lane]) for (lane = 0; lanes[lane] || lane === this.running;) lane++
    if (lane >= MOST_JOBS) return undefined
    const [serial, addedAt, since] = [this.serials++, this.begun, this.now]
    const job = {
      kind,
      task,
      due,
      run,
      timer,
      origin,
      lane,
      serial,
      addedAt,
      since,
      spins: 0,
      stalled: false,
    }
    this.added.push((lanes[lane] = job))
    return job
  }

  cancel(job: Job): void {
    if (this.lanes[job.lane] !== job) return
    this.lanes[job.lane] = undefined
    if (!isTimed(job) || job.due <= this.now || job.addedAt === this.begun) return
    // A timer that was already due when this one began is sure to come first.
    const { latest } = this
    const outrun = latest && isTimed(latest) && latest.serial < job.serial && latest.due <= job.since
    if (!outrun) this.unfired.add(job.task)
  }

  /** Takes `job` off the agenda to run it. */
  begin(job: Job): void {
    this.lanes[job.lane] = undefined
    this.running = job.lane
    this.added = []
    this.eventful = false
    this.latest = job
    this.begun++
  }

  where(test: (job: Job) => boolean): Job[] {
    return this.lanes.filter((job): job is Job => job !== undefined && test(job))
  }

  /** The jobs that can run now. */
  get ready(): Job[] {
    return this.where((job) => job.due <= this.now && !job.stalled && this.isNext(job))
  }

  /** The jobs that could run now if time went faster. */
  get early(): Job[] {
    return this.where((job) => isTimed(job) && job.due > this.now && this.isNext(job))
  }

  /** When the first job that is not yet due will be. */
  get deadline(): number {
    return this.where((job) => job.due > this.now).reduce((first, job) => Math.min(first, job.due), Infinity)
  }

  /** Whether `other`, which is due later than `job`, would come first if the work that led up to `job` were slow. */
  couldOvertake(other: Job, job: Job): boolean {
    if (job.kind === 'timer' && other.kind === 'timer') return this.isNext(other)
    // A ring's wait starts one delay for its timeout and others for its sleeps. They are all one wait.
    if (job.kind === 'delay' && other.kind === 'delay' && job.task === other.task) return false
    // A test orders its tasks with the times that it gives `sim`, so those that start at one moment keep their order.
    return other.since < job.since
  }

  /** Whether Node could run `job` before the others of its kind. Jobs from `sim` have no order. */
  isNext(job: Job): boolean {
    if (job.kind === 'immediate') {
      const ahead = (other?: Job): boolean =>
        other?.kind === 'immediate' && other.serial < job.serial && other.due <= this.now && !other.stalled
      return !this.lanes.some(ahead)
    }
    return (
      job.kind !== 'timer' || !this.lanes.some((other) => other?.kind === 'timer' && firesBefore(other, job))
    )
  }
}

type Details = 'kind' | 'task' | 'due' | 'run' | 'timer' | 'origin'

/** Whether one of the host's timers fires before another however slow the code is: it began no later, and is no longer. */
function firesBefore(one: Job, other: Job): boolean {
  const [ms, otherMs] = [one.timer!.ms!, other.timer!.ms!]
  return one.serial < other.serial ? ms <= otherMs : one.addedAt === other.addedAt && ms < otherMs
}
