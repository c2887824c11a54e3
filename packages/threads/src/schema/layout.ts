/*
 * How fields lie in a slot. Changing any of it changes the layout version.
 *
 *   number   its own width
 *   bool     one byte, 0 or 1
 *   oneOf    the value's index: one byte, or two beyond 256 values
 *   text     | i32 length | UTF-8, padded to whole words |
 *   bytes    | i32 length | bytes, padded to whole words |
 *   payload  | i32 offset | i32 length |, of text or bytes that lie in the ring's payload room
 *   array    its elements, end to end
 *   struct   its fields from the most aligned to the least, padded to the first one's alignment
 *
 * A slot of zeros is a valid event.
 */
import { show } from './wording.js'

export type NumberType = 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'f32' | 'f64' | 'i64' | 'u64'

interface Extent<Kind> {
  readonly fieldKind: Kind
  /** In bytes, and always a multiple of `align`. */
  readonly size: number
  readonly align: number
}

export interface NumberLayout extends Extent<'number'> {
  readonly type: NumberType
}

export interface OneOfLayout extends Extent<'oneOf'> {
  readonly values: readonly string[]
}

export interface SizedLayout extends Extent<'text' | 'bytes'> {
  readonly maxBytes: number
}

/** `text()` or `bytes()` with no limit. */
export interface PayloadLayout extends Extent<'payload'> {
  readonly of: 'text' | 'bytes'
}

export interface ArrayLayout extends Extent<'array'> {
  readonly element: Layout
  readonly length: number
}

export interface StructLayout extends Extent<'struct'> {
  /** In the order they were declared. */
  readonly members: readonly Member[]
}

export interface Member {
  readonly name: string
  readonly offset: number
  readonly layout: Layout
}

/** What a `Field` is behind its opaque type: plain data. */
export type Layout =
  NumberLayout | Extent<'bool'> | OneOfLayout | SizedLayout | PayloadLayout | ArrayLayout | StructLayout

export function isLayout(value: unknown): value is Layout {
  return typeof value === 'object' && value !== null && typeof (value as Layout).fieldKind === 'string'
}

/** Whether the field reads as a view of bytes. */
export function holdsBytes(layout: Layout): boolean {
  return layout.fieldKind === 'bytes' || (layout.fieldKind === 'payload' && layout.of === 'bytes')
}

export function roundUp(size: number, align: number): number {
  return Math.ceil(size / align) * align
}

/** Gives each field its offset. Taking the most aligned first leaves no gaps. */
export function placeMembers(fields: readonly (readonly [string, Layout])[]): StructLayout {
  const members = fields.map(([name, layout]) => ({ name, offset: 0, layout }))
  let size = 0
  let align = 1
  for (const member of [...members].sort((a, b) => b.layout.align - a.layout.align)) {
    member.offset = size
    size += member.layout.size
    align = Math.max(align, member.layout.align)
  }
  return { fieldKind: 'struct', size: roundUp(size, align), align, members }
}

export function structLayout(schema: unknown): StructLayout {
  if (isLayout(schema) && schema.fieldKind === 'struct') return schema
  const got = isLayout(schema) ? 'a lone field' : show(schema)
  throw new TypeError(`A schema must be a struct, but got ${got}. Make one with struct({ price: f64 }).`)
}

export const PAYLOAD_FIELD_BYTES = 8

/** The offset of each payload field within a field that starts at `start`. */
export function payloadOffsets(layout: Layout, start = 0): number[] {
  switch (layout.fieldKind) {
    case 'payload':
      return [start]
    case 'struct':
      return layout.members.flatMap((member) => payloadOffsets(member.layout, start + member.offset))
    case 'array': {
      const { element, length } = layout
      const first = payloadOffsets(element, start)
      if (first.length === 0) return first
      return Array.from({ length }, (_, i) => first.map((offset) => offset + i * element.size)).flat()
    }
    default:
      return []
  }
}

export function hasPayloads(schema: unknown): boolean {
  return payloadOffsets(structLayout(schema)).length > 0
}

/** The bytes that one slot takes. */
export function strideOf(schema: unknown): number {
  return structLayout(schema).size
}
