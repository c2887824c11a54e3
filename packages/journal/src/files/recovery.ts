/* Opens a folder for writing: checks its last segment, and only then repairs what a crash has left. */

import { corrupt } from '../errors.js'
import { segmentAt } from '../format/segment-name.js'
import type { TornFrame } from '../types.js'
import { readCatalogue, type Catalogue } from './catalogue.js'
import { close, open, syncData, syncFolder, syncParents, truncate, withFile, writeAll } from './disk.js'
import { FileWindow, WINDOW_BYTES } from './file-window.js'
import { Frames } from './frames.js'
import { writeManifest } from './manifest.js'
import { putFile } from './put-file.js'
import type { SegmentReader } from './segment-reader.js'
import { createSegment, deleteSegments, Writer, type Tail, type WriterSettings } from './writer.js'

/** What `examine` found in a folder. */
export interface Findings {
  readonly catalogue: Catalogue
  /** The reader of the last segment, closed at the end of the whole frames. A new folder has none. */
  readonly last: SegmentReader | undefined
  readonly torn: TornFrame | undefined
}

/** Lists the segments and reads the last. It changes nothing, and throws if the journal must be refused. */
export async function examine({ folder, layout }: WriterSettings): Promise<Findings> {
  const catalogue = await readCatalogue(folder)
  const frames = new Frames(folder, catalogue, layout)
  // Reading from Infinity yields no frame, so one call of `next` checks the whole of the last segment.
  await frames.read(Infinity).next()
  return { catalogue, last: frames.reader, torn: frames.torn }
}

/** Repairs the folder so that it holds only the whole frames that were found, and syncs it. */
export async function recover(
  settings: WriterSettings,
  { catalogue, last, torn }: Findings,
): Promise<Writer> {
  const { folder, lock } = settings
  const segments = last ? catalogue.segments : [segmentAt(0, 0)]
  const sequence = last?.sequence ?? -1
  // If the frame that the journal was closed at is being cut off, the manifest must forget it.
  const closedAt = catalogue.closedAt && catalogue.closedAt.last <= sequence ? catalogue.closedAt : undefined
  const tail = last ? await reopen(settings, last) : await createSegment(settings, segments[0]!)
  try {
    lock.check()
    if (torn) await truncate(tail.fd, tail.size)
    // A writer that did not close may have left its last frame whole but not synced. A replay will act on that frame,
    // so it must not be lost to a later power cut. It is written again, since after a failed sync the kernel takes
    // its pages for clean, and a sync alone would pass them by.
    if (last && closedAt?.last !== sequence) await copyFrames(last, last.lastOffset, tail.fd)
    await syncData(tail.fd)
    await syncFolder(folder)
    if (!catalogue.recorded) await syncParents(folder)
    if (!catalogue.recorded || closedAt !== catalogue.closedAt)
      await writeManifest(folder, lock, segments, closedAt)
    await deleteSegments(folder, catalogue.trimmed)
    await lock.forgetEvicted()
    return new Writer(settings, segments, tail, sequence, closedAt)
  } catch (error) {
    await close(tail.fd)
    throw error
  }
}

async function reopen({ lock }: WriterSettings, last: SegmentReader): Promise<Tail> {
  // An evicted writer may only be paused, with this segment open and a write about to go. So the segment is replaced
  // by a copy, and that write goes to a file which is no longer in the journal.
  if (lock.hasEvicted) await putFile(last.file, lock, (fd) => copyFrames(last, 0, fd))
  return { fd: await open(last.file, 'r+'), marker: last.header.marker, size: last.offset }
}

/** Writes a segment's bytes, from `start` to the end of its whole frames, to the same offsets of `target`. */
function copyFrames({ file, offset: end }: SegmentReader, start: number, target: number): Promise<void> {
  return withFile(file, 'r', async (fd) => {
    const window = new FileWindow(fd, end)
    for (let offset = start; offset < end; offset += WINDOW_BYTES) {
      const bytes = await window.read(offset, Math.min(WINDOW_BYTES, end - offset))
      if (!bytes)
        throw corrupt({ file, offset, sequence: undefined }, 'the file shrank while it was being opened')
      await writeAll(target, bytes, offset)
    }
  })
}
