import { arrayView } from './array-view.js'
import type { ArrayLayout, Layout, StructLayout } from './layout.js'
import { checkPayload, payloadAccessor } from './payload-accessor.js'
import type { Payload, RingPayloads } from './payloads.js'
import { boolAccessor, bytesAccessor, numberAccessor, oneOfAccessor } from './scalars.js'
import { copy, shiftFor, Storage, type Accessor } from './storage.js'
import { closureView, generatedView, type ViewClass } from './struct-view.js'
import { textAccessor } from './text.js'
import { checkElements, pathTo, wrongType } from './wording.js'

/** What the fields of one ring have in common. */
export interface Binding {
  readonly storage: Storage
  /** Present if the schema has payload fields. */
  readonly payloads?: RingPayloads | undefined
  /** Whether to generate code. Cleared at the host's first refusal, as each one may be logged or reported. */
  codegen: boolean
}

/** The class of views of the struct at `path`, whose places are counted in `unit` bytes. */
export function viewClass(layout: StructLayout, binding: Binding, path: string, unit = 1): ViewClass {
  const accessors = layout.members.map((member) =>
    accessor(member.layout, binding, pathTo(path, member.name)),
  )
  const generated = binding.codegen ? generatedView(layout, accessors, binding.storage, unit) : undefined
  if (generated === undefined) binding.codegen = false
  return generated ?? closureView(layout, accessors, unit)
}

/** The accessor of one field that has no payloads, made without generating code. */
export function fieldAccessor(layout: Layout, storage: Storage, path: string): Accessor {
  return accessor(layout, { storage, codegen: false }, path)
}

function accessor(layout: Layout, binding: Binding, path: string): Accessor {
  const { storage } = binding
  switch (layout.fieldKind) {
    case 'number':
      return numberAccessor(layout, storage)
    case 'bool':
      return boolAccessor(storage, path)
    case 'oneOf':
      return oneOfAccessor(layout, storage, path)
    case 'text':
      return textAccessor(layout.maxBytes, storage, path)
    case 'bytes':
      return bytesAccessor(layout.maxBytes, storage, path)
    case 'payload':
      return payloadAccessor(layout, binding.payloads!, path)
    case 'array':
      return { get: arrayGetter(layout, binding, path), set: stagedSetter(layout, binding, path) }
    case 'struct': {
      const View = viewClass(layout, binding, path)
      return { get: (offset) => new View(offset), set: stagedSetter(layout, binding, path) }
    }
  }
}

function arrayGetter(layout: ArrayLayout, binding: Binding, path: string): Accessor['get'] {
  const { element, length } = layout
  if (element.fieldKind !== 'number') return arrayView(layout, accessor(element, binding, `${path}[]`), path)
  const numbers = binding.storage.numbers(element.type)
  const shift = shiftFor(element.size)
  return (offset) => numbers.subarray(offset >>> shift, (offset >>> shift) + length)
}

/** Private memory in which an array or a struct is built. Its payloads are only listed, each with its offset. */
interface Draft {
  readonly storage: Storage
  readonly payloads: [field: number, Payload][]
}

/**
 * Assigns an array or a struct by building it in private memory and copying that in. So a refusal halfway
 * changes nothing, and the value may be made of views of the very field that it replaces.
 */
function stagedSetter(layout: ArrayLayout | StructLayout, binding: Binding, path: string): Accessor['set'] {
  const { bytes } = binding.storage
  let idle: { bytes: Uint8Array; payloads: Draft['payloads']; write: Accessor['set'] } | undefined
  return (offset, value) => {
    // A getter of `value` may assign this field of another event, so a draft in use is not lent again.
    let draft = idle
    idle = undefined
    if (draft === undefined) {
      const storage = new Storage(new ArrayBuffer(layout.size), 0, layout.size)
      const payloads: Draft['payloads'] = []
      draft = { bytes: storage.bytes, payloads, write: partWriter(layout, { storage, payloads }, path) }
    }
    const { payloads } = draft
    try {
      draft.write(0, value)
      const writePayloads =
        payloads.length > 0 ? binding.payloads!.prepareAll(offset, payloads, path) : undefined
      copy(draft.bytes, 0, bytes, offset, layout.size)
      writePayloads?.()
    } finally {
      if (payloads.length > 0) payloads.length = 0
      idle = draft
    }
  }
}

/** Writes a value part by part, stopping wherever one is refused. */
function partWriter(layout: Layout, draft: Draft, path: string): Accessor['set'] {
  if (layout.fieldKind === 'array') return elementWriter(layout, draft, path)
  if (layout.fieldKind === 'struct') return memberWriter(layout, draft, path)
  if (layout.fieldKind !== 'payload') return fieldAccessor(layout, draft.storage, path).set
  return (offset, value) => void draft.payloads.push([offset, checkPayload(layout, value, path)])
}

function elementWriter({ element, length }: ArrayLayout, draft: Draft, path: string): Accessor['set'] {
  const write = partWriter(element, draft, `${path}[]`)
  const numbers = element.fieldKind === 'number' ? draft.storage.numbers(element.type) : undefined
  return (offset, value) => {
    const elements = checkElements(path, length, value)
    if (numbers) numbers.set(elements, offset / element.size)
    else for (let i = 0; i < length; i++) write(offset + i * element.size, elements[i])
  }
}

function memberWriter(layout: StructLayout, draft: Draft, path: string): Accessor['set'] {
  const members = layout.members.map(({ name, offset, layout: member }) => ({
    name,
    offset,
    write: partWriter(member, draft, pathTo(path, name)),
  }))
  return (offset, value) => {
    if (typeof value !== 'object' || value === null) throw wrongType(path, 'an object', value)
    for (const member of members) {
      const part = (value as Record<string, unknown>)[member.name]
      // A function is what an absent field named like a method of Object reads as.
      if (part === undefined || typeof part === 'function') {
        throw new TypeError(
          `Field ${path} must be assigned an object with all its fields, but ${pathTo(path, member.name)} is missing.`,
        )
      }
      member.write(offset + member.offset, part)
    }
  }
}
