/* What `pool` and `mutating` give. Each wraps other steps, and only says how the graph is to wire them. */

import type { ReadonlyEvent } from '@ring/core'
import { withTag } from '@ring/core/internal'
import type { Member } from './member.js'

/**
 * Carries a pool's key to where the pool is wired, since a pool of workers does not know the event's type. The
 * compiler compares a method's parameters in both directions, so a key that is just a `string` fits any event.
 */
interface Keyed<Key> {
  by(key: Key): void
}

/** The name of a field of `T`, or of any member if `T` is a union. */
type FieldName<T> = ((keyof T | (T extends unknown ? keyof T : never)) & string) | `${keyof T & number}`

/**
 * The result of `pool`: members that share the events of a ring of `T`, and see each as an `E`. `Key` names its key
 * field.
 */
export class Pool<T, E, Key extends string = string> {
  /** Keeps a look-alike object from passing for a pool. */
  declare protected readonly pool?: never
  declare protected readonly keyed?: Keyed<Key>

  constructor(
    readonly members: readonly Member<T, E>[],
    readonly key: string | undefined,
  ) {
    withTag(this, 'RingPool')
  }
}

/** The result of `mutating`: a stage that may write to events of type `T`. */
export class Mutating<T, Key extends string = string> {
  /** Only for the compiler, which infers `T` from where the step is wired. */
  declare protected readonly event?: (event: T) => void
  declare protected readonly keyed?: Keyed<Key>

  constructor(
    readonly step: unknown,
    readonly fields: readonly PropertyKey[] | undefined,
  ) {
    withTag(this, 'RingMutating')
  }
}

/** Anything that can be added to a graph whose events are of type `T`. */
export type Step<T> =
  Member<T, ReadonlyEvent<T>> | Pool<T, ReadonlyEvent<T>, FieldName<T>> | Mutating<T, FieldName<T>>
