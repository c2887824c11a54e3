import { isError } from '@ring/core/internal'
import type { Dictionary } from '../records/name-table.js'
import type { RecordsPorts } from '../records/shared-records.js'
import { tooLarge, type RecordCodec } from '../records/store.js'
import { Decoder } from './decoder.js'
import { Encoder } from './encoder.js'
import { FORMAT } from './format.js'
import { SharedShapes } from './shared-shapes.js'
import { TOO_LONG } from './writer.js'

/** The shared bus's built-in codec. It follows structured clone, and the bus's guide lists where it differs. */
export function builtInCodec(): Pick<RecordsPorts, 'format' | 'codec'> {
  return { format: FORMAT, codec: (dictionary, maxLength) => new CloneCodec(dictionary, maxLength) }
}

class CloneCodec implements RecordCodec {
  private readonly shapes: SharedShapes
  /** An encoder that is not in use. A getter may publish while its message is encoded, and then needs another. */
  private idle: Encoder | undefined
  private decoder: Decoder | undefined

  constructor(
    private readonly dictionary: Dictionary,
    private readonly maxLength: number,
  ) {
    this.shapes = new SharedShapes(dictionary)
  }

  encode(message: unknown): Uint8Array {
    const encoder = this.idle ?? new Encoder(this.shapes, this.maxLength)
    this.idle = undefined
    try {
      return encoder.encode(message)
    } catch (cause) {
      if (cause === TOO_LONG) throw tooLarge(this.maxLength, 'more')
      const reason = isError(cause) ? cause.message : 'it threw'
      throw new TypeError(`The message cannot be encoded: ${reason}. Publish plain data, or give a codec`, {
        cause,
      })
    } finally {
      this.idle = encoder
    }
  }

  decode(bytes: Uint8Array): unknown {
    return (this.decoder ??= new Decoder(this.dictionary)).decode(bytes)
  }
}
