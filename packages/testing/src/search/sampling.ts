import { draw, mix } from './hash.js'
import type { Choices } from './plan.js'
import type { Schedule, Search } from './search.js'

/** Random schedules: uniform at each step, or, given a `depth`, by probabilistic concurrency testing. */
export class Sampling implements Search {
  readonly gaps = ['The schedules are a random sample. Only exhaustive() can cover them all.']
  private run = 0
  /** The most steps seen so far. PCT spreads its priority drops over a schedule of this length. */
  private longest = 0

  constructor(
    private readonly seed: number,
    private readonly runs: number,
    private readonly depth?: number,
  ) {}

  next(): Choices | undefined {
    if (this.run === this.runs) return undefined
    const seed = mix(mix(this.seed | 0, Math.floor(this.seed / 2 ** 32)), this.run++)
    if (this.depth === undefined) return { prefix: [], policy: 'random', seed, drops: [] }
    const drops = Array.from({ length: this.depth - 1 }, (_, drop) =>
      Math.floor(draw(~seed, drop) * this.longest),
    )
    return { prefix: [], policy: 'priority', seed, drops }
  }

  record({ steps, runaway }: Schedule): void {
    this.longest = Math.max(this.longest, runaway ?? steps.length)
  }

  followed(): boolean {
    return true
  }
}
