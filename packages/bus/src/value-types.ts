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
