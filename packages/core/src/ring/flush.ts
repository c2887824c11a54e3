import { reachWhileBlocked, stuckGate } from '../sequencer/deadlock.js'
import { GATING, WAKE, unpack } from '../sequencer/layout.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import type { Goal } from '../wait/goal.js'

/** The goal of a ring's flush: that every consumer has committed `sequence`. */
export function flushGoal(sequencer: Sequencer, sequence: number, watch = new Watch()): Goal {
  return {
    watch,
    attempt() {
      if (sequencer.failed) throw sequencer.refusal()
      if (sequencer.gates.minimum(sequencer.cursor(), watch) >= sequence) return 0
      sequencer.checkNotAbandoned(watch)
      return -1
    },
    describe() {
      const here = stuckGate(sequencer, sequence)
      const reason =
        here === undefined
          ? sequencer.explain(watch)
          : `${JSON.stringify(sequencer.gates.nameOf(here))} is on this thread`
      return `waiting for every consumer to commit sequence ${sequence}: ${reason}`
    },
  }
}

/**
 * The blocking form of a goal that waits for some gates to reach `sequence`.
 *
 * If one of them needs this thread, the call must end in WOULD_DEADLOCK. But it first waits for the gates of other
 * threads to get as far as they can: the process may be about to exit, and their events need not be lost too.
 */
export function blockingFlush(
  goal: Goal,
  sequencer: Sequencer,
  entries: readonly number[],
  sequence: number,
): Goal {
  const watch = new Watch()
  let othersAreMoving = false
  return {
    watch,
    attempt() {
      // The gates are read before the goal is tried. Otherwise the last one could arrive between the two, and the
      // goal would seem neither reached nor reachable.
      const reachOf = reachWhileBlocked(sequencer, sequence)
      othersAreMoving = entries.some((at) => {
        watch.set(at, sequencer.memory.load(at), at + WAKE)
        return (watch.value & GATING) !== 0 && unpack(watch.value, sequence) < reachOf(at)
      })
      return goal.attempt(1, 1)
    },
    stuck: () => !othersAreMoving,
    describe: () => goal.describe(1),
  }
}
