/** Why an operation failed. A bad argument is a `RangeError` or `TypeError` instead. */
export type RingErrorCode =
  | 'CLOSED'
  | 'FAILED'
  | 'TIMEOUT'
  | 'BACKLOG'
  | 'LIMIT'
  | 'ALERTED'
  | 'WOULD_DEADLOCK'
  | 'CANNOT_BLOCK'
  | 'MISUSE'
  | 'LAYOUT_MISMATCH'
  | 'UNSUPPORTED'

/** Every failure but a bad argument. Branch on `code`; the message is for people. */
export class RingError extends Error {
  override readonly name: string = 'RingError'
  /** Why the operation failed. */
  readonly code: RingErrorCode

  constructor(code: RingErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

export function misuse(message: string, options?: { cause: unknown }): RingError {
  return new RingError('MISUSE', message, options)
}

export function hasCode(error: unknown, code: RingErrorCode): boolean {
  return error instanceof RingError && error.code === code
}
