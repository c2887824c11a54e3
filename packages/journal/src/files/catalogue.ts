/*
 * Which segments a folder has, and which it should have.
 *
 * A segment's name gives its number and its first sequence. The numbers are consecutive, so a listing shows a hole.
 * It cannot show that the oldest or the newest segment has gone, so the manifest names those two.
 *
 * A new segment is made before the manifest names it, and a trimmed one is deleted after the manifest has dropped
 * it. So a crash can leave segments beyond either end of the manifest, but never leaves one missing.
 */
import fs from 'node:fs'
import { join } from 'node:path'
import type { RingError } from '@ring/core'
import { corrupt } from '../errors.js'
import { encodeRecord, readRecord } from '../format/record.js'
import { ifExists, sizeOf, UNFINISHED, withFile, writeWhole } from './disk.js'
import { FileWindow } from './file-window.js'

const MANIFEST = 'manifest'
const SEGMENT_NAME = /^(\d{10})-(\d{16})\.segment$/

export interface Segment {
  readonly name: string
  readonly number: number
  /** The sequence that its first frame starts at. */
  readonly first: number
}

export interface Catalogue {
  /** From the oldest, up to the first that is missing. It is empty for a folder that has no journal. */
  readonly segments: readonly Segment[]
  /** Whether a segment is missing after those. */
  readonly incomplete: boolean
  /** The names of what a crash has left of a trim, or of a file that was being made. */
  readonly leftovers: readonly string[]
  /** Whether the manifest names the last of the segments. */
  readonly recorded: boolean
}

interface Manifest {
  readonly oldest: Segment
  readonly newest: Segment
}

export function segmentAt(number: number, first: number): Segment {
  return {
    name: `${String(number).padStart(10, '0')}-${String(first).padStart(16, '0')}.segment`,
    number,
    first,
  }
}

function parseName(name: unknown): Segment | undefined {
  const match = typeof name === 'string' && SEGMENT_NAME.exec(name)
  return match ? { name, number: Number(match[1]), first: Number(match[2]) } : undefined
}

export function missingSegment(folder: string, { name, first }: Segment): RingError {
  return corrupt({ file: join(folder, name), offset: 0, sequence: first - 1 }, 'the segment is missing')
}

export function writeManifest(folder: string, segments: readonly Segment[]): Promise<void> {
  const content = { oldest: segments[0]!.name, newest: segments.at(-1)!.name }
  return writeWhole(join(folder, MANIFEST), encodeRecord(content))
}

function parseManifest(json: Record<string, unknown>): Manifest {
  const [oldest, newest] = [parseName(json.oldest), parseName(json.newest)]
  if (!oldest || !newest) throw new TypeError('it does not name two segments')
  return { oldest, newest }
}

async function readManifest(folder: string): Promise<Manifest | undefined> {
  const file = join(folder, MANIFEST)
  const read = async (fd: number): Promise<{ content: Manifest }> =>
    readRecord(
      new FileWindow(fd, await sizeOf(fd)).read,
      { file, offset: 0, sequence: undefined },
      parseManifest,
    )
  return (await ifExists(withFile(file, 'r', read)))?.content
}

/** Lists a folder. A writer may be adding and trimming segments meanwhile. */
export async function readCatalogue(folder: string): Promise<Catalogue> {
  let manifest = await readManifest(folder)
  for (;;) {
    const names = await fs.promises.readdir(folder)
    const catalogue = catalogueOf(names, manifest)
    if (catalogue && !catalogue.incomplete) return catalogue
    // A segment that seems to be missing may have been trimmed, or made, while the folder was being listed.
    const latest = await readManifest(folder)
    if (JSON.stringify(latest) !== JSON.stringify(manifest)) manifest = latest
    else if (catalogue) return catalogue
    else if (manifest) throw missingSegment(folder, manifest.oldest)
    else
      throw corrupt(
        { file: join(folder, MANIFEST), offset: 0, sequence: undefined },
        'the manifest is missing',
      )
  }
}

/** Gives `undefined` if the oldest segment is missing. */
function catalogueOf(names: readonly string[], manifest: Manifest | undefined): Catalogue | undefined {
  const found = names.flatMap((name) => parseName(name) ?? []).sort((a, b) => a.number - b.number)
  // A crash while the journal was being created leaves its first segment, and no manifest.
  const oldest = manifest?.oldest ?? segmentAt(0, 0)
  const trimmed = found.filter(({ number }) => number < oldest.number)
  const kept = found.slice(trimmed.length)
  if ((manifest || kept.length > 0) && kept[0]?.name !== oldest.name) return undefined

  const hole = kept.findIndex(({ number }, i) => number !== oldest.number + i)
  const segments = hole < 0 ? kept : kept.slice(0, hole)
  const last = segments.at(-1)
  const unfinished = names.filter((name) => {
    const finished = name.slice(0, -UNFINISHED.length)
    return name.endsWith(UNFINISHED) && (finished === MANIFEST || parseName(finished))
  })
  return {
    segments,
    incomplete: hole >= 0 || (manifest !== undefined && last!.number < manifest.newest.number),
    leftovers: [...trimmed.map(({ name }) => name), ...unfinished],
    recorded: manifest !== undefined && manifest.newest.name === last!.name,
  }
}
