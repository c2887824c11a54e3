/* What the errors of the server and its client mean. The numbers are those of the server's `errors.json`. */
import { RingError } from '@ring/core'
import { isError } from '@ring/core/internal'

export const CONSUMER_NOT_FOUND = 10014
export const STREAM_NOT_FOUND = 10059
export const ACK_PENDING_TOO_HIGH = 10121
/** The stream has noted a message's id, but has not stored the message. */
export const ID_IN_PROCESS = 10158
export const ACCOUNT_FULL = 10002
const STORE_FAILED = 10077

/** Errors that pass, though their status is below 500. */
const PASSING = new Set([
  ACCOUNT_FULL,
  ID_IN_PROCESS,
  10167, // The stream's queue of incoming messages is full.
  10013, // These three say that another reader has just made the same durable.
  10105,
  10148,
  10202, // The cluster is changing its members.
  10226, // The stream is being reconfigured.
])

/** Errors that last, though their status is 500 or more. */
const LASTING = new Set([
  10010, // Clustering is required.
  10012, // The durable cannot be made as it was asked for.
  10035, // There is no such account.
  10036, // Not supported in a cluster.
  10039, // JetStream is not enabled for the account.
  10052, // The configuration is invalid.
  10076, // JetStream is not enabled.
])

/** JetStream's errors for a message, and for its headers. */
const TOO_LARGE = new Set([10054, 10097])

/** An error in an answer of JetStream. It has the fields of the client's `JetStreamApiError`. */
export class AnswerError extends Error {
  constructor(
    description: string,
    readonly status: number,
    readonly code?: number,
  ) {
    super(description)
  }
}

/** JetStream's number for an error or for its cause, or 0. */
export function apiCode(error: unknown): number {
  if (!isError(error)) return 0
  const { code } = error as { code?: unknown }
  return typeof code === 'number' ? code : apiCode(error.cause)
}

/** Whether an error or a cause of it has this name. The clients may each load their own copy of a class. */
export function named(error: unknown, ...names: string[]): boolean {
  return isError(error) && (names.includes(error.name) || named(error.cause, ...names))
}

/** Whether waiting can end an error. The status decides only for a code that is not listed here. */
export function isPassing(error: unknown): boolean {
  if (error instanceof RingError) return false
  if (named(error, 'PermissionViolationError', 'InvalidArgumentError', 'InvalidNameError')) return false
  const code = apiCode(error)
  if (PASSING.has(code) || LASTING.has(code)) return PASSING.has(code)
  const { status = 500 } = error as { status?: number }
  return status === 429 || status >= 500
}

/**
 * Whether a message was refused for lack of room, and so is certainly not stored. Other failures of the store
 * share the code and are not certain: when the leader's store closes, the followers may still keep the message.
 */
export function isFull(error: unknown): boolean {
  return apiCode(error) === ACCOUNT_FULL || storeSaid(error, /^maximum (messages|bytes)/)
}

/** Whether a message is too large for the stream, or for the connection, which the client checks. */
export function isTooLarge(error: unknown): boolean {
  return (
    TOO_LARGE.has(apiCode(error)) || storeSaid(error, /too? large/) || named(error, 'InvalidArgumentError')
  )
}

function storeSaid(error: unknown, words: RegExp): boolean {
  return apiCode(error) === STORE_FAILED && words.test((error as Error).message)
}
