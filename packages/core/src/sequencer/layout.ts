/*
 * Every counter and flag of a ring, a bare sequencer or a bus, and where it lives.
 *
 * A counter is a signed 32-bit integer. A line is 32 counters, 128 bytes. Counters that different threads
 * write often are on different lines, so that they do not compete for one cache line.
 *
 *   line 0      CURSOR         position: the highest sequence published (single) or claimed (multi)
 *   line 1      FLOOR          position: all up to here is published; always the end of a claim (multi)
 *   line 2      STATE ...      rarely written, so every thread keeps this line in its cache
 *   line 3      PUBLISH_WAKE   the wake counter of all who wait for a publish
 *   PRODUCERS   one counter for each producer, which holds its owner
 *   marks       one position for each slot: the end of the published claim that starts there (multi)
 *   gates       one entry for each consumer: a line that it writes often, then WAKE ... UPSTREAM
 *   records     one for each producer: where it has claimed, in case its thread ends (multi)
 *
 * A wake counter is what parked threads sleep on; see `watch.ts`.
 * An owner is the id of the thread that has a handle, or minus the serial number of the ticket that has it.
 * A position is the low 27 bits of a sequence, above four flags:
 *
 *   31 30                          4 3  2  1  0
 *   [=][       sequence           ][   flags   ]
 *
 * Bit 31 repeats bit 30, so the value is a small integer in every engine and never allocates. To get the
 * whole sequence back, a thread needs another that it knows to be within 2^26 of it: its own, or ANCHOR.
 */

/** Rises with any change to this file's layout or to the meaning of a counter. */
export const LAYOUT_VERSION = 3

export const MAX_SIZE = 0x1000000
export const LINE = 32

// The ring's own counters.

export const CURSOR = 0
export const FLOOR = 32
/** 0 before the counters are set up, then OPEN, CLOSING or FAILING. Whoever changes it wakes those parked on it. */
export const STATE = 64
/** Rises after anything rare that consumers must look into: a close, a failure, a void, an order to stop. */
export const NOTICES = 65
/** Rises for each claim that is voided. */
export const VOIDS = 66
/** A recent cursor + 1 in units of ANCHOR_UNIT, unsigned. The cursor is at most one unit and a lap past it. */
export const ANCHOR = 67
/** Rises after a gate joins. */
export const JOINS = 68
/** How many gate entries have ever been in use. */
export const ENTRIES = 69
/** The last serial number given to a gate or a moved handle. */
export const SERIAL = 70
/** The index of the highest entry in the table of producers that may ever have been in use. */
export const LAST_PRODUCER = 71
/** 1 once a thread has published to a bus with no entry in the table of producers, and so with no record. */
export const UNRECORDED = 72
export const PUBLISH_WAKE = 96
export const PRODUCERS = 128

/** Values of STATE. */
export const OPEN = 1
export const CLOSING = 2
export const FAILING = 3

export const ANCHOR_UNIT = 0x400000

/** In place of a producer's owner: its thread has ended, and any claim that it left open is yet to be voided. */
export const ORPHANED = 0x40000000

/** Flag on a gate, a mark, a reservation or a single producer's cursor: a thread is parked until this counter changes. */
export const PARKED = 1
/** Flags on the cursor of a multi-producer ring, in place of PARKED: the tag of the producer that claimed last. */
export const TAG = 7
/** Flag on the cursor: the ring is closed. */
export const CLOSED = 8
/** Flag on a mark: it has been written. */
export const MARKED = 2
/** Flag on a mark: its slot was claimed and then given up. */
export const VOID = 4

// A producer's record. These are offsets from its first counter. `claim-record.ts` says how they are used.

/** 0, or a position with RECORDED: the first sequence that the producer last tried to claim by the careful way. */
export const FIRST = 0
/** That sequence in units of ANCHOR_UNIT, unsigned, so that it can be unpacked however old it is. */
export const FIRST_UNIT = 1
/** With a tag, the cursor's counter as the producer last left it. Without one, the length of the claim. */
export const EXTENT = 2
/** 1 while a bare sequencer's producer may have more than one claim open. */
export const OVERLAPS = 3
/** 0, or the payload room that the producer has reserved, as `reservationOf` gives it. See `payload/multi-room.ts`. */
export const RESERVATION = 4
/** The head of the payload room when the reservation was made. */
export const RESERVED_AT = 5
export const RECORD = 6

/** Flag on FIRST, so that no position there is 0. */
export const RECORDED = 1
/** Flag on FIRST: a producer whose thread has ended tried to claim the same sequence, and only one of them has it. */
export const CONTESTED = 2

// A consumer's gate entry. These are offsets from its first counter, the position of its last commit.

/** 0, or a position with TRYING or WON: the event that a pool's member tried for last. See `pool/claiming.ts`. */
export const IN_HAND = 1
/** Not 0 if the cause of the ring's failure came from this consumer. */
export const BLAMED = 2
/** A wide count (see `wide-count.ts`), in two counters: the events that the consumer's handler has skipped. */
export const SKIPPED = 3
/** 0, or a position with IS_SET: the end of the batch that a worker began last. See `processor/replay.ts`. */
export const BATCH_END = 5
/** 0, or a position with IS_SET: the one event that a restarted worker's handler has. */
export const SUSPECT = 6
/** The last owner of the entry that was found to have ended. If OWNER is the same, the consumer is abandoned. */
export const ENDED_OWNER = 10
/** The wake counter of all who wait for this gate to move. */
export const WAKE = 32
/**
 * One for the consumer, one for each follower and one for its supervisor. At 0 the entry is free. While a thread is
 * taking or freeing the entry, this is minus that thread's id.
 */
