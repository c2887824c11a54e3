import { flag, integer, onlyKeys, show } from './arguments.js'
import { realNow } from './host/real.js'
import type { Report } from './report/report.js'
import { DEFAULT_RULES, MOST_STEPS, type Explorer, type Rules } from './search/replay.js'
import { exhaustive, recipeOf, type Recipe, type Strategy } from './search/strategy.js'
import type { Scope } from './search/survey.js'

/** Options of `explore`. */
export interface ExploreOptions {
  /**
   * Which schedules to run. A schedule is one order of the steps of the tasks or threads. Default: `exhaustive()`.
   */
  strategy?: Strategy
  /**
   * Fail a schedule in which the code went on only because a timeout fired, where a notify was needed. Default:
   * `false`.
   */
  lostWakeups?: boolean
  /** Let any timed wait or timer fire at any step, and not only when nothing else can run. Default: `false`. */
  earlyTimeouts?: boolean
  /** Ends the search with a report after this many real milliseconds or this many schedules, whichever is first. */
  budget?: { ms?: number; schedules?: number }
  /** Called about once a second with the report so far. If it throws, the search rejects with that error. */
  onProgress?: (report: Report) => void
  /** A schedule with more steps than this fails as a livelock. Default: 100,000. */
  maxSteps?: number
  /** How many times a busy loop may read unchanged values before it counts as endless. Default: 10,000. */
  spinLimit?: number
  /** Stops the search, which then rejects with the signal's reason. */
  signal?: AbortSignal
}

/** Options of `exploreThreads`. */
export interface ExploreThreadsOptions extends ExploreOptions {
  /**
   * How many real milliseconds a thread may run without an `Atomics` call on the shared state before the schedule
   * fails as a livelock. Default: 10,000.
   */
  watchdog?: number
}

/** Checks the options that both explorers take. A replay brings the rules under which it was recorded. */
export function readOptions(
  options: ExploreOptions,
  explorer: Explorer,
): { recipe: Recipe; rules: Rules; scope: Scope } {
  const known = [
    'strategy',
    'lostWakeups',
    'earlyTimeouts',
    'budget',
    'onProgress',
    'maxSteps',
    'spinLimit',
    'signal',
  ]
  onlyKeys(`The options of ${explorer}`, options, explorer === 'explore' ? known : [...known, 'watchdog'])
  const { strategy = exhaustive(), signal, onProgress } = options
  const recipe = recipeOf(strategy)
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw new TypeError(`signal must be an AbortSignal, but is ${show(signal)}.`)
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`onProgress must be a function, but is ${show(onProgress)}.`)
  }
  if (recipe.name === 'replay' && recipe.explorer !== explorer) {
    throw new TypeError(`This replay string was made by ${recipe.explorer}, so ${explorer} cannot follow it.`)
  }
  const base = recipe.name === 'replay' ? recipe.rules : DEFAULT_RULES
  const rules = {
    lostWakeups: flag('lostWakeups', options.lostWakeups ?? base.lostWakeups),
    maxSteps: integer('maxSteps', options.maxSteps ?? base.maxSteps, 1, MOST_STEPS),
    spinLimit: integer('spinLimit', options.spinLimit ?? base.spinLimit, 1),
  }
  const scope = readScope(options)
  signal?.throwIfAborted()
  return { recipe, rules, scope }
}

function readScope({ budget = {}, earlyTimeouts = false }: ExploreOptions): Scope {
  onlyKeys('budget', budget, ['ms', 'schedules'])
  const { ms = Infinity, schedules = Infinity } = budget
  if (typeof ms !== 'number' || !(ms > 0)) {
    const message = `budget.ms must be a number above 0, but is ${show(ms)}.`
    throw typeof ms === 'number' ? new RangeError(message) : new TypeError(message)
  }
  if (schedules !== Infinity) integer('budget.schedules', schedules, 1)
  return { earlyTimeouts: flag('earlyTimeouts', earlyTimeouts), deadline: realNow() + ms, schedules }
}
