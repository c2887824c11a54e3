import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import type { Span } from '../port/slots.js'
import type { Claimant, Sequencer } from './sequencer.js'
import { Watch } from './watch.js'

/** One producer's side of a sequencer. As a span, it is the claim that was made last. */
export abstract class Claims<S extends Sequencer = Sequencer> implements Span, Claimant {
  first = 0
  count = 0
  readonly watch = new Watch()
  /** The highest sequence that this producer has claimed, or found claimed. */
  last: number
  /** How many slots after `last` are known to be free, so that a claim need not look at the gates. */
  protected room = 0
  /** The cursor's counter as this producer left it. */
  protected position = 0
  protected readonly memory: Memory
  protected evicted = false

  constructor(
    readonly sequencer: S,
    /** The producer's counter in the table of producers. */
    readonly entry: number,
  ) {
    this.memory = sequencer.memory
    this.last = sequencer.cursor()
    sequencer.claimants.add(this)
  }

  /** Claims all that is free from `min` to `max` slots and says how many, or -1. Throws if it is closed. */
  abstract claim(min: number, max: number): number

  /** Publishes the first `count` slots of the claim and gives up the rest. Throws if it is too late. */
  abstract commit(count: number): void

  /** Forgets the room, so that the next claim looks at the counters. */
  abandon(): void {
    this.room = 0
  }

  evict(): void {
    this.abandon()
    this.sequencer.claimants.delete(this)
    this.evicted = true
    // The cursor never holds this, so a single producer's next commit takes the slow way, and is refused there.
    this.position = -1
  }

  describe(count: number): string {
    const { sequencer } = this
    return `waiting for room for ${count} of ${sequencer.size}: ${sequencer.explain(this.watch)}`
  }

  /** Ends this producer. Its entry is freed, or kept for the ticket with the given serial number. */
  leave(serial = 0): void {
    if (this.evicted) return
    this.sequencer.claimants.delete(this)
    // Pairs with the exchanges in `Sequencer.addProducer` and `moveIn`.
    this.memory.store(this.entry, 0 - serial)
  }

  /** Code may still run on a thread that has let go of its entries, which other threads may have taken since. */
  protected refuseIfEvicted(): void {
    if (this.evicted) throw new RingError('CLOSED', 'This thread has ended, and its producers are closed')
  }

  /** How many slots after `last` are free, given that all up to `passed` are done with. */
  protected roomAfter(passed: number, min: number): number {
    const left = Number.MAX_SAFE_INTEGER - this.last
    if (left < min) throw new RingError('LIMIT', 'Sequences end at 2^53 - 1: continue on a new ring')
    return Math.max(0, Math.min(left, this.sequencer.size - (this.last - passed))) | 0
  }
}
