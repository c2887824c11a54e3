import { isError, isEventView, typeName } from '@ring/core/internal'

interface TypedArray extends ArrayBufferView {
  readonly length: number
  readonly [Symbol.toStringTag]: string
}

type TypedArrayClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => TypedArray

/** The kinds of typed array that msgpackr has a code for. */
const CODED = /Int|Uint|Float32|Float64/

/** Tells the values that msgpackr would get wrong, and makes equal ones that it knows. */
export interface FamiliarTypes {
  isUnfamiliar(value: object): boolean
  toFamiliar(value: object): unknown
}

/**
 * msgpackr knows a built-in type only by the class that it saw as it loaded. It would take a value from another
 * realm, or an instance of some subclasses, for a plain object. Call this as it loads, to see the same classes:
 * fake timers replace `Date` at any time.
 */
export function familiarTypes(): FamiliarTypes {
  const { ArrayBuffer, DataView, Date, Error, RegExp, Set } = globalThis
  const AnyTypedArray = Object.getPrototypeOf(Uint8Array) as TypedArrayClass

  /** The function that makes `value` familiar, or `undefined` if it needs none. */
  function converterFor(value: object): ((value: never) => unknown) | undefined {
    if (ArrayBuffer.isView(value) && 'length' in value) {
      const isKnown = value instanceof AnyTypedArray && value.constructor === classOf(value)
      return isKnown ? undefined : copyTypedArray
    }
    // msgpackr has dealt with an instance of `Map` itself before it asks.
    if (value instanceof Map) return copyMap
    if (value instanceof Date || value instanceof Set || value instanceof Error) return undefined
    switch (typeName(value)) {
      case 'Object':
      case 'Array':
        return undefined
      case 'Map':
        return copyMap
      case 'Set':
        return (set: Set<unknown>) => new Set(set)
      case 'Date':
        return (date: Date) => new Date(Date.prototype.getTime.call(date))
      case 'RegExp':
        return value instanceof RegExp ? undefined : ({ source, flags }: RegExp) => new RegExp(source, flags)
      case 'ArrayBuffer':
        return value instanceof ArrayBuffer ? undefined : copyBuffer
      case 'DataView':
        return value instanceof DataView ? undefined : copyDataView
      default:
        return isError(value) ? copyError : isEventView(value) ? plainEvent : undefined
    }
  }

  function copyTypedArray(array: TypedArray): TypedArray {
    const Class = classOf(array)
    if (!Class) throw new TypeError(`it has a value of type ${array[Symbol.toStringTag]}`)
    const copy = new Class(array.buffer, array.byteOffset, array.length)
    if (copy instanceof AnyTypedArray) return copy
    // Under jest, `Uint8Array` and the other typed arrays belong to two different realms.
    const prototype = Object.create(AnyTypedArray.prototype, { constructor: { value: Class } }) as object
    return Object.setPrototypeOf(copy, prototype) as TypedArray
  }

  function copyBuffer(buffer: ArrayBuffer): ArrayBuffer {
    const copy = new ArrayBuffer(buffer.byteLength)
    new Uint8Array(copy).set(new Uint8Array(buffer))
    return copy
  }

  function copyDataView({ buffer, byteOffset, byteLength }: DataView): DataView {
    return new DataView(buffer, byteOffset, byteLength)
  }

  function copyError({ name, message, cause, errors }: AggregateError): Error {
    const copy = Array.isArray(errors)
      ? new AggregateError(errors, message, { cause })
      : new Error(message, { cause })
    return Object.defineProperty(copy, 'name', { value: name })
  }

  return {
    isUnfamiliar: (value) => converterFor(value) !== undefined,
    toFamiliar: (value) => converterFor(value)!(value as never),
  }
}

/** msgpackr goes by the name of a typed array's class, and for a subclass writes what it cannot read back. */
function classOf(array: ArrayBufferView): TypedArrayClass | undefined {
  const name = (array as TypedArray)[Symbol.toStringTag]
  return CODED.test(name) ? (globalThis as unknown as Record<string, TypedArrayClass>)[name] : undefined
}

function copyMap(map: Map<unknown, unknown>): Map<unknown, unknown> {
  return new Map(map)
}

function plainEvent(event: { toJSON(): unknown }): unknown {
  return event.toJSON()
}
