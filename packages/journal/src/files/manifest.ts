/* The manifest says what the segments cannot: which are the oldest and the newest, and how far the newest went. */

import { join } from 'node:path'
import { checkInteger } from '@ring/core/internal'
import { encodeRecord, readRecord } from '../format/record.js'
import { parseSegmentName, type Segment } from '../format/segment-name.js'
import type { Lock } from '../lock/lock.js'
import { ifExists, isDiskFull, sizeOf, syncData, withFile, writeAll } from './disk.js'
import { FileWindow } from './file-window.js'
import { putFile } from './put-file.js'

const MANIFEST = 'manifest'
/** Every manifest is padded to one length, so that one can be written over another. */
const JSON_LENGTH = 232

/** The sequences of one frame. */
export interface FrameSpan {
  readonly first: number
  readonly last: number
}

export interface Manifest {
  readonly oldest: Segment
  readonly newest: Segment
  /** The last frame that there was when a writer closed the journal. Others may have been added since. */
  readonly closedAt: FrameSpan | undefined
}

export async function writeManifest(
  folder: string,
  lock: Lock,
  segments: readonly Segment[],
  closedAt: FrameSpan | undefined,
): Promise<void> {
  const path = join(folder, MANIFEST)
  const bytes = encodeRecord(
    { oldest: segments[0]!.name, newest: segments.at(-1)!.name, closedAt },
    JSON_LENGTH,
  )
  try {
    await putFile(path, lock, (fd) => writeAll(fd, bytes, 0))
  } catch (error) {
    if (!isDiskFull(error)) throw error
    // A trim must work on a full disk. Writing in place needs no room, and the manifest is less than one sector.
    lock.check()
    const overwritten = withFile(path, 'r+', async (fd) => {
      await writeAll(fd, bytes, 0)
      await syncData(fd)
      return true
    })
    if (!(await ifExists(overwritten))) throw error
  }
}

export async function readManifest(folder: string): Promise<Manifest | undefined> {
  const file = join(folder, MANIFEST)
  const remedy = 'Check that no segment is missing, and delete the manifest: the next writer makes another'
  const place = { file, offset: 0, sequence: undefined, remedy }
  const read = async (fd: number): Promise<{ content: Manifest }> =>
    readRecord(new FileWindow(fd, await sizeOf(fd)).read, place, parseManifest)
  return (await ifExists(withFile(file, 'r', read)))?.content
}

function parseManifest(json: Record<string, unknown>): Manifest {
  const [oldest, newest] = [parseSegmentName(json.oldest), parseSegmentName(json.newest)]
  if (!oldest || !newest) throw new TypeError('it does not name two segments')
  const span = json.closedAt as FrameSpan | undefined
  if (span === undefined) return { oldest, newest, closedAt: undefined }
  const first = checkInteger('closedAt.first', span.first, 0, Number.MAX_SAFE_INTEGER)
  const last = checkInteger('closedAt.last', span.last, first, Number.MAX_SAFE_INTEGER)
  return { oldest, newest, closedAt: { first, last } }
}
