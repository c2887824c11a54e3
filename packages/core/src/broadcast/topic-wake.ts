/*
 * How a parked subscriber sleeps through the messages of other topics.
 *
 * An ordinary wait parks until the next publish. A subscriber instead:
 *
 *   1. sets PARKED on its own WANTS_WAKE counter,
 *   2. flags each of its topics in the `TopicIndex`,
 *   3. reads the cursor, and
 *   4. once it has read all up to that cursor, parks on WANTS_WAKE by the protocol in `watch.ts`.
 *
 * After each commit, a publisher looks at the flag of its message's topic. If that is set, it clears the flag, and
 * then clears the WANTS_WAKE of the topic's subscribers, which wakes them.
 *
 * A message that was claimed before step 3 is read before step 4. While such a claim is still open, the subscriber
 * parks in the ordinary way. The publisher of a message that was claimed after step 3 finds the flag, unless another
 * publisher has cleared it since step 2. Either way, one of them clears WANTS_WAKE after step 1.
 *
 * A publisher's thread may end between clearing a flag and waking. Whoever releases that thread's holdings raises
 * NOTICES and wakes every gate, so a subscriber takes all the steps again after any notice.
 */
import type { Gate } from '../sequencer/gate.js'
import { NOTICES, PARKED, WAKE, WANTS_WAKE } from '../sequencer/layout.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { storeAndWake, wakeAll, type Watch } from '../sequencer/watch.js'
import { entryOf, readerAt } from './subscriber-gate.js'
import type { TopicIndex } from './types.js'

/** The publisher's side. */
export function wakeReader(sequencer: Sequencer, reader: number): void {
  const at = entryOf(sequencer, reader)
  // Pairs with the load in `TopicWake.beforePark`.
  storeAndWake(sequencer.memory, at + WANTS_WAKE, 0, at + WAKE)
}

/** One subscriber's side. */
export class TopicWake {
  /** Whether `flagTopics` is for the topics that the subscriber follows now. */
  private upToDate = false
  private flagTopics: (() => void) | undefined
  /** The cursor that step 3 read, and NOTICES as it was before step 1. */
  private flaggedAt = -1
  private notices: number | undefined

  constructor(
    private readonly gate: Gate,
    private readonly index: TopicIndex,
  ) {}

  /** Takes steps 1 to 3 unless they still hold, and points the watch at WANTS_WAKE if step 4 allows. */
  beforePark(watch: Watch): void {
    const { sequencer, at, sequence } = this.gate
    const { memory } = sequencer
    if (!this.upToDate) {
      this.flagTopics = this.index.flaggerFor(readerAt(sequencer, at))
      this.notices = undefined
      this.upToDate = true
    }
    if (!this.flagTopics) return
    const notices = memory.load(NOTICES)
    if (notices !== this.notices || memory.load(at + WANTS_WAKE) !== PARKED) {
      this.notices = notices
      // Pairs with the exchange in `wakeReader`.
      memory.store(at + WANTS_WAKE, PARKED)
      this.flagTopics()
      this.flaggedAt = sequencer.cursor()
    }
    if (sequence >= this.flaggedAt) watch.set(at + WANTS_WAKE, PARKED, at + WAKE)
  }

  /** The subscriber follows other topics now, so a wait that is parked on the old ones must park again. */
  topicsChanged(): void {
    if (this.upToDate && this.flagTopics) wakeAll(this.gate.sequencer.memory, this.gate.at + WAKE)
    this.upToDate = false
  }
}
