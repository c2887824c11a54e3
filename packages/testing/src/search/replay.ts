import { RingError } from '@ring/core'
import { show } from '../arguments.js'
import { mix } from './hash.js'
import { MOST_DROPS, PLAIN_MODE, POLICIES, type Plan } from './plan.js'
import type { Search, Step } from './search.js'

export type Explorer = 'explore' | 'exploreThreads'

/** The options that decide what a schedule does, and whether it fails. */
export interface Rules {
  lostWakeups: boolean
  maxSteps: number
  spinLimit: number
}

export const DEFAULT_RULES: Rules = { lostWakeups: false, maxSteps: 100_000, spinLimit: 10_000 }
export const MOST_STEPS = 10_000_000

/** One schedule, as a replay string holds it. */
export interface Recording {
  explorer: Explorer
  plan: Plan
  /** The mark of the last step in the plan's prefix. */
  mark: number
  rules: Rules
}

/*
 * A replay string is `t1-a3b5a1-w-1x9k2f-0c`: the explorer (t for threads, e for tasks) and the version; the
 * threads in turn, each as letters and a count of steps; the rules and the mode, if not the default, and, for a
 * schedule too long to spell out, the policy, seed and drops that chose the rest; the mark of the last step
 * spelt out; and a checksum, which tells a damaged string from changed code.
 */
const FORM =
  /^([te])1-((?:[a-z]{1,4}\d{1,8})*)-(w?)(?:m(\d{1,8}))?(?:s(\d{1,16}))?(?:x(\d{1,4})\.(\d{1,2})(o?))?(?:p([0-2](?:\.\d{1,10})+))?-([0-9a-z]{1,7})-[0-9a-z]{2}$/

const STEPS_SPELT_OUT = 1000

/** The replay string of the schedule that `plan` gave. */
export function encode(explorer: Explorer, all: readonly Step[], plan: Plan, rules: Rules): string {
  const steps = all.slice(0, Math.max(STEPS_SPELT_OUT, plan.prefix.length))
  const rest = [POLICIES.indexOf(plan.policy), plan.seed >>> 0, ...plan.drops].join('.')
  const { patience, firings, overlap } = plan.mode
  let turns = ''
  for (let start = 0, end = 1; start < steps.length; end++) {
    if (steps[end]?.thread === steps[start]!.thread) continue
    turns += letters(steps[start]!.thread) + (end - start)
    start = end
  }
  const changed =
    (rules.lostWakeups ? 'w' : '') +
    (rules.maxSteps === DEFAULT_RULES.maxSteps ? '' : `m${rules.maxSteps}`) +
    (rules.spinLimit === DEFAULT_RULES.spinLimit ? '' : `s${rules.spinLimit}`) +
    (patience > 0 || firings > 0 || overlap ? `x${patience}.${firings}${overlap ? 'o' : ''}` : '') +
    (steps.length < all.length ? `p${rest}` : '')
  const mark = ((steps.at(-1)?.mark ?? 0) >>> 0).toString(36)
  const body = `${explorer === 'explore' ? 'e' : 't'}1-${turns}-${changed}-${mark}-`
  return body + checksum(body)
}

export function decode(input: unknown): Recording {
  const remedy = "Pass the whole of an InterleavingError's replay property."
  if (typeof input !== 'string') {
    throw new TypeError(`A replay must be a string, but is ${show(input)}. ${remedy}`)
  }
  const text = input.trim()
  const malformed = new RangeError(`${show(input)} is not a replay string, or is damaged. ${remedy}`)
  const match = FORM.exec(text)
  if (!match || checksum(text.slice(0, -2)) !== text.slice(-2)) throw malformed
  const [
    ,
    explorer,
    turns,
    lostWakeups,
    maxSteps,
    spinLimit,
    patience,
    firings,
    overlap,
    rest = '0.0',
    mark,
  ] = match
  const mode = patience
    ? { patience: Number(patience), firings: Number(firings), overlap: overlap === 'o' }
    : PLAIN_MODE
  const [policy, seed, ...drops] = rest.split('.').map(Number)
  if (drops.length > MOST_DROPS) throw malformed
  const choices: number[] = []
  for (const [, name, count] of turns!.matchAll(/([a-z]+)(\d+)/g)) {
    const thread = [...name!].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 97, 0)
    if (choices.length + Number(count) > MOST_STEPS) throw malformed
    for (let step = 0; step < Number(count); step++) choices.push(thread)
  }
  return {
    explorer: explorer === 'e' ? 'explore' : 'exploreThreads',
    plan: { mode, prefix: choices, policy: POLICIES[policy!]!, seed: seed! | 0, drops },
    mark: parseInt(mark!, 36) | 0,
    rules: {
      lostWakeups: lostWakeups === 'w',
      maxSteps: Number(maxSteps ?? DEFAULT_RULES.maxSteps),
      spinLimit: Number(spinLimit ?? DEFAULT_RULES.spinLimit),
    },
  }
}

function letters(thread: number): string {
  return (thread < 26 ? '' : letters(Math.floor(thread / 26))) + String.fromCharCode(97 + (thread % 26))
}

function checksum(text: string): string {
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index))
  return ((hash >>> 0) % 36 ** 2).toString(36).padStart(2, '0')
}

/** Runs one recorded schedule. */
export class Replay implements Search {
  readonly gaps = ['A replay runs only one schedule.']
  private done = false

  constructor(private readonly recording: Recording) {}

  next(): Plan | undefined {
    return this.done ? undefined : this.recording.plan
  }

  record(): void {
    this.done = true
  }

  followed(steps: readonly Step[]): boolean {
    const { plan, mark } = this.recording
    return plan.prefix.length === 0 || steps[plan.prefix.length - 1]?.mark === mark
  }
}

/** The error for a schedule that did not do what the same choices did before. */
export function divergence(replaying: boolean): RingError {
  const message = replaying
    ? 'The replay diverged: the code does not take the steps that were recorded. ' +
      'If the code or the scenario has changed, search again for a new replay string.'
    : 'The search diverged: the same choices gave different steps, so the scenario is not deterministic. ' +
      'Create all its state anew for each schedule, and keep real time, real I/O and unseeded randomness out of it.'
  return new RingError('MISUSE', message)
}
