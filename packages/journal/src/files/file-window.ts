import { Buffer } from 'node:buffer'
import { readAll } from './disk.js'

/** How much is read at a time, unless more is asked for. */
export const WINDOW_BYTES = 1 << 20

/** Reads the first `size` bytes of a file through one buffer, so that small frames do not cost a read each. */
export class FileWindow {
  private buffer: Buffer = Buffer.alloc(0)
  /** The part of the file that is in the buffer. */
  private start = 0
  private end = 0

  constructor(
    private readonly fd: number,
    readonly size: number,
  ) {}

  /** The bytes from `offset`, valid until the next call, or `undefined` if the file does not have that many. */
  readonly read = async (offset: number, length: number): Promise<Buffer | undefined> => {
    // This comes first, so that a length from the file allocates no more than the file holds.
    if (offset + length > this.size) return undefined
    if (offset < this.start || offset + length > this.end) {
      const wanted = Math.min(Math.max(length, WINDOW_BYTES), this.size - offset)
      if (wanted > this.buffer.length) this.buffer = Buffer.alloc(wanted)
      this.start = offset
      this.end = offset + (await readAll(this.fd, this.buffer.subarray(0, wanted), offset))
      if (offset + length > this.end) return undefined
    }
    return this.buffer.subarray(offset - this.start, offset - this.start + length)
  }
}
