/*
 * Who has claimed what, on a multi-producer ring that threads share.
 *
 * A claim is one exchange on the cursor, and a thread may end right after it, before it can note anywhere that it
 * won. To void that claim later, another thread must tell it from a claim of a thread that is only slow. The records
 * here make that possible, and cost the fast way of claiming nothing.
 *
 * A producer with a tag makes a run of claims: one by the careful way, and then any number by the fast way, until
 * another producer claims. It writes FIRST before it tries to start a run. While the run lasts, the cursor has its
 * tag and says where the run ends. The producer that ends the run first copies the cursor into EXTENT. So the run is
 * always known exactly, and is empty if the attempt to start it was lost. All but its last claim are published.
 *
 * A producer without a tag always claims by the careful way. It writes the claim that it is about to try, and clears
 * that if it loses. Its record is therefore only an attempt, and `orphans.ts` finds out whether it won.
 */
import {
  ANCHOR_UNIT,
  CONTESTED,
  CURSOR,
  EXTENT,
  FIRST,
  FIRST_UNIT,
  OVERLAPS,
  PARKED,
  PRODUCERS,
  RECORD,
  RECORDED,
  RESERVATION,
  TAG,
  LOW_BITS,
  UNRECORDED,
  pack,
  tagOf,
  unpack,
} from './layout.js'
import type { Sequencer } from './sequencer.js'

/** The first counter of the record of the producer at an entry. */
export function recordOf({ layout }: Sequencer, entry: number): number {
  return layout.records + (entry - PRODUCERS) * RECORD
}

/** Replaces a producer's reservation of payload room, and wakes those who found too little because of it. */
export function setReservation(sequencer: Sequencer, entry: number, reservation: number): void {
  // Pairs with the loads in `MultiRoom.fits` and `MultiRoom.flag`. The waiters may be parked on any gate.
  const old = sequencer.memory.exchange(recordOf(sequencer, entry) + RESERVATION, reservation)
  if (old & PARKED) sequencer.wakeEveryone()
}

/** Keeps one producer's record. Each store here pairs with a load in `readRecord`. */
export class ClaimRecorder {
  private readonly tag: number
  /** The first counter of its record, or -1 for a bus's publisher that found the table full. */
  private readonly at: number
  /** What this recorder last wrote to FIRST_UNIT and, without a tag, to EXTENT. */
  private unit = -1
  private count = 0

  constructor(
    private readonly sequencer: Sequencer,
    entry: number,
  ) {
    this.tag = tagOf(entry)
    this.at = entry - PRODUCERS < sequencer.plan.maxProducers ? recordOf(sequencer, entry) : -1
    // Pairs with the loads in `orphans.ts`.
    if (this.at < 0) sequencer.memory.store(UNRECORDED, 1)
  }

  /** Call this before trying to claim `count` slots after `claims.last`, for which the cursor held `position`. */
  beforeClaim(claims: { readonly last: number }, position: number, count: number): void {
    const previous = position & TAG
    if (previous !== 0 && previous !== this.tag) this.endRun(PRODUCERS + previous - 1, position)
    this.write(((claims.last & LOW_BITS) + 1) | 0, Math.floor((claims.last + 1) / ANCHOR_UNIT) | 0, count)
  }

  /** The claim that was won turns out to start elsewhere. */
  correct(first: number, count: number): void {
    this.write(first & LOW_BITS, Math.floor(first / ANCHOR_UNIT) | 0, count)
  }

  /** The exchange was lost. Says whether the claim of an ended thread was waiting for that answer. */
  afterLoss(): boolean {
    if (this.tag !== 0 || this.at < 0) return false
    // Pairs with the exchange in `contest`.
    return (this.sequencer.memory.exchange(this.at + FIRST, 0) & CONTESTED) !== 0
  }

  /** Says whether the producer may now have more than one claim open, which its record cannot describe. */
  setOverlaps(overlaps: boolean): void {
    this.sequencer.memory.store(this.at + OVERLAPS, overlaps ? 1 : 0)
  }

  /** The producer has no claim open, and is leaving this thread. */
  clear(): void {
    this.sequencer.memory.store(this.at + FIRST, 0)
  }

  private write(low: number, unit: number, count: number): void {
    const { at, tag } = this
    const { memory } = this.sequencer
    if (at < 0) return
    const newUnit = unit !== this.unit
    if (newUnit || (tag === 0 && count !== this.count)) {
      // The other counters change only while FIRST is 0, so no reader takes one of them for part of the last attempt.
      memory.store(at + FIRST, 0)
      if (newUnit) memory.store(at + FIRST_UNIT, (this.unit = unit))
      // With a tag, the end of a run of long ago could no longer be unpacked. So it is replaced by an empty run.
      memory.store(at + EXTENT, tag === 0 ? (this.count = count) : pack(low - 1, 0))
    }
    memory.store(at + FIRST, pack(low, RECORDED))
  }

  /**
   * Writes where another producer's run has got to. EXTENT is read before the cursor is, and replaced by an exchange.
   * So a thread that is slow here cannot put an earlier end in the place of a later one.
   */
  private endRun(entry: number, position: number): void {
    const { memory } = this.sequencer
    const extent = recordOf(this.sequencer, entry) + EXTENT
    for (let seen = memory.load(extent); seen !== position && memory.load(CURSOR) === position;) {
      const expected = seen
      seen = memory.compareExchange(extent, expected, position)
      if (seen === expected) return
    }
  }
}

/** The sequences of a producer's last run or attempt. */
export interface Claimed {
  readonly first: number
  /** Less than `first` if the run is empty. */
  readonly last: number
}

/**
 * What the producer at an entry has claimed, among the claims that were made before the cursor held `position`.
 *
 * If FIRST changes meanwhile, this gives `undefined`, which is right: the producer has finished with its earlier
 * claims, and its next exchange comes after that reading of the cursor.
 */
export function readRecord(sequencer: Sequencer, entry: number, position: number): Claimed | undefined {
  const { memory } = sequencer
  const at = recordOf(sequencer, entry)
  const recorded = memory.load(at + FIRST) & ~CONTESTED
  if (recorded === 0) return undefined
  const first = unpack(recorded, (memory.load(at + FIRST_UNIT) >>> 0) * ANCHOR_UNIT)
  const extent = memory.load(at + EXTENT)
  if ((memory.load(at + FIRST) & ~CONTESTED) !== recorded) return undefined
  const tag = tagOf(entry)
  if (tag === 0) return { first, last: first + extent - 1 }
  return { first, last: unpack((position & TAG) === tag ? position : extent, first) }
}

/** Asks a producer without a tag to say so if it loses its attempt at `first`. Gives `false` if that is over. */
export function contest(sequencer: Sequencer, entry: number, first: number): boolean {
  const recorded = pack(first, RECORDED)
  // Pairs with the exchange in `ClaimRecorder.afterLoss`.
  const seen = sequencer.memory.compareExchange(
    recordOf(sequencer, entry) + FIRST,
    recorded,
    recorded | CONTESTED,
  )
  return (seen & ~CONTESTED) === recorded
}
