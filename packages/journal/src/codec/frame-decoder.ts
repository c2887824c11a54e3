import type { StructLayout } from '@ring/threads/internal'
import { corrupt } from '../errors.js'
import type { Frame } from '../files/segment-reader.js'
import { GAP_BYTES } from '../format/frame.js'
import { BodyReader, InvalidBody } from './body-reader.js'
import { eventDecoder, type StoredEvent } from './decoder.js'

/** Turns frames of one schema into events. */
export class FrameDecoder {
  private readonly body = new BodyReader()
  private readonly readEvent: () => StoredEvent

  constructor(layout: StructLayout) {
    this.readEvent = eventDecoder(layout, this.body)
  }

  /** An event for each sequence of the frame, or `undefined` where that was voided. */
  decode(frame: Frame): (StoredEvent | undefined)[] {
    try {
      return this.decodeBody(frame)
    } catch (error) {
      if (!(error instanceof InvalidBody)) throw error
      throw corrupt({ file: frame.file, offset: frame.offset, sequence: frame.first - 1 }, error.message)
    }
  }

  private decodeBody({ body, count, gaps }: Frame): (StoredEvent | undefined)[] {
    const events: (StoredEvent | undefined)[] = []
    const gapsAt = body.length - gaps * GAP_BYTES
    this.body.begin(body, gapsAt)
    for (let at = gapsAt; at < body.length; at += GAP_BYTES) {
      const start = body.readUInt32LE(at)
      const end = start + body.readUInt32LE(at + 4)
      if (start < events.length || end > count)
        throw new InvalidBody('a gap is out of order, or outside the frame')
      this.readUpTo(start, events)
      while (events.length < end) events.push(undefined)
    }
    this.readUpTo(count, events)
    if (this.body.remaining > 0) throw new InvalidBody('the frame has bytes after its last event')
    return events
  }

  private readUpTo(count: number, events: (StoredEvent | undefined)[]): void {
    while (events.length < count) events.push(this.readEvent())
  }
}
