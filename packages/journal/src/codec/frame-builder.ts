import { Buffer } from 'node:buffer'
import { crc32 } from 'node:zlib'
import { GAP_BYTES, HEADER_BYTES, MAX_BODY_BYTES, type UnsealedFrame } from '../format/frame.js'

const FIRST_CAPACITY = 1 << 16
/** A buffer that one huge event has grown beyond this is not kept. */
const KEPT_CAPACITY = 1 << 25

/** Collects the events of one frame after another. It has two buffers, so it can fill one while the other is written. */
export class FrameBuilder {
  /** The same memory, twice. `reserve` and `finish` replace both. */
  bytes: Buffer = Buffer.alloc(FIRST_CAPACITY)
  view = new DataView(this.bytes.buffer)
  /** Where the next byte goes. */
  end = HEADER_BYTES
  /** The frame's first sequence, and the one after its last. */
  first = 0
  next = 0
  /** For each gap, its index and then its length. */
  private readonly gaps: number[] = []
  /** The checksum of the body up to the offset `summed`. */
  private crc = 0
  private summed = HEADER_BYTES
  private spare: Buffer = Buffer.alloc(FIRST_CAPACITY)

  /** Starts an empty frame. */
  begin(first: number): void {
    this.first = this.next = first
    this.end = this.summed = HEADER_BYTES
    this.gaps.length = this.crc = 0
  }

  /** Notes that the bytes which follow are the event `next`. */
  startEvent(): void {
    this.next++
  }

  /** Notes that the sequence `next` was voided. */
  addVoid(): void {
    const { gaps } = this
    const index = this.next++ - this.first
    const extendsLastGap = gaps.length > 0 && gaps.at(-2)! + gaps.at(-1)! === index
    if (extendsLastGap) gaps[gaps.length - 1]!++
    else gaps.push(index, 1)
  }

  /** Adds `length` bytes for the caller to fill, and gives their offset. */
  reserve(length: number): number {
    const at = this.end
    if ((this.end = at + length) > this.bytes.length) this.grow()
    return at
  }

  /** Brings the checksum up to date, so that `finish` has less to do. */
  updateChecksum(): void {
    if (this.summed < this.end) this.crc = crc32(this.bytes.subarray(this.summed, this.end), this.crc)
    this.summed = this.end
  }

  /** Gives the frame and begins the next. The frame's bytes are valid until the next call. */
  finish(): UnsealedFrame {
    const { gaps, first, next, spare } = this
    const at = this.reserve((gaps.length / 2) * GAP_BYTES)
    gaps.forEach((value, i) => this.view.setUint32(at + 4 * i, value, true))
    this.updateChecksum()
    const bytes = this.bytes.subarray(0, this.end)
    const frame = { bytes, first, count: next - first, gaps: gaps.length / 2, bodyCrc: this.crc }
    this.spare = this.bytes.length > KEPT_CAPACITY ? Buffer.alloc(FIRST_CAPACITY) : this.bytes
    this.use(spare)
    this.begin(next)
    return frame
  }

  private grow(): void {
    const most = HEADER_BYTES + MAX_BODY_BYTES
    if (this.end > most) {
      throw new RangeError(
        `A frame of the journal takes at most 2 GiB, but event ${this.next - 1} needs more. Split the event.`,
      )
    }
    const grown = Buffer.alloc(Math.min(most, Math.max(this.end, 2 * this.bytes.length)))
    this.bytes.copy(grown)
    this.use(grown)
  }

  private use(bytes: Buffer): void {
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}
