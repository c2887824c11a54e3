/*
 * A frame holds the events of one sync: a run of sequences, of which some may be voided.
 *
 *    0  u32 the segment's marker
 *    4  u32 length of the body
 *    8  u64 first sequence
 *   16  u32 count of sequences, the voided ones included
 *   20  u32 count of gaps
 *   24  u32 CRC-32 of the body
 *   28  u32 CRC-32 of the bytes 0 to 27
 *   32  the body: the events end to end, and then for each gap | u32 index of its first sequence | u32 length |
 *
 * The header has a checksum of its own, so its length is checked before it is used. The marker is random for each
 * segment, so neither an event's bytes nor a stale block of another file passes for a header.
 */
import type { Buffer } from 'node:buffer'
import { crc32 } from 'node:zlib'

const LENGTH_AT = 4
const FIRST_AT = 8
const COUNT_AT = 16
const GAPS_AT = 20
const BODY_CRC_AT = 24
const HEADER_CRC_AT = 28

export const HEADER_BYTES = 32
export const GAP_BYTES = 8
export const MAX_COUNT = 65536
/** With its header, the largest frame is just under 2 GiB, which is the most that one read or write takes. */
export const MAX_BODY_BYTES = 0x7fffffff - HEADER_BYTES

export interface FrameHeader {
  readonly length: number
  readonly first: number
  readonly count: number
  readonly gaps: number
  readonly bodyCrc: number
}

/** A frame whose body is in place, after room for its header. */
export interface UnsealedFrame extends Omit<FrameHeader, 'length'> {
  readonly bytes: Buffer
}

/** Fills in a frame's header, for the segment that has this marker. */
export function sealFrame(
  { bytes: frame, first, count, gaps, bodyCrc }: UnsealedFrame,
  marker: number,
): void {
  frame.writeUInt32LE(marker, 0)
  frame.writeUInt32LE(frame.length - HEADER_BYTES, LENGTH_AT)
  frame.writeBigUInt64LE(BigInt(first), FIRST_AT)
  frame.writeUInt32LE(count, COUNT_AT)
  frame.writeUInt32LE(gaps, GAPS_AT)
  frame.writeUInt32LE(bodyCrc, BODY_CRC_AT)
  frame.writeUInt32LE(crc32(frame.subarray(0, HEADER_CRC_AT)), HEADER_CRC_AT)
}

/** The header at `at`, or `undefined` unless the segment with this marker could have written it. */
export function parseHeader(bytes: Buffer, at: number, marker: number): FrameHeader | undefined {
  if (bytes.readUInt32LE(at) !== marker) return undefined
  const length = bytes.readUInt32LE(at + LENGTH_AT)
  const first = bytes.readUInt32LE(at + FIRST_AT) + bytes.readUInt32LE(at + FIRST_AT + 4) * 2 ** 32
  const count = bytes.readUInt32LE(at + COUNT_AT)
  const gaps = bytes.readUInt32LE(at + GAPS_AT)
  const valid =
    count >= 1 &&
    count <= MAX_COUNT &&
    first <= Number.MAX_SAFE_INTEGER - (count - 1) &&
    gaps <= count &&
    length >= gaps * GAP_BYTES &&
    length <= MAX_BODY_BYTES &&
    crc32(bytes.subarray(at, at + HEADER_CRC_AT)) === bytes.readUInt32LE(at + HEADER_CRC_AT)
  return valid ? { length, first, count, gaps, bodyCrc: bytes.readUInt32LE(at + BODY_CRC_AT) } : undefined
}
