import { misuse, type RingError } from '../errors.js'
import { Claims } from './claims.js'
import { CLOSED, CURSOR, PARKED, PUBLISH_WAKE, pack, unpack } from './layout.js'
import { Sequencer } from './sequencer.js'
import { wakeAll, type Watch } from './watch.js'

/** One producer at a time. A claim is private to it, and a publish is one atomic call on the cursor. */
export class SingleSequencer extends Sequencer {
  published(near: number, watch: Watch): number {
    const position = this.memory.load(CURSOR)
    watch.set(CURSOR, position, PUBLISH_WAKE)
    return unpack(position, near)
  }

  isVoid(): boolean {
    return false
  }

  protected tooManyProducers(): RingError {
    return misuse('A "single" ring has a producer already: close it, or use producers: "multi"')
  }

  openClaim(): undefined {
    return undefined
  }
}

export class SingleClaims extends Claims {
  claim(min: number, max: number): number {
    const count = this.room < max ? this.extend(min, max) : max
    if (count < min) return -1
    this.first = this.last + 1
    this.count = count
    this.last += count
    this.room -= count
    return count
  }

  commit(count: number): void {
    if (count < this.count) {
      this.last -= this.count - count
      this.room += this.count - count
      if (count === 0) return
    }
    const position = pack(this.first + (count - 1), 0)
    // Pairs with the load in `published`. Only this producer moves the cursor, so the exchange fails only if
    // another thread has set a flag on it: CLOSED or PARKED.
    const seen = this.memory.compareExchange(CURSOR, this.position, position)
    if (seen !== this.position) this.commitOverFlags(seen, position)
    this.position = position
  }

  private commitOverFlags(seen: number, position: number): void {
    this.refuseIfEvicted()
    for (let expected; seen !== expected;) {
      if (seen & CLOSED) {
        this.abandon()
        throw this.sequencer.refusal()
      }
      expected = seen
      // Pairs with the load in `published`.
      seen = this.memory.compareExchange(CURSOR, expected, position)
    }
    if (seen & PARKED) wakeAll(this.memory, PUBLISH_WAKE)
  }

  /** Finds more room, and says how much of `max` there is now. */
  protected extend(min: number, max: number): number {
    const { sequencer, watch } = this
    this.refuseIfEvicted()
    const cursor = sequencer.published(this.last, watch)
    const position = watch.value
    if (position & CLOSED) throw sequencer.refusal()
    this.position = position & ~PARKED
    sequencer.advanceAnchor(cursor)
    const passed = sequencer.gates.minimum(cursor, watch)
    if (passed === cursor) watch.set(CURSOR, position, PUBLISH_WAKE)
    this.room = this.roomAfter(passed, min)
    if (this.room < min) sequencer.checkNotAbandoned(watch)
    return Math.min(this.room, max)
  }
}
