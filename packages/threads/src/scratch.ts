export const SCRATCH_BYTES = 16384

/** Views up to this length are kept, as making one costs as much as copying a short message. */
const KEPT_VIEWS = 512

/** Unshared bytes on their way to or from the ring. Browsers encode and decode text in no others. */
export class Scratch {
  readonly bytes: Uint8Array
  readonly words: Int32Array
  private readonly views = new Array<Uint8Array | undefined>(KEPT_VIEWS).fill(undefined)

  constructor(length: number) {
    this.words = new Int32Array((length + 3) >> 2)
    this.bytes = new Uint8Array(this.words.buffer)
  }

  /** This one if it is long enough, or else one for a single use, so that a rare long message is not kept. */
  atLeast(length: number): Scratch {
    return length <= this.bytes.length ? this : new Scratch(length)
  }

  first(length: number): Uint8Array {
    if (length >= KEPT_VIEWS) return this.bytes.subarray(0, length)
    return (this.views[length] ??= this.bytes.subarray(0, length))
  }
}
