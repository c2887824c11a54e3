import { Buffer } from 'node:buffer'
import { GAP_BYTES, HEADER_BYTES, MAX_BODY_BYTES, sealFrame } from '../format/frame.js'

const FIRST_CAPACITY = 1 << 16
/** A batch is split into frames of about this size, which bounds the memory of the writer and of a reader. */
const FULL_BYTES = 1 << 23
/** A buffer that one huge event has grown beyond this is not kept. */
const KEPT_CAPACITY = 4 * FULL_BYTES

/** Collects the events of one frame after another, in a buffer that it reuses. */
export class FrameBuilder {
  /** The same memory, twice. `reserve` may replace both. */
  bytes: Buffer = Buffer.alloc(FIRST_CAPACITY)
  view = new DataView(this.bytes.buffer)
  /** Where the next byte goes. */
  end = HEADER_BYTES
  /** The frame's first sequence, and the one after its last. */
  first = 0
  next = 0
  /** For each gap, its index and then its length. */
  private readonly gaps: number[] = []

  /** Starts an empty frame. The one that `finish` gave must no longer be in use. */
  begin(first: number): void {
    this.first = this.next = first
    this.end = HEADER_BYTES
    this.gaps.length = 0
    if (this.bytes.length > KEPT_CAPACITY) this.resize(FIRST_CAPACITY)
  }

  get full(): boolean {
    return this.end >= FULL_BYTES
  }

  /** Notes that the bytes which follow are the event `sequence`. */
  startEvent(sequence: number): void {
    if (sequence !== this.next) this.voidUpTo(sequence)
    this.next = sequence + 1
  }

  /** Notes that the sequences from `next` to just before `sequence` were voided. */
  voidUpTo(sequence: number): void {
    if (sequence > this.next) this.gaps.push(this.next - this.first, sequence - this.next)
    this.next = sequence
  }

  /** Adds `length` bytes for the caller to fill, and gives their offset. */
  reserve(length: number): number {
    const at = this.end
    if ((this.end = at + length) > this.bytes.length) this.grow()
    return at
  }

  /** The whole frame, for the segment that has this marker. */
  finish(marker: number): Buffer {
    const { gaps, first } = this
    const at = this.reserve((gaps.length / 2) * GAP_BYTES)
    gaps.forEach((value, i) => this.view.setUint32(at + 4 * i, value, true))
    const frame = this.bytes.subarray(0, this.end)
    sealFrame(frame, marker, { first, count: this.next - first, gaps: gaps.length / 2 })
    return frame
  }

  private grow(): void {
    const most = HEADER_BYTES + MAX_BODY_BYTES
    if (this.end > most) {
      throw new RangeError(
        `A frame of the journal takes at most 2 GiB, but event ${this.next - 1} needs more. Split the event.`,
      )
    }
    this.resize(Math.min(most, Math.max(this.end, 2 * this.bytes.length)))
  }

  private resize(capacity: number): void {
    const bytes = Buffer.alloc(capacity)
    this.bytes.copy(bytes)
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}
