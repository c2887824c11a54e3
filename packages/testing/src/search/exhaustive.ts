import { RingError } from '@ring/core'
import type { Choices } from './plan.js'
import type { Footprint, Order, Schedule, Search, Step } from './search.js'

/*
 * Every schedule within a bound on preemptions, those with the fewest first, and none run twice.
 *
 * Three reductions apply when it is known which steps commute. Each keeps the bound, which the textbook
 * forms do not: a schedule is left out only for an equivalent one that has no more preemptions.
 *
 * 1. A thread is preempted before a step only once some schedule has shown a rival for that step. If nothing
 *    that runs in its place conflicts with it, preempting just after it gives the same at the same cost. If
 *    something does, that later preemption is the schedule that shows the rival.
 * 2. The preempted thread sleeps until a step conflicts with its own, for the same reason. Other threads that
 *    were passed over do not sleep: moving one of their steps forward would cost a preemption.
 * 3. A step from a state is not taken again if it was taken at no more cost and with no more threads asleep.
 *    Rivals are kept by event, not by schedule, so what the first visit finds serves the second.
 *
 * Where the running thread cannot go on, the switch is free and every ready thread is tried.
 */

/** A preempted thread, and the step that it was about to take. */
interface Sleeper {
  thread: number
  footprint: Footprint
}

/** A point at which other threads could have been picked. */
interface Fork {
  choices: Uint16Array
  at: number
  /** The mark of the step before. */
  mark: number
  state: number
  /** The threads still to try, and the preemptions and sleepers once one is picked. */
  threads: number[]
  cost: number
  sleepers: readonly Sleeper[]
}

/** The bound that an unbounded search takes on meeting a loop with endlessly many schedules. */
const RUNAWAY_BOUND = 2
/** Visits are forgotten at this many, which costs time and no coverage. A `Map` holds 2^24. */
const MOST_VISITS = 2 ** 23
const SLEEP_BITS = 16

/** The error for a search that has outgrown its memory. */
export function tooLarge(cause?: unknown): RingError {
  const remedy =
    'Bound it with exhaustive({ preemptions: 2 }), sample it with pct(), or make the scenario smaller.'
  return new RingError('LIMIT', `The search has run out of memory, and found no failure. ${remedy}`, {
    cause,
  })
}

export class Exhaustive implements Search {
  /** Whether the bound has left a schedule out, and whether it was taken on for a runaway loop. */
  private bounded = false
  private ranAway = false
  /** Forks to take, by cost. */
  private readonly due: Fork[][] = []
  /** Forks that wait for a rival, by event. */
  private readonly dormant = new Map<number, Fork[]>()
  private readonly contested = new Set<number>()
  private readonly visits = new Map<number, number>()
  private fork: Fork | undefined
  private started = false

  constructor(
    private bound: number,
    private readonly reduce: boolean,
  ) {}

  get gaps(): string[] {
    const gaps = this.bounded ? [`Schedules with more than ${this.bound} preemptions were left out.`] : []
    if (!this.ranAway) return gaps
    return [...gaps, 'A loop that never waits has endlessly many schedules, so it was cut short.']
  }

  next(): Choices | undefined {
    if (!this.started) {
      this.started = true
      return { prefix: [], policy: 'steady', seed: 0, drops: [] }
    }
    for (let cost = 0; cost < this.due.length && cost <= this.bound; cost++) {
      const forks = this.due[cost] ?? []
      while (forks.length > 0) {
        const fork = forks.at(-1)!
        const thread = fork.threads.pop()!
        if (fork.threads.length === 0) forks.pop()
        if (fork.state >= 0 && this.visited(fork.state, thread, cost, fork.sleepers)) continue
        this.fork = fork
        const prefix = fork.choices.slice(0, fork.at + 1)
        prefix[fork.at] = thread
        return { prefix, policy: 'steady', seed: maskOf(fork.sleepers), drops: [] }
      }
    }
    return undefined
  }

  followed(steps: readonly Step[]): boolean {
    const { fork } = this
    return !fork || (steps.length > fork.at && (steps[fork.at - 1]?.mark ?? 0) === fork.mark)
  }

