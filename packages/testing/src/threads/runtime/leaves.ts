import { isAnyArrayBuffer, isArrayBufferView, isDate } from 'node:util/types'

/**
 * Maps the objects in `root` that are not arrays, maps, sets, dates or records, in place or into a copy. `wrap` gives what
 * stands for each of those containers in the result, which for a map, a set or a date must be itself.
 */
export function mapLeaves(
  root: unknown,
  name: string,
  inPlace: boolean,
  map: (leaf: object, path: string) => unknown,
  wrap: (container: object, path: string) => object = (container) => container,
): unknown {
  const seen = new Map<object, unknown>()
  const visit = (value: unknown, path: string): unknown => {
    if (typeof value !== 'object' || value === null) return value
    if (seen.has(value)) return seen.get(value)
    if (isDate(value)) return (seen.set(value, value), wrap(value, path))
    if (value instanceof Map || value instanceof Set) {
      const entries = [...value.entries()]
      const result = inPlace ? value : value instanceof Map ? new Map() : new Set()
      result.clear()
      seen.set(value, result)
      entries.forEach(([key, member], index) => {
        if (result instanceof Set) result.add(visit(member, `${path}.${index}`))
        else
          result.set(
            visit(key, `${path}.key${index}`),
            visit(member, `${path}.${typeof key === 'string' ? key : index}`),
          )
      })
      return wrap(result, path)
    }
    const record = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'
    const result = !record
      ? map(value, path)
      : inPlace
        ? value
        : Array.isArray(value)
          ? new Array(value.length)
          : {}
    seen.set(value, record ? wrap(result as object, path) : result)
    if (inPlace && value instanceof Error && 'cause' in value)
      value.cause = visit(value.cause, `${path}.cause`)
    if (!record) return result
    for (const key of Object.keys(value)) {
      const member: unknown = Reflect.get(value, key)
      const mapped = typeof member === 'object' ? visit(member, `${path}.${key}`) : member
      if (inPlace && mapped === member) continue
      if (key !== '__proto__') Reflect.set(result as object, key, mapped)
      else Object.defineProperty(result, key, { value: mapped, enumerable: true, writable: true })
    }
    return seen.get(value)
  }
  return visit(root, name)
}

/** The buffer that `leaf` is, or is a view of. */
export function bufferOf(leaf: object): ArrayBufferLike | undefined {
  if (isAnyArrayBuffer(leaf)) return leaf
  const isWasmMemory = Object.prototype.toString.call(leaf) === '[object WebAssembly.Memory]'
  return isArrayBufferView(leaf) || isWasmMemory ? (leaf as ArrayBufferView).buffer : undefined
}

/** Every buffer that a value holds. */
export function buffersIn(value: unknown): ArrayBufferLike[] {
  const buffers = new Set<ArrayBufferLike | undefined>()
  mapLeaves(value, '', true, (leaf) => (buffers.add(bufferOf(leaf)), leaf))
  return [...buffers].filter((buffer) => buffer !== undefined)
}
