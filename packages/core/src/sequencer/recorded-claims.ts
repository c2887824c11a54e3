import { ClaimRecorder } from './claim-record.js'
import { MultiClaims } from './multi-claims.js'
import { settleOrphans } from './orphans.js'

/** One of many producers' claims on a ring that threads share. They are recorded, in case this thread ends. */
export class RecordedClaims extends MultiClaims {
  readonly recorder = new ClaimRecorder(this.sequencer, this.entry)

  override leave(serial?: number): void {
    if (!this.evicted) this.recorder.clear()
    super.leave(serial)
  }

  protected override tryClaim(count: number): boolean {
    this.recorder.beforeClaim(this, this.position, count)
    if (super.tryClaim(count)) return true
    if (this.recorder.afterLoss()) settleOrphans(this.sequencer)
    return false
  }

  protected override relocated(): void {
    this.recorder.correct(this.first, this.count)
  }
}
