import { createRequire } from 'node:module'
import { randomDraw } from '../report/gaps.js'
import { callers, whereabouts } from '../report/site.js'
import { draw } from '../search/hash.js'
import type { Patches } from './patches.js'
import { isCalledByRing } from './ring.js'

/** A fixed stream of random numbers. It lets a schedule be repeated, but leaves every other number untried. */
export class RandomStream {
  /** What is drawn while modules load comes from another part of the stream than what a schedule draws. */
  drawn = 2 ** 30
  private reported = false

  /** `report` is given a gap at the first draw that is not Ring's own. */
  constructor(
    private readonly seed: number,
    private readonly report: (gap: string) => void,
  ) {}

  restart(): void {
    this.drawn = 0
  }

  next(): number {
    if (!this.reported && !isCalledByRing()) {
      this.reported = true
      this.report(randomDraw(whereabouts(callers())))
    }
    return draw(this.seed, this.drawn++)
  }
}

/** Makes `Math.random` and `crypto.randomInt` draw from the `current` stream, if there is one. */
export function installRandom(patches: Patches, current: () => RandomStream | undefined): void {
  patches.intercept(Math, 'random', (real) => current()?.next() ?? real())
  const crypto: object = createRequire(import.meta.url)('node:crypto')
  patches.intercept(crypto, 'randomInt', (real, self, args) => {
    // The real function checks the arguments. Given a callback, it also supplies the number.
    const result: unknown = Reflect.apply(real, self, args)
    const fraction = current()?.next()
    if (fraction === undefined || result === undefined) return result
    const [min, max] = (args[1] === undefined ? [0, args[0]] : args) as [number, number]
    return min + Math.floor(fraction * (max - min))
  })
}
