import { builtinModule } from '@ring/core/internal'
import { SCRATCH_BYTES, Scratch } from './scratch.js'
import { decodeUtf8, encodeUtf8, utf8Length } from './utf8.js'

/** Reads and writes UTF-8 in a stretch of memory that may be shared. A lone surrogate is written as U+FFFD. */
export interface SharedText {
  /** Whether it works in place. If not, it copies through private memory, and `byteLength` is slow. */
  readonly inPlace: boolean
  /** How many bytes `write` will take. */
  byteLength(text: string): number
  /** Writes `text`, for which there must be room within `limit` bytes. Gives how many it took. */
  write(text: string, offset: number, limit: number): number
  read(offset: number, length: number): string
  /** As `read`, for bytes that are known to be ASCII, and so need only be copied. */
  readAscii(offset: number, length: number): string
}

/** What is used of Node's `Buffer`. Its documented `write` and `toString` check their arguments, and then call these. */
interface NodeBuffer {
  utf8Write(text: string, offset: number, limit: number): number
  utf8Slice(start: number, end: number): string
  latin1Write(text: string, offset: number, limit: number): number
  latin1Slice(start: number, end: number): string
}

interface BufferClass {
  prototype: Partial<NodeBuffer>
  from(buffer: ArrayBufferLike, offset: number, length: number): NodeBuffer
  byteLength(text: string): number
}

/** On Node, Bun and Deno, text goes straight into shared memory and straight out of it. */
class DirectText implements SharedText {
  readonly inPlace = true
  private readonly buffer: NodeBuffer

  constructor(
    private readonly Buffer: BufferClass,
    bytes: Uint8Array,
  ) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  byteLength(text: string): number {
    return this.Buffer.byteLength(text)
  }

  write(text: string, offset: number, limit: number): number {
    // Text that fits in one byte for each code unit is ASCII.
    return limit === text.length
      ? this.buffer.latin1Write(text, offset, limit)
      : this.buffer.utf8Write(text, offset, limit)
  }

  read(offset: number, length: number): string {
    return this.buffer.utf8Slice(offset, offset + length)
  }

  readAscii(offset: number, length: number): string {
    return this.buffer.latin1Slice(offset, offset + length)
  }
}

let scratch: Scratch | undefined

function scratchFor(length: number): Scratch {
  return (scratch ??= new Scratch(SCRATCH_BYTES)).atLeast(length)
}

/** The codecs of browsers refuse shared memory, so there text is copied through private memory. */
class CopiedText implements SharedText {
  readonly inPlace = false

  constructor(private readonly bytes: Uint8Array) {}

  byteLength(text: string): number {
    return utf8Length(text)
  }

  write(text: string, offset: number, limit: number): number {
    const copy = scratchFor(limit)
    const length = encodeUtf8(text, copy.bytes)
    this.bytes.set(copy.first(length), offset)
    return length
  }

  read(offset: number, length: number): string {
    const copy = scratchFor(length).bytes
    copy.set(this.bytes.subarray(offset, offset + length))
    return decodeUtf8(copy, length)
  }

  readAscii(offset: number, length: number): string {
    return this.read(offset, length)
  }
}

/** The fastest way that this host has to read and write text in `bytes`. */
export function sharedText(bytes: Uint8Array): SharedText {
  const Buffer = builtinModule<{ Buffer: BufferClass }>('buffer')?.Buffer
  const methods = ['utf8Write', 'utf8Slice', 'latin1Write', 'latin1Slice'] as const
  return Buffer && methods.every((name) => Buffer.prototype[name])
    ? new DirectText(Buffer, bytes)
    : new CopiedText(bytes)
}
