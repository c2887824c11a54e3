/** Times are in milliseconds. Up to this, spinning costs a few times what a park does, and answers much sooner. */
const WORTH_SPINNING = 0.04
/** Up to this, the wait may be for the reply of a thread that was parked, and would come at once if neither parked. */
const WORTH_A_LOOK = 0.15
/** A longer wait counts as this long, so that a stream is soon recognised after a silence. */
const LONGEST = 0.25
/** About 2 µs. */
const LOOK_ROUNDS = 24
/** How many slow waits pass between trials. */
const TRIAL_EVERY = 256

/**
 * Learns from one handle's recent waits whether spinning pays. In a sparse stream it never does: each spin runs to its
 * end, and the handle parks all the same.
 *
 * Two threads that await each other's replies could both be parking, and each would then find the other slow. So a
 * handle with fairly short waits spins in full now and then. The other's short look then succeeds, and both spin again.
 */
export class SpinBudget {
  /** How many rounds the next wait may spin or yield. */
  rounds = Infinity
  /** A moving average of how much longer each wait was than the work before it. */
  private usual = 0
  private lastEnd = -Infinity
  private untilTrial = TRIAL_EVERY

  /** Notes a wait that was over too soon to be worth timing. */
  noteQuickWait(): void {
    if (this.usual > WORTH_SPINNING / 16) this.note(0)
  }

  /** A handle that works for longer than it waits can at most double its CPU time by spinning, so that is allowed. */
  noteWait(start: number, end: number): void {
    const idle = end - start - (start - this.lastEnd)
    this.lastEnd = end
    this.note(Math.max(0, Math.min(idle, LONGEST)))
  }

  private note(idle: number): void {
    this.usual += (idle - this.usual) / 8
    if (this.usual > WORTH_SPINNING && this.usual < LONGEST * 0.9 && --this.untilTrial === 0) {
      this.untilTrial = TRIAL_EVERY
      this.usual = 0
    }
    this.rounds = this.usual <= WORTH_SPINNING ? Infinity : this.usual <= WORTH_A_LOOK ? LOOK_ROUNDS : 0
  }
}
