import type { Sequencer } from '../sequencer/sequencer.js'
import { CallQueue } from '../wait/call-queue.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Waiter } from '../wait/waiter.js'
import { GateMover } from './gate-mover.js'
import type { MessageStore } from './types.js'

/** Waits for subscribers to catch up. It has a queue of its own, so that no publish waits behind a flush. */
export class Flushing {
  private readonly mover: GateMover
  private readonly queue: CallQueue

  constructor(
    private readonly sequencer: Sequencer,
    store: MessageStore,
    private readonly waiter: Waiter,
  ) {
    this.mover = new GateMover(sequencer, store)
    this.queue = new CallQueue(waiter, this.mover.watch, Math.max(1, sequencer.plan.maxPending))
  }

  async flush(options: WaitOptions | undefined): Promise<void> {
    const sequence = this.sequencer.cursor()
    const attempt = (): true | undefined => this.passed(sequence) || undefined
    let flushed
    try {
      checkWaitOptions(options)
      flushed = this.queue.add({ attempt, describe: this.describe }, options)
    } catch (error) {
      return this.waiter.pacer.reject(error)
    }
    await flushed
  }

  flushSync(options: SyncWaitOptions | undefined): void {
    const { mover, describe } = this
    const sequence = this.sequencer.cursor()
    const attempt = (): number => (this.passed(sequence) ? 0 : -1)
    // Other threads' subscribers are waited for even if one on this thread is behind, as in `blockingFlush`.
    this.waiter.reachSync(
      { watch: mover.watch, attempt, stuck: () => !mover.heldElsewhere, describe },
      options,
    )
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
