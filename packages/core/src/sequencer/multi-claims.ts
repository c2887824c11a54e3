import { Claims } from './claims.js'
import {
  ANCHOR,
  ANCHOR_UNIT,
  CLOSED,
  CURSOR,
  FLOOR,
  LOW_BITS,
  MARKED,
  PUBLISH_WAKE,
  pack,
  tagOf,
  unpack,
} from './layout.js'
import type { MultiSequencer } from './multi.js'
import { storeAndWake } from './watch.js'

/**
 * A claim marks only its first slot, so the mark of another slot could stay unwritten for 2^27 sequences, after
 * which its position would look like one of the present lap. To prevent that, claims mark every one of their slots
 * during the first lap of each period of this many sequences.
 */
const MARK_ALL_PERIOD = 0x2000000

/** How long a producer that lost a race stands back, in pauses, so that the winner keeps the cache line. */
const CONTENTION_PAUSE = 32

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
  private readonly tag = tagOf(this.entry)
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
    this.mark(0, count)
  }

  /** Voids an open claim, which consumers would otherwise wait for after the ring has closed. */
  override abandon(): void {
    super.abandon()
    if (this.sequencer.canVoid) this.commitPart(0)
  }

  /** The careful way's attempt to claim `count` slots after `last`. Says whether it won. */
  protected tryClaim(count: number): boolean {
    return this.moveCursor(count)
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
    this.refuseIfEvicted()
    this.room = 0
    for (;;) {
      this.last = sequencer.cursor()
      const anchor = sequencer.seenAnchor
      this.position = sequencer.position
      if (this.position & CLOSED) throw sequencer.refusal()
      if (this.last - this.passed > sequencer.size - max) this.refresh(this.last)
      const count = Math.min(max, this.roomAfter(this.passed, min))
      if (count < min) {
        sequencer.checkNotAbandoned(this.watch)
        return -1
      }
      if (count === 0) return 0
      if (!this.tryClaim(count)) continue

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
    this.relocated()
    for (this.refresh(last); last - this.passed > this.sequencer.size; this.refresh(last)) {
      if (this.sequencer.failed) throw this.sequencer.refusal()
      this.memory.thread?.pause(CONTENTION_PAUSE)
    }
  }

  /** Called when `first` and `last` have been corrected. */
  protected relocated(): void {}

  private commitPart(count: number): void {
    const claimed = this.count
    if (count > claimed) throw this.sequencer.refusal()
    if (claimed === 0) return
    this.sequencer.markVoid(this.first + count, claimed - count)
    this.count = count
    if (count > 0) this.commit(count)
  }

  private markRestIfDue(count: number): void {
    const phase = this.first & (MARK_ALL_PERIOD - 1)
    if (phase >= this.sequencer.size && phase + count <= MARK_ALL_PERIOD) return
    for (let offset = 1; offset < count; offset++) this.mark(offset, count)
  }

  /** Says that the claim's slots from `start` up to `end` are published. Pairs with the load in `scan`. */
  private mark(start: number, end: number): void {
    const first = this.first & LOW_BITS
    storeAndWake(
      this.memory,
      this.sequencer.markOf(first + start),
      pack(first + (end - 1), MARKED),
      PUBLISH_WAKE,
    )
  }
}
