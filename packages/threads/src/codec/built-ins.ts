/*
 * Reads built-in objects as structured clone does: by what they hold, whatever their realm and whatever a subclass
 * overrides. A built-in method or getter throws on any object but one of its own type, which makes it a test too.
 */
import { isError, isEventView, typeName } from '@ring/core/internal'

const UNWRAP = {
  Map: (value: object): unknown => Map.prototype.has.call(value, 0),
  Set: (value: object): unknown => Set.prototype.has.call(value, 0),
  Date: (value: object): number => Date.prototype.getTime.call(value),
  RegExp: (value: object): string => Reflect.get(RegExp.prototype, 'source', value),
  ArrayBuffer: (value: object): number => Reflect.get(ArrayBuffer.prototype, 'byteLength', value),
  Boolean: (value: object): boolean => Boolean.prototype.valueOf.call(value),
  Number: (value: object): number => Number.prototype.valueOf.call(value),
  String: (value: object): string => String.prototype.valueOf.call(value),
  BigInt: (value: object): bigint => BigInt.prototype.valueOf.call(value),
}

type BuiltIn = keyof typeof UNWRAP

/** How an object is encoded. A `View` is a typed array or a `DataView`, and an `Event` is of a shared ring. */
export type ObjectType = BuiltIn | 'Object' | 'Error' | 'View' | 'Event'

/** The type of an object that is no array. Throws if it cannot be carried, as a promise or a host's object cannot. */
export function objectTypeOf(value: object): ObjectType {
  if (ArrayBuffer.isView(value)) return 'View'
  const name = typeName(value)
  const looksBuiltIn = value instanceof Error || value instanceof Date || value instanceof RegExp
  if (name === 'Object' && !(Symbol.toStringTag in value) && !looksBuiltIn) return 'Object'
  if (Object.hasOwn(UNWRAP, name) && holds(name as BuiltIn, value)) return name as BuiltIn
  if (isError(value)) return 'Error'
  if (isEventView(value)) return 'Event'
  // A subclass may have a tag of its own.
  const type = (Object.keys(UNWRAP) as BuiltIn[]).find((type) => holds(type, value))
  if (type) return type
  // A proxy of a built-in object holds nothing itself, but its own methods may work.
  if (value instanceof Map) return 'Map'
  if (value instanceof Set) return 'Set'
  if (value instanceof Date) return 'Date'
  if (value instanceof RegExp) return 'RegExp'
  if (value instanceof Object.getPrototypeOf(Int8Array)) return 'View'
  if (name === 'Object') return 'Object'
  throw new TypeError(`it has a value of type ${name}`)
}

function holds(type: BuiltIn, value: object): boolean {
  try {
    UNWRAP[type](value)
    return true
  } catch {
    return false
  }
}

/** The time of a date, or the primitive in a box. */
export function unwrap(type: BuiltIn, value: object): unknown {
  return type === 'Date' && !holds(type, value) ? (value as Date).getTime() : UNWRAP[type](value)
}

/** A set's members, or a map's keys and values by turns. It is a copy, since a getter may change the collection. */
export function itemsOf(type: 'Map' | 'Set', value: object): unknown[] {
  const items: unknown[] = []
  const { forEach } = (holds(type, value) ? globalThis[type].prototype : value) as Map<unknown, unknown>
  forEach.call(value, (item, key) => (type === 'Map' ? items.push(key, item) : items.push(item)))
  return items
}

/** The name of a view's built-in class, and the bytes that it shows. Throws if they are gone. */
export function contentsOf(given: object): [type: string, bytes: Uint8Array] {
  // A proxy of a typed array may give a real one.
  const view = ArrayBuffer.isView(given) ? given : (given as Uint8Array).subarray()
  const typedArray = Object.getPrototypeOf(Int8Array.prototype) as Int8Array
  const type = Reflect.get(typedArray, Symbol.toStringTag, view) as string | undefined
  const prototype = type ? typedArray : DataView.prototype
  // `at` throws if the buffer is detached, or has shrunk from under the view. A DataView's getters do so themselves.
  if (type) typedArray.at.call(view, 0)
  const read = <K extends keyof ArrayBufferView>(key: K): ArrayBufferView[K] =>
    Reflect.get(prototype as ArrayBufferView, key, view)
  return [type ?? 'DataView', new Uint8Array(read('buffer'), read('byteOffset'), read('byteLength'))]
}

/** A buffer as the built-in class of a name, or a view of all of it. */
export function viewAs(type: string, buffer: ArrayBuffer): object {
  const classes = globalThis as unknown as Record<string, new (buffer: ArrayBuffer) => object>
  return type === 'ArrayBuffer' ? buffer : new classes[type]!(buffer)
}
