import fs from 'node:fs'
import { checkObject, misuse } from '@ring/core/internal'
import { checkFrom, folderPath, tornFrameListener } from './arguments.js'
import { FrameDecoder } from './codec/frame-decoder.js'
import { failure } from './errors.js'
import { readCatalogue } from './files/catalogue.js'
import { ifExists } from './files/disk.js'
import { checkNotTrimmed, Frames } from './files/frames.js'
import { hasWriter } from './lock/lock.js'
import type { TornFrame } from './types.js'

/**
 * Reads a journal's events as plain objects. It needs no schema, takes no lock and changes nothing, so it can run
 * beside a writer.
 *
 * It starts at `from`, by default the oldest event. A `from` past the end gives no events, and one that has been
 * trimmed away is a `RangeError`. If a crash left the last write incomplete, it calls `onTornFrame`, which by
 * default logs a warning.
 */
export async function* readJournal(
  folder: string,
  options: { from?: number; onTornFrame?: (torn: TornFrame) => unknown } = {},
): AsyncGenerator<{ sequence: number; event: Record<string, unknown> }, void, undefined> {
  const path = folderPath(folder)
  checkObject('options', options)
  checkFrom(options.from)
  const onTornFrame = tornFrameListener(options)
  let torn: TornFrame | undefined
  try {
    const catalogue = await ifExists(readCatalogue(path, options.from))
    if (!catalogue?.segments.length) {
      throw misuse(`There is no journal in ${path}. Give the folder that openJournal was given`)
    }
    const { from = catalogue.segments[0]!.first } = options
    checkNotTrimmed(from, catalogue.segments)
    const frames = new Frames(path, catalogue)
    let decoder: FrameDecoder | undefined
    for await (const frame of frames.read(from)) {
      decoder ??= new FrameDecoder(frames.layout!)
      for (const { first, events = [] } of decoder.decode(frame, from)) {
        for (let i = 0; i < events.length; i++) yield { sequence: first + i, event: events[i]!.toJSON() }
      }
    }
    if (frames.torn && !(await wasBeingWritten(path, frames.torn))) torn = frames.torn
  } catch (error) {
    throw failure('read', path, error)
  }
  if (torn) await onTornFrame(torn)
}

/** Whether what looked torn may be a frame that a writer had yet to finish. */
async function wasBeingWritten(folder: string, { file, offset, bytes }: TornFrame): Promise<boolean> {
  // A writer that was there for the read is either still there, or has changed the file before it closed.
  return (await hasWriter(folder)) || (await ifExists(fs.promises.stat(file)))?.size !== offset + bytes
}
