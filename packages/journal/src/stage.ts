import type { Consumer, Events, Stage } from '@ring/core'
import { consumerHandleOf, hasCode, membershipOf, misuse } from '@ring/core/internal'
import { BatchWriter, type FrameStore } from './batch-writer.js'
import { MAX_COUNT } from './format/frame.js'

/** What a stage needs of its journal. */
export interface StageTarget extends FrameStore {
  /** Makes `consumer` the journal's one source of events, unless it is that already. Throws if it cannot be. */
  attach(consumer: { readonly sequence: number }): void
  detach(): void
}

/**
 * The journal's part in a graph. It is a stage and not a handler, for two reasons. No error policy is asked about a
 * stage's errors, so no `'skip'` or `'retry'` can pass over a failed sync. And a handler never hears of a batch in
 * which every slot was voided, whose sequences must be stored too.
 */
export function journalStage<T>(target: StageTarget): Stage<T> {
  return {
    name: 'journal',
    start: (consumer) => attach(target, consumer),
    async run(consumer) {
      attach(target, consumer)
      try {
        const batches = new BatchWriter(target, consumer.bufferSize)
        for (let events; (events = await nextBatch(consumer));)
          await holdingBatch(consumer, () => batches.write(events))
      } finally {
        target.detach()
      }
    },
  }
}

function attach<T>(target: StageTarget, consumer: Consumer<T, unknown>): void {
  // To a member of a pool the other members' events look voided, so they would be stored as gaps.
  if (membershipOf(consumerHandleOf(consumer)))
    throw misuse(
      "A journal's stage must see every event, but a member of a pool sees only its share: wire it by itself",
    )
  target.attach(consumer)
}

/** Puts off a `close` of the consumer until `use` has ended, so that events which were stored are also committed. */
async function holdingBatch<T>(consumer: Consumer<T, unknown>, use: () => Promise<void>): Promise<void> {
  const handle = consumerHandleOf(consumer)
  handle.lend(false)
  try {
    await use()
  } finally {
    handle.takeBack(handle.sequence)
  }
}

/** The events that are ready, up to two frames' worth, or `undefined` once the ring has drained. */
async function nextBatch<T>(consumer: Consumer<T, unknown>): Promise<Events<unknown> | undefined> {
  try {
    // Without a timeout of its own, the wait would take that of the ring's wait strategy.
    return await consumer.waitRange(1, 2 * MAX_COUNT, { timeout: Infinity })
  } catch (error) {
    if (hasCode(error, 'CLOSED')) return undefined
    throw error
  }
}
