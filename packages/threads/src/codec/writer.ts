import { Scratch } from '../scratch.js'
import { encodeUtf8 } from '../utf8.js'
import {
  BIGINT,
  FALSE,
  FLOAT,
  FOUR_BYTES,
  INTEGER,
  LONG_BIGINT,
  NEGATIVE,
  ONE_BYTE,
  TEXT,
  TRUE,
  TWO_BYTES,
  UTF16,
} from './format.js'

const FIRST_BYTES = 1024
/** A buffer that has grown beyond this is given back, so that a rare long message is not kept. */
const KEPT_BYTES = 0x100000
const LONGEST_HEAD = 5
/** Up to this length, a loop copies ASCII before a call into the host would. */
const LOOP_UP_TO = 48
/** In Unicode mode a well-formed pair is one character, which this does not match. */
const LONE_SURROGATE = /[\ud800-\udfff]/u

/** Is thrown to give up on a message that is already longer than the limit. */
export const TOO_LONG: unique symbol = Symbol('too long')

/** Writes heads and primitives to a buffer that grows. */
export class Writer {
  protected position = 0
  private scratch = new Scratch(FIRST_BYTES)
  private bytes = this.scratch.bytes
  private view = new DataView(this.bytes.buffer)

  constructor(protected readonly limit: number) {}

  /** What has been written. It is good until the next write. */
  protected written(): Uint8Array {
    return this.scratch.first(this.position)
  }

  protected rewind(): void {
    this.position = 0
    if (this.bytes.length > KEPT_BYTES) this.use(new Scratch(FIRST_BYTES))
  }

  protected tag(tag: number): void {
    this.reserve(1)
    this.bytes[this.position++] = tag
  }

  protected head(kind: number, number: number): void {
    this.reserve(LONGEST_HEAD)
    const { bytes, position } = this
    if (number < ONE_BYTE) {
      bytes[position] = kind | number
    } else if (number < 0x100) {
      bytes[position] = kind | ONE_BYTE
      bytes[position + 1] = number
    } else if (number < 0x10000) {
      bytes[position] = kind | TWO_BYTES
      this.view.setUint16(position + 1, number, true)
    } else {
      bytes[position] = kind | FOUR_BYTES
      this.view.setUint32(position + 1, number, true)
    }
    this.position = position + headLength(number)
  }

  protected count(count: number): void {
    this.head(INTEGER, count)
  }

  protected number(value: number): void {
    if (value >>> 0 === value && !Object.is(value, -0)) return this.head(INTEGER, value)
    if (value < 0 && (value | 0) === value) return this.head(NEGATIVE, -value)
    this.reserve(9)
    this.bytes[this.position] = FLOAT
    this.view.setFloat64(this.position + 1, value, true)
    this.position += 9
  }

  protected bigint(value: bigint): void {
    if (BigInt.asIntN(64, value) !== value) {
      this.tag(LONG_BIGINT)
      this.tag(value < 0 ? TRUE : FALSE)
      return this.string((value < 0 ? -value : value).toString(16))
    }
    this.reserve(9)
    this.bytes[this.position] = BIGINT
    this.view.setBigInt64(this.position + 1, value, true)
    this.position += 9
  }

  protected string(text: string): void {
    const { length } = text
    if (length > LOOP_UP_TO) return this.anyString(text)
    this.reserve(LONGEST_HEAD + length)
    const { bytes } = this
    const start = this.position + headLength(length)
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index)
      if (unit >= 0x80) return this.anyString(text)
      bytes[start + index] = unit
    }
    this.head(TEXT, length)
    this.position += length
  }

  /** A count, and the bytes. */
  protected binary(source: Uint8Array): void {
    if (source.length > this.limit) throw TOO_LONG
    this.count(source.length)
    this.reserve(source.length)
    this.bytes.set(source, this.position)
    this.position += source.length
  }

  private anyString(text: string): void {
    if (text.length > this.limit) throw TOO_LONG
    this.reserve(LONGEST_HEAD + text.length * 3)
    const { bytes, position } = this
    // The head's length depends on the count of bytes. This guess is right for ASCII.
    const guess = position + headLength(text.length)
    const length = encodeUtf8(text, bytes.subarray(guess))
    if (length > text.length && LONE_SURROGATE.test(text)) return this.utf16(text)
    const start = position + headLength(length)
    if (start !== guess) bytes.copyWithin(start, guess, guess + length)
    this.head(TEXT, length)
    this.position += length
  }

  private utf16(text: string): void {
    this.tag(UTF16)
    this.count(text.length)
    this.reserve(text.length * 2)
    for (let index = 0; index < text.length; index++, this.position += 2) {
      this.view.setUint16(this.position, text.charCodeAt(index), true)
    }
  }

  private reserve(count: number): void {
    if (this.position + count > this.bytes.length) this.grow(count)
  }

  private grow(count: number): void {
    if (this.position > this.limit) throw TOO_LONG
    const grown = new Scratch(Math.max(this.bytes.length * 2, this.position + count))
    grown.bytes.set(this.written())
    this.use(grown)
  }

  private use(scratch: Scratch): void {
    this.scratch = scratch
    this.bytes = scratch.bytes
    this.view = new DataView(scratch.bytes.buffer)
  }
}

function headLength(number: number): number {
  return number < ONE_BYTE ? 1 : number < 0x100 ? 2 : number < 0x10000 ? 3 : LONGEST_HEAD
}
