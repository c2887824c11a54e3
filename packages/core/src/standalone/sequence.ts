import { checkInteger } from '../arguments.js'
import type { Gate } from '../sequencer/gate.js'
import type { Sequence } from './types.js'

export class GatingSequence implements Sequence {
  removed = false

  constructor(readonly gate: Gate) {}

  /** Stops it gating, as soon as its reader is done with the slot in hand. */
  remove = (): void => this.leave()

  get [Symbol.toStringTag](): string {
    return 'RingSequence'
  }

  leave(): void {
    this.removed = true
    this.gate.leave()
    // A barrier has no hold on the gates that it follows, and may be parked on the cursor.
    this.gate.sequencer.notify()
  }

  get(): number {
    return this.gate.sequence
  }

  set(sequence: number): void {
    const { gate } = this
    const { size } = gate.sequencer
    // The cursor is within a lap of a gate, so a short step forward needs no look at it.
    const near = sequence >= gate.sequence && sequence - gate.sequence <= size
    const cursor = near ? gate.sequence : gate.sequencer.cursor()
    checkInteger('A gating sequence', sequence, Math.max(-1, cursor - size), cursor + size)
    if (this.removed) gate.sequence = sequence
    else gate.move(sequence)
  }
}
