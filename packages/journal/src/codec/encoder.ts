/*
 * Writes an event into a frame: its fields in the order that they were declared, little-endian, with no padding.
 *
 *   number        its own width
 *   bool          one byte, 0 or 1
 *   oneOf         the value's index: one byte, or two beyond 256 values
 *   text, bytes   | u32 length | that many bytes |
 *   array         its elements, end to end
 *   struct        its fields, end to end
 *
 * It reads an event only through its properties, so it serves shared and local rings alike. A value that its field
 * cannot hold is refused, since a state that was rebuilt from a wrapped or rounded value would silently differ.
 */
import { Buffer } from 'node:buffer'
import { isBytes } from '@ring/core/internal'
import {
  compile,
  pathTo,
  show,
  type Layout,
  type NumberType,
  type StructLayout,
} from '@ring/threads/internal'
import type { FrameBuilder } from './frame-builder.js'
import { NUMBERS, type NamedMethods } from './numbers.js'
import { indexBytes, LENGTH_BYTES } from './sizes.js'

type Write = (value: unknown) => void
/** Throws the error for a value that a field cannot take. */
type Refuse = (value: unknown) => never

/** Up to this length, copying ASCII in a loop is faster than calling the host's encoder. */
const SHORT_TEXT = 32
/** Longer text is measured first, rather than given the three bytes that a code unit may need. */
const MEASURED_TEXT = 1 << 16
const LONE_SURROGATE = /\p{Surrogate}/u

/** A function that adds an event's bytes to `frame`. */
export function eventEncoder(layout: StructLayout, frame: FrameBuilder): Write {
  return structWriter(layout, frame, '')
}

function refusal(frame: FrameBuilder, path: string, takes: string, type: string): Refuse {
  return (value) => {
    throw new (typeof value === type ? RangeError : TypeError)(
      `The journal's field ${path} takes ${takes}, but event ${frame.next - 1} has ${show(value)}. ` +
        "Correct the event, or the journal's schema.",
    )
  }
}

function numberRefusal(frame: FrameBuilder, path: string, type: NumberType): Refuse {
  return refusal(frame, path, NUMBERS[type].takes, type === 'i64' || type === 'u64' ? 'bigint' : 'number')
}

function fieldWriter(layout: Layout, frame: FrameBuilder, path: string): Write {
  switch (layout.fieldKind) {
    case 'number':
      return numberWriter(layout.type, layout.size, frame, path)
    case 'bool':
      return indexWriter([false, true], frame, refusal(frame, path, 'true or false', 'boolean'))
    case 'oneOf':
      return indexWriter(
        layout.values,
        frame,
        refusal(frame, path, 'one of the values of its oneOf', 'string'),
      )
    case 'text':
      return textWriter(layout.maxBytes, frame, path)
    case 'bytes':
      return bytesWriter(layout.maxBytes, frame, path)
    case 'payload':
      return (layout.of === 'text' ? textWriter : bytesWriter)(Infinity, frame, path)
    case 'array':
      return arrayWriter(layout.element, layout.length, frame, path)
    case 'struct': {
      const write = structWriter(layout, frame, path)
      const refuse = refusal(frame, path, 'an object', '')
      return (value) => (typeof value === 'object' && value !== null ? write(value) : refuse(value))
    }
  }
}

function numberWriter(type: NumberType, size: number, frame: FrameBuilder, path: string): Write {
  const { method, fits } = NUMBERS[type]
  const set = `set${method}`
  const refuse = numberRefusal(frame, path, type)
  return (value) => {
    if (!fits(value)) refuse(value)
    const at = frame.reserve(size)
    ;(frame.view as unknown as NamedMethods)[set]!(at, value, true)
  }
}

function indexWriter(values: readonly unknown[], frame: FrameBuilder, refuse: Refuse): Write {
  const indexes = new Map(values.map((value, index) => [value, index]))
  const [first, second = first] = values
  const size = indexBytes(values.length)
  return (value) => {
    const index = value === first ? 0 : value === second ? 1 : (indexes.get(value) ?? refuse(value))
    const at = frame.reserve(size)
    if (size === 1) frame.view.setUint8(at, index)
    else frame.view.setUint16(at, index, true)
  }
}

