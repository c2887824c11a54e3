import { RingError } from '../errors.js'
import {
  FLOOR,
  LOW_BITS,
  MARKED,
  NOTICES,
  PUBLISH_WAKE,
  VOID,
  VOIDS,
  distance,
  pack,
  unpack,
} from './layout.js'
import { Sequencer } from './sequencer.js'
import { Watch, storeAndWake } from './watch.js'

/**
 * Many producers. A claim moves the cursor, and a publish marks the claim's first slot with its last
 * sequence. Readers hop from mark to mark, and keep how far they got in FLOOR.
 */
export class MultiSequencer extends Sequencer {
  /** False for a bare sequencer, whose readers go to the slots themselves and would not pass over a void. */
  canVoid = true
  /** Makes slots that were claimed and never published harmless to readers that do not look for voids. */
  blank: ((slot: number, count: number) => void) | undefined
  /** How far `openClaim` has scanned. It may not raise FLOOR, as its caller has neither a gate nor a claim. */
  private seenPublished = -1

  published(near: number, watch: Watch): number {
    const floor = this.memory.load(FLOOR)
    const published = this.scan(floor, near, watch)
    // Pairs with every load of FLOOR, as in `raiseFloor`. But this tries only once. A publisher may move a bus
    // subscriber's gate while the subscriber's thread is stopped, so a newer FLOOR could be too far from `near` to
    // be compared with it. Losing the exchange is harmless: another thread has raised FLOOR.
    if (unpack(floor, near) < published) this.memory.compareExchange(FLOOR, floor, pack(published, 0))
    return published
  }

  /** Follows the marks from FLOOR, or from where an earlier scan ended, to the first open claim. Writes nothing. */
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

  /** Gives up `count` claimed slots from `first` on. The first is marked last, as readers stop there until then. */
  markVoid(first: number, count: number): void {
    this.blank?.(first & (this.size - 1), count)
    // These pair with the loads in `Reader.attempt` and `Reader.readNotices`. They come before the marks, and a
    // reader loads the marks first, so a reader that reaches a void has been told to look for one.
    this.memory.add(VOIDS, 1)
    this.memory.add(NOTICES, 1)
    for (let sequence = first + count - 1; sequence >= first; sequence--) {
      // Pairs with the load in `scan`.
      storeAndWake(this.memory, this.markOf(sequence), pack(sequence, MARKED | VOID), PUBLISH_WAKE)
    }
  }

  isVoid(sequence: number): boolean {
    const mark = this.memory.load(this.markOf(sequence))
    return (mark & VOID) !== 0 && distance(mark, sequence) === 0
  }

  override explain(watch: Watch): string {
    const open = this.openClaim()
    const claim = `, the claim at sequence ${open} is open (if its thread died, watch that worker, or call ring.fail)`
    return super.explain(watch) + (open === undefined ? '' : claim)
  }

  protected tooManyProducers(): RingError {
    const { maxProducers } = this.plan
    return new RingError(
      'LIMIT',
      `A ring holds ${maxProducers} producers at most: close one, or raise maxProducers`,
    )
  }

  /** Each call goes on from where the last one stopped, so this thread follows no mark twice. */
  openClaim(upTo = Infinity): number | undefined {
    const cursor = this.cursor()
    const from = Math.max(this.seenPublished, unpack(this.memory.load(FLOOR), cursor))
    if (from >= upTo) return undefined
    this.seenPublished = this.scan(pack(from, 0), cursor, new Watch())
    return this.seenPublished < cursor ? this.seenPublished + 1 : undefined
  }
}
