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
