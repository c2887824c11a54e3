/*
 * Reads the events that `encoder.ts` wrote. An event has the types of a shared ring's event, with a typed array for
 * an array of numbers and a `toJSON`. But it holds its own values, and so stays valid.
 */
import { compile, plainCopy, type Layout, type NumberType, type StructLayout } from '@ring/threads/internal'
import { InvalidBody, type BodyReader } from './body-reader.js'
import { NUMBERS, type NamedMethods } from './numbers.js'
import { indexBytes, LENGTH_BYTES } from './sizes.js'

type Read = () => unknown

export interface StoredEvent {
  toJSON(): Record<string, unknown>
}

/** A function that reads the next event of `body`. */
export function eventDecoder(layout: StructLayout, body: BodyReader): () => StoredEvent {
  return structReader(layout, body) as () => StoredEvent
}

function fieldReader(layout: Layout, body: BodyReader): Read {
  switch (layout.fieldKind) {
    case 'number':
      return numberReader(layout.type, layout.size, body)
    case 'bool':
      return indexReader([false, true], body)
    case 'oneOf':
      return indexReader(layout.values, body)
    case 'text':
    case 'bytes':
      return sizedReader(layout.fieldKind, layout.maxBytes, body)
    case 'payload':
      return sizedReader(layout.of, Infinity, body)
    case 'array':
      return arrayReader(layout.element, layout.length, body)
    case 'struct':
      return structReader(layout, body)
  }
}

function numberReader(type: NumberType, size: number, body: BodyReader): Read {
  const get = `get${NUMBERS[type].method}`
  return () => (body.view as unknown as NamedMethods)[get]!(body.take(size), true)
}

function indexReader(values: readonly unknown[], body: BodyReader): Read {
  const size = indexBytes(values.length)
  return () => {
    const at = body.take(size)
    const index = size === 1 ? body.view.getUint8(at) : body.view.getUint16(at, true)
    if (index >= values.length)
      throw new InvalidBody(`a field of ${values.length} values has the index ${index}`)
    return values[index]
  }
}

function sizedReader(kind: 'text' | 'bytes', maxBytes: number, body: BodyReader): Read {
  return () => {
    const length = body.view.getUint32(body.take(LENGTH_BYTES), true)
    if (length > maxBytes) throw new InvalidBody(`a field of up to ${maxBytes} bytes has ${length}`)
    const at = body.take(length)
    if (kind === 'text') return body.bytes.toString('utf8', at, at + length)
    return new Uint8Array(body.bytes.subarray(at, at + length))
  }
}

function arrayReader(element: Layout, length: number, body: BodyReader): Read {
  const read = fieldReader(element, body)
  const TypedArray = element.fieldKind === 'number' ? NUMBERS[element.type].TypedArray : undefined
  return () => {
    // The length may come from a file. An element takes at least a byte, so this bounds what is allocated.
    if (length > body.remaining) throw new InvalidBody('an array runs past the end of the frame')
    const elements = TypedArray ? new TypedArray(length) : ([] as unknown[])
    for (let i = 0; i < length; i++) elements[i] = read()
    return elements
  }
}

function structReader(layout: StructLayout, body: BodyReader): Read {
  const members = layout.members.map(({ name, layout: field }) => ({ name, read: fieldReader(field, body) }))
  const Event = generatedEvent(layout, members, body) ?? closureEvent(members)
  Object.defineProperty(Event.prototype, 'toJSON', {
    value(this: object) {
      return plainCopy(layout, this)
    },
    configurable: true,
    writable: true,
  })
  return compile<Read>('return () => new Event()', { Event }) ?? (() => new Event())
}

/** A class whose constructor reads a struct. */
type EventClass = new () => object

function closureEvent(members: readonly { name: string; read: Read }[]): EventClass {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its fields are those of the schema
  return class Event {
    constructor() {
      // Where `Object.prototype` is frozen, assigning to a name such as `toString` throws.
      for (const { name, read } of members) {
        Object.defineProperty(this, name, {
          value: read(),
          configurable: true,
          enumerable: true,
          writable: true,
        })
      }
    }
  }
}

/** The same class as generated code, in which each field has code of its own. */
function generatedEvent(
  layout: StructLayout,
  members: readonly { name: string; read: Read }[],
  body: BodyReader,
): EventClass | undefined {
  const constants: Record<string, unknown> = { body, names: members.map(({ name }) => name) }
  const fields = layout.members.map(({ layout: field }, i) => {
    if (field.fieldKind === 'number') {
      return `[names[${i}]] = body.view.get${NUMBERS[field.type].method}(body.take(${+field.size}), true);`
    }
    constants[`read${i}`] = members[i]!.read
    return `[names[${i}]] = read${i}();`
  })
  return compile(`return class Event {\n${fields.join('\n')}\n}`, constants)
}
