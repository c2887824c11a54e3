import { exactFields } from '@ring/core/internal'
import { fieldAccessor, type Binding } from './accessor.js'
import type { ArrayLayout, Layout, NumberLayout, PayloadLayout, StructLayout } from './layout.js'
import { checkPayload } from './payload-accessor.js'
import type { Payload, RingPayloads } from './payloads.js'
import { Storage } from './storage.js'
import { checkElements, pathTo, wrongType } from './wording.js'

/**
 * Copies a plain value into a field in two steps. A publish does the first before it claims a slot, so a bad
 * value publishes nothing, and a publish that must wait is not affected by later changes to the value.
 */
export interface ValueCopier {
  /**
   * Checks all of `value`, and gives a copy that shares nothing with it. Only `write` knows the copy's form.
   * The payloads in the copy are also added to `found`, for the caller to check their total.
   */
  take(value: unknown, found?: Payload[]): unknown
  /** Writes what `take` gave at an offset. It cannot fail. */
  write(offset: number, taken: unknown): void
}

/** The copier for the field at `path`, which writes to a ring's slots. */
export function valueCopier(layout: Layout, binding: Binding, path: string): ValueCopier {
  if (layout.fieldKind === 'struct') return structCopier(layout, binding, path)
  if (layout.fieldKind === 'array') return arrayCopier(layout, binding, path)
  if (layout.fieldKind === 'payload') return payloadCopier(layout, binding.payloads!, path)
  const write = fieldAccessor(layout, binding.storage, path).set
  if (layout.fieldKind === 'number') return { take: numberCheck(layout, path), write }
  // Only writing shows whether text fits, so the value is tried on private memory.
  const trial = fieldAccessor(layout, new Storage(new ArrayBuffer(layout.size), 0, layout.size), path)
  return {
    take(value) {
      trial.set(0, value)
      return layout.fieldKind === 'bytes' ? new Uint8Array(value as Uint8Array) : value
    },
    write,
  }
}

/** A typed array would turn `undefined` or text into NaN or 0 without a word. */
function numberCheck({ type }: NumberLayout, path: string): ValueCopier['take'] {
  const wanted = type === 'i64' || type === 'u64' ? 'bigint' : 'number'
  return (value) => {
    if (typeof value !== wanted) throw wrongType(path, `a ${wanted}`, value)
    return value
  }
}

function payloadCopier(layout: PayloadLayout, payloads: RingPayloads, path: string): ValueCopier {
  return {
    take(value, found) {
      const payload = checkPayload(layout, value, path)
      const copy = typeof payload === 'string' ? payload : new Uint8Array(payload)
      found?.push(copy)
      return copy
    },
    write: (offset, taken) => payloads.write(offset, taken as Payload, path),
  }
}

function arrayCopier({ element, length }: ArrayLayout, binding: Binding, path: string): ValueCopier {
  const { take, write } = valueCopier(element, binding, `${path}[]`)
  return {
    take(value, found) {
      const elements = checkElements(path, length, value)
      const taken: unknown[] = []
      for (let i = 0; i < length; i++) taken.push(take(elements[i], found))
      return taken
    },
    write(offset, taken) {
      for (let i = 0; i < length; i++) write(offset + i * element.size, (taken as unknown[])[i])
    },
  }
}

function structCopier(layout: StructLayout, binding: Binding, path: string): ValueCopier {
  const names = layout.members.map(({ name }) => name)
  const members = layout.members.map(({ name, offset, layout: member }) => ({
    name,
    offset,
    ...valueCopier(member, binding, pathTo(path, name)),
  }))
  return {
    take(value, found) {
      if (typeof value !== 'object' || value === null) throw wrongType(path, 'an object', value)
      const fields = exactFields(value, names, path)
      return members.map(({ name, take }) => take(fields[name], found))
    },
    write(start, taken) {
      for (let i = 0; i < members.length; i++) {
        const { offset, write } = members[i]!
        write(start + offset, (taken as unknown[])[i])
      }
    },
  }
}
