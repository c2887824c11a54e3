import { resolve } from 'node:path'
import { checkFunction, checkInteger, refuse } from '@ring/core/internal'
import { warnOfTornFrame } from './errors.js'
import type { JournalOptions } from './types.js'

/** The absolute path of a folder, so that a later change of the working directory does not move the journal. */
export function folderPath(folder: string): string {
  if (typeof folder !== 'string' || folder === '') refuse('folder', 'the path of a folder', folder, 'string')
  return resolve(folder)
}

export function checkFrom(from: number | undefined): void {
  if (from !== undefined) checkInteger('from', from, 0, Number.MAX_SAFE_INTEGER)
}

export function tornFrameListener({
  onTornFrame = warnOfTornFrame,
}: JournalOptions): NonNullable<JournalOptions['onTornFrame']> {
  checkFunction('onTornFrame', onTornFrame)
  return onTornFrame
}

/** A sequence past the end of a journal most likely comes from the snapshot of another journal. */
export function checkNotPastEnd(name: string, sequence: number, last: number): void {
  if (sequence <= last + 1) return
  throw new RangeError(
    `${name} must be at most ${last + 1}, since the journal ends at sequence ${last}, but got ${sequence}. ` +
      'Check that the snapshot belongs to this journal.',
  )
}
