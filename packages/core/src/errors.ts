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
  | 'CORRUPT'

/** Marks the errors of every installed copy of this package. */
const BRAND = /* @__PURE__ */ Symbol.for('@ring/RingError')

/** The error for every failure of Ring's except a bad argument. Test its `code`, not its message. */
export class RingError extends Error {
  declare readonly name: string
  /** Why the operation failed. */
  readonly code: RingErrorCode

  constructor(code: RingErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    // An assignment would throw where `Error.prototype`, which has a `name`, is frozen.
    Object.defineProperties(this, {
      name: { value: 'RingError', writable: true, enumerable: true, configurable: true },
      [BRAND]: { value: true },
    })
    this.code = code
  }

  /** Makes `instanceof RingError` true also for errors from another copy of this package, or from another realm. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function[Symbol.hasInstance].call(this, value) || (isBaseClass(this) && BRAND in Object(value))
  }
}

/** Outside the class, since bundlers rename a class that refers to itself, and Node would print `_RingError`. */
function isBaseClass(type: unknown): boolean {
  return type === RingError
}

export function misuse(message: string, options?: { cause: unknown }): RingError {
  return new RingError('MISUSE', message, options)
}

export function hasCode(error: unknown, code: RingErrorCode): boolean {
  return error instanceof RingError && error.code === code
}
