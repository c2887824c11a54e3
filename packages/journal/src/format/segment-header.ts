import type { Buffer } from 'node:buffer'
import { checkInteger } from '@ring/core/internal'
import type { StructLayout } from '@ring/threads/internal'
import { encodeRecord } from './record.js'
import { loadSchema, storeSchema } from './schema.js'

/** The content of the record that a segment starts with. */
export interface SegmentHeader {
  /** The sequence that its first frame starts at. */
  readonly first: number
  /** The number that each of its frames starts with. It is never 0, which a block of zeros would match. */
  readonly marker: number
  readonly layout: StructLayout
}

export const MAX_MARKER = 0xffffffff

export function encodeSegmentHeader({ first, marker, layout }: SegmentHeader): Buffer {
  return encodeRecord({ first, marker, schema: storeSchema(layout) })
}

export function parseSegmentHeader(json: Record<string, unknown>): SegmentHeader {
  return {
    first: checkInteger('first', json.first as number, 0, Number.MAX_SAFE_INTEGER),
    marker: checkInteger('marker', json.marker as number, 1, MAX_MARKER),
    layout: loadSchema(json.schema),
  }
}
