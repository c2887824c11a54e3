/*
 * The layout of every shared buffer. Each part starts on a line of 128 bytes.
 *
 *   0          128                32,896     36,992            + 4 * counters
 *   +----------+------------------+----------+-----------------+------------------+
 *   | header   | causes: 4 x 8 KB | tickets  | counters        | data             |
 *   +----------+------------------+----------+-----------------+------------------+
 *
 *   header     The 32-bit words below. The first four are stored before any ticket exists and never change.
 *   causes     Why the ring failed. Each thread that fails it writes a block of its own and then tries to
 *              name that block in CAUSE; that exchange completes the record, and the first one wins.
 *   tickets    A word for each of the last 1,024 tickets, which says what worker has attached through it.
 *   counters   Core's, reached only through `Atomics`. Their layout and its version are core's.
 *   data       The slots and then any payloads, read and written plainly. The counters say who may touch which.
 */

/** Rises with any change to this layout, to a ticket's form, or to how a schema lays out a slot. */
export const LAYOUT_VERSION = 2

export const MAGIC = 0
export const VERSION = 1
/** A hash of the description in the buffer's tickets, so that a ticket cannot misdescribe it. */
export const CHECKSUM = 2
/** How many cause blocks have been taken. */
export const CAUSE_COUNT = 4
/** The winning block's number from 1, times 65,536, plus its length. */
export const CAUSE = 5
/** How many tickets have been made, modulo 2^32. */
export const TICKET_COUNT = 6
export const HEADER_WORDS = 32

/** "RING" in ASCII. */
export const MAGIC_VALUE = 0x52494e47

export const CAUSES_OFFSET = 128
export const CAUSE_BLOCKS = 4
export const CAUSE_BYTES = 8192
export const TICKETS_OFFSET = 32896
export const TICKET_WORDS = 1024
export const COUNTERS_OFFSET = 36992
export const MAX_BYTES = 0x80000000

export function dataOffset(counters: number): number {
  return COUNTERS_OFFSET + Math.ceil(counters / 32) * 128
}
