import type { ReadonlyEvent } from '@ring/core'
import { checkMember, type Member } from './member.js'
import { Mutating, Pool } from './wrappers.js'

/**
 * Shares events among `members`, so that each event goes to only one of them. By default an event goes to whichever
 * member is idle. With `key`, events with the same value in that field go to the same member, in order. No member
 * may write the key.
 *
 * A stage after the pool sees an event only when that event and all earlier ones have been handled.
 */
export function pool<T, E = ReadonlyEvent<T>, Key extends string = string>(
  members: readonly Member<T, E>[],
  options: { key?: Key & (unknown extends E ? string : keyof NoInfer<E>) } = {},
): Pool<T, E, Key> {
  if (!Array.isArray(members)) throw new TypeError(`A pool takes an array of members, got ${typeof members}`)
  if (members.length === 0) throw new RangeError('A pool needs at least one member, got none')
  const key: unknown = options?.key
  if (typeof options !== 'object' || (key !== undefined && typeof key !== 'string')) {
    throw new TypeError(
      `A pool's key is the name of a field, as in { key: 'symbol' }, got ${typeof (key ?? options)}`,
    )
  }
  for (const member of members) {
    if (member instanceof Mutating)
      throw new TypeError('One member of a pool cannot be mutating alone: use mutating(pool([...]))')
    if (member instanceof Pool) throw new TypeError('A pool cannot be a member of another: list its members')
    checkMember(member)
  }
  return new Pool([...members], key)
}
