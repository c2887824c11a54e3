/* The ten types of number: how each is read and written, and which values it can hold. */

import type { NumberType } from '@ring/threads/internal'

export interface NumberCodec {
  /** What follows `get` and `set` in the names of its `DataView` methods. */
  readonly method: string
  readonly TypedArray: new (length: number) => { [index: number]: unknown }
  /** The values for which `fits` holds, in words. */
  readonly takes: string
  /** A shared ring's values always fit. A local ring's events are plain objects, and may hold anything. */
  fits(value: unknown): boolean
}

export const NUMBERS: Record<NumberType, NumberCodec> = {
  i8: {
    method: 'Int8',
    TypedArray: Int8Array,
    takes: 'an integer from -128 to 127',
    fits: (value) => typeof value === 'number' && (value << 24) >> 24 === value,
  },
  u8: {
    method: 'Uint8',
    TypedArray: Uint8Array,
    takes: 'an integer from 0 to 255',
    fits: (value) => typeof value === 'number' && (value & 0xff) === value,
  },
  i16: {
    method: 'Int16',
    TypedArray: Int16Array,
    takes: 'an integer from -32768 to 32767',
    fits: (value) => typeof value === 'number' && (value << 16) >> 16 === value,
  },
  u16: {
    method: 'Uint16',
    TypedArray: Uint16Array,
    takes: 'an integer from 0 to 65535',
    fits: (value) => typeof value === 'number' && (value & 0xffff) === value,
  },
  i32: {
    method: 'Int32',
    TypedArray: Int32Array,
    takes: 'an integer from -2^31 to 2^31 - 1',
    fits: (value) => typeof value === 'number' && (value | 0) === value,
  },
  u32: {
    method: 'Uint32',
    TypedArray: Uint32Array,
    takes: 'an integer from 0 to 2^32 - 1',
    fits: (value) => typeof value === 'number' && value >>> 0 === value,
  },
  f32: {
    method: 'Float32',
    TypedArray: Float32Array,
    takes: 'a number that Math.fround leaves as it is',
    fits: (value) => typeof value === 'number' && Object.is(Math.fround(value), value),
  },
  f64: {
    method: 'Float64',
    TypedArray: Float64Array,
    takes: 'a number',
    fits: (value) => typeof value === 'number',
  },
  i64: {
    method: 'BigInt64',
    TypedArray: BigInt64Array,
    takes: 'a bigint from -2^63 to 2^63 - 1',
    fits: (value) => typeof value === 'bigint' && BigInt.asIntN(64, value) === value,
  },
  u64: {
    method: 'BigUint64',
    TypedArray: BigUint64Array,
    takes: 'a bigint from 0 to 2^64 - 1',
    fits: (value) => typeof value === 'bigint' && BigInt.asUintN(64, value) === value,
  },
}

/** A `DataView`, for calling a method by its name. */
export type NamedMethods = Record<string, (at: number, ...rest: unknown[]) => unknown>
