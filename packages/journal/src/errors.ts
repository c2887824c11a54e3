import { RingError } from '@ring/core'
import type { TornFrame } from './types.js'

/** A place in a journal's files. `sequence` is the last good one before that place, if it is known. */
export interface Place {
  readonly file: string
  readonly offset: number
  readonly sequence: number | undefined
  readonly remedy?: string
}

const RESTORE = 'Restore the file from a backup, or save what is left with readJournal'

export function corrupt({ file, offset, sequence, remedy = RESTORE }: Place, reason: string): RingError {
  return new RingError(
    'CORRUPT',
    `The journal is damaged in ${file} at offset ${offset}: ${reason}. The last good sequence is ` +
      `${sequence ?? 'unknown'}. ${remedy}`,
  )
}

/** The code of an error of the operating system, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code
}

/** Wraps a system error in `FAILED`. `act` is the verb for the message. Other errors are returned unchanged. */
export function failure(act: string, folder: string, cause: unknown): unknown {
  if (cause instanceof RingError || codeOf(cause) === undefined) return cause
  const message = `Could not ${act} the journal in ${folder}: ${(cause as Error).message}`
  return new RingError('FAILED', message, { cause })
}

export function warnOfTornFrame({ file, offset, bytes, sequence }: TornFrame): void {
  console.warn(
    `The journal ends in a torn frame, as a crash during a write leaves. The ${bytes} bytes from offset ` +
      `${offset} of ${file} are dropped, and the last sequence is ${sequence}.`,
  )
}