export const HOLDS = 33
/** A serial number while the consumer is open, then 0. */
export const IDENTITY = 34
/** The consumer's owner. */
export const OWNER = 35
/** 0, or the first order to stop that the consumer was given: HALTED or DETACHED. An order is final. */
export const ALERT = 36
/** In the entry of a pool's first member: the highest event claimed, and by whom. See `pool/claim-counter.ts`. */
export const POOL_CLAIM = 37
/** 0, or a request that the consumer leave. Unlike an order, it can be withdrawn until it is ACCEPTED. */
export const LEAVE = 38
/** The id of the thread that supervises the consumer, or 0. */
export const SUPERVISOR = 39
/** A list, which is a length and then the items: the UTF-16 units of the consumer's name. */
export const NAME = 40
export const MAX_NAME = 128
/** A list of words with one bit for each entry of the table, set if this consumer follows that entry. */
export const UPSTREAM = 169

/** Flag on a gate: it holds the ring back. */
export const GATING = 2
/** Flag on a gate whose consumer was detached. With neither this nor GATING, the consumer has closed. */
export const BYPASSED = 4
/** Flag on a ring's gate: its consumer is still joining, and the position may be from long ago. */
export const JOINING = 8

/** Flag on IN_HAND: the member may have won the event or lost it. */
export const TRYING = 1
/** Flag on IN_HAND: another member has seen that this one won the event. */
export const WON = 2

/** Flag on BATCH_END and SUSPECT, so that no position there is 0. */
export const IS_SET = 1

/** Values of ALERT. */
export const HALTED = 1
export const DETACHED = 2

/** Flag on LEAVE: leave after the batch in hand. */
export const AFTER_BATCH = 1
/** Flag on LEAVE: leave the pool, once that loses no event. */
export const FROM_POOL = 2
/** Flag on LEAVE, with FROM_POOL: the position is set, and is the last sequence that the member must handle. */
export const LAST_IS_SET = 4
/** Flag on LEAVE: the consumer has agreed, and reads no more. */
export const ACCEPTED = 8

// A bus subscriber's gate entry. A subscriber has no name and no followers, so it reuses their counters and flag.

/** 1 while the gate's position is settled and the subscriber's topics are written. */
export const READY = 41
/** A wide count: the messages overwritten before this entry's subscribers read them. It may be one short; see ODD. */
export const LOSSES = 42
/** PARKED while the subscriber wants to be woken by a message of its own topics, or 0. See `broadcast/topic-wake.ts`. */
export const WANTS_WAKE = 44

/** Flag on a subscriber's gate: a publisher moved it last. */
export const PUSHED = 4
/** Flag on a subscriber's gate: the lowest bit of the true count of losses, so one exchange both moves and counts. */
export const ODD = 8

/** The part of a sequence that a position keeps. Unlike the whole, it can be passed without allocating. */
export const LOW_BITS = 0x7ffffff

export function pack(sequence: number, flags: number): number {
  return ((sequence << 5) >> 1) | flags
}

/** How far a position is ahead of `sequence`. Never more than the truth, unless it is over 2^26 behind. */
export function distance(position: number, sequence: number): number {
  return (((position >> 4) - (sequence | 0)) << 5) >> 5
}

/** The sequence of a position, given a sequence that is within 2^26 of it. */
export function unpack(position: number, near: number): number {
  return near + distance(position, near)
}

/** The number that the producer at an entry writes beside the cursor's position, or 0 if it has none. */
export function tagOf(entry: number): number {
  return entry - PRODUCERS < TAG ? entry - PRODUCERS + 1 : 0
}

/** The counter for a reservation of some bytes. It is never 0, and leaves a bit for PARKED. */
export function reservationOf(bytes: number): number {
  return (bytes << 2) | 2
}

export function reservedBytes(reservation: number): number {
  return reservation >>> 2
}

/** The numbers that decide where the tables are. */
export interface Dimensions {
  readonly size: number
  readonly producers: 'single' | 'multi'
  readonly maxProducers: number
  readonly maxConsumers: number
}

export interface Layout {
  readonly marks: number
  readonly gates: number
  /** The length of one gate entry. */
  readonly entry: number
  /** The end of the gates, and the start of the producers' records. */
  readonly records: number
  readonly length: number
}

export function layoutOf({ size, producers, maxProducers, maxConsumers }: Dimensions): Layout {
  const lines = (counters: number): number => Math.ceil(counters / LINE) * LINE
  const multi = producers === 'multi'
  const marks = PRODUCERS + lines(maxProducers)
  const gates = marks + lines(multi ? size : 0)
  const entry = lines(UPSTREAM + 1 + maxConsumers / 32)
  const records = gates + entry * maxConsumers
  return { marks, gates, entry, records, length: records + lines(multi ? maxProducers * RECORD : 0) }
}
