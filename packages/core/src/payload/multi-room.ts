/*
 * How many producers share the payload room.
 *
 * Before it claims a slot, a producer posts a reservation in its record. Then it adds up every producer's
 * reservation and the bytes in use, and withdraws its own if they do not fit. Of two producers that race, the one that
 * posts second sees the other's, so they never both get the last room. The reservations are read before the head, and a
 * producer moves the head before it lowers its reservation, so bytes may be counted twice but are never missed.
 *
 * With a reservation, taking bytes is one exchange on the head, and cannot fail or wait. So it does no harm that
 * producers take their bytes out of the order of their sequences.
 *
 * The record also has the head as it was before the claim. That is the claim's start, and holds the tail back until the
 * claim is published and the table of starts takes over. When a producer's thread ends, `orphans.ts` voids its claim
 * and clears its reservation.
 */
import type { Memory } from '../port/memory.js'
import { recordOf, setReservation } from '../sequencer/claim-record.js'
import {
  PARKED,
  PRODUCERS,
  PUBLISH_WAKE,
  RESERVATION,
  RESERVED_AT,
  reservationOf,
  reservedBytes,
} from '../sequencer/layout.js'
import type { MultiClaims } from '../sequencer/multi-claims.js'
import type { MultiSequencer } from '../sequencer/multi.js'
import type { PayloadLayout } from './layout.js'
import type { MultiUse } from './multi-use.js'
import { claimOutOfRoom, slowestIsJoining, type PayloadRoom } from './room.js'

/** One of many producers' room. */
export class MultiRoom implements PayloadRoom {
  /** A copy of the claim. A close voids the real one at once, but its fill may still be running. */
  readonly claim = { first: 0, count: 0 }
  reserved = 0
  readonly nextOffset = -1
  private posted = false
  /** The head when the reservation was posted. */
  private start = 0
  /**
   * Whether the last try found too little room. If so, the next try measures the room before it posts a reservation.
   * Otherwise producers that wait would keep waking each other by withdrawing theirs.
   */
  private wasFull = false
  private readonly sequencer: MultiSequencer
  private readonly memory: Memory
  private readonly layout: PayloadLayout
  private readonly record: number

  constructor(
    private readonly claims: MultiClaims,
    private readonly use: MultiUse,
  ) {
    this.sequencer = use.sequencer
    this.memory = use.sequencer.memory
    this.layout = use.layout
    this.record = recordOf(use.sequencer, claims.entry)
  }

  /** Reserves `maxPayload` for a claim that is about to be made. If it cannot, the claims' watch says what to wait for. */
  tryOpen(): boolean {
    const { memory, layout } = this
    for (;;) {
      if (this.wasFull && this.measure() < layout.maxPayload) return false
      // Pairs with the load in `measure`.
      memory.store(this.record + RESERVED_AT, (this.start = memory.load(layout.head)))
      this.post(layout.maxPayload)
      // If this thread was stopped after it read the head, the start may be too old to be compared with other places.
      this.wasFull = !this.fits() || this.use.since(this.start) > layout.bytes
      if (!this.wasFull) return true
      this.close()
    }
  }

  /** Call this once the claim is made. The stores pair with the load in `MultiUse.startAfter`. */
  noteClaim(): void {
    const { first, count } = this.claims
    this.claim.first = first
    this.claim.count = count
    for (let i = 0; i < count; i++) this.memory.store(this.layout.startOf((first | 0) + i), this.start)
  }

  /** Withdraws the reservation. Any claim must have been published or voided. */
  close(): void {
    if (!this.posted) return
    this.posted = false
    this.reserved = 0
    setReservation(this.sequencer, this.claims.entry, 0)
  }

  reserve(bytes: number): void {
    const before = this.reserved
    if (before >= bytes) return
    // A batch will probably need more after this, so it first asks for a whole `maxPayload`.
    for (const wanted of [Math.max(bytes, this.layout.maxPayload), bytes]) {
      this.post(wanted)
      if (this.fits()) return
    }
    this.post(before)
    throw claimOutOfRoom(bytes, this.layout.bytes)
  }

  take(bytes: number): number {
    for (;;) {
      const head = this.memory.load(this.layout.head)
      if (this.moveHead(head, bytes)) return this.layout.offsetOf(head)
    }
  }

