import { RingError } from '@ring/core'
import { hasCode, misuse } from '@ring/core/internal'
import type { StructLayout } from '@ring/threads/internal'
import { corrupt } from '../errors.js'
import { schemaDifference } from '../format/schema.js'
import { segmentAt, type Segment } from '../format/segment-name.js'
import type { TornFrame } from '../types.js'
import { missingSegment, readCatalogue, type Catalogue } from './catalogue.js'
import { ifExists } from './disk.js'
import { SegmentReader, type Frame } from './segment-reader.js'

/** One pass over a journal's frames, from segment to segment. It changes nothing, and a writer may be at work. */
export class Frames {
  /** The schema. Unless it was given, it is known once there has been a frame. */
  layout: StructLayout | undefined
  /** The segment that is being read or, afterwards, the last one. */
  reader: SegmentReader | undefined
  /** What follows the whole frames, once the pass has reached it. */
  torn: TornFrame | undefined

  constructor(
    private readonly folder: string,
    private readonly catalogue: Pick<Catalogue, 'segments' | 'incomplete' | 'closedAt'>,
    layout?: StructLayout,
  ) {
    this.layout = layout
  }

  /**
   * The frames that hold the sequences from `from` to `until`. Only the segments that those are in are opened.
   * If `until` is given, it is known to have been stored, so nothing up to it can be torn.
   */
  async *read(from: number, until = Infinity): AsyncGenerator<Frame, void, undefined> {
    const { segments } = this.catalogue
    const start = segments.findLastIndex(({ first }) => first <= from)
    for (
      let index = Math.max(0, start);
      index < segments.length && segments[index]!.first <= until;
      index++
    ) {
      const reader = (this.reader = await this.open(segments[index]!))
      const isLast = index === segments.length - 1 && !this.catalogue.incomplete && until === Infinity
      try {
        this.checkSchema(reader)
        for (let frame; reader.sequence < until;) {
          frame = (await reader.next()) ?? (isLast ? await this.endOfLast(reader) : undefined)
          if (!frame) break
          if (reader.sequence >= from) yield frame
        }
        if (isLast || reader.sequence >= until) return
        this.checkEnd(reader, segments[index]!, segments[index + 1])
      } finally {
        await reader.close()
      }
    }
  }

  private async open(segment: Segment): Promise<SegmentReader> {
    const reader = await ifExists(SegmentReader.open(this.folder, segment))
    if (reader) return reader
    const [oldest] = (await readCatalogue(this.folder)).segments
    if (!oldest || oldest.number <= segment.number) throw missingSegment(this.folder, segment)
    throw misuse(
      `The journal in ${this.folder} was trimmed to sequence ${oldest.first} while it was being read, and sequence ` +
        `${segment.first} was next. Trim only what every reader has passed`,
    )
  }

  private checkSchema({ file, header }: SegmentReader): void {
    const differs = schemaDifference(header.layout, (this.layout ??= header.layout))
    if (differs === undefined) return
    throw new RingError(
      'LAYOUT_MISMATCH',
      `The schema is not that of ${file}: ${differs}. Use the schema that the journal was written with, or copy ` +
        'its events to a new journal with readJournal',
    )
  }

  /** Records whether the last segment ends in a torn frame. Returns a frame if a second look finds one more. */
  private async endOfLast(reader: SegmentReader): Promise<Frame | undefined> {
    try {
      this.torn = await reader.tornFrame()
    } catch (error) {
      if (!hasCode(error, 'CORRUPT')) throw error
      // A writer that has just opened the journal may have cut off the torn frame that was read, and written others
      // in its place. That looks like damage, but not at a second look.
      await reader.refresh()
      const frame = await reader.next()
      if (frame) return frame
      this.torn = await reader.tornFrame()
    }
    this.checkClosedAt(reader)
    return undefined
  }

  /**
   * If the end of the file is zeroed or cut off, no later frame reveals the damage. But if the journal was
   * closed, the manifest tells how far it went. As after a crash, only the last frame may then be lost, and it is
   * reported even if no byte of it is left.
   */
  private checkClosedAt({ place, file, offset, sequence }: SegmentReader): void {
    const { closedAt } = this.catalogue
    if (!closedAt || sequence >= closedAt.last) return
    if (sequence + 1 < closedAt.first) {
      throw corrupt(
        place,
        `the good frames end here, but the journal was closed at sequence ${closedAt.last}`,
      )
    }
    this.torn ??= { file, offset, bytes: 0, sequence }
  }

  /** Checks the end of a segment that must be followed by another. */
  private checkEnd(reader: SegmentReader, segment: Segment, next: Segment | undefined): void {
    if (!reader.atEnd) throw reader.damage()
    if (next?.first === reader.sequence + 1) return
    if (next)
      throw corrupt(reader.place, `the segment ends here, but the next starts at sequence ${next.first}`)
    if (!this.catalogue.incomplete)
      throw corrupt(reader.place, 'frames that were stored after this have gone')
    throw missingSegment(this.folder, segmentAt(segment.number + 1, reader.sequence + 1))
  }
}

/** Refuses to read from a sequence that has been trimmed away, since the events in between would be missed. */
export function checkNotTrimmed(from: number, [oldest]: readonly Segment[]): void {
  if (from >= oldest!.first) return
  throw new RangeError(
    `from must be at least ${oldest!.first}, since the events before that have been trimmed, but got ${from}. ` +
      'Start from a newer snapshot.',
  )
}
