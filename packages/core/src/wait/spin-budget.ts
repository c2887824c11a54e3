// The times in this file are in milliseconds.

/** For waits of up to this, spinning costs a few times what a park does, and answers much sooner. */
const WORTH_SPINNING = 0.04
/** Up to this, the wait may be for the reply of a thread that was parked, and would come at once if neither parked. */
const WORTH_A_LOOK = 0.15
/** A longer wait counts as this long, so that a stream is soon recognised after a silence. */
const LONGEST = 0.25
/** A look is a spin of this many rounds, or about 2 µs. */
const LOOK_ROUNDS = 24
/** A trial is a return to full spinning. This many slow waits pass between trials. */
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
  #usual = 0
  #lastEnd = -Infinity
  #slowWaits = 0

  /** Notes a wait. One that was over too soon to be timed has -1 for its start and its end. */
  note(start: number, end: number): void {
    let idle = 0
    if (start >= 0) {
      // A handle that works for longer than it waits can at most double its CPU time by spinning, so that is allowed.
      idle = Math.max(0, Math.min(end - start - (start - this.#lastEnd), LONGEST))
      this.#lastEnd = end
    }
    // The added nanosecond keeps a long run of zeros from ending in subnormal numbers, which are slow.
    let usual = (this.#usual * 7 + idle + 1e-6) / 8
    if (usual > WORTH_SPINNING && usual <= WORTH_A_LOOK && ++this.#slowWaits % TRIAL_EVERY === 0) usual = 0
    this.#usual = usual
    this.rounds = usual <= WORTH_SPINNING ? Infinity : usual <= WORTH_A_LOOK ? LOOK_ROUNDS : 0
  }
}
