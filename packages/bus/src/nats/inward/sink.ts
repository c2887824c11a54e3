import type { Msg } from '@nats-io/nats-core'
import type { ReadAhead } from './read-ahead.js'

/** Thrown by a sink about one event, which is then set aside. Any other error is about the sink. */
export class Refusal {
  constructor(readonly error: unknown) {}
}

/** Passes a decoded event on, and gives its position. `index` is its place in its message. */
export type Put = (value: unknown, index: number, signal: AbortSignal) => number | Promise<number>

/** Where incoming messages go. Positions are its own, and rise. */
export interface Sink {
  readonly readAhead: ReadAhead
  /** How many more events fit, given those it holds and how many of them it has yet to be given. */
  room(held: number, queued: number): number
  /** The way to pass on what is in a message, or `undefined` if it is not wanted here. Throws to refuse it. */
  accept(message: Msg, sequence: number): Put | undefined
  /** Tells of each position up to which all is handled. Ends when nothing more can be. */
  watch(passed: (position: number) => void, signal: AbortSignal): Promise<void>
  close?(): void
}
