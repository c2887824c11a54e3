/* Opens a folder for writing: checks its last segment, and only then mends what a crash has left. */

import type { TornFrame } from '../types.js'
import { readCatalogue, segmentAt, writeManifest, type Catalogue, type Segment } from './catalogue.js'
import { close, open, syncData, syncFolder, syncParents, truncate } from './disk.js'
import { Frames } from './frames.js'
import { createSegment, deleteFiles, Writer, type Tail, type WriterSettings } from './writer.js'

/** What a folder holds, as read. */
export interface Findings {
  readonly catalogue: Catalogue
  /** The last segment. A folder that has no journal yet has none. */
  readonly last: { file: string; marker: number; size: number } | undefined
  readonly sequence: number
  readonly torn: TornFrame | undefined
}

/** Lists the segments and reads the last. It changes nothing, and throws if the journal must be refused. */
export async function examine({ folder, layout }: WriterSettings): Promise<Findings> {
  const catalogue = await readCatalogue(folder)
  const frames = new Frames(folder, catalogue, layout)
  // No frame reaches this far, so the one step reads the last segment to its end.
  await frames.read(Infinity).next()
  const { reader, torn } = frames
  const last = reader && { file: reader.file, marker: reader.header.marker, size: reader.offset }
  return { catalogue, last, sequence: reader?.sequence ?? -1, torn }
}

/** Makes the folder hold just the whole frames that were found, durably. */
export async function recover(settings: WriterSettings, findings: Findings): Promise<Writer> {
  const { folder, layout, lock } = settings
  const { catalogue, last, sequence, torn } = findings
  lock.check()
  const segments: readonly Segment[] = last ? catalogue.segments : [segmentAt(0, 0)]
  const tail: Tail = last
    ? { fd: await open(last.file, 'r+'), marker: last.marker, size: last.size }
    : await createSegment(folder, segments[0]!, layout)
  try {
    if (torn) await truncate(tail.fd, tail.size)
    // A writer that was killed may have left a frame or a name that is whole but not synced. A replay will act on
    // it, and new frames will follow it, so it must not be lost to a later power cut.
    await syncData(tail.fd)
    await syncFolder(folder)
    if (!catalogue.recorded) {
      await syncParents(folder)
      await writeManifest(folder, segments)
    }
    await deleteFiles(folder, catalogue.leftovers)
    return new Writer(settings, segments, tail, sequence)
  } catch (error) {
    await close(tail.fd)
    throw error
  }
}
