/*
 * Where an event channel's counters live. A line is 32 counters.
 *
 *   line 0   TAIL     how many tokens have ever been queued, modulo 2^32
 *   line 1   CLOSED, WAKE, KEY, HEAD, which are rarely written
 *   FLAGS    one for each token: IDLE, PENDING or SEALED
 *   queue    a power of two of slots: 0, or twice one more than a token. Bit 0 is PARKED.
 *
 * Only the notify that makes a token PENDING queues it, so the queue cannot overflow.
 */
import { checkInteger } from '../arguments.js'

/** Rises with any change to this file's layout or to the meaning of a counter. */
const LAYOUT_VERSION = 1
const MAX_TOKENS = 0x4000000

export const TAIL = 0
export const CLOSED = 32
export const WAKE = 33
/** Even while the receiver is free to take, and then its ticket's key. Odd while a thread has it. */
export const KEY = 34
/** How many tokens had been taken when the receiver was last given up. */
export const HEAD = 35
export const FLAGS = 64

export const IDLE = 0
export const PENDING = 1
/** The receiver has taken its last look at this token, so a notify that comes now has lost to the close. */
export const SEALED = 2

/** What every thread that uses an event channel must agree on. */
export interface ChannelPlan {
  readonly tokens: number
  /** How many counters the channel's `Memory` must hold. */
  readonly counters: number
  /** Threads may share counters only if their plans have the same version. */
  readonly version: number
}

/** Checks an event channel's capacity and works out the memory that it needs. */
export function planChannel(tokens: number): ChannelPlan {
  checkInteger('The number of tokens', tokens, 1, MAX_TOKENS)
  return { tokens, counters: FLAGS + tokens + maskOf(tokens) + 1, version: LAYOUT_VERSION }
}

export function maskOf(tokens: number): number {
  return (1 << (32 - Math.clz32(tokens - 1))) - 1
}