  record(schedule: Schedule): void {
    if (this.dormant.size + this.contested.size > MOST_VISITS) throw tooLarge()
    const { steps, runaway } = schedule
    const varied = Math.min(runaway ?? Infinity, schedule.endlessFrom ?? Infinity)
    if (runaway !== undefined) this.ranAway = true
    if (runaway !== undefined && this.bound === Infinity) this.bound = RUNAWAY_BOUND
    const order = this.reduce ? schedule.order?.() : undefined
    const choices = new Uint16Array(steps.length)
    for (let at = 0; at < steps.length; at++) choices[at] = steps[at]!.thread
    const first = this.fork?.at ?? -1
    const cost = this.fork?.cost ?? 0
    let sleepers = this.fork?.sleepers ?? []

    for (let at = Math.max(first, 0); at < steps.length; at++) {
      const { thread, ready, current, decision } = steps[at]!
      const mark = steps[at - 1]?.mark ?? 0
      if (decision) {
        if (at > first && at < varied)
          this.enqueue({ choices, at, mark, state: -1, threads: [1], cost, sleepers })
        continue
      }
      if (at > first && ready.length > 1) {
        const asleep = maskOf(sleepers)
        const threads = ready.filter((other) => other !== thread && !((asleep >>> other) & 1)).reverse()
        const state = order?.states[at] ?? -1
        if (threads.length > 0 && at < varied) {
          const fork = { choices, at, mark, state, threads, cost, sleepers }
          if (current < 0) this.enqueue(fork)
          else this.preempt(fork, thread, order)
        }
        if (order && !((asleep >>> thread) & 1) && this.visited(state, thread, cost, sleepers)) return
      }
      if (!order) continue
      if (sleepers.length > 0) {
        if (sleepers.some((sleeper) => sleeper.thread === thread)) return
        sleepers = sleepers.filter(({ footprint }) => !conflict(footprint, order.footprints[at]!))
      }
      for (const rival of order.rivals[at]!) this.contest(order.events[rival]!)
    }
  }

  private preempt(fork: Fork, thread: number, order: Order | undefined): void {
    fork.cost++
    if (!order) return this.enqueue(fork)
    const within = fork.cost <= this.bound
    if (!within && this.bounded) return
    fork.sleepers = [...fork.sleepers, { thread, footprint: order.footprints[fork.at]! }]
    const event = order.events[fork.at]!
    if (this.contested.has(event)) return this.enqueue(fork)
    const forks = this.dormant.get(event)
    if (forks) forks.push(fork)
    else this.dormant.set(event, [fork])
  }

  private contest(event: number): void {
    if (this.contested.has(event)) return
    this.contested.add(event)
    for (const fork of this.dormant.get(event) ?? []) this.enqueue(fork)
    this.dormant.delete(event)
  }

  private enqueue(fork: Fork): void {
    if (fork.cost > this.bound) this.bounded = true
    else (this.due[fork.cost] ??= []).push(fork)
  }

  /** Whether an earlier visit covers this one. If not, this one is remembered. */
  private visited(state: number, thread: number, cost: number, sleepers: readonly Sleeper[]): boolean {
    const key = state - (state % SLEEP_BITS) + thread
    const asleep = maskOf(sleepers)
    const earlier = this.visits.get(key)
    if (earlier !== undefined && earlier >>> SLEEP_BITS <= cost && (earlier & 0xffff & ~asleep) === 0) {
      return true
    }
    if (this.visits.size === MOST_VISITS) this.visits.clear()
    this.visits.set(key, (cost << SLEEP_BITS) | asleep)
    return false
  }
}

function maskOf(sleepers: readonly Sleeper[]): number {
  let mask = 0
  for (const { thread } of sleepers) mask |= 1 << thread
  return mask
}

function conflict(one: Footprint, other: Footprint): boolean {
  for (const a of one) {
    for (const b of other) if (a - (a & 1) === b - (b & 1) && (a | b) & 1) return true
  }
  return false
}