function textWriter(maxBytes: number, frame: FrameBuilder, path: string): Write {
  const limit = maxBytes < Infinity ? ` of up to ${maxBytes} bytes of UTF-8` : ''
  const refuse: Refuse = refusal(frame, path, `a string${limit} with no lone surrogate`, 'string')
  return (value) => {
    if (typeof value !== 'string') refuse(value)
    const room = value.length > MEASURED_TEXT ? Buffer.byteLength(value) : 3 * value.length
    const start = frame.reserve(LENGTH_BYTES + room) + LENGTH_BYTES
    let length = value.length
    if (length > SHORT_TEXT || !copyAscii(value, frame.bytes, start)) {
      length = frame.bytes.write(value, start, room)
      // UTF-8 has no form for half of a surrogate pair. Text that took one byte for each unit has none.
      if (length !== value.length && LONE_SURROGATE.test(value)) refuse(value)
    }
    if (length > maxBytes) refuse(value)
    frame.view.setUint32(start - LENGTH_BYTES, length, true)
    frame.end = start + length
  }
}

/** Copies text, and says whether all of it was ASCII. */
function copyAscii(text: string, target: Uint8Array, at: number): boolean {
  let bits = 0
  for (let i = 0; i < text.length; i++) bits |= target[at + i] = text.charCodeAt(i)
  return bits < 0x80
}

function bytesWriter(maxBytes: number, frame: FrameBuilder, path: string): Write {
  const limit = maxBytes < Infinity ? ` of up to ${maxBytes} bytes` : ''
  const refuse: Refuse = refusal(frame, path, `a Uint8Array${limit}`, '')
  return (value) => {
    if (!isBytes(value) || value.length > maxBytes) refuse(value)
    const at = frame.reserve(LENGTH_BYTES + value.length)
    frame.view.setUint32(at, value.length, true)
    frame.bytes.set(value, at + LENGTH_BYTES)
  }
}

function arrayWriter(element: Layout, length: number, frame: FrameBuilder, path: string): Write {
  const refuse = refusal(frame, path, `an array of ${length}`, '')
  const writeAll =
    (element.fieldKind === 'number' &&
      generatedNumbersWriter(element.type, element.size, length, frame, path)) ||
    elementsWriter(fieldWriter(element, frame, `${path}[]`), length)
  return (value) => {
    if (typeof value !== 'object' || (value as ArrayLike<unknown> | null)?.length !== length) refuse(value)
    writeAll(value)
  }
}

function elementsWriter(write: Write, length: number): Write {
  return (value) => {
    for (let i = 0; i < length; i++) write((value as ArrayLike<unknown>)[i])
  }
}

function generatedNumbersWriter(
  type: NumberType,
  size: number,
  length: number,
  frame: FrameBuilder,
  path: string,
): Write | undefined {
  const { method, fits } = NUMBERS[type]
  return compile(
    `return (numbers) => {
      const at = frame.reserve(${size * length}), view = frame.view
      for (let i = 0; i < ${+length}; i++) {
        const value = numbers[i]
        view.set${method}(at + i * ${+size}, fits(value) ? value : refuse(value), true)
      }
    }`,
    { frame, fits, refuse: numberRefusal(frame, `${path}[]`, type) },
  )
}

function structWriter(layout: StructLayout, frame: FrameBuilder, path: string): Write {
  const members = layout.members.map(({ name, layout: field }) => ({
    name,
    write: fieldWriter(field, frame, pathTo(path, name)),
  }))
  return (
    generatedStructWriter(layout, members, frame, path) ??
    ((value) => {
      for (const { name, write } of members) write((value as Record<string, unknown>)[name])
    })
  )
}

/** A struct's writer as generated code. Numbers that follow one another share one `reserve`, and each is then a load and a store. */
function generatedStructWriter(
  layout: StructLayout,
  members: readonly { write: Write }[],
  frame: FrameBuilder,
  path: string,
): Write | undefined {
  const constants: Record<string, unknown> = { frame }
  const lines: string[] = []
  /** The line that reserves room for the present run of numbers, and how many bytes that run has so far. */
  let run: { line: number; bytes: number } | undefined
  layout.members.forEach(({ name, layout: field }, i) => {
    constants[`name${i}`] = name
    if (field.fieldKind !== 'number') {
      constants[`write${i}`] = members[i]!.write
      lines.push(`write${i}(struct[name${i}])`)
      run = undefined
      return
    }
    const { method, fits } = NUMBERS[field.type]
    const refuse = numberRefusal(frame, pathTo(path, name), field.type)
    constants[`check${i}`] = (value: unknown) => (fits(value) ? value : refuse(value))
    run ??= { line: lines.push('') - 1, bytes: 0 }
    lines.push(`view.set${method}(at + ${run.bytes}, check${i}(struct[name${i}]), true)`)
    run.bytes += field.size
    lines[run.line] = `at = frame.reserve(${run.bytes}), view = frame.view`
  })
  return compile(`return (struct) => {\nlet at, view\n${lines.join('\n')}\n}`, constants)
}
