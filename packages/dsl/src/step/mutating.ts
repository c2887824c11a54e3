import type { ReadonlyEvent } from '@ring/core'
import type { Member } from './member.js'
import { Mutating, type Pool } from './wrappers.js'

/** An event of which only the fields `K` may be written. */
type Writable<T, K extends keyof T> = Omit<ReadonlyEvent<T>, K> & Pick<T, K>

/**
 * Marks a stage as one that writes to events, so that the stages after it see the changes.
 *
 * A stage that writes must not run in parallel with any other stage, unless it lists the `fields` that it writes.
 * By listing them, you promise that no parallel stage reads them. Nothing checks that promise.
 */
export function mutating<T, K extends keyof T, Key extends string = string>(
  step: Member<T, Writable<T, NoInfer<K>>> | Pool<T, Writable<T, NoInfer<K>>, Key>,
  fields: readonly K[],
): Mutating<T, Key>
export function mutating<T, Key extends string = string>(
  step: Member<T, T> | Pool<T, T, Key>,
  fields?: readonly (unknown extends T ? string : keyof NoInfer<T>)[],
): Mutating<T, Key>
export function mutating<T>(step: unknown, fields?: readonly PropertyKey[]): Mutating<T> {
  if (step instanceof Mutating) throw new TypeError('This stage is mutating already: wrap it once')
  if (
    fields !== undefined &&
    !(Array.isArray(fields) && fields.every((field) => typeof field === 'string'))
  ) {
    throw new TypeError(`The fields of mutating must be an array of names, got ${typeof fields}`)
  }
  return new Mutating(step, fields && [...fields])
}
