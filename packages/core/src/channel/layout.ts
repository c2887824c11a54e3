/*
 * Where an event channel's counters live. A line is 32 counters.
 *
 *   line 0   TAIL     how many tokens have ever been queued, modulo 2^32
 *   line 1   NOTICES, WAKE, KEY, HEAD, LAST_KEY, which are rarely written
 *   FLAGS    one for each token: IDLE, PENDING or SEALED
 *   queue    a power of two of slots: twice one more than a token, or what `vacant` gives. Bit 0 is PARKED.
 *
 * The flags say which tokens are ready. The queue gives their order, and spares the receiver a look at every flag.
 * Only the notify that makes a token PENDING queues it, so the queue has room for all.
 *
 * A sender's thread may end after it has set a flag, and before it has taken a place in the queue or filled that
 * place. Whoever learns of that asks for a sweep: the receiver stops waiting for the places that were taken before,
 * and then looks at every flag. That may pass over the place of a sender that is only slow, or take a token whose
 * entry is still to come. So a sender that cannot fill its place asks for a sweep too, and the receiver drops an
 * entry whose flag is not set.
 */
import { checkInteger } from '../arguments.js'

/** Rises with any change to this file's layout or to the meaning of a counter. */
const LAYOUT_VERSION = 2
const MAX_TOKENS = 0x4000000

export const TAIL = 0
/** Has CLOSED, and rises by SWEEP for each sweep that is asked for. */
export const NOTICES = 32
export const WAKE = 33
/** While the receiver is free to take, its ticket's key. While a thread has it, minus the thread's id. */
export const KEY = 34
/** How many tokens had been taken when the receiver was last given up. */
export const HEAD = 35
/** The key of the receiver's latest ticket. */
export const LAST_KEY = 36
export const FLAGS = 64

export const CLOSED = 1
export const SWEEP = 2

export const IDLE = 0
export const PENDING = 1
/** The receiver has taken its last look at this token, so a notify that comes now has lost to the close. */
export const SEALED = 2

/** The dimensions of an event channel, from `planChannel`. All threads that use the channel need the same plan. */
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

/** What the slot of a place in the queue holds until its sender fills it. It differs from lap to lap, and is 0 on the first. */
export function vacant(place: number, mask: number): number {
  return -((place & 0x1fffffff & ~mask) << 1) | 0
}

export function maskOf(tokens: number): number {
  return (1 << (32 - Math.clz32(tokens - 1))) - 1
}
