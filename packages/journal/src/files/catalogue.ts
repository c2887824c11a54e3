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
import { parseSegmentName, type Segment } from '../format/segment-name.js'
import { readManifest, type FrameSpan, type Manifest } from './manifest.js'

export interface Catalogue {
  /** In order, up to the first that is missing. It is empty for a folder that has no journal. */
  readonly segments: readonly Segment[]
  /** Whether a segment is missing after those. */
  readonly incomplete: boolean
  /** Trimmed segments that still exist because a crash interrupted the trim. */
  readonly trimmed: readonly Segment[]
  /** Whether the manifest names the last of the segments. */
  readonly recorded: boolean
  readonly closedAt: FrameSpan | undefined
}

export function missingSegment(folder: string, { name, first }: Segment): RingError {
  return corrupt({ file: join(folder, name), offset: 0, sequence: first - 1 }, 'the segment is missing')
}

/**
 * Lists a folder, in which a writer may be adding and trimming segments meanwhile. Given `from`, the list starts at
 * the segment that holds that sequence, so that a reader can start after a missing segment.
 */
export async function readCatalogue(folder: string, from = -1): Promise<Catalogue> {
  let manifest = await readManifest(folder)
  for (;;) {
    const catalogue = catalogueOf(await fs.promises.readdir(folder), manifest, from)
    if (catalogue && !catalogue.incomplete) return catalogue
    // A segment that seems to be missing may have been trimmed, or made, while the folder was being listed.
    const latest = await readManifest(folder)
    if (JSON.stringify(latest) !== JSON.stringify(manifest)) manifest = latest
    else if (catalogue) return catalogue
    else throw missingSegment(folder, manifest!.oldest)
  }
}

/**
 * Gives `undefined` if the list should start at the manifest's oldest segment, and that is missing. With no manifest,
 * which a crash leaves while a journal is being created, the segments that are there are the journal.
 */
function catalogueOf(
  names: readonly string[],
  manifest: Manifest | undefined,
  from: number,
): Catalogue | undefined {
  const found = names.flatMap((name) => parseSegmentName(name) ?? []).sort((a, b) => a.number - b.number)
  const trimmed = found.filter(({ number }) => number < (manifest?.oldest.number ?? 0))
  const live = found.slice(trimmed.length)
  const start = live.findLastIndex(({ first }) => first <= from)
  if (manifest && start < 0 && live[0]?.name !== manifest.oldest.name) return undefined

  const wanted = live.slice(Math.max(0, start))
  const hole = wanted.findIndex(({ number }, i) => number !== wanted[0]!.number + i)
  const segments = hole < 0 ? wanted : wanted.slice(0, hole)
  const last = segments.at(-1)
  return {
    segments,
    incomplete: hole >= 0 || (manifest !== undefined && last!.number < manifest.newest.number),
    trimmed,
    recorded: manifest !== undefined && manifest.newest.name === last!.name,
    closedAt: manifest?.closedAt,
  }
}
