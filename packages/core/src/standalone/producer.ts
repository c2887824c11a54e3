import type { ClaimRecorder } from '../sequencer/claim-record.js'
import type { Claims } from '../sequencer/claims.js'
import { claimIsStuck } from '../sequencer/deadlock.js'
import { claimsFor, takeProducerEntry } from '../sequencer/open.js'
import { RecordedClaims } from '../sequencer/recorded-claims.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import type { Watch } from '../sequencer/watch.js'
import { CallQueue } from '../wait/call-queue.js'
import type { Goal } from '../wait/goal.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Waiter } from '../wait/waiter.js'

/** The three forms of a bare sequencer's claim, on one thread. Each gives the highest sequence that it claimed. */
export class StandaloneProducer implements Goal {
  readonly claims: Claims
  readonly watch: Watch
  private readonly queue: CallQueue
  /** How many sequences the oldest queued call was last found to need. */
  private oldestCount = 0
  private readonly recorder: ClaimRecorder | undefined
  /** How many of the sequences that it has claimed are not published, and whether they may be in several claims. */
  private unpublished = 0
  private overlaps = false

  constructor(
    sequencer: Sequencer,
    private readonly waiter: Waiter,
  ) {
    this.claims = claimsFor(sequencer, takeProducerEntry(sequencer))
    this.recorder = this.claims instanceof RecordedClaims ? this.claims.recorder : undefined
    this.watch = this.claims.watch
    // A bare sequencer has no `maxPending` for the caller to raise, so its queue has no limit.
    this.queue = new CallQueue(waiter, this.watch, Infinity)
  }

  next(count: number, options: WaitOptions | undefined): Promise<number> {
    checkWaitOptions(options)
    const last = this.tryNext(count)
    return last === undefined
      ? this.enqueue(count, options)
      : Promise.resolve(this.waiter.pacer.pace(last, 1))
  }

  nextSync(count: number, options: SyncWaitOptions | undefined): number {
    this.waiter.checkSync(options)
    if (this.attempt(count) < 0) this.waiter.block(this, count, count, options)
    return this.claims.last
  }

  tryNext(count: number): number | undefined {
    return this.attempt(count) < 0 ? undefined : this.claims.last
  }

  attempt(count: number): number {
    return this.queue.drain() ? this.claim(count) : -1
  }

  /** Claims now, ahead of any queued call. */
  claim(count: number): number {
    if (!this.recorder) return this.claims.claim(count, count)
    if (this.unpublished > 0) this.noteOverlaps()
    const claimed = this.claims.claim(count, count)
    if (claimed > 0) this.unpublished += claimed
    return claimed
  }

  /** Publishes the sequences from `claims.first` on. */
  commit(count: number): void {
    // What is left of a claim that is published in parts counts as several claims.
    if (count < this.unpublished) this.noteOverlaps()
    this.claims.commit(count)
    // A thread may also publish what another has claimed.
    this.unpublished = Math.max(0, this.unpublished - count)
    if (this.overlaps && this.unpublished === 0) this.recorder!.setOverlaps((this.overlaps = false))
  }

  stuck(count: number): boolean {
    return claimIsStuck(this.claims, this.queue.length > 0 ? this.oldestCount + count : count)
  }

  describe(count: number): string {
    return this.claims.describe(count)
  }

  private noteOverlaps(): void {
    if (!this.overlaps) this.recorder!.setOverlaps((this.overlaps = true))
  }

  private enqueue(count: number, options: WaitOptions | undefined): Promise<number> {
    const attempt = (): number | undefined => {
      this.oldestCount = count
      return this.claim(count) < 0 ? undefined : this.claims.last
    }
    return this.queue.add({ attempt, describe: () => this.describe(count) }, options)
  }
}
