import { ConsumerHandle } from '../ring/consumer.js'
import type { Context } from '../ring/context.js'
import type { Gate } from '../sequencer/gate.js'
import { HOLDS, IS_SET, pack } from '../sequencer/layout.js'
import type { PayloadUse } from './room.js'
import { leavesNoRoom, roomIsStuck } from './stuck.js'

/**
 * A consumer of a ring with payloads. If it waits for a batch of some size, the events that it has not committed may
 * fill the room first. No more can then be published, so it is given a shorter batch.
 *
 * A follower may find enough events published, but be waiting for an upstream consumer that wants a larger batch itself.
 * The follower is parked on that consumer's gate, which will not move. So a consumer that finds too few events published
 * says so in the counter `stalled`, and wakes its followers.
 */
export class PayloadConsumer<T> extends ConsumerHandle<T> {
  /** The cursor and the bytes held when this consumer last woke its followers. */
  private toldCursor = -1
  private toldHeld = -1

  constructor(
    context: Context<T>,
    gate: Gate,
    private readonly use: PayloadUse,
  ) {
    super(context, gate)
  }

  override attempt(min: number, max: number): number {
    const count = super.attempt(min, max)
    return count < 0 && min > 1 && this.cannotFill(min) ? super.attempt(1, max) : count
  }

  override stuck(min: number): boolean {
    if (super.stuck(min)) return true
    const { use, sequence } = this
    return (
      roomIsStuck(use) && !leavesNoRoom(use, use.heldAfter(sequence)) && sequence + min > this.ring.cursor
    )
  }

  /** Whether a batch of `min` can never come, unless this consumer first commits a shorter one. */
  private cannotFill(min: number): boolean {
    const { sequencer, layout } = this.use
    // The room is measured first. If it is full, the cursor that is read after that is the last.
    const held = this.use.heldAfter(this.sequence)
    const cursor = sequencer.cursor()
    const tooFew = cursor - this.sequence < min
    if (leavesNoRoom(this.use, held)) {
      return tooFew || sequencer.memory.load(layout.stalled) === pack(cursor, IS_SET)
    }
    if (tooFew && (cursor !== this.toldCursor || held !== this.toldHeld)) this.tellFollowers(cursor, held)
    return false
  }

  private tellFollowers(cursor: number, held: number): void {
    const { sequencer, layout } = this.use
    const { memory } = sequencer
    this.toldCursor = cursor
    this.toldHeld = held
    // Pairs with the load in `cannotFill`. The cursor is read again so that a slow thread cannot replace a newer value.
    for (;;) {
      const seen = memory.load(layout.stalled)
      if (sequencer.cursor() !== cursor) break
      if (memory.compareExchange(layout.stalled, seen, pack(cursor, IS_SET)) === seen) break
    }
    if (memory.load(this.gate.at + HOLDS) > 1) sequencer.wakeEveryone()
  }
}
