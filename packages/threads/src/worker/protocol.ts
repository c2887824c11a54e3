import { realDelay } from '@ring/core/internal'
import type { Offer } from './handover.js'

/*
 * All that a worker and its stage say to each other. Only the first message goes where the application can
 * see it; it brings the port for the rest. Events and the order to stop go through shared memory.
 *
 *   worker   Announcement             started     stopped    ended             (exits)
 *   stage                  Assignment                               'exit'
 *
 * A worker says 'stopped' only if it has output to send before it can end. At any time after the assignment, the
 * stage may also send a `FlushRequest`, which the worker answers with 'flushed'. A web worker that has an uncaught
 * error says 'crashed' in place of 'ended', and closes itself. A worker that may be replaced says 'failing' as soon as
 * its handler halts, since its `onShutdown` may hang.
 */

export const ANNOUNCEMENT = '@ring/serve'

export interface Announcement {
  type: typeof ANNOUNCEMENT
  port: Port
  /** Whether it is served as `mutable`. */
  mutable?: boolean
  /** Whether it waits by blocking, and so reads no message until it has stopped. */
  blocking?: boolean
  /** The name of a Web Lock that it holds until it has stopped, if it has one. */
  lock?: string | undefined
}

export interface Assignment {
  name: string
  consumer: Offer
  /** The graph's policy. A function cannot cross, so only the fact of it does. */
  onError: 'halt' | 'skip' | 'function' | undefined
  /** Whether another worker might take over from this one. */
  replaceable: boolean
  /** Whether the stage allows any restarts, so that this worker may be a replacement or have one. */
  restartable: boolean
}

export type StreamName = 'stdout' | 'stderr'

/** Asks a worker to say when the parent has all that it has written to these streams. */
export interface FlushRequest {
  flush: StreamName[]
}

/** `error` is why it ended, as `encodeError` gives it. After 'crashed', unlike 'ended', its handler may still be running. */
export type Report =
  | { type: 'started' | 'stopped' | 'flushed' }
  | { type: 'ended' | 'crashed' | 'failing'; error?: Uint8Array | undefined }

/** What is used of a `MessagePort`, on any host. */
export interface Port {
  onmessage: ((event: { data: unknown }) => void) | null
  postMessage(message: Assignment | FlushRequest | Report | 'exit'): void
  /** Lets the process end though the port is listened to, on the hosts where that would prevent it. */
  unref?(): void
  close(): void
}

/** What hosts add to the language. */
interface Host {
  MessageChannel: new () => { port1: Port; port2: Port }
  console: { error(...values: unknown[]): void }
}

export function host(): Host {
  return globalThis as unknown as Host
}

export function nextTimer(): Promise<void> {
  return new Promise((resolve) => realDelay(0, resolve))
}

/** The message of something that was thrown, if it has one. */
export function messageOf(thrown: unknown): string | undefined {
  const message = (thrown as Error | undefined)?.message ?? thrown
  return typeof message === 'string' ? message : undefined
}

/** An error whose message says where `cause` happened, and ends with that of `cause`. */
export function because(what: string, cause: unknown, remedy = ''): Error {
  const message = messageOf(cause)
  return new Error(`${what}${message === undefined ? '' : `: ${message}`}${remedy}`, { cause })
}
