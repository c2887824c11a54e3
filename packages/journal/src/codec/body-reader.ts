import { Buffer } from 'node:buffer'

/** Thrown for a body that matches its checksum, but that no writer would have made. */
export class InvalidBody extends Error {}

/** A position in the events of one frame after another. Nothing can be read beyond their end. */
export class BodyReader {
  bytes: Buffer = Buffer.alloc(0)
  view: DataView = new DataView(this.bytes.buffer)
  private at = 0
  private end = 0

  /** Starts on a body whose events take its first `length` bytes. */
  begin(body: Buffer, length: number): void {
    this.bytes = body
    this.view = new DataView(body.buffer, body.byteOffset, body.length)
    this.at = 0
    this.end = length
  }

  get remaining(): number {
    return this.end - this.at
  }

  /** Passes over `length` bytes, and gives their offset. */
  take(length: number): number {
    const { at } = this
    if ((this.at = at + length) > this.end) throw new InvalidBody('an event runs past the end of the frame')
    return at
  }
}
