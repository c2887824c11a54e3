import type { Sequencer } from '../sequencer/sequencer.js'
import { SingleClaims } from '../sequencer/single.js'
import type { PayloadLayout } from './layout.js'
import {
  claimOutOfRoom,
  slowestIsJoining,
  type PayloadRoom,
  type PayloadSlots,
  type PayloadUse,
} from './room.js'

/**
 * The payloads of a ring with one producer. The head is private to it, and each commit stores the head as the start
 * of the next sequence. So a claim that is never committed leaves nothing behind, and the next producer finds the head.
 */
export class SingleUse implements PayloadUse {
  constructor(
    readonly sequencer: Sequencer,
    readonly layout: PayloadLayout,
  ) {}

  /** Where the payloads of the events after a published sequence start. */
  startAfter(sequence: number): number {
    return this.sequencer.memory.load(this.layout.startOf(sequence + 1))
  }

  heldAfter(sequence: number): number {
    return this.layout.between(this.startAfter(sequence), this.startAfter(this.sequencer.cursor()))
  }

  heldWithOwnClaims(heldByGates: number): number {
    return heldByGates
  }
}

/** The one producer's room. All that it knows to be free counts as reserved. */
class SingleRoom implements PayloadRoom {
  reserved = 0
  private head: number
  /** The head when the open claim was made. */
  private start: number
  private readonly layout: PayloadLayout

  constructor(
    readonly claim: SingleClaims,
    private readonly use: SingleUse,
  ) {
    this.layout = use.layout
    this.start = this.head = use.startAfter(claim.last)
  }

  get nextOffset(): number {
    return this.layout.offsetOf(this.head)
  }

  /** If there are not `bytes` free, the claims' watch is left on the slowest gate. */
  tryReserve(bytes: number): boolean {
    if (this.reserved >= bytes) return true
    const { sequencer, watch } = this.claim
    const cursor = sequencer.cursor()
    const passed = sequencer.gates.minimum(cursor, watch)
    if (slowestIsJoining(passed, cursor, watch)) return false
    this.reserved = this.layout.bytes - this.layout.between(this.use.startAfter(passed), this.head)
    return this.reserved >= bytes
  }

  reserve(bytes: number): void {
    if (!this.tryReserve(bytes)) throw claimOutOfRoom(bytes, this.layout.bytes)
  }

  take(bytes: number): number {
    const offset = this.nextOffset
    this.head = this.layout.advance(this.head, bytes)
    this.reserved -= bytes
    return offset
  }

  takeAfter(end: number, bytes: number): boolean {
    if (this.layout.offsetOf(end) !== this.nextOffset) return false
    this.take(bytes)
    return true
  }

  /** Call this before the first `count` slots of the claim are published. */
  noteStarts(count: number): void {
    const { layout, claim } = this
    const { memory } = claim.sequencer
    if (count === 0) {
      this.reserved += layout.between(this.start, this.head)
      this.head = this.start
      return
    }
    // These pair with the load in `startAfter`. The events of a batch may have been written in any order, so the
    // batch's room is free only when its last event has passed.
    const first = claim.first | 0
    for (let i = 1; i < count; i++) memory.store(layout.startOf(first + i), this.start)
    memory.store(layout.startOf(first + count), (this.start = this.head))
  }
}

/** A single producer's claims, each of which also has room for `maxPayload` bytes. */
export class SinglePayloadClaims extends SingleClaims {
  /** Whether it was payload room that the last claim lacked. */
  lacksRoom = false
  private readonly payloads: SingleRoom
  private readonly maxPayload: number

  constructor(
    use: SingleUse,
    entry: number,
    private readonly slots: PayloadSlots,
  ) {
    super(use.sequencer, entry)
    this.payloads = new SingleRoom(this, use)
    this.maxPayload = use.layout.maxPayload
  }

  override claim(min: number, max: number): number {
    this.lacksRoom = max > 0 && !this.payloads.tryReserve(this.maxPayload)
    if (this.lacksRoom) return this.claimNothing(min)
    const count = super.claim(min, max)
    if (count > 0) this.slots.claimOpened(this.payloads)
    return count
  }

  override commit(count: number): void {
    this.slots.claimClosed(this.payloads)
    if (!this.evicted) this.payloads.noteStarts(count)
    super.commit(count)
  }

  override evict(): void {
    this.slots.claimClosed(this.payloads)
    super.evict()
  }

  private claimNothing(min: number): number {
    this.refuseIfEvicted()
    if (this.sequencer.closed) throw this.sequencer.refusal()
    if (min === 0) return super.claim(0, 0)
    this.sequencer.checkNotAbandoned(this.watch)
    return -1
  }
}
