import { SCRATCH_BYTES } from '../scratch.js'
import { decodeUtf8 } from '../utf8.js'
import { KIND, ONE_BYTE, TWO_BYTES } from './format.js'

/** Up to this length, a loop reads ASCII before a call into the host would. */
const LOOP_UP_TO = 32
const NOTHING = /* @__PURE__ */ new Uint8Array(0)

/** Reads what a `Writer` wrote. */
export class Reader {
  private bytes: Uint8Array = NOTHING
  private position = 0
  /** A view of a whole buffer. It is kept, since all but long messages come in the same one. */
  private view: DataView | undefined
  /** Where `bytes` start in the view, or -1 until this message needs it. */
  private offset = -1
  /** An array of each short length, to be the arguments of `String.fromCharCode`. */
  private readonly units = new Array<number[] | undefined>(LOOP_UP_TO + 1).fill(undefined)

  protected open(bytes: Uint8Array): void {
    this.bytes = bytes
    this.position = 0
    this.offset = -1
  }

  protected close(): void {
    if (this.bytes.length > SCRATCH_BYTES) this.view = undefined
    this.bytes = NOTHING
  }

  protected atEnd(): boolean {
    return this.position >= this.bytes.length
  }

  protected byte(): number {
    return this.bytes[this.position++]!
  }

  /** Moves past the next byte if it is `tag`, and says whether it was. */
  protected skip(tag: number): boolean {
    if (this.bytes[this.position] !== tag) return false
    this.position++
    return true
  }

  /** The number of the head whose first byte has been read. */
  protected numberOf(head: number): number {
    const number = head & ~KIND
    if (number < ONE_BYTE) return number
    if (number === ONE_BYTE) return this.byte()
    return number === TWO_BYTES ? this.uint16() : this.int32() >>> 0
  }

  protected count(): number {
    return this.numberOf(this.byte())
  }

  protected float(): number {
    return this.dataView().getFloat64(this.passEight(), true)
  }

  protected bigint(): bigint {
    return this.dataView().getBigInt64(this.passEight(), true)
  }

  protected text(length: number): string {
    const { bytes, position } = this
    this.position += length
    if (length <= LOOP_UP_TO) {
      const units = (this.units[length] ??= Array.from({ length }, () => 0))
      let bits = 0
      for (let index = 0; index < length; index++) bits |= units[index] = bytes[position + index]!
      if (bits < 0x80) return String.fromCharCode(...units)
    }
    return decodeUtf8(bytes.subarray(position, position + length), length)
  }

  protected utf16(): string {
    return Array.from({ length: this.count() }, () => String.fromCharCode(this.uint16())).join('')
  }

  /** A count and the bytes, as a buffer of their own. */
  protected binary(): ArrayBuffer {
    const length = this.count()
    return this.bytes.slice(this.position, (this.position += length)).buffer
  }

  private uint16(): number {
    return this.byte() | (this.byte() << 8)
  }

  private int32(): number {
    const { bytes, position: at } = this
    this.position = at + 4
    return bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)
  }

  /** Moves past eight bytes, and says where they are in the view. */
  private passEight(): number {
    this.position += 8
    return this.offset + this.position - 8
  }

  private dataView(): DataView {
    if (this.offset < 0) {
      const { buffer, byteOffset } = this.bytes
      if (buffer !== this.view?.buffer) this.view = new DataView(buffer)
      this.offset = byteOffset
    }
    return this.view!
  }
}
