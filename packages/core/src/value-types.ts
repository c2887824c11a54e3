/*
 * Tests of a value's type that hold in any realm. `instanceof` does not: a vm context, an iframe and each jest test
 * file have classes of their own, and are handed values that were made elsewhere.
 */

/** The built-in type of a value, such as `Date` or `Uint8Array`. It is `Object` for an instance of a user's class. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && typeName(value) === 'Uint8Array')
}

export function isDate(value: object): value is Date {
  // The cheap test goes first, since asking a shared ring's event for its type reads all its fields.
  return 'getTime' in value && (value instanceof Date || typeName(value) === 'Date')
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || ['Error', 'DOMException'].includes(typeName(value))
}

/** Whether a value is an object of no class, as a literal or `JSON.parse` makes. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  // In every realm, `Object.prototype` is the end of the chain.
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype as object, 'hasOwnProperty')
}

/** Whether a value is an event of a shared ring, or a struct or an array within one. Its tag holds its values. */
export function isEventView(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && /^[{[]/.test(typeName(value))
}
