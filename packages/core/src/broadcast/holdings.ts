import type { Memory } from '../port/memory.js'
import { RingHoldings, finishLeaving } from '../sequencer/holdings.js'
import { READY } from '../sequencer/layout.js'
import { MultiSequencer } from '../sequencer/multi.js'
import { sequencerFor } from '../sequencer/open.js'
import type { Plan } from '../sequencer/plan.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { readerAt } from './subscriber-gate.js'
import type { MessageStore } from './types.js'

/** What it takes to clear a store of a thread that has ended. */
export interface StoreEraser extends Pick<MessageStore, 'blank'> {
  /** Makes a reader follow no topic, whichever thread it was on. */
  forget(reader: number): void
}

/** The counters under a broadcast. Its subscribers do not look for voids, so the store blanks a voided claim. */
export function broadcastSequencerFor(
  plan: Plan,
  memory: Memory,
  store: Pick<MessageStore, 'blank'>,
): Sequencer {
  const sequencer = sequencerFor(plan, memory)
  if (sequencer instanceof MultiSequencer) sequencer.blank = store.blank?.bind(store)
  return sequencer
}

/** The publishers and subscribers that threads have on one bus. */
export class BroadcastHoldings extends RingHoldings {
  constructor(
    plan: Plan,
    memory: Memory,
    private readonly store: StoreEraser,
  ) {
    super(broadcastSequencerFor(plan, memory, store))
  }

  override releaseUnreachable(): boolean {
    const { closed, handles, owner } = this.sequencer
    // Nobody can read these subscribers any more, and the thread's end would only close them.
    if (closed && handles.subscribers.size === 0 && handles.claimants.size === 0) this.release(owner)
    return super.releaseUnreachable()
  }

  /** A subscriber is owed messages only while it is there, so it is simply closed, as in `Reading.close`. */
  protected override releaseConsumer(at: number): void {
    const { sequencer } = this
    // Pairs with the load in `GateMover.push`.
    sequencer.memory.store(at + READY, 0)
    this.store.forget(readerAt(sequencer, at))
    finishLeaving(sequencer, at)
  }
}
