import { flag, integer, onlyKeys, show } from '../arguments.js'
import { Exhaustive } from './exhaustive.js'
import { MOST_DROPS } from './plan.js'
import { decode, Replay, type Recording } from './replay.js'
import { Sampling } from './sampling.js'
import type { Search } from './search.js'

/** Chooses the schedules to run. Get one from `exhaustive`, `random`, `pct` or `replay`. It can be reused. */
export interface Strategy {
  /** The function that made it. */
  readonly name: 'exhaustive' | 'random' | 'pct' | 'replay'
}

/** All that a strategy holds. It is plain data, so that it can be sent to a worker. */
export type Recipe =
  | { name: 'exhaustive'; preemptions: number; reduce: boolean }
  | { name: 'random' | 'pct'; seed: number; runs: number; depth?: number }
  | ({ name: 'replay' } & Recording)

const recipes = new WeakMap<Strategy, Recipe>()

function strategy(recipe: Recipe): Strategy {
  const made = Object.freeze({ name: recipe.name })
  recipes.set(made, recipe)
  return made
}

/**
 * Searches the schedules systematically, starting with those that have the fewest preemptions. A preemption is a
 * switch away from a thread that could have continued. `preemptions` limits their number (default: no limit).
 *
 * Schedules that differ only in the order of independent steps count as one, unless you set `reduce: false`. The
 * report's `gaps` lists what the search left out.
 */
export function exhaustive(options: { preemptions?: number; reduce?: boolean } = {}): Strategy {
  onlyKeys('The options of exhaustive', options, ['preemptions', 'reduce'])
  const { preemptions = Infinity, reduce = true } = options
  if (preemptions !== Infinity) integer('preemptions', preemptions, 0)
  return strategy({ name: 'exhaustive', preemptions, reduce: flag('reduce', reduce) })
}

/**
 * Runs `runs` schedules (default 1,000), and picks a ready thread at random at each step. The same `seed`
 * (default 1) gives the same schedules.
 */
export function random(options: { seed?: number; runs?: number } = {}): Strategy {
  onlyKeys('The options of random', options, ['seed', 'runs'])
  return strategy({ name: 'random', ...sample(options) })
}

/**
 * Probabilistic concurrency testing: threads run by random priorities, which change at `depth - 1` random steps.
 * Use it for long schedules, to find bugs that need `depth` (default 3) particular orderings of steps. `seed` and
 * `runs` work as they do for `random`.
 */
export function pct(options: { seed?: number; runs?: number; depth?: number } = {}): Strategy {
  onlyKeys('The options of pct', options, ['seed', 'runs', 'depth'])
  const { depth = 3 } = options
  return strategy({ name: 'pct', ...sample(options), depth: integer('depth', depth, 1, MOST_DROPS + 1) })
}

/** Runs one failed schedule again. `text` is the `replay` property of an `InterleavingError`. */
export function replay(text: string): Strategy {
  return strategy({ name: 'replay', ...decode(text) })
}

function sample({ seed = 1, runs = 1000 }: { seed?: number; runs?: number }): { seed: number; runs: number } {
  return { seed: integer('seed', seed, Number.MIN_SAFE_INTEGER), runs: integer('runs', runs, 1) }
}

export function recipeOf(value: Strategy): Recipe {
  const recipe = recipes.get(value)
  if (recipe) return recipe
  throw new TypeError(
    `strategy must be what exhaustive(), random(), pct() or replay() returns, but is ${show(value)}.`,
  )
}

export function startSearch(recipe: Recipe): Search {
  if (recipe.name === 'exhaustive') return new Exhaustive(recipe.preemptions, recipe.reduce)
  if (recipe.name === 'replay') return new Replay(recipe)
  return new Sampling(recipe.seed, recipe.runs, recipe.depth)
}
