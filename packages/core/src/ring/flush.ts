import { stuckGate, publishIsStuck } from '../sequencer/deadlock.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import type { Goal } from '../wait/goal.js'

/** The goal of a ring's flush: that every consumer has committed all that is published now. */
export class FlushGoal implements Goal {
  readonly watch = new Watch()
  private readonly sequence: number

  constructor(private readonly sequencer: Sequencer) {
    this.sequence = sequencer.cursor()
  }

  attempt(): number {
    const { sequencer } = this
    if (sequencer.failed) throw sequencer.refusal()
    return sequencer.gates.minimum(sequencer.cursor(), this.watch) < this.sequence ? -1 : 0
  }

  stuck(): boolean {
    return (
      stuckGate(this.sequencer, this.sequence) !== undefined || publishIsStuck(this.sequencer, this.sequence)
    )
  }

  describe(): string {
    const { sequencer, sequence } = this
    const here = stuckGate(sequencer, sequence)
    const reason =
      here === undefined
        ? sequencer.explain(this.watch)
        : `${JSON.stringify(sequencer.gates.nameOf(here))} is on this thread`
    return `waiting for every consumer to commit sequence ${sequence}: ${reason}`
  }
}
