import type { Sequencer } from '../sequencer/sequencer.js'
import { CallQueue } from '../wait/call-queue.js'
import type { Goal } from '../wait/goal.js'
import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import type { Waiter } from '../wait/waiter.js'
import { GateMover } from './gate-mover.js'
import type { MessageStore, TopicIndex } from './types.js'

/** Waits for subscribers to catch up. It has a queue of its own, so that no publish waits behind a flush. */
export class Flushing {
  private readonly mover: GateMover
  private readonly queue: CallQueue

  constructor(
    private readonly sequencer: Sequencer,
    store: MessageStore,
    topicIndex: TopicIndex | undefined,
    private readonly waiter: Waiter,
  ) {
    this.mover = new GateMover(sequencer, store, topicIndex)
    this.queue = new CallQueue(waiter, this.mover.watch, Math.max(1, sequencer.plan.maxPending))
  }

  flush(options: WaitOptions | undefined): Promise<void> {
    return this.queue.reach(this.goal(), options)
  }

  flushSync(options: SyncWaitOptions | undefined): void {
    this.waiter.reachSync(this.goal(), options)
  }

  private goal(): Goal {
    const { mover, describe } = this
    const sequence = this.sequencer.cursor()
    const attempt = (): number => (this.passed(sequence) ? 0 : -1)
    // Other threads' subscribers are waited for even if one on this thread is behind, as in `blockingFlush`.
    return { watch: mover.watch, attempt, stuck: () => !mover.heldElsewhere, describe }
  }

  private readonly describe = (): string =>
    `waiting for subscribers${this.mover.unreadHere ? ' or listeners on this thread' : ''} to take what was published`

  private passed(sequence: number): boolean {
    const { sequencer, mover } = this
    if (sequencer.failed) throw sequencer.refusal()
    while (mover.moveAll(sequencer.cursor(), sequence, 'none'));
    return !mover.held
  }
}
