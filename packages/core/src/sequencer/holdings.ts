/* Letting go of what a thread held in a ring, a bare sequencer or a bus, once that thread has ended. */

import type { Holdings } from '../port/holdings.js'
import { Gate } from './gate.js'
import { ENDED_OWNER, GATING, HOLDS, IDENTITY, ORPHANED, OWNER, SUPERVISOR, distance } from './layout.js'
import { MultiSequencer } from './multi.js'
import { failIfUnrecorded, settleOrphans } from './orphans.js'
import type { Sequencer } from './sequencer.js'

/** The producers and consumers that threads have on one ring. */
export class RingHoldings implements Holdings {
  constructor(protected readonly sequencer: Sequencer) {}

  release(owner: number): void {
    const { sequencer } = this
    const { memory } = sequencer
    // Code may still run on this thread after it has let go. Its handles must then leave the counters alone.
    if (owner === sequencer.owner) {
      for (const claims of sequencer.claimants) claims.evict()
      for (const subscriber of sequencer.handles.subscribers) subscriber.close()
    }
    this.releaseProducers(owner)
    for (const at of sequencer.gates.inUse()) {
      if (owner > 0 && memory.load(at + HOLDS) === -owner) this.freeEntry(at)
      else this.releaseIfOwned(at, owner)
    }
    // The thread may have ended halfway through closing or failing the ring, or before it woke those who are parked.
    if (sequencer.failed || sequencer.closed) sequencer.close()
    else sequencer.notify()
  }

  releaseUnreachable(): boolean {
    const { sequencer } = this
    const { memory, closed, owner } = sequencer
    if (sequencer.failed) return true
    if (sequencer.producerEntries().some((entry) => memory.load(entry) === owner)) {
      // Another copy of core may still have a producer here, and a bare sequencer's claim is only a number.
      if (sequencer.claimants.size > 0 || sequencer.openClaim() !== undefined) return false
      this.releaseProducers(owner)
    }
    const cursor = sequencer.cursor()
    const mayHoldUp = (at: number): boolean => !closed || distance(memory.load(at), cursor) < 0
    return !sequencer.gates.inUse().some((at) => memory.load(at + OWNER) === owner && mayHoldUp(at))
  }

  /**
   * A consumer that was left open cannot just be closed, as its events would be lost without a word. It is marked as
   * abandoned, and whoever first has to wait for it fails the ring.
   */
  protected releaseConsumer(at: number): void {
    const { memory } = this.sequencer
    if (memory.load(at) & GATING && memory.load(at + IDENTITY) !== 0) abandonConsumer(this.sequencer, at)
    else finishLeaving(this.sequencer, at)
  }

  private releaseProducers(owner: number): void {
    const { sequencer } = this
    const multi = sequencer instanceof MultiSequencer
    let found = false
    for (const entry of sequencer.producerEntries()) {
      // A single producer's claims are private, so nothing is left of them. Pairs with the exchange in
      // `Sequencer.addProducer`, and with the load in `settleOrphans`.
      if (sequencer.memory.compareExchange(entry, owner, multi ? ORPHANED : 0) === owner) found = true
    }
    if (!multi) return
    settleOrphans(sequencer)
    if (!found && owner !== sequencer.owner) failIfUnrecorded(sequencer)
  }

  /** A stage's consumer is its supervisor's to restart or to fail, for as long as the supervisor's thread lives. */
  private releaseIfOwned(at: number, owner: number): void {
    const { memory } = this.sequencer
    const holder = memory.load(at + OWNER)
    if (holder === 0) return
    const supervisor = memory.load(at + SUPERVISOR)
    // A supervisor's workers end with it, but may not have yet. So its stages' consumers are only marked.
    if (supervisor === owner) abandonConsumer(this.sequencer, at)
    // HOLDS is negative if another thread was freeing the entry, and has itself ended.
    else if (supervisor === 0 && holder === owner && memory.load(at + HOLDS) > 0) this.releaseConsumer(at)
  }

  /** Frees an entry that the thread was taking or freeing. */
  private freeEntry(at: number): void {
    this.sequencer.memory.store(at + OWNER, 0)
    // Pairs with the exchange in `Gates.allocate`.
    this.sequencer.memory.store(at + HOLDS, 0)
  }
}

/** Closes a consumer, at whatever step of joining or leaving its thread has stopped. It must still have an owner. */
export function finishLeaving(sequencer: Sequencer, at: number): void {
  const { memory } = sequencer
  if (memory.load(at) & GATING) return new Gate(sequencer, at).leave()
  memory.store(at + IDENTITY, 0)
  sequencer.gates.vacate(at, sequencer.owner)
}

function abandonConsumer({ memory }: Sequencer, at: number): void {
  // Pairs with the load in `Gates.isAbandoned`. The caller then wakes all who are parked.
  memory.store(at + ENDED_OWNER, memory.load(at + OWNER))
}
