import { RingError } from '../errors.js'
import { Claims } from './claims.js'
import {
  ANCHOR,
  ANCHOR_UNIT,
  TAG,
  CLOSED,
  CURSOR,
  FLOOR,
  LOW_BITS,
  MARKED,
  NOTICES,
  PUBLISH_WAKE,
  PRODUCERS,
  VOID,
  VOIDS,
  distance,
  pack,
  unpack,
} from './layout.js'
import { Sequencer } from './sequencer.js'
import { Watch, storeAndWake } from './watch.js'

/**
 * A claim marks only its first slot, so the mark of another slot could stay unwritten for 2^27 sequences, after
 * which its position would look like one of the present lap. To prevent that, claims mark every one of their slots
 * during the first lap of each period of this many sequences.
 */
const MARK_ALL_PERIOD = 0x2000000

/** How long a producer that lost a race stands back, in pauses, so that the winner keeps the cache line. */
const CONTENTION_PAUSE = 32

/**
 * Many producers. A claim moves the cursor, and a publish marks the claim's first slot with its last
 * sequence. Readers hop from mark to mark, and keep how far they got in FLOOR.
 */
export class MultiSequencer extends Sequencer {
  published(near: number, watch: Watch): number {
    const floor = this.memory.load(FLOOR)
    const published = this.scan(floor, near, watch)
    // Pairs with every load of FLOOR, as in `raiseFloor`. But this tries only once. A publisher may move a bus
    // subscriber's gate while the subscriber's thread is stopped, so a newer FLOOR could be too far from `near` to
    // be compared with it. Losing the exchange is harmless: another thread has raised FLOOR.
    if (unpack(floor, near) < published) this.memory.compareExchange(FLOOR, floor, pack(published, 0))
    return published
  }

  /** Follows the marks from a reading of FLOOR to the first claim that is not published. Writes nothing. */
  scan(floor: number, near: number, watch: Watch): number {
    const { memory, size } = this
    const { marks } = this.layout
    const start = unpack(floor, near)
    const low = start & LOW_BITS
    for (let ahead = 0, stride = 0; ;) {
      const index = marks + ((low + ahead + 1) & (size - 1))
      const mark = memory.load(index)
      const length = mark & MARKED ? distance(mark, low + ahead) : 0
      if (length === stride && stride > 0) {
        // The same as the next branch, but the processor can guess it and fetch the next marks meanwhile.
        ahead += stride
      } else if (length > 0 && length <= size) {
        ahead += stride = length
      } else {
        // The slot is unpublished, or has a mark of a later lap. A mark is overwritten only after FLOOR has passed
        // it, so in the second case FLOOR has moved, and the scan starts again from there.
        const now = length > 0 ? memory.load(FLOOR) : floor
        if (now !== floor) return this.scan(now, near, watch)
        watch.set(index, mark, PUBLISH_WAKE)
        return start + ahead
      }
    }
  }

  /**
   * Raises FLOOR to `published`. The caller has an open claim at about `near`, and FLOOR cannot pass an open claim.
   * So FLOOR cannot wrap round to `floor` again, and an exchange that succeeds never moves it back.
   */
  raiseFloor(floor: number, published: number, near: number): void {
    while (unpack(floor, near) < published) {
      const expected = floor
      // Pairs with every load of FLOOR. A thread that sees this also sees the events whose marks this one loaded.
      floor = this.memory.compareExchange(FLOOR, expected, pack(published, 0))
      if (floor === expected) return
    }
  }

  markOf(sequence: number): number {
    return this.layout.marks + (sequence & (this.size - 1))
  }

  isVoid(sequence: number): boolean {
    const mark = this.memory.load(this.markOf(sequence))
    return (mark & VOID) !== 0 && distance(mark, sequence) === 0
  }

  override explain(watch: Watch): string {
    const open = this.openClaim()
    const claim = `, the claim at sequence ${open} is open (if its thread died, call ring.fail)`
    return super.explain(watch) + (open === undefined ? '' : claim)
  }

  protected tooManyProducers(): RingError {
    const { maxProducers } = this.plan
    return new RingError(
      'LIMIT',
      `A ring holds ${maxProducers} producers at most: close one, or raise maxProducers`,
    )
  }

  openClaim(): number | undefined {
    const cursor = this.cursor()
    const published = this.scan(this.memory.load(FLOOR), cursor, new Watch())
    return published < cursor ? published + 1 : undefined
  }
}

/**
 * One of many producers' claims.
 *
 * The fast way to claim is one compare-and-exchange, from the value that this producer last wrote to the cursor.
 * But positions repeat every 2^27 sequences, so other producers could have brought the cursor round to that same
 * position. A producer therefore writes its tag beside the position: a number that no other producer writes. If
 * the tag is still there, nobody has claimed since. There is room for seven tags, and producers without one use
 * `claimCarefully` every time.
 */
export class MultiClaims extends Claims<MultiSequencer> {
  private readonly tag = this.entry - PRODUCERS < TAG ? this.entry - PRODUCERS + 1 : 0
  /** All up to here is published and has passed every gate. */
  private passed = -Infinity
  /** What this producer's own scan found published, until it has raised FLOOR to that. */
  private scanned = -Infinity

