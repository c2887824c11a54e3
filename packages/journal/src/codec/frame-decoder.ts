import type { StructLayout } from '@ring/threads/internal'
import { corrupt } from '../errors.js'
import type { Frame } from '../files/segment-reader.js'
import { GAP_BYTES } from '../format/frame.js'
import { BodyReader, InvalidBody } from './body-reader.js'
import { eventDecoder, type StoredEvent } from './decoder.js'

/** The most events decoded at once. Events that are decoded too early survive a garbage collection, which is slow. */
export const MAX_RUN = 256

/** Consecutive sequences that all have events, or were all voided. */
export interface Run {
  readonly first: number
  readonly count: number
  readonly events: readonly StoredEvent[] | undefined
}

/** Turns frames of one schema into events. */
export class FrameDecoder {
  private readonly body = new BodyReader()
  private readonly readEvent: () => StoredEvent

  constructor(layout: StructLayout) {
    this.readEvent = eventDecoder(layout, this.body)
  }

  /** The frame's sequences from `from` on, in order. Each run is decoded when it is asked for. */
  *decode(frame: Frame, from: number): Generator<Run, void, undefined> {
    let first = frame.first
    this.body.begin(frame.body, frame.body.length - frame.gaps * GAP_BYTES)
    try {
      for (const { end, voided } of stretchesOf(frame)) {
        while (first < end) {
          const count = Math.min(MAX_RUN, (first < from && from < end ? from : end) - first)
          const events = voided ? undefined : this.readEvents(count)
          if (first >= from) yield { first, count, events }
          first += count
        }
      }
      if (this.body.remaining > 0) throw new InvalidBody('the frame has bytes after its last event')
    } catch (error) {
      if (!(error instanceof InvalidBody)) throw error
      throw corrupt({ file: frame.file, offset: frame.offset, sequence: frame.first - 1 }, error.message)
    }
  }

  private readEvents(count: number): StoredEvent[] {
    const events: StoredEvent[] = []
    while (events.length < count) events.push(this.readEvent())
    return events
  }
}

/** Cuts a frame's sequences at its gaps. Each stretch starts where the last ended, and stops before `end`. */
function stretchesOf({ body, first, count, gaps }: Frame): { end: number; voided: boolean }[] {
  const stretches = []
  for (let at = body.length - gaps * GAP_BYTES, done = 0; at < body.length; at += GAP_BYTES) {
    const start = body.readUInt32LE(at)
    const end = start + body.readUInt32LE(at + 4)
    if (start < done || end > count) throw new InvalidBody('a gap is out of order, or outside the frame')
    stretches.push({ end: first + start, voided: false }, { end: first + end, voided: true })
    done = end
  }
  stretches.push({ end: first + count, voided: false })
  return stretches
}
