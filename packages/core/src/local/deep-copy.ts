import { isEventView, isPlainObject, typeName } from '../value-types.js'

/**
 * Copies nested data: plain objects, arrays, maps, sets, dates and binary data. A function or an instance
 * of any other class cannot be copied faithfully, so the copy refers to the same one.
 *
 * `copies` holds what has been copied so far, so that cycles and repeated references keep their shape.
 */
export function deepCopy(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value)
  const remember = <C>(copy: C): C => (copies.set(value, copy), copy)

  if (isPlainObject(value)) {
    // A spread defines the fields, so the assignments below are safe for `__proto__` and for frozen prototypes.
    const copy = remember({ ...value })
    if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(copy, null)
    for (const key of Object.keys(copy)) copy[key] = deepCopy(copy[key], copies)
    return copy
  }
  if (Array.isArray(value)) {
    const copy = remember(value.slice() as unknown[])
    copy.forEach((element, i) => (copy[i] = deepCopy(element, copies)))
    return copy
  }
  if (ArrayBuffer.isView(value)) return remember(copyView(value))
  if (isEventView(value)) return remember(value.toJSON())

  const type = typeName(value)
  // A subclass may have methods and fields that a copy would lack.
  if (!isPlainObject(Object.getPrototypeOf(value)) && type !== 'Date') return value
  switch (type) {
    case 'Map': {
      const copy = remember(new Map())
      for (const [key, entry] of value as Map<unknown, unknown>)
        copy.set(deepCopy(key, copies), deepCopy(entry, copies))
      return copy
    }
    case 'Set': {
      const copy = remember(new Set())
      for (const member of value as Set<unknown>) copy.add(deepCopy(member, copies))
      return copy
    }
    case 'Date':
      return remember(new Date((value as Date).getTime()))
    case 'ArrayBuffer':
      return remember((value as ArrayBuffer).slice(0))
    default:
      return value
  }
}

function copyView(view: ArrayBufferView): ArrayBufferView {
  // Not the view's own `slice`, which for a Node `Buffer` shares the memory.
  if ('length' in view) return Uint8Array.prototype.slice.call(view)
  return new DataView(new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice().buffer)
}
