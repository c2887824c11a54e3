import { sharedText, type SharedText } from '../shared-text.js'
import { SLOT_BYTES } from './layout.js'
import { SCRATCH_BYTES, Scratch } from '../scratch.js'

/** Up to this many bytes, a loop over words is done before a view could be made and copied. */
const LOOP_UP_TO = 256

/** Refuses a view whose buffer was transferred or has shrunk, which would otherwise pass for an empty one. */
export function checkNotDetached(bytes: Uint8Array): Uint8Array {
  try {
    if (bytes.length === 0) Uint8Array.prototype.at.call(bytes, 0)
    return bytes
  } catch (cause) {
    throw new TypeError(
      "The message's buffer is detached, or has shrunk: publish bytes before you transfer them",
      { cause },
    )
  }
}

/** The ring of bytes. The sequencer's counters say who may touch which, so the copies are plain. */
export class Payloads {
  protected readonly words: Int32Array
  protected readonly mask: number
  /** Present if text can be written and read where it lies, with no copy. */
  text: SharedText | undefined
  private readonly bytes: Uint8Array

  constructor(
    buffer: SharedArrayBuffer,
    offset: number,
    private readonly length: number,
  ) {
    this.bytes = new Uint8Array(buffer, offset, length)
    this.words = new Int32Array(buffer, offset, length / 4)
    this.mask = length / 4 - 1
    const text = sharedText(this.bytes)
    if (text.inPlace) this.text = text
  }

  /** Whether a payload does not wrap round the end. */
  isUnbroken(slot: number, length: number): boolean {
    return slot * SLOT_BYTES + length <= this.length
  }

  write(slot: number, source: Uint8Array): void {
    const start = slot * SLOT_BYTES
    const room = this.length - start
    if (source.length <= room) return this.bytes.set(source, start)
    this.bytes.set(source.subarray(0, room), start)
    this.bytes.set(source.subarray(room))
  }

  read(slot: number, length: number, target: Scratch): void {
    const start = slot * SLOT_BYTES
    if (length <= LOOP_UP_TO) {
      const { words, mask } = this
      const into = target.words
      const first = start >> 2
      const count = (length + 3) >> 2
      for (let index = 0; index < count; index++) into[index] = words[(first + index) & mask]!
      return
    }
    const room = this.length - start
    target.bytes.set(this.bytes.subarray(start, start + length))
    if (length > room) target.bytes.set(this.bytes.subarray(0, length - room), room)
  }
}

/**
 * The ring of bytes where a publisher may overwrite what a subscriber is reading. The subscriber learns of that
 * afterwards and discards its copy, but plain accesses would be a data race all the same, so every word is atomic.
 */
export class AtomicPayloads extends Payloads {
  override text = undefined
  private readonly aligned = new Scratch(SCRATCH_BYTES)

  override write(slot: number, source: Uint8Array): void {
    const { words, mask } = this
    const first = slot * (SLOT_BYTES / 4)
    const from = this.aligned.atLeast(source.length)
    from.bytes.set(source)
    for (let index = 0; index * 4 < source.length; index++) {
      // Pairs with the load in `read`.
      Atomics.store(words, (first + index) & mask, from.words[index]!)
    }
  }

  override read(slot: number, length: number, target: Scratch): void {
    const { words, mask } = this
    const first = slot * (SLOT_BYTES / 4)
    for (let index = 0; index * 4 < length; index++)
      target.words[index] = Atomics.load(words, (first + index) & mask)
  }
}
