import type { Choices } from './plan.js'

/** One step of a schedule that ran. */
export interface Step {
  /** Who took it. */
  thread: number
  /** Who could have. */
  ready: readonly number[]
  /** Who took the step before, if it could have gone on; otherwise -1. Picking another is a preemption. */
  current: number
  /** A hash of what was done up to and including this step. It leaves out values, which may differ by process. */
  mark: number
  /** Set if this is no step but a decision of the running thread, such as whether it dies. `thread` is then 0 or 1. */
  decision?: boolean
}

/** What a step touched: twice the number of each resource, plus one if it was written. */
export type Footprint = readonly number[]

/** Which steps of a schedule commute. Each array has an entry for each step. */
export interface Order {
  footprints: Footprint[]
  /** Names the step and all that led to it. Schedules that differ only in steps that commute agree on it. */
  events: number[]
  /** Names, in the same way, the set of steps before this one. */
  states: number[]
  /** The earlier steps that this one conflicts with and could have come before. */
  rivals: (readonly number[])[]
}

/** A loop of which some rounds gave no other thread or task a turn. */
export interface CutLoop {
  gap: string
  /** How many calls it made before it ended by itself, or `Infinity`. Not set for a loop of timeouts. */
  calls?: number
}

/** What a schedule met that its mode does not cover. Each gap is a sentence for the report. */
export interface Omitted {
  /** The gaps that no mode closes. */
  gaps: readonly string[]
  loops: readonly CutLoop[]
  /** The gaps that early timeouts close. */
  timeouts: readonly string[]
  /** Whether early timeouts would give other schedules at all. */
  timed: boolean
  /** Whether tasks that overlap from their start could act differently. */
  overlap: boolean
}

/** A schedule that ran to its end without a failure. */
export interface Schedule {
  steps: readonly Step[]
  /** Works out which steps commute. Without it, none are taken to. */
  order?: () => Order
  omitted: Omitted
  /** Steps from here on belong to a loop that had to be interrupted, and are not worth varying. */
  runaway?: number
  /** The same for timers that kept firing after every thread or task had returned. */
  endlessFrom?: number
}

/** A strategy at work: it hands out plans, and learns from what they gave. */
export interface Search {
  /** The next schedule to run, or `undefined` at the end. */
  next(): Choices | undefined
  /** Takes in the schedule that the last plan gave. */
  record(schedule: Schedule): void
  /** Whether `steps` began as the last plan meant them to. */
  followed(steps: readonly Step[]): boolean
  /** Why the strategy itself has left schedules out, if it has. */
  readonly gaps: readonly string[]
}
