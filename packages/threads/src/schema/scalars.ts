import { isBytes } from '@ring/core/internal'
import type { NumberLayout, OneOfLayout } from './layout.js'
import { shiftFor, type Accessor, type Storage } from './storage.js'
import { show, wrongType } from './wording.js'

/** Up to this many values, comparing with each beats a `Map`. */
const FEW_VALUES = 8

export function numberAccessor({ type, size }: NumberLayout, storage: Storage): Accessor {
  const numbers = storage.numbers(type)
  const shift = shiftFor(size)
  return {
    get: (offset) => numbers[offset >>> shift],
    set(offset, value) {
      numbers[offset >>> shift] = value
    },
  }
}

export function boolAccessor({ bytes }: Storage, path: string): Accessor {
  return {
    get: (offset) => bytes[offset] !== 0,
    set(offset, value) {
      if (value !== true && value !== false) throw wrongType(path, 'true or false', value)
      bytes[offset] = value ? 1 : 0
    },
  }
}

export function oneOfAccessor({ values, size }: OneOfLayout, storage: Storage, path: string): Accessor {
  const codes = storage.numbers(size === 1 ? 'u8' : 'u16')
  const shift = shiftFor(size)
  const count = values.length
  // Held apart from the array, so that an optimiser can treat them as constants.
  const secondCode = Math.min(1, count - 1)
  const first = values[0]
  const second = values[secondCode]
  const many = count > FEW_VALUES ? new Map<unknown, number>(values.map((value, i) => [value, i])) : undefined

  function lookUp(value: unknown): number {
    if (many) return many.get(value) ?? refuse(value)
    for (let code = 2; code < count; code++) if (values[code] === value) return code
    return refuse(value)
  }

  function refuse(value: unknown): never {
    const choice = `one of ${values.slice(0, FEW_VALUES).map(show).join(', ')}${many ? ', …' : ''}`
    if (typeof value !== 'string') throw wrongType(path, choice, value)
    throw new RangeError(`Field ${path} takes ${choice}, but got ${show(value)}.`)
  }

  return {
    get: (offset) => values[codes[offset >>> shift] as number],
    set(offset, value) {
      codes[offset >>> shift] = value === first ? 0 : value === second ? secondCode : lookUp(value)
    },
  }
}

export function bytesAccessor(maxBytes: number, { bytes, words }: Storage, path: string): Accessor {
  return {
    get: (offset) => bytes.subarray(offset + 4, offset + 4 + Math.min(words[offset >>> 2]! >>> 0, maxBytes)),
    set(offset, value) {
      if (!isBytes(value) && !Array.isArray(value)) throw wrongType(path, 'a Uint8Array', value)
      if (value.length > maxBytes) {
        throw new RangeError(
          `Field ${path} holds at most ${maxBytes} bytes, but got ${value.length}. Send fewer, or widen bytes(${maxBytes}).`,
        )
      }
      // An element of a plain array may refuse to convert, so convert them all before writing any.
      const source = Array.isArray(value) ? new Uint8Array(value) : value
      bytes.set(source, offset + 4)
      words[offset >>> 2] = source.length
    },
  }
}
