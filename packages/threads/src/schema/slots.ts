import type { SlotLoops, Slots } from '@ring/core/adapter'
import { viewClass, type Binding } from './accessor.js'
import { compile } from './compile.js'
import { structLayout } from './layout.js'
import { loopsSource } from './loops.js'
import { RingPayloads, type Payload, type PayloadArea } from './payloads.js'
import { Storage } from './storage.js'
import type { Struct } from './types.js'
import { valueCopier, type ValueCopier } from './value-copier.js'

const CACHE_LINE = 64
/** Larger slots are often written only in part, so fetching all of them would be waste. */
const PREFETCH_STRIDE = 128

/** Only a store asks for a line to write to, so this stores one byte of each line back as it is. */
function prefetcher(bytes: Uint8Array, stride: number): (index: number, count: number) => void {
  const { length } = bytes
  return (index, count) => {
    for (let offset = index * stride, end = offset + count * stride; offset < end; offset += CACHE_LINE) {
      const at = offset < length ? offset : offset - length
      const byte = bytes[at]!
      bytes[at] = byte
    }
  }
}

/**
 * The `size` slots of `schema` that start at `byteOffset`, which must be a multiple of 8. If the schema has payload
 * fields, their values are in `area`.
 */
export function structSlots<T>(
  schema: Struct<T>,
  buffer: SharedArrayBuffer,
  byteOffset: number,
  size: number,
  codegen: boolean,
  area?: PayloadArea,
): Slots<T> & { payloads: RingPayloads | undefined } {
  const layout = structLayout(schema)
  const stride = +layout.size
  const storage = new Storage(buffer, byteOffset, size * stride)
  const payloads = area && new RingPayloads(layout, storage.words, size, area)
  const binding: Binding = { storage, payloads, codegen }
  const Event = viewClass(layout, binding, '', stride)
  let copier: ValueCopier | undefined
  return {
    payloads,
    at: (index) => new Event(index) as T,
    prefetch: stride <= PREFETCH_STRIDE ? prefetcher(storage.bytes, stride) : undefined,
    fillFor(value) {
      const { take, write } = (copier ??= valueCopier(layout, binding, ''))
      const found = payloads && ([] as Payload[])
      const taken = take(value, found)
      payloads?.checkFit(found!)
      return (_event, sequence) => write((sequence & (size - 1)) * stride, taken)
    },
    loops() {
      const loops = binding.codegen ? compile<SlotLoops<T>>(loopsSource(size), { Event }) : undefined
      if (loops === undefined) binding.codegen = false
      return loops
    },
  }
}
