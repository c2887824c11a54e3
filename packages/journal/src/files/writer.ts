import { randomInt } from 'node:crypto'
import { join } from 'node:path'
import type { StructLayout } from '@ring/threads/internal'
import { sealFrame, type UnsealedFrame } from '../format/frame.js'
import { encodeSegmentHeader, MAX_MARKER } from '../format/segment-header.js'
import { segmentAt, type Segment } from '../format/segment-name.js'
import type { Lock } from '../lock/lock.js'
import { close, open, remove, syncData, truncate, writeAll } from './disk.js'
import { writeManifest, type FrameSpan } from './manifest.js'
import { putFile } from './put-file.js'

/** The last segment, open for writing. */
export interface Tail {
  readonly fd: number
  readonly marker: number
  /** Where its frames end. All before that is synced. */
  size: number
}

/** Makes an empty segment, durably, and opens it. The manifest has yet to name it. */
export async function createSegment(
  { folder, layout, lock }: WriterSettings,
  segment: Segment,
): Promise<Tail> {
  const path = join(folder, segment.name)
  const marker = randomInt(MAX_MARKER) + 1
  const header = encodeSegmentHeader({ first: segment.first, marker, layout })
  await putFile(path, lock, (fd) => writeAll(fd, header, 0))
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
  /** The last frame that this writer has stored. */
  private lastFrame: FrameSpan | undefined

  constructor(
    private readonly settings: WriterSettings,
    /** Replaced and never changed, so that a replay can keep the list that it started with. */
    public segments: readonly Segment[],
    private tail: Tail,
    /** The last sequence that is synced. */
    public sequence: number,
    /** What the manifest says of the last close. */
    private closedAt: FrameSpan | undefined,
  ) {}

  /**
   * Writes a frame and syncs it. `onSyncing`, which must not throw, is called once the sync has begun. After an error,
   * nothing more may be written.
   */
  async append(frame: UnsealedFrame, onSyncing: () => void): Promise<void> {
    const { folder, lock, segmentBytes } = this.settings
    const hasFrames = this.segments.at(-1)!.first < frame.first
    if (hasFrames && this.tail.size >= segmentBytes) await this.startSegment(frame.first)
    const { tail } = this
    const { bytes } = frame
    sealFrame(frame, tail.marker)
    lock.check()
    try {
      await writeAll(tail.fd, bytes, tail.size)
      const synced = syncData(tail.fd)
      onSyncing()
      await synced
    } catch (error) {
      // After a failed sync the kernel may keep pages that it will never write. The next writer would read the frame
      // from those, take it for stored, and build on it. The first error is the one to report, even if this fails.
      if (lock.held) await truncate(tail.fd, tail.size).catch(() => {})
      throw withPath(error, join(folder, this.segments.at(-1)!.name))
    }
    lock.check()
    tail.size += bytes.length
    this.sequence = frame.first + (frame.count - 1)
    this.lastFrame = { first: frame.first, last: this.sequence }
  }

  /** Drops the segments that end before `sequence` from the journal, and returns them for `deleteSegments`. */
  async dropBefore(sequence: number): Promise<readonly Segment[]> {
    const { segments } = this
    const count = segments.findLastIndex(({ first }) => first <= sequence)
    if (count <= 0) return []
    this.segments = segments.slice(count)
    await this.saveManifest()
    return segments.slice(0, count)
  }

  /** Closes the last segment. Unless a change has `failed`, the manifest is told where the journal ends. */
  async close(failed: boolean): Promise<void> {
    await close(this.tail.fd)
    if (failed || !this.lastFrame || !this.settings.lock.held) return
    this.closedAt = this.lastFrame
    await this.saveManifest()
  }

  private async startSegment(first: number): Promise<void> {
    const segment = segmentAt(this.segments.at(-1)!.number + 1, first)
    const full = this.tail
    this.tail = await createSegment(this.settings, segment)
    this.segments = [...this.segments, segment]
    await close(full.fd)
    await this.saveManifest()
  }

  private saveManifest(): Promise<void> {
    return writeManifest(this.settings.folder, this.settings.lock, this.segments, this.closedAt)
  }
}

/** Names the file in an error of a call on its descriptor, as Node does for a call on a path. */
function withPath(error: unknown, path: string): unknown {
  return Object.assign(error as Error, { path, message: `${(error as Error).message} '${path}'` })
}

/** Deletes segments that the manifest has dropped. */
export async function deleteSegments(folder: string, segments: readonly Segment[]): Promise<void> {
  for (const { name } of segments) await remove(join(folder, name))
}
