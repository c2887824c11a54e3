/*
 * A pool with a key. Every member reads the key of every event, and passes over the others' events as voids.
 *
 * When a member leaves, its keys must move to the others with no event lost, repeated or out of order:
 *
 *   1. The supervisor sets FROM_POOL in the member's LEAVE counter, raises NOTICES, reads the cursor, and adds that
 *      position with LAST_IS_SET. It is the leaving member's last sequence.
 *   2. Each member reads every LEAVE counter after it has found what is available. If it sees no flag, the cursor
 *      of step 1 is yet to be read, and will be at or beyond all that it found. If it sees only FROM_POOL, it waits.
 *      So nobody is given an event beyond the last sequence without knowing of it. If NOTICES is as it was before
 *      a member last saw no flag, that cursor is also yet to be read, so the member need not read the flags again.
 *   3. The leaving member handles its keys up to its last sequence, commits, and sets ACCEPTED.
 *   4. The others go beyond that sequence only when they see ACCEPTED. They then share the keys of the member that
 *      left. Their own keys do not move.
 *
 * Until step 3 nobody has done anything but wait, so the supervisor can still withdraw the request.
 */
import { show } from '../arguments.js'
import { misuse } from '../errors.js'
import {
  ACCEPTED,
  FROM_POOL,
  LAST_IS_SET,
  LEAVE,
  NOTICES,
  WAKE,
  distance,
  unpack,
} from '../sequencer/layout.js'
import { hashOf } from './key-hash.js'
import { MemberReader } from './member.js'

export class KeyedReader<T> extends MemberReader<T> {
  /**
   * The last sequence of each member that is known to have left, or `Infinity`. A reader that takes over from
   * another starts with the members that left before its position. The membership may be a copy that was made
   * before a request was withdrawn, so an entry counts only if the member has accepted that very sequence.
   */
  private readonly goneAfter = this.membership.lastSequences.map((last, index) => {
    if (last >= this.gate.sequence) return Infinity
    const request = this.requestOf(index)
    return request & ACCEPTED && distance(request, last) === 0 ? last : Infinity
  })
  /** Whether each slot of the batch that starts at `first` is this member's. Keys are read before any is handled. */
  private mine = new Uint8Array(0)
  private first = 0
  /** What `voidsUntil` would be without the pool. To the consumer, any slot may be void. */
  private trueVoidsUntil = -Infinity
  /** NOTICES as it was before this member last found that no other was leaving. */
  private calmAt: number | undefined

  override attempt(min: number, max: number): number {
    this.voidsUntil = this.trueVoidsUntil
    try {
      return this.attemptShare(min, max)
    } finally {
      this.trueVoidsUntil = this.voidsUntil
      this.voidsUntil = Infinity
    }
  }

  override isVoid(sequence: number): boolean {
    return this.mine[sequence - this.first] === 0
  }

  /** Fails the ring if one of this member's events has been given another member's key. */
  override checkCommit(last: number): void {
    for (let sequence = this.gate.sequence + 1; sequence <= last; sequence++) {
      if (this.isVoid(sequence) || this.owns(sequence)) continue
      const error = misuse(
        `A pool's key, ${show(this.membership.key)}, was written at sequence ${sequence}, so another member ` +
          'could handle that event too: write it in a stage before or after the pool',
      )
      this.gate.failRing(error)
      throw error
    }
  }

  private attemptShare(min: number, max: number): number {
    const own = this.membership.index
    // As before a close, the last batch of a member that is leaving may be short.
    const owed = min > 1 ? this.countUntilLast(this.requestOf(own)) : 0
    const ready = super.attempt(owed > 0 ? Math.min(min, owed) : min, max)
    const request = this.requestOf(own)
    const left = this.countUntilLast(request)
    if (left <= 0) {
      if (request & LAST_IS_SET) this.leavePool(request)
      this.watchMember(own)
    }
    const wanted = Math.min(ready, left)
    const count = wanted > 0 ? this.allowed(Math.max(1, Math.min(min, wanted)), wanted) : 0
    if (count === 0) return ready < 0 || min > 0 ? -1 : 0
    this.sort(this.gate.sequence + 1, count)
    return count
  }

  /** Pairs with the stores in `askToLeavePool`, `ConsumerControl.withdraw` and `Gate.acceptLeave`. */
  private requestOf(index: number): number {
    return this.memory.load(this.membership.entries[index]! + LEAVE)
  }

  /** How many events there are from here to a member's last sequence: none, while that is being set. */
  private countUntilLast(request: number): number {
    if (!(request & FROM_POOL)) return Infinity
    const { sequence } = this.gate
    return request & LAST_IS_SET ? unpack(request, sequence) - sequence : 0
  }

  /** Makes a wait that fails now park on a member's gate. Every change to a LEAVE counter wakes all the gates. */
  private watchMember(index: number): void {
    const at = this.membership.entries[index]!
    this.watch.set(at, this.memory.load(at), at + WAKE)
  }

  /** How many events it may take, from `min` to `max`, or 0 if another member must leave first. */
  private allowed(min: number, max: number): number {
    const { goneAfter } = this
    const notices = this.memory.load(NOTICES)
    if (notices === this.calmAt) return max
    let count = max
    let calm = true
    for (let index = 0; index < goneAfter.length; index++) {
      if (index === this.membership.index || goneAfter[index] !== Infinity) continue
      const request = this.requestOf(index)
      const left = this.countUntilLast(request)
      calm &&= left === Infinity
      if (left >= min) count = Math.min(count, left)
      else if (request & ACCEPTED) goneAfter[index] = this.gate.sequence + left
      else {
        this.watchMember(index)
        return 0
      }
    }
    if (calm) this.calmAt = notices
    return count
  }

  private sort(first: number, count: number): void {
    if (this.mine.length < count) this.mine = new Uint8Array(Math.min(count * 2, this.context.sequencer.size))
    this.first = first
    for (let offset = 0; offset < count; offset++) {
      this.mine[offset] = !super.isVoid(first + offset) && this.owns(first + offset) ? 1 : 0
    }
  }

  private owns(sequence: number): boolean {
    const { slots, sequencer } = this.context
    const { key, index } = this.membership
    const event = slots.at(sequence & (sequencer.size - 1)) as Record<string, unknown>
    return this.ownerOf(event[key!], sequence) === index
  }

  /** The first member that is still there at `sequence`, in an order that depends on the key alone. */
  private ownerOf(key: unknown, sequence: number): number {
    const { goneAfter } = this
    for (let hash = hashOf(key); ; hash = (Math.imul(hash, 1664525) + 1013904223) | 0) {
      const index = ((hash >>> 16) * goneAfter.length) >>> 16
      if (sequence <= goneAfter[index]!) return index
    }
  }
}