  takeAfter(end: number, bytes: number): boolean {
    const { layout } = this
    const head = this.memory.load(layout.head)
    return layout.offsetOf(head) === layout.offsetOf(end) && this.moveHead(head, bytes)
  }

  private moveHead(head: number, bytes: number): boolean {
    const { layout } = this
    // Pairs with every load of the head.
    if (this.memory.compareExchange(layout.head, head, layout.advance(head, bytes)) !== head) return false
    this.reserved -= bytes
    return true
  }

  private post(bytes: number): void {
    this.posted = true
    this.reserved = bytes
    setReservation(this.sequencer, this.claims.entry, reservationOf(bytes))
  }

  /** Whether there is room for all the reservations, this one among them. The tail that was found last usually does. */
  private fits(): boolean {
    const { sequencer, memory, layout } = this
    let reserved = 0
    for (let entry = PRODUCERS, last = this.use.lastEntry(); entry <= last; entry++) {
      reserved += reservedBytes(memory.load(recordOf(sequencer, entry) + RESERVATION))
    }
    return this.use.since(memory.load(layout.tail)) + reserved <= layout.bytes || this.measure() >= 0
  }

  /**
   * Finds the tail, and gives the bytes that are neither in use nor reserved. That is negative if too much is reserved.
   *
   * Room comes back when the slowest gate moves or a reservation is withdrawn. A wait can watch only one counter, so
   * this leaves the watch on the gate, and flags the reservations as well: withdrawing one then wakes every waiter.
   *
   * The order of the reads matters. Bytes that were taken before the head is read belong to claims up to the cursor.
   * Each of those claims is either still open when its record is read, or published before the marks are.
   */
  private measure(): number {
    const { sequencer, memory, layout, use } = this
    const { watch, entry: own } = this.claims
    for (;;) {
      let tail = memory.load(layout.head)
      const cursor = sequencer.cursor()
      const passed = sequencer.gates.minimum(cursor, watch)
      const joining = slowestIsJoining(passed, cursor, watch)
      let watching = passed < cursor
      let reserved = 0
      for (let entry = PRODUCERS, last = this.use.lastEntry(); entry <= last; entry++) {
        const record = recordOf(sequencer, entry)
        const reservation =
          entry === own ? memory.load(record + RESERVATION) : this.flag(record + RESERVATION)
        if (reservation === 0) continue
        reserved += reservedBytes(reservation)
        tail = use.earlier(tail, memory.load(record + RESERVED_AT))
        if (!watching) watch.set(record + RESERVATION, reservation, PUBLISH_WAKE)
        watching = true
      }
      if (joining) return layout.bytes - reserved - use.since(memory.load(layout.tail))
      const start = use.startAfter(passed, cursor)
      // If producers have come round to that slot again, what was read there may be of a later lap.
      if (sequencer.cursor() - passed > sequencer.size) continue
      if (start >= 0) tail = use.earlier(tail, start)
      const free = layout.bytes - reserved - use.since(this.raiseTail(tail))
      // With nothing to watch, the room was empty when it was read, and others have taken some since.
      if (watching || free >= layout.maxPayload) return free
    }
  }

  /** Sets PARKED on a reservation, if there is one, and gives it. */
  private flag(counter: number): number {
    for (let seen = this.memory.load(counter); ;) {
      if (seen === 0 || seen & PARKED) return seen
      const expected = seen
      // Pairs with the exchange in `setReservation`.
      seen = this.memory.compareExchange(counter, expected, expected | PARKED)
      if (seen === expected) return expected | PARKED
    }
  }

  /**
   * Gives the later of `found` and the shared tail, and makes that the shared tail if a reservation is posted. Only
   * then is that safe: the reservation holds the tail back, so it cannot wrap round while this thread is stopped.
   */
  private raiseTail(found: number): number {
    const { memory, layout } = this
    for (;;) {
      const shared = memory.load(layout.tail)
      if (this.use.earlier(shared, found) === found) return shared
      // Pairs with every load of the tail.
      if (!this.posted || memory.compareExchange(layout.tail, shared, found) === shared) return found
    }
  }
}
