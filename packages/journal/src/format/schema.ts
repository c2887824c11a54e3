/* A schema as a segment stores it: the calls that make it, as JSON. It says nothing of how a ring lays out a slot. */

import {
  array,
  bool,
  bytes,
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  oneOf,
  struct,
  text,
  u8,
  u16,
  u32,
  u64,
  type Field,
} from '@ring/threads'
import {
  describe,
  difference,
  show,
  structLayout,
  type Layout,
  type StructLayout,
} from '@ring/threads/internal'

/** Reading a schema recurses, so a file must not be able to ask for any depth. */
const MAX_DEPTH = 64

export interface StoredField {
  readonly type: string
  readonly values?: readonly string[]
  readonly maxBytes?: number
  readonly length?: number
  readonly element?: StoredField
  readonly fields?: readonly (readonly [name: string, field: StoredField])[]
}

function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return
  throw new RangeError(
    `A journal's schema nests at most ${MAX_DEPTH} deep, but this one is deeper. Flatten it.`,
  )
}

export function storeSchema(layout: Layout, depth = 0): StoredField {
  checkDepth(depth)
  switch (layout.fieldKind) {
    case 'number':
      return { type: layout.type }
    case 'bool':
      return { type: 'bool' }
    case 'oneOf':
      return { type: 'oneOf', values: layout.values }
    case 'text':
    case 'bytes':
      return { type: layout.fieldKind, maxBytes: layout.maxBytes }
    case 'payload':
      return { type: layout.of }
    case 'array':
      return { type: 'array', length: layout.length, element: storeSchema(layout.element, depth + 1) }
    case 'struct':
      return {
        type: 'struct',
        fields: layout.members.map((member) => [member.name, storeSchema(member.layout, depth + 1)]),
      }
    default:
      throw new TypeError(
        `A schema must have only field types that this @ring/journal knows, but got the kind ` +
          `${show((layout as Layout).fieldKind)}. Install a newer @ring/journal.`,
      )
  }
}

/** Rebuilds a schema from its stored form. The builders check their arguments, so an invalid schema throws. */
export function loadSchema(stored: unknown): StructLayout {
  return structLayout(loadField(stored as StoredField, 0))
}

function loadField(stored: StoredField, depth: number): Field {
  checkDepth(depth)
  const { type } = stored
  switch (type) {
    case 'oneOf':
      return oneOf(...stored.values!)
    case 'text':
      return stored.maxBytes === undefined ? text() : text(stored.maxBytes)
    case 'bytes':
      return stored.maxBytes === undefined ? bytes() : bytes(stored.maxBytes)
    case 'array':
      return array(loadField(stored.element!, depth + 1), stored.length!)
    case 'struct':
      return struct(
        Object.fromEntries(stored.fields!.map(([name, field]) => [name, loadField(field, depth + 1)])),
      )
  }
  const simple: Record<string, Field> = { i8, u8, i16, u16, i32, u32, f32, f64, i64, u64, bool }
  if (!Object.hasOwn(simple, type)) throw new TypeError(`there is no field type ${show(type)}`)
  return simple[type]!
}

/** Where `actual` first departs from `expected`, as a clause that names the field; `undefined` if they are equal. */
export function schemaDifference(expected: StructLayout, actual: StructLayout): string | undefined {
  return difference(describe(expected), describe(actual))
}
