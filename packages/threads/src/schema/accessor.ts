import { arrayView } from './array-view.js'
import type { ArrayLayout, Layout, StructLayout } from './layout.js'
import { boolAccessor, bytesAccessor, numberAccessor, oneOfAccessor } from './scalars.js'
import { copy, shiftFor, Storage, type Accessor } from './storage.js'
import { closureView, generatedView, type ViewClass } from './struct-view.js'
import { textAccessor } from './text.js'
import { checkElements, pathTo, wrongType } from './wording.js'

/** What the fields of one ring have in common. */
export interface Binding {
  readonly storage: Storage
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

/** The accessor of one field, made without generating code. */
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
    case 'array':
      return { get: arrayGetter(layout, binding, path), set: stagedSetter(layout, storage, path) }
    case 'struct': {
      const View = viewClass(layout, binding, path)
      return { get: (offset) => new View(offset), set: stagedSetter(layout, storage, path) }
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

/**
 * Assigns an array or a struct by building it in private memory and copying that in. So a refusal halfway
 * changes nothing, and the value may be made of views of the very field that it replaces.
 */
function stagedSetter(layout: ArrayLayout | StructLayout, { bytes }: Storage, path: string): Accessor['set'] {
  let idle: { bytes: Uint8Array; write: Accessor['set'] } | undefined
  return (offset, value) => {
    // A getter of `value` may assign this field of another event, so a draft in use is not lent again.
    let draft = idle
    idle = undefined
    if (draft === undefined) {
      const storage = new Storage(new ArrayBuffer(layout.size), 0, layout.size)
      draft = { bytes: storage.bytes, write: partWriter(layout, storage, path) }
    }
    try {
      draft.write(0, value)
      copy(draft.bytes, 0, bytes, offset, layout.size)
    } finally {
      idle = draft
    }
  }
}

/** Writes a value part by part, stopping wherever one is refused. */
function partWriter(layout: Layout, storage: Storage, path: string): Accessor['set'] {
  if (layout.fieldKind === 'array') return elementWriter(layout, storage, path)
  if (layout.fieldKind === 'struct') return memberWriter(layout, storage, path)
  return fieldAccessor(layout, storage, path).set
}

function elementWriter({ element, length }: ArrayLayout, storage: Storage, path: string): Accessor['set'] {
  const write = partWriter(element, storage, `${path}[]`)
  const numbers = element.fieldKind === 'number' ? storage.numbers(element.type) : undefined
  return (offset, value) => {
    const elements = checkElements(path, length, value)
    if (numbers) numbers.set(elements, offset / element.size)
    else for (let i = 0; i < length; i++) write(offset + i * element.size, elements[i])
  }
}

function memberWriter(layout: StructLayout, storage: Storage, path: string): Accessor['set'] {
  const members = layout.members.map(({ name, offset, layout: member }) => ({
    name,
    offset,
    write: partWriter(member, storage, pathTo(path, name)),
  }))
  return (offset, value) => {
    if (typeof value !== 'object' || value === null) throw wrongType(path, 'an object', value)
    for (const member of members) {
      const part = (value as Record<string, unknown>)[member.name]
      // A function is what an absent field named like a method of Object reads as.
      if (part === undefined || typeof part === 'function') {
        throw new TypeError(`Field ${path} is assigned whole, but ${pathTo(path, member.name)} is missing.`)
      }
      member.write(offset + member.offset, part)
    }
  }
}
