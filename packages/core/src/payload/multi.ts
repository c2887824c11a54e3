import { RecordedClaims } from '../sequencer/recorded-claims.js'
import { MultiRoom } from './multi-room.js'
import type { MultiUse } from './multi-use.js'
import type { PayloadSlots } from './room.js'

/** One of many producers' claims, each of which also has room for `maxPayload` bytes. */
export class MultiPayloadClaims extends RecordedClaims {
  /** Whether it was payload room that the last claim lacked. */
  lacksRoom = false
  private readonly payloads: MultiRoom

  constructor(
    use: MultiUse,
    entry: number,
    private readonly slots: PayloadSlots,
  ) {
    super(use.sequencer, entry)
    this.payloads = new MultiRoom(this, use)
  }

  override claim(min: number, max: number): number {
    this.refuseIfEvicted()
    this.lacksRoom = max > 0 && !this.payloads.tryOpen()
    if (this.lacksRoom) return this.claimNothing(min)
    let count = 0
    try {
      count = super.claim(min, max)
    } finally {
      if (count <= 0) this.payloads.close()
    }
    if (count > 0) {
      this.payloads.noteClaim()
      this.slots.claimOpened(this.payloads)
    }
    return count
  }

  override commit(count: number): void {
    try {
      super.commit(count)
    } finally {
      this.closeRoom()
    }
  }

  override evict(): void {
    super.evict()
    this.closeRoom()
  }

  private closeRoom(): void {
    this.slots.claimClosed(this.payloads)
    this.payloads.close()
  }

  private claimNothing(min: number): number {
    if (this.sequencer.closed) throw this.sequencer.refusal()
    if (min === 0) return super.claim(0, 0)
    this.sequencer.checkNotAbandoned(this.watch)
    return -1
  }
}
