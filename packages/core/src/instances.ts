/*
 * Each of Ring's objects that a user can hold has a `Symbol.toStringTag`, such as `RingConsumer`. It serves twice:
 *
 * - Vue leaves an object that has a tag as it is. It would wrap any other in a proxy, which has no private fields.
 * - An object with the right tag but of the wrong class was made by a second installed copy of the package.
 */
import { typeName } from './value-types.js'

/** Throws if a value that is not of this copy's class has one of that class's `tags`. */
export function refuseOtherCopy(value: unknown, tags: readonly string[], packageName = '@ring/core'): void {
  const tag = typeName(value)
  if (!tags.includes(tag)) return
  throw new TypeError(
    `This ${tag} was made by another copy of ${packageName}. Two copies are installed, and their objects ` +
      `cannot be mixed: find them with "npm ls ${packageName}", and keep one`,
  )
}

/** Gives a tag to a plain object. */
export function withTag<O extends object>(object: O, tag: string): O {
  return Object.defineProperty(object, Symbol.toStringTag, { value: tag })
}