  claim(min: number, max: number): number {
    if (this.room < max || max === 0 || !this.moveCursor(max)) return this.claimCarefully(min, max)
    return max
  }

  commit(count: number): void {
    if (count !== this.count || count === 0) return this.commitPart(count)
    this.count = 0
    if (count > 1) this.markRestIfDue(count)
    this.mark(0, count, MARKED)
  }

  /** Voids an open claim, which consumers would otherwise wait for after the ring has closed. */
  override abandon(): void {
    super.abandon()
    this.commitPart(0)
  }

  private moveCursor(count: number): boolean {
    const position = pack((this.last & LOW_BITS) + count, this.tag)
    const expected = this.position
    // Pairs with the load in `Sequencer.cursor`.
    if (this.memory.compareExchange(CURSOR, expected, position) !== expected) return this.standBack()
    this.position = position
    this.first = this.last + 1
    this.count = count
    this.last += count
    this.room -= count
    return true
  }

  private standBack(): false {
    this.room = 0
    this.memory.thread?.pause(CONTENTION_PAUSE)
    return false
  }

  private claimCarefully(min: number, max: number): number {
    const { sequencer, memory } = this
    this.room = 0
    for (;;) {
      this.last = sequencer.cursor()
      const anchor = sequencer.seenAnchor
      this.position = sequencer.position
      if (this.position & CLOSED) throw sequencer.refusal()
      if (this.last - this.passed > sequencer.size - max) this.refresh(this.last)
      const count = Math.min(max, this.roomAfter(this.passed, min))
      if (count < min) return -1
      if (count === 0) return 0
      if (!this.moveCursor(count)) continue

      const now = memory.load(ANCHOR)
      if (now !== anchor) this.relocate(unpack(this.position, (now >>> 0) * ANCHOR_UNIT))
      if (this.scanned > -Infinity) {
        // This claim may overwrite marks that only this producer's scan has passed, so FLOOR must pass them first.
        // That could not be done during the scan, because `raiseFloor` is safe only with a claim open.
        sequencer.raiseFloor(memory.load(FLOOR), this.scanned, this.last)
        this.scanned = -Infinity
      }
      this.room = this.tag ? this.roomAfter(this.passed, 0) : 0
      return count
    }
  }

  /** Finds what has passed the gates. Open claims hold the ring too, or with no gate they would be lapped. */
  private refresh(cursor: number): void {
    const { sequencer, watch } = this
    sequencer.advanceAnchor(cursor)
    const gate = sequencer.gates.minimum(cursor, watch)
    const floor = this.memory.load(FLOOR)
    this.passed = gate
    if (unpack(floor, cursor) >= gate) return
    const { counter, value, wakeCounter } = watch
    this.scanned = sequencer.scan(floor, cursor, watch)
    if (this.scanned < gate) this.passed = this.scanned
    else watch.set(counter, value, wakeCounter)
  }

  /**
   * Corrects a claim after the anchor has moved. If this thread was stopped between reading the cursor and moving it,
   * for an exact multiple of 2^27 sequences, the exchange succeeded although the cursor had gone on. The claim then
   * really ends at `last`, where the slots may not be free yet, so this waits for them. That cannot deadlock: every
   * gate moved while this thread was stopped, so none of them belongs to it.
   */
  private relocate(last: number): void {
    if (last === this.last) return
    this.first += last - this.last
    this.last = last
    for (this.refresh(last); last - this.passed > this.sequencer.size; this.refresh(last)) {
      if (this.sequencer.failed) throw this.sequencer.refusal()
      this.memory.thread?.pause(CONTENTION_PAUSE)
    }
  }

  private commitPart(count: number): void {
    const claimed = this.count
    if (count > claimed) throw this.sequencer.refusal()
    if (claimed === 0) return
    // These pair with the loads in `Reader.attempt` and `Reader.readNotices`. They come before the marks, and a
    // reader loads the marks first, so a reader that reaches a void has been told to look for one.
    this.memory.add(VOIDS, 1)
    this.memory.add(NOTICES, 1)
    for (let offset = claimed - 1; offset >= count; offset--) this.mark(offset, offset + 1, MARKED | VOID)
    this.count = count
    if (count > 0) this.commit(count)
  }

  private markRestIfDue(count: number): void {
    const phase = this.first & (MARK_ALL_PERIOD - 1)
    if (phase >= this.sequencer.size && phase + count <= MARK_ALL_PERIOD) return
    for (let offset = 1; offset < count; offset++) this.mark(offset, count, MARKED)
  }

  /** Says that the claim's slots from `start` up to `end` are published. Pairs with the load in `scan`. */
  private mark(start: number, end: number, flags: number): void {
    const first = this.first & LOW_BITS
    storeAndWake(
      this.memory,
      this.sequencer.markOf(first + start),
      pack(first + (end - 1), flags),
      PUBLISH_WAKE,
    )
  }
}
