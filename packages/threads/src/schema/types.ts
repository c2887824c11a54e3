declare const reads: unique symbol
declare const copies: unique symbol
declare const event: unique symbol
declare const view: unique symbol

/** The type of one field of a struct. Reading the field returns a `T`, and `toJSON()` copies it as a `Copy`. */
export interface Field<T = unknown, Copy = T> {
  readonly [reads]: T
  readonly [copies]: Copy
}

/** A schema whose events are `T`. It is also a field, so structs nest. */
export interface Struct<T = unknown> extends Field<
  Nested<T>,
  T extends { toJSON(): infer Copy } ? Copy : unknown
> {
  readonly [event]: T
}

/**
 * The type of a struct's events, as in `Infer<typeof Trade>`. For any other field, it is the type of the field's
 * value.
 */
export type Infer<S extends Field> = S extends { readonly [event]: infer T } ? T : S[typeof reads]

/**
 * The type of an event as a plain object, as in `Plain<typeof Trade>`. `toJSON()` returns it, and `publish` accepts
 * it.
 */
export type Plain<S extends Field> = S[typeof copies]

/** `toJSON` is optional on a nested struct, so that a plain object can be assigned to it. */
type Nested<T> = { [K in keyof WithOptionalCopy<T>]: WithOptionalCopy<T>[K] }

type WithOptionalCopy<T> = Omit<T, 'toJSON'> & Partial<Pick<T, keyof T & 'toJSON'>>

/**
 * The event that has the fields `F`. It is a mapped type of its own so that a compiler's message gives this name
 * and the schema, and does not spell out every field once for the event and again for `toJSON`.
 */
export type EventOf<F extends Record<string, Field>> = { [K in keyof Members<F>]: Members<F>[K] }

type Members<F extends Record<string, Field>> = { -readonly [K in keyof F]: F[K][typeof reads] } & {
  /** A plain, deep copy that stays valid after the slot is reused. */
  toJSON(): { -readonly [K in keyof F]: F[K][typeof copies] }
}

/** A field of numbers, whose arrays read as the typed array `View`. */
export interface NumberField<T, View> extends Field<T> {
  readonly [view]: View
}

/** A view of an array of anything but numbers. A plain array of the same length can be assigned to it. */
export interface Elements<T> extends Iterable<T> {
  readonly length: number
  [index: number]: T
  at(index: number): T | undefined
}

/** An array of the field `F`. */
export type ArrayOf<F extends Field> = Field<
  F extends { readonly [view]: infer View } ? View : Elements<F[typeof reads]>,
  F[typeof copies][]
>

// Short names, by which a compiler's message shows a schema much as it was written.
export type I8 = NumberField<number, Int8Array>
export type U8 = NumberField<number, Uint8Array>
export type I16 = NumberField<number, Int16Array>
export type U16 = NumberField<number, Uint16Array>
export type I32 = NumberField<number, Int32Array>
export type U32 = NumberField<number, Uint32Array>
export type F32 = NumberField<number, Float32Array>
export type F64 = NumberField<number, Float64Array>
export type I64 = NumberField<bigint, BigInt64Array>
export type U64 = NumberField<bigint, BigUint64Array>
export type Bool = Field<boolean>
export type OneOf<Value> = Field<Value>
export type Text = Field<string>
export type Bytes = Field<Uint8Array>
