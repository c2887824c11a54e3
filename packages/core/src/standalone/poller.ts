import { ConsumerHandle } from '../ring/consumer.js'
import type { Context } from '../ring/context.js'
import { CommonLoops } from '../ring/loops.js'
import type { GatingSequence } from './sequence.js'

/** A consumer that finds each event by its sequence, and whose gate the user removes. */
export class PollingConsumer<T> extends ConsumerHandle<T> {
  constructor(
    context: Context<T>,
    private readonly gating: GatingSequence,
    get: (sequence: number) => T,
  ) {
    super(context, gating.gate)
    const loops = new CommonLoops(context.slots, 0)
    loops.eventAt = (sequence) => get(sequence)
    this.loops = loops
    gating.remove = () => this.close()
  }

  protected override leave(): void {
    this.gating.leave()
  }
}
