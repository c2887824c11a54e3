import { isBytes } from '@ring/core/internal'
import { checkNotDetached } from '../records/payloads.js'
import type { PayloadLayout } from './layout.js'
import type { Payload, RingPayloads } from './payloads.js'
import type { Accessor } from './storage.js'
import { wrongType } from './wording.js'

/** The accessor of a `text()` or `bytes()` field. */
export function payloadAccessor(layout: PayloadLayout, payloads: RingPayloads, path: string): Accessor {
  return {
    get:
      layout.of === 'text' ? (offset) => payloads.readText(offset) : (offset) => payloads.readBytes(offset),
    set: (offset, value) => payloads.write(offset, checkPayload(layout, value, path), path),
  }
}

/** Refuses a value of the wrong type, and turns an array of numbers into bytes. */
export function checkPayload({ of }: PayloadLayout, value: unknown, path: string): Payload {
  if (of === 'text') {
    if (typeof value !== 'string') throw wrongType(path, 'a string', value)
    return value
  }
  if (Array.isArray(value)) return new Uint8Array(value)
  if (!isBytes(value)) throw wrongType(path, 'a Uint8Array', value)
  return checkNotDetached(value)
}
