import { Buffer } from 'node:buffer'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import type { RingError } from '@ring/core'
import { corrupt, type Place } from '../errors.js'
import { HEADER_BYTES, parseHeader, type FrameHeader } from '../format/frame.js'
import { readRecord } from '../format/record.js'
import { parseSegmentHeader, type SegmentHeader } from '../format/segment-header.js'
import type { Segment } from '../format/segment-name.js'
import type { TornFrame } from '../types.js'
import { close, open, sizeOf } from './disk.js'
import { FileWindow, WINDOW_BYTES } from './file-window.js'

/** A frame that matches its checksums. Its body is valid until the next frame is read. */
export interface Frame extends Pick<FrameHeader, 'first' | 'count' | 'gaps'> {
  readonly file: string
  readonly offset: number
  readonly body: Buffer
}

/** Reads the frames of one segment in order, as far as the file went when it was opened. It changes nothing. */
export class SegmentReader {
  /** The last sequence of the frames that have been read. */
  sequence: number
  /** Where the last of those frames starts. */
  lastOffset: number

  private constructor(
    readonly file: string,
    private readonly fd: number,
    private window: FileWindow,
    readonly header: SegmentHeader,
    /** Where the frames that have been read end. */
    public offset: number,
  ) {
    this.sequence = header.first - 1
    this.lastOffset = offset
  }

  static async open(folder: string, { name, first }: Segment): Promise<SegmentReader> {
    const place = { file: join(folder, name), offset: 0, sequence: first - 1 }
    const fd = await open(place.file, 'r')
    try {
      const window = new FileWindow(fd, await sizeOf(fd))
      const { content, end } = await readRecord(window.read, place, parseSegmentHeader)
      if (content.first !== first) {
        throw corrupt(
          place,
          `the segment starts at sequence ${content.first}, which is not the one in its name`,
        )
      }
      return new SegmentReader(place.file, fd, window, content, end)
    } catch (error) {
      await close(fd)
      throw error
    }
  }

  close(): Promise<void> {
    return close(this.fd)
  }

  /** Whether the frames that have been read reach the end of the file. */
  get atEnd(): boolean {
    return this.offset === this.window.size
  }

  get place(): Place {
    return { file: this.file, offset: this.offset, sequence: this.sequence }
  }

  /** The next frame, or `undefined` where there is no good one: at the end, at a torn frame or at damage. */
  async next(): Promise<Frame | undefined> {
    const { file, offset } = this
    const header = await this.nextHeader()
    const body = header && (await this.window.read(offset + HEADER_BYTES, header.length))
    if (!body || crc32(body) !== header.bodyCrc) return undefined
    this.lastOffset = offset
    this.offset += HEADER_BYTES + header.length
    this.sequence += header.count
    return { file, offset, body, first: header.first, count: header.count, gaps: header.gaps }
  }

  /** The error for the bytes that `next` has stopped at, if they cannot be a torn frame. */
  damage(): RingError {
    return corrupt(this.place, 'the frame is cut short, is out of sequence, or does not match its checksum')
  }

  /**
   * Returns the torn frame at which `next` stopped in the last segment, if any. Throws if `next` stopped at damage.
   *
   * A frame is written only once the frame before it has been synced. So a crash tears at most the last frame, though
   * it may leave any of that frame's blocks short, zeroed or stale. Any sign of a later write proves that the bad
   * frame had been synced, and that its events may have been acted on.
   */
  async tornFrame(): Promise<TornFrame | undefined> {
    if (this.atEnd) return undefined
    const { file, offset, sequence } = this
    const bytes = this.window.size - offset
    const header = await this.nextHeader()
    if (header ? bytes > HEADER_BYTES + header.length : await this.hasLaterHeader()) throw this.damage()
    return { file, offset, bytes, sequence }
  }

  /** Forgets what has been read ahead, and takes the size that the file has now. */
  async refresh(): Promise<void> {
    this.window = new FileWindow(this.fd, await sizeOf(this.fd))
  }

  private async nextHeader(): Promise<FrameHeader | undefined> {
    const bytes = await this.window.read(this.offset, HEADER_BYTES)
    const header = bytes && parseHeader(bytes, 0, this.header.marker)
    return header?.first === this.sequence + 1 ? header : undefined
  }

  /** Searches the rest of the file for the header of a frame that comes after the one that is due. */
  private async hasLaterHeader(): Promise<boolean> {
    const { window } = this
    const { marker } = this.header
    const pattern = Buffer.alloc(4)
    pattern.writeUInt32LE(marker)
    // The pieces overlap, so that each header is whole in one of them.
    for (let start = this.offset; start < window.size; start += WINDOW_BYTES - HEADER_BYTES) {
      const piece = await window.read(start, Math.min(WINDOW_BYTES, window.size - start))
      if (!piece) return false
      for (let at = -1; (at = piece.indexOf(pattern, at + 1)) >= 0 && at + HEADER_BYTES <= piece.length;) {
        const header = parseHeader(piece, at, marker)
        if (header && header.first > this.sequence + 1) return true
      }
    }
    return false
  }
}
