import { checkInteger } from '../arguments.js'
import { CLAIMING, FROM_POOL, IN_HAND, LEAVE, POOL_CLAIM, pack, unpack } from '../sequencer/layout.js'
import { MemberReader } from './member.js'

/**
 * A member of a pool without a key. It claims one event at a time from a counter that all share, so the others
 * go on past a slow member until the ring is full. Its gate is just behind the event that it has, or at the counter.
 */
export class ClaimingReader<T> extends MemberReader<T> {
  private readonly counter = this.membership.entries[0]! + POOL_CLAIM
  /** The event that it claimed last. */
  private held = this.inherited()

  override attempt(min: number, max: number): number {
    const { gate, memory, counter } = this
    if (min > 1) checkInteger("The count, for a pool's member,", min, 0, 1)
    const most = Math.min(max, 1)
    while (this.held <= gate.sequence) {
      // Pairs with the store in `askToLeavePool`. The member has no event in hand, so it can leave at once.
      const request = memory.load(gate.at + LEAVE)
      if (request & FROM_POOL) this.leavePool(request)
      const position = memory.load(counter)
      const claimed = unpack(position, gate.sequence)
      if (claimed > gate.sequence) {
        gate.move(claimed)
        this.context.afterCommit?.()
      }
      const ready = super.attempt(min, most)
      if (ready <= 0) return ready
      // Pairs with the load in `inherited`. It comes before the claim, so that if this thread dies just after the
      // claim, its replacement knows of the event.
      memory.store(gate.at + IN_HAND, pack(claimed + 1, CLAIMING))
      // Pairs with the other members' loads of the counter. This member's gate keeps the counter within a lap of
      // `position`, so if it still holds that value, nobody has claimed since.
      if (memory.compareExchange(counter, position, pack(claimed + 1, 0)) === position) {
        this.held = claimed + 1
        return 1
      }
      memory.store(gate.at + IN_HAND, 0)
    }
    return super.attempt(min, most)
  }

  /** How many of the events up to `available` are this member's or still unclaimed, when it has committed `sequence`. */
  backlog(sequence: number, available: number): number {
    const claimed = Math.max(sequence, unpack(this.memory.load(this.counter), sequence))
    return Math.max(0, available - claimed) + (this.inherited(sequence) - sequence)
  }

  /** The event after `sequence` if this consumer, on any thread, has claimed it. Otherwise `sequence`. */
  private inherited(sequence = this.gate.sequence): number {
    const tried = this.memory.load(this.gate.at + IN_HAND) === pack(sequence + 1, CLAIMING)
    return tried && unpack(this.memory.load(this.counter), sequence) > sequence ? sequence + 1 : sequence
  }
}
