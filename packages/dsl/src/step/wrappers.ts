/* What `pool` and `mutating` give. Each wraps other steps, and only says how the graph is to wire them. */

import type { Member } from './member.js'

/** Handlers or stages that share the events of a ring of `T`, and see each as an `E`. */
export class Pool<T, E> {
  /** Keeps a look-alike object from passing for a pool. */
  declare protected readonly pool?: never

  constructor(
    readonly members: readonly Member<T, E>[],
    readonly key: string | undefined,
  ) {}
}

/** A step that may write to events of `T`. */
export class Mutating<T> {
  /** Only for the compiler, which infers `T` from where the step is wired. */
  declare protected readonly event?: (event: T) => void

  constructor(
    readonly step: unknown,
    readonly fields: readonly PropertyKey[] | undefined,
  ) {}
}

/** All that can be wired into a graph over events of `T`. */
export type Step<T> = Member<T, Readonly<T>> | Pool<T, Readonly<T>> | Mutating<T>
