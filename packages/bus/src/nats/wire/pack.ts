/* The body of a version 2 message: many events, each encoded as it would be alone. */
import { bytesOf, textOf } from './json.js'

/** One encoded event: JSON as text, or a codec's bytes. */
export type Body = string | Uint8Array

const LENGTH_BYTES = 4

export function bytesOfBody(body: Body): Uint8Array {
  return typeof body === 'string' ? bytesOf(body) : body
}

/** The bytes that a body takes in a pack. For JSON it is the least, since a character can take up to three. */
export function packedSize(body: Body): number {
  return body.length + (typeof body === 'string' ? 1 : LENGTH_BYTES)
}

/** JSON needs no line feed of its own, so one ends each event. */
export function joinLines(lines: readonly string[]): Uint8Array {
  return bytesOf(`${lines.join('\n')}\n`)
}

export function splitLines(data: Uint8Array): string[] {
  const lines = textOf(data).split('\n')
  if (lines.pop() !== '') throw new SyntaxError('A pack of JSON must end with a line feed')
  return lines
}

/** A codec can write any bytes, so each event follows its length, as 32 bits with the highest byte first. */
export function joinFrames(frames: readonly Uint8Array[]): Uint8Array {
  const data = new Uint8Array(frames.reduce((sum, frame) => sum + packedSize(frame), 0))
  const view = new DataView(data.buffer)
  let at = 0
  for (const frame of frames) {
    view.setUint32(at, frame.length)
    data.set(frame, at + LENGTH_BYTES)
    at += packedSize(frame)
  }
  return data
}

export function splitFrames(data: Uint8Array): Uint8Array[] {
  const view = new DataView(data.buffer, data.byteOffset, data.length)
  const frames = []
  for (let at = 0; at < data.length;) {
    const start = at + LENGTH_BYTES
    const end = start <= data.length ? start + view.getUint32(at) : Infinity
    if (end > data.length) {
      throw new RangeError(`A pack must hold whole events, but the one at byte ${at} is cut short`)
    }
    frames.push(data.subarray(start, end))
    at = end
  }
  return frames
}
