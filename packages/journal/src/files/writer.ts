import { randomInt } from 'node:crypto'
import { join } from 'node:path'
import type { StructLayout } from '@ring/threads/internal'
import type { FrameBuilder } from '../codec/frame-builder.js'
import { encodeSegmentHeader, MAX_MARKER } from '../format/segment-header.js'
import type { Lock } from '../lock/lock.js'
import { segmentAt, writeManifest, type Segment } from './catalogue.js'
import { close, open, remove, syncData, truncate, writeAll, writeWhole } from './disk.js'

/** The last segment, open for writing. */
export interface Tail {
  readonly fd: number
  readonly marker: number
  /** Where its frames end. All before that is synced. */
  size: number
}

/** Makes an empty segment, durably, and opens it. The manifest has yet to name it. */
export async function createSegment(folder: string, segment: Segment, layout: StructLayout): Promise<Tail> {
  const path = join(folder, segment.name)
  const marker = randomInt(MAX_MARKER) + 1
  const header = encodeSegmentHeader({ first: segment.first, marker, layout })
  await writeWhole(path, header)
  return { fd: await open(path, 'r+'), marker, size: header.length }
}

export interface WriterSettings {
  readonly folder: string
  readonly layout: StructLayout
  readonly segmentBytes: number
  readonly lock: Lock
}

/** Makes every change to an open journal's files. Its caller makes one call at a time. */
export class Writer {
  constructor(
    private readonly settings: WriterSettings,
    /** Replaced and never changed, so that a replay can keep the list that it started with. */
    public segments: readonly Segment[],
    private tail: Tail,
    /** The last sequence that is synced. */
    public sequence: number,
  ) {}

  /** Writes a frame and syncs it. After an error, nothing more may be written. */
  async append(frame: FrameBuilder): Promise<void> {
    const { lock, segmentBytes } = this.settings
    lock.check()
    const hasFrames = this.segments.at(-1)!.first < frame.first
    if (hasFrames && this.tail.size >= segmentBytes) await this.startSegment(frame.first)
    const { tail } = this
    const bytes = frame.finish(tail.marker)
    try {
      await writeAll(tail.fd, bytes, tail.size)
      await syncData(tail.fd)
    } catch (error) {
      // After a failed sync the kernel may keep pages that it will never write. The next writer would read the frame
      // from those, take it for stored, and build on it. The first error is the one to report, even if this fails.
      if (lock.held) await truncate(tail.fd, tail.size).catch(() => {})
      throw error
    }
    lock.check()
    tail.size += bytes.length
    this.sequence = frame.next - 1
  }

  /** Takes the segments that end before `sequence` out of the journal. Gives them, for `deleteFiles`. */
  async dropBefore(sequence: number): Promise<readonly Segment[]> {
    const { folder, lock } = this.settings
    const { segments } = this
    const count = segments.findLastIndex(({ first }) => first <= sequence)
    if (count <= 0) return []
    lock.check()
    this.segments = segments.slice(count)
    await writeManifest(folder, this.segments)
    return segments.slice(0, count)
  }

  close(): Promise<void> {
    return close(this.tail.fd)
  }

  private async startSegment(first: number): Promise<void> {
    const { folder, layout } = this.settings
    const segment = segmentAt(this.segments.at(-1)!.number + 1, first)
    const full = this.tail
    this.tail = await createSegment(folder, segment, layout)
    this.segments = [...this.segments, segment]
    await close(full.fd)
    await writeManifest(folder, this.segments)
  }
}

/** Deletes files that are no longer part of the journal. */
export async function deleteFiles(folder: string, names: readonly string[]): Promise<void> {
  for (const name of names) await remove(join(folder, name))
}
