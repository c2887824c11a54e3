/* What a supervisor does with a consumer between two workers. `processor/replay.ts` explains the counters. */

import { countSkipped } from '../processor/batch-runner.js'
import { consumerHandleOf } from '../ring/consumer.js'
import type { Consumer } from '../ring/types.js'
import { BATCH_END, IS_SET, SUSPECT, pack } from '../sequencer/layout.js'

/** Call it before the first worker starts: an earlier consumer may have left its record in the same gate entry. */
export function prepareForRestarts(consumer: Consumer<unknown, unknown>): void {
  const { sequencer, at } = consumerHandleOf(consumer).gate
  // These pair with the load in the constructor of `Replay`, and the exchange in `takeSuspect`.
  sequencer.memory.store(at + BATCH_END, 0)
  sequencer.memory.store(at + SUSPECT, 0)
}

/** The event that a dead worker was replaying, if it had one and had not released it. Recover the consumer first. */
export function takeSuspect(consumer: Consumer<unknown, unknown>): number | undefined {
  const { sequencer, at, sequence } = consumerHandleOf(consumer).gate
  // Pairs with the stores in `Replay`. It clears the counter, as the next worker may die before it has any event.
  const suspect = sequencer.memory.exchange(at + SUSPECT, 0)
  return suspect === pack(sequence + 1, IS_SET) ? sequence + 1 : undefined
}

/** Commits the event that `takeSuspect` gave, and counts it as skipped. */
export function skipSuspect(consumer: Consumer<unknown, unknown>, sequence: number): void {
  const { gate } = consumerHandleOf(consumer)
  // The count comes first, so that whoever waits for the commit finds it.
  countSkipped(gate, 1)
  gate.move(sequence)
}
