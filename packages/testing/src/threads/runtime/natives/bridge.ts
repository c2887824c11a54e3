import type { Patches } from '../../../host/patches.js'
import type { Views } from '../views.js'

/** A call of a native function, with the stand-ins that the code under test passed. */
export interface Call {
  self: unknown
  args: unknown[]
  result: unknown
}

/** Records what a call that has been made did to shared memory. */
export type Model = (call: Call) => void

/** Teaches native functions to take stand-ins: each gets the real views, and a model records what it touched. */
export class Bridge {
  constructor(
    readonly patches: Patches,
    readonly views: Views,
  ) {}

  /** Records a read of the elements from `start` to `end`, if `view` is shared. */
  read(view: unknown, start?: number, end?: number): void {
    this.views.touch(view, false, start, end)
  }

  write(view: unknown, start?: number, end?: number): void {
    this.views.touch(view, true, start, end)
  }

  /** The model of a function that reads the whole of every view that it is given. */
  readonly readsAll: Model = ({ self, args }) => {
    for (const view of [self, ...args.flat()]) this.read(view)
  }

  /** Bridges functions that do not write. `keys` has their names, between spaces. */
  readers(owner: object, keys: string, model: Model = this.readsAll): void {
    for (const key of keys.split(' ')) this.add(owner, key, false, model)
  }

  writers(owner: object, keys: string, model: Model): void {
    for (const key of keys.split(' ')) this.add(owner, key, true, model)
  }

  private add(owner: object, key: string, writes: boolean, model: Model): void {
    const { views } = this
    const isStandIn = (value: unknown): boolean => views.isStandIn(value)
    const holdsStandIn = (value: unknown): boolean =>
      Array.isArray(value) ? value.some(isStandIn) : isStandIn(value)
    const unwrap = (value: unknown): unknown =>
      Array.isArray(value) && holdsStandIn(value)
        ? value.map((part) => views.unwrap(part))
        : views.unwrap(value)

    this.patches.intercept(owner, key, (real, self, args) => {
      if (!isStandIn(self) && !args.some(holdsStandIn)) return Reflect.apply(real, self, args)
      if (writes) views.memory.beforeWrite()
      const result: unknown = Reflect.apply(real, views.unwrap(self), args.map(unwrap))
      model({ self, args, result })
      return [self, ...args].find((given) => isStandIn(given) && views.unwrap(given) === result) ?? result
    })
  }
}

/** An argument as a whole number, or `absent` if it is none, as when an encoding stands in its place. */
export function whole(value: unknown, absent: number): number {
  const number = value === undefined || value === null || typeof value === 'object' ? NaN : Number(value)
  return Number.isNaN(number) ? absent : Math.trunc(number)
}

/** The position in `view` that an argument of `slice` names. A negative one counts from the end. */
export function position(view: unknown, value: unknown, absent: number): number {
  const { length } = view as ArrayLike<unknown>
  const index = whole(value, absent)
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length)
}

/** The elements that `view.slice(start, end)` would take. */
export function range(view: unknown, start: unknown, end: unknown): [number, number] {
  return [position(view, start, 0), position(view, end, Infinity)]
}
