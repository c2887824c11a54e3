import { draw } from './hash.js'

/** How much freedom a schedule has. Each kind costs many more schedules, so it is given only where it matters. */
export interface Mode {
  /** How many calls of a loop are steps of their own, before the rest may run as one. 0 leaves that to the loop. */
  patience: number
  /** How often a timeout may fire before its time. */
  firings: number
  /** Whether a task starts inside the call of `spawn`, as a called function does, and not in a step of its own. */
  overlap: boolean
}

export const PLAIN_MODE: Mode = { patience: 0, firings: 0, overlap: false }

/** One schedule to run. */
export interface Plan extends Choices {
  mode: Mode
}

/** How the steps of a schedule are to be chosen. */
export interface Choices {
  /** The thread to run at each of the first steps. */
  prefix: ArrayLike<number>
  /** After the prefix: never preempt, pick at random, or run the ready thread of highest priority. */
  policy: 'steady' | 'random' | 'priority'
  /** For `steady`, a bit for each thread to pick last. Otherwise the seed of the random choices. */
  seed: number
  /** For `priority`, the steps at which the thread that would run drops below all the others. */
  drops: readonly number[]
}

/** The most priority drops in a plan. */
export const MOST_DROPS = 63

export const POLICIES = ['steady', 'random', 'priority'] as const
const POLICY = 0
const SEED = 1
const PREFIX_LENGTH = 2
const DROP_COUNT = 3
const PATIENCE = 4
const FIRINGS = 5
const OVERLAP = 6
const DROP_STEPS = 7
const DROPPED = DROP_STEPS + MOST_DROPS
const PREFIX = DROPPED + MOST_DROPS

/** How often a random schedule says yes to a decision. At even odds, few threads would live to their later steps. */
const YES = 1 / 8

/** Follows a plan. All its state is in one array, so whichever worker holds the baton can make the next choice. */
export class Picker {
  /** How many words a picker needs for schedules of up to `maxSteps`. */
  static words(maxSteps: number): number {
    return PREFIX + maxSteps
  }

  constructor(private readonly words: Int32Array) {}

  load(plan: Plan): void {
    const { words } = this
    const length = Math.min(plan.prefix.length, words.length - PREFIX)
    words[POLICY] = POLICIES.indexOf(plan.policy)
    words[SEED] = plan.seed
    words[PREFIX_LENGTH] = length
    words[DROP_COUNT] = plan.drops.length
    words[PATIENCE] = plan.mode.patience
    words[FIRINGS] = plan.mode.firings
    words[OVERLAP] = plan.mode.overlap ? 1 : 0
    words.set(plan.drops, DROP_STEPS)
    words.fill(-1, DROPPED, DROPPED + plan.drops.length)
    for (let step = 0; step < length; step++) words[PREFIX + step] = plan.prefix[step]!
  }

  get mode(): Mode {
    const { words } = this
    return { patience: words[PATIENCE]!, firings: words[FIRINGS]!, overlap: words[OVERLAP] === 1 }
  }

  /** The plan that was loaded. */
  get plan(): Plan {
    const { words } = this
    return {
      mode: this.mode,
      prefix: words.subarray(PREFIX, PREFIX + words[PREFIX_LENGTH]!),
      policy: POLICIES[words[POLICY]!]!,
      seed: words[SEED]!,
      drops: [...words.subarray(DROP_STEPS, DROP_STEPS + words[DROP_COUNT]!)],
    }
  }

  /**
   * The thread that takes `step`, or -1 if the prefix names one that is not ready.
   * `current` is the thread that took the last step if it could go on, and otherwise -1.
   */
  pick(step: number, ready: readonly number[], current: number): number {
    const { words } = this
    for (let drop = 0; drop < words[DROP_COUNT]!; drop++) {
      if (words[DROP_STEPS + drop] === step) words[DROPPED + drop] = this.highest(ready)
    }
    if (step < words[PREFIX_LENGTH]!) {
      const thread = words[PREFIX + step]!
      return ready.includes(thread) ? thread : -1
    }
    const seed = words[SEED]!
    switch (POLICIES[words[POLICY]!]) {
      case 'random':
        return ready[Math.floor(draw(seed, step) * ready.length)]!
      case 'priority':
        return this.highest(ready)
      default:
        return current >= 0 ? current : (ready.find((thread) => !((seed >>> thread) & 1)) ?? ready[0]!)
    }
  }

  /** The answer to the decision at `step`: 1 for yes and 0 for no. Anything else means that the prefix does not fit. */
  decide(step: number): number {
    const { words } = this
    if (step < words[PREFIX_LENGTH]!) return words[PREFIX + step]!
    return POLICIES[words[POLICY]!] !== 'steady' && draw(words[SEED]!, step) < YES ? 1 : 0
  }

  private highest(ready: readonly number[]): number {
    return ready.reduce((best, thread) => (this.priority(thread) > this.priority(best) ? thread : best))
  }

  private priority(thread: number): number {
    const { words } = this
    let priority = draw(words[SEED]!, thread)
    let latest = -1
    for (let drop = 0; drop < words[DROP_COUNT]!; drop++) {
      if (words[DROPPED + drop] === thread && words[DROP_STEPS + drop]! > latest) {
        latest = words[DROP_STEPS + drop]!
        priority = -1 - drop
      }
    }
    return priority
  }
}
