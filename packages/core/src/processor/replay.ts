/*
 * Finds the event that keeps killing a worker.
 *
 * A worker that may be restarted writes down where each batch ends, in BATCH_END. Its replacement replays what was
 * not committed of that batch, one event at a time. While the handler has one of those events, SUSPECT names it.
 * So if the replacement dies too, however suddenly, its supervisor can read which event it had.
 *
 * Both counters have one writer at a time: the worker while it lives, and the supervisor between two workers.
 */
import type { Gate } from '../sequencer/gate.js'
import { BATCH_END, IS_SET, SUSPECT, pack, unpack } from '../sequencer/layout.js'

/** The handler loop's side. `supervision/restart.ts` has the supervisor's. */
export class Replay {
  /** The last sequence to give singly. */
  private until = -1
  private suspecting = false

  constructor(private readonly gate: Gate) {
    const { sequencer, at, sequence } = gate
    const position = sequencer.memory.load(at + BATCH_END)
    const end = unpack(position, sequence)
    // A pool's member can move far past its last batch, whose position may then seem to be more than a lap ahead.
    if (position & IS_SET && end - sequence <= sequencer.size) this.until = end
  }

  /** Whether the next event is of the batch that an earlier worker died with. */
  get active(): boolean {
    return this.gate.sequence < this.until
  }

  /** Notes that a batch is beginning. During a replay the earlier batch stays on record, for the next replacement. */
  beginBatch(last: number): void {
    const { sequencer, at } = this.gate
    // Pairs with the load in the constructor, on the replacement's thread.
    if (!this.active) sequencer.memory.store(at + BATCH_END, pack(last, IS_SET))
  }

  /** During a replay, notes that the handler is about to be given the next event. */
  suspectNext(): void {
    if (!this.active || this.suspecting) return
    const { sequencer, at, sequence } = this.gate
    this.suspecting = true
    // Pairs with the exchange in `takeSuspect`.
    sequencer.memory.store(at + SUSPECT, pack(sequence + 1, IS_SET))
  }

  /** Notes that the handler has survived the batch. */
  endBatch(): void {
    if (!this.suspecting) return
    this.suspecting = false
    // Pairs with the exchange in `takeSuspect`.
    this.gate.sequencer.memory.store(this.gate.at + SUSPECT, 0)
  }

  /** Goes back to whole batches. */
  abandon(): void {
    this.until = -1
  }
}
