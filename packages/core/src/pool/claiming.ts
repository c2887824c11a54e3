/*
 * A pool without a key. Its members claim one event at a time from a counter that all share, so the others go on past
 * a slow member until the ring is full. A member's gate is just behind the event that it has, or at the counter.
 *
 * A member's thread may die just before or just after its claim, and its replacement must know which. So a claim
 * has three steps:
 *
 *   1. The member writes the event that it wants to its own IN_HAND, with TRYING.
 *   2. The counter names the member that won the last event, and is about to forget that. So this member changes that
 *      member's IN_HAND from TRYING to WON, if it still holds that event.
 *   3. It exchanges the counter for the next event and its own index. If another member was quicker, it starts again.
 *
 * From the moment that a member wins until it commits, either the counter or its IN_HAND therefore says that it won.
 * Neither ever says so of a member that lost.
 */
import { checkInteger } from '../arguments.js'
import { FROM_POOL, IN_HAND, LEAVE, POOL_CLAIM, TRYING, WON, pack } from '../sequencer/layout.js'
import { ClaimCounter } from './claim-counter.js'
import { MemberReader } from './member.js'

/** A member of a pool without a key. */
export class ClaimingReader<T> extends MemberReader<T> {
  private readonly counter = this.membership.entries[0]! + POOL_CLAIM
  private readonly format = new ClaimCounter(this.membership.entries.length, this.gate.sequencer.size)
  /** The event that it claimed last. */
  private held = this.inherited()
  /** Whether IN_HAND is known to be 0. */
  private handIsEmpty = false

  override attempt(min: number, max: number): number {
    const { gate, memory, counter, format } = this
    if (min > 1) checkInteger("A pool member's count", min, 0, 1)
    const most = Math.min(max, 1)
    while (this.held <= gate.sequence) {
      // Pairs with the store in `askToLeavePool`. The member has no event in hand, so it can leave at once.
      const request = memory.load(gate.at + LEAVE)
      if (request & FROM_POOL) this.leavePool(request)
      const value = memory.load(counter)
      const claimed = format.sequenceOf(value, gate.sequence)
      if (claimed > gate.sequence) {
        gate.move(claimed)
        this.context.afterCommit?.()
      }
      const ready = super.attempt(min, most)
      if (ready <= 0) {
        this.emptyHand()
        return ready
      }
      if (this.claimAfter(claimed, value)) return 1
    }
    return super.attempt(min, most)
  }

  /** How many of the events up to `available` are this member's or still unclaimed, when it has committed `sequence`. */
  backlog(sequence: number, available: number): number {
    const claimed = this.format.sequenceOf(this.memory.load(this.counter), sequence)
    return Math.max(0, available - claimed) + (this.inherited(sequence) - sequence)
  }

  /** Tries for the event after `claimed`, which was read from the counter as `value`. */
  private claimAfter(claimed: number, value: number): boolean {
    const { gate, memory, format } = this
    const { entries, index } = this.membership
    // Pairs with the exchange below, by the member that claims next, and with the second load in `inherited`.
    memory.store(gate.at + IN_HAND, pack(claimed + 1, TRYING))
    this.handIsEmpty = false
    const winner = format.winnerOf(value)
    if (winner !== index && format.namesWinner) {
      // Pairs with the second load in `inherited`. However late this comes, it is true that `winner` won `claimed`.
      memory.compareExchange(entries[winner]! + IN_HAND, pack(claimed, TRYING), pack(claimed, WON))
    }
    // Pairs with the other members' loads of the counter. This member's gate keeps the counter within a lap of
    // `value`, so if it still holds that value, nobody has claimed since.
    if (memory.compareExchange(this.counter, value, format.pack(claimed + 1, index)) !== value) return false
    this.held = claimed + 1
    return true
  }

  /** A member that finds no event may follow the counter for so long that an old position in IN_HAND would look new. */
  private emptyHand(): void {
    // Pairs with the second load in `inherited`.
    if (!this.handIsEmpty) this.memory.store(this.gate.at + IN_HAND, 0)
    this.handIsEmpty = true
  }

  /** The event after `sequence` if this consumer, on any thread, has won it. Otherwise `sequence`. */
  private inherited(sequence = this.gate.sequence): number {
    const { memory } = this
    const next = sequence + 1
    if (!this.format.namesWinner) {
      // Nothing says who won, so an event that it tried for counts as its own. It may be repeated, but is never lost.
      const tried = memory.load(this.gate.at + IN_HAND) === pack(next, TRYING)
      return tried && this.format.sequenceOf(memory.load(this.counter), sequence) > sequence ? next : sequence
    }
    // The counter is read first. If another member has replaced this one's win by then, it wrote WON before it did.
    const named = memory.load(this.counter) === this.format.pack(next, this.membership.index)
    return named || memory.load(this.gate.at + IN_HAND) === pack(next, WON) ? next : sequence
  }
}
