import type { RecordsPorts } from '@ring/threads/internal'
import type { Options, Packr } from 'msgpackr'
import { isError, typeName } from '@ring/core/internal'
import { msgpackr } from './msgpackr.js'

type Dictionary = Parameters<RecordsPorts['codec']>[0]

/** In its reusing mode msgpackr gives its whole buffer, and says which part is the message. */
type Packed = Uint8Array & { start?: number; end?: number }

/** How many shapes of object all threads know by number. Others spell out their keys in each message. */
const SHARED_SHAPES = 1024
/** An object with more keys is likely to be a table, whose shape will not come again. */
const MOST_SHARED_KEYS = 64
/** Views up to this length are kept, as making one costs a fifth of encoding a small record. */
const KEPT_VIEWS = 512
/** msgpackr keeps the buffer of its largest message. One longer than this is given back. */
const KEPT_BYTES = 0x1000000

/** MessagePack, with the keys of each shape of object kept once in shared memory and not in every message. */
export class PackCodec {
  private encoder: Packr | undefined
  private decoder: Packr | undefined
  private mode = 0
  private dictionaryIsFull = false
  /** How many of the encoder's shapes are known to be in the dictionary. */
  private saved = 0
  private views: (Uint8Array | undefined)[] = []
  private viewed: Packed | undefined
  private viewedFrom = 0

  constructor(private readonly dictionary: Dictionary) {}

  encode(value: unknown): Uint8Array {
    const encoder = (this.encoder ??= this.open())
    let packed: Packed
    try {
      packed = encoder.pack(value, this.mode)
    } catch (cause) {
      const reason = isError(cause) ? cause.message : 'it threw'
      throw new TypeError(`The message cannot be encoded: ${reason}. Publish plain data, or give a codec`, {
        cause,
      })
    }
    const { start = 0, end } = packed
    if (end === undefined) return packed
    if (packed.length > KEPT_BYTES) encoder.useBuffer(Uint8Array.prototype.slice.call(packed, 0, 8192))
    if (end - start >= KEPT_VIEWS || packed.length > KEPT_BYTES) return packed.subarray(start, end)
    if (packed !== this.viewed || start !== this.viewedFrom) {
      this.views = new Array<undefined>(KEPT_VIEWS).fill(undefined)
      this.viewed = packed
      this.viewedFrom = start
    }
    return (this.views[end - start] ??= new Uint8Array(packed.buffer, packed.byteOffset + start, end - start))
  }

  decode(bytes: Uint8Array): unknown {
    return (this.decoder ??= this.open()).unpack(bytes)
  }

  private open(): Packr {
    const { Packr, REUSE_BUFFER_MODE, RESET_BUFFER_MODE } = msgpackr()
    this.mode = REUSE_BUFFER_MODE | RESET_BUFFER_MODE
    return new Packr({
      structuredClone: true,
      copyBuffers: true,
      useToJSON: false,
      useRecords: checkPlain,
      writeFunction: checkPlain as () => true,
      maxSharedStructures: SHARED_SHAPES,
      shouldShareStructure: (keys: string[]) => !this.dictionaryIsFull && keys.length <= MOST_SHARED_KEYS,
      getStructures: () => this.loadShapes(),
      saveStructures: (shapes: object[]) => this.saveShapes(shapes),
    } as Options)
  }

  private loadShapes(): string[][] {
    const shapes: string[][] = []
    for (let keys; (keys = this.dictionary.nameOf(shapes.length));) shapes.push(JSON.parse(keys) as string[])
    return shapes
  }

  /** `false` if a shape's number has gone to another thread's, and msgpackr then loads them and starts again. */
  private saveShapes(shapes: object[]): boolean {
    for (; this.saved < shapes.length; this.saved++) {
      const id = this.dictionary.intern(JSON.stringify(shapes[this.saved]))
      this.dictionaryIsFull ||= id < 0
      if (id !== this.saved) return false
    }
    return true
  }
}

/** Refuses what msgpackr would silently turn into `{}` or `undefined`, such as a promise or a function. */
function checkPlain(value: object): true {
  if (value.constructor === Object && !(Symbol.toStringTag in value)) return true
  const kind = typeName(value)
  if (kind !== 'Object') throw new TypeError(`it has a value of type ${kind}`)
  return true
}
