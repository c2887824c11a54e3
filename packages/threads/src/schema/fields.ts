import {
  PAYLOAD_FIELD_BYTES,
  isLayout,
  placeMembers,
  roundUp,
  type Layout,
  type NumberType,
} from './layout.js'
import type {
  ArrayOf,
  Bool,
  Bytes,
  EventOf,
  F32,
  F64,
  Field,
  I8,
  I16,
  I32,
  I64,
  OneOf,
  Struct,
  Text,
  U8,
  U16,
  U32,
  U64,
} from './types.js'
import { pathTo, show } from './wording.js'

/** No field can be larger than the largest shared ring. */
const MAX_BYTES = 0x8000_0000
const MAX_VALUES = 65536

function field<F extends Field>(layout: Layout): F {
  if (layout.size > MAX_BYTES) {
    throw new RangeError(
      `A field takes at most 2 GiB, but this ${layout.fieldKind} needs ${layout.size} bytes.`,
    )
  }
  return Object.freeze(layout) as unknown as F
}

function number<F extends Field>(type: NumberType, size: number): F {
  return field({ fieldKind: 'number', type, size, align: size })
}

function checkCount(what: string, count: number): void {
  if (Number.isInteger(count) && count > 0) return
  const Refusal = typeof count === 'number' ? RangeError : TypeError
  throw new Refusal(`${what} must be a whole number from 1 up, but got ${show(count)}.`)
}

function checkField(what: string, type: unknown): Layout {
  if (isLayout(type)) return type
  throw new TypeError(
    `${what} must be a field type such as f64, text(16) or struct({ … }), but got ${show(type)}.`,
  )
}

function sized<F extends Field>(fieldKind: 'text' | 'bytes', limit: [maxBytes?: number]): F {
  // An argument that is `undefined` is more likely a missing setting than a wish for no limit.
  if (limit.length === 0)
    return field({ fieldKind: 'payload', of: fieldKind, size: PAYLOAD_FIELD_BYTES, align: 4 })
  const maxBytes = limit[0]!
  checkCount(`The maxBytes of ${fieldKind}()`, maxBytes)
  return field({ fieldKind, maxBytes, size: 4 + roundUp(maxBytes, 4), align: 4 })
}

/** A signed 8-bit integer. */
export const i8: I8 = /* @__PURE__ */ number('i8', 1)
/** An unsigned 8-bit integer. */
export const u8: U8 = /* @__PURE__ */ number('u8', 1)
/** A signed 16-bit integer. */
export const i16: I16 = /* @__PURE__ */ number('i16', 2)
/** An unsigned 16-bit integer. */
export const u16: U16 = /* @__PURE__ */ number('u16', 2)
/** A signed 32-bit integer. */
export const i32: I32 = /* @__PURE__ */ number('i32', 4)
/** An unsigned 32-bit integer. */
export const u32: U32 = /* @__PURE__ */ number('u32', 4)
/** A 32-bit float. */
export const f32: F32 = /* @__PURE__ */ number('f32', 4)
/** A 64-bit float, which holds any JavaScript number. */
export const f64: F64 = /* @__PURE__ */ number('f64', 8)
/** A signed 64-bit integer, as a bigint. */
export const i64: I64 = /* @__PURE__ */ number('i64', 8)
/** An unsigned 64-bit integer, as a bigint. */
export const u64: U64 = /* @__PURE__ */ number('u64', 8)
/** `true` or `false`. */
export const bool: Bool = /* @__PURE__ */ field({ fieldKind: 'bool', size: 1, align: 1 })

/**
 * A field that holds one of the listed strings, stored as an index. List up to 65,536. A new slot holds the first.
 */
export function oneOf<const Values extends readonly string[]>(...values: Values): OneOf<Values[number]> {
  if (values.length === 0 || values.length > MAX_VALUES) {
    throw new RangeError(`oneOf() takes from 1 to ${MAX_VALUES} values, but got ${values.length}.`)
  }
  const seen = new Set<string>()
  for (const value of values) {
    if (typeof value !== 'string') {
      throw new TypeError(`oneOf() takes strings, as in oneOf('buy', 'sell'), but got ${show(value)}.`)
    }
    if (seen.has(value)) throw new RangeError(`oneOf() takes distinct values, but got ${show(value)} twice.`)
    seen.add(value)
  }
  const size = values.length > 256 ? 2 : 1
  return field({ fieldKind: 'oneOf', values, size, align: size })
}

/**
 * A string field, stored as UTF-8. Assigning encodes the string, and each read decodes a new one.
 *
 * With `maxBytes`, every slot has room for that many bytes, and assigning more is a `RangeError`. Without it, each
 * string takes the room that it needs from the ring's `payloadBytes`, and only producers can assign the field.
 */
export function text(maxBytes?: number): Text
export function text(...limit: [maxBytes?: number]): Text {
  return sized('text', limit)
}

/**
 * A field of binary data. Assigning copies a `Uint8Array` in. Reading returns a view of the shared memory, which is
 * valid only as long as the event is. `maxBytes` works as it does for `text`.
 */
export function bytes(maxBytes?: number): Bytes
export function bytes(...limit: [maxBytes?: number]): Bytes {
  return sized('bytes', limit)
}

/**
 * A field of exactly `length` elements. Assigning copies them in. Reading returns a view of the slot, which is a
 * typed array if the elements are numbers.
 */
export function array<F extends Field>(type: F, length: number): ArrayOf<F> {
  const element = checkField('The type of array()', type)
  checkCount('The length of array()', length)
  return field({ fieldKind: 'array', element, length, size: element.size * length, align: element.align })
}

/**
 * Defines the schema of an event, as in `struct({ price: f64, symbol: text(12) })`. A struct can also be a field of
 * another struct. A field may have any name except `toJSON` and `__proto__`.
 */
export function struct<F extends Record<string, Field>>(fields: F): Struct<EventOf<F>> {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields) || isOwnLayout(fields)) {
    throw new TypeError(`struct() takes named fields, as in struct({ price: f64 }), but got ${show(fields)}.`)
  }
  // In an object literal, `__proto__: f64` sets the prototype, and the field would vanish.
  const names = isLayout(Object.getPrototypeOf(fields)) ? ['__proto__'] : Reflect.ownKeys(fields)
  const members = names
    .filter((name) => name !== Symbol.toStringTag)
    .map((name): [string, Layout] => {
      if (typeof name === 'symbol' || name === 'toJSON' || name === '__proto__') {
        throw new TypeError(`A field cannot be named ${show(name)}. Give it another name.`)
      }
      return [name, checkField(`Field ${pathTo('', name)}`, fields[name])]
    })
  if (members.length === 0) throw new RangeError('A struct needs at least one field, but got none.')
  return field(placeMembers(members))
}

function isOwnLayout(value: object): boolean {
  return Object.hasOwn(value, 'fieldKind') && isLayout(value)
}
