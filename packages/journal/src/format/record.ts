/*
 * A record is a checked piece of JSON. A segment starts with one, and the manifest is one. Every version of the
 * format keeps this envelope, so that a newer file can be told from a damaged one.
 *
 *    0  "RINGJRNL"
 *    8  u32 version
 *   12  u32 length of the JSON
 *   16  u32 CRC-32 of the JSON
 *   20  u32 CRC-32 of the bytes 0 to 19
 *   24  the JSON, in UTF-8
 */
import { Buffer } from 'node:buffer'
import { crc32 } from 'node:zlib'
import { RingError } from '@ring/core'
import { corrupt, type Place } from '../errors.js'

const MAGIC = 'RINGJRNL'
const VERSION = 1

const VERSION_AT = 8
const LENGTH_AT = 12
const JSON_CRC_AT = 16
const ENVELOPE_CRC_AT = 20
const ENVELOPE_BYTES = 24

const MAX_JSON_BYTES = 1 << 24

/** Gives the bytes of a file from `offset`, or `undefined` if it does not have that many. */
export type ReadBytes = (offset: number, length: number) => Promise<Buffer | undefined>

/** `minLength` pads the JSON with spaces. */
export function encodeRecord(content: object, minLength = 0): Buffer {
  const json = Buffer.from(JSON.stringify(content).padEnd(minLength))
  if (json.length > MAX_JSON_BYTES) {
    throw new RangeError(
      `A journal describes its schema in at most ${MAX_JSON_BYTES} bytes, but this one needs ${json.length}. ` +
        'Use fewer or shorter names.',
    )
  }
  const envelope = Buffer.alloc(ENVELOPE_BYTES)
  envelope.write(MAGIC)
  envelope.writeUInt32LE(VERSION, VERSION_AT)
  envelope.writeUInt32LE(json.length, LENGTH_AT)
  envelope.writeUInt32LE(crc32(json), JSON_CRC_AT)
  envelope.writeUInt32LE(crc32(envelope.subarray(0, ENVELOPE_CRC_AT)), ENVELOPE_CRC_AT)
  return Buffer.concat([envelope, json])
}

/** Reads the record at the start of a file. `parse` checks its content, and throws if that is not valid. */
export async function readRecord<Content>(
  read: ReadBytes,
  place: Place,
  parse: (json: Record<string, unknown>) => Content,
): Promise<{ content: Content; end: number }> {
  const envelope = await read(0, ENVELOPE_BYTES)
  if (envelope?.toString('latin1', 0, MAGIC.length) !== MAGIC) {
    throw corrupt(place, 'the file does not start with the header of a journal')
  }
  const version = envelope.readUInt32LE(VERSION_AT)
  if (crc32(envelope.subarray(0, ENVELOPE_CRC_AT)) !== envelope.readUInt32LE(ENVELOPE_CRC_AT)) {
    throw corrupt(place, `the header, which says version ${version}, does not match its checksum`)
  }
  if (version !== VERSION) {
    throw new RingError(
      'UNSUPPORTED',
      `This @ring/journal reads version ${VERSION} of the format, but ${place.file} has version ${version}. ` +
        'Install a newer @ring/journal',
    )
  }
  const length = envelope.readUInt32LE(LENGTH_AT)
  const checksum = envelope.readUInt32LE(JSON_CRC_AT)
  const json = length <= MAX_JSON_BYTES ? await read(ENVELOPE_BYTES, length) : undefined
  if (!json || crc32(json) !== checksum) {
    throw corrupt(place, 'the header is cut short, or does not match its checksum')
  }
  try {
    return { content: parse(JSON.parse(json.toString())), end: ENVELOPE_BYTES + length }
  } catch (error) {
    throw corrupt(place, `the header is not valid (${(error as Error).message})`)
  }
}
