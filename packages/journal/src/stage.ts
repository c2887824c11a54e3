import { RingError, type Consumer, type Events, type Stage } from '@ring/core'
import { hasCode } from '@ring/core/internal'
import type { StructLayout } from '@ring/threads/internal'
import { eventEncoder } from './codec/encoder.js'
import { findExtraField } from './codec/extra-field.js'
import { FrameBuilder } from './codec/frame-builder.js'
import { MAX_COUNT } from './format/frame.js'

/** What a stage needs of its journal. */
export interface StageTarget {
  readonly layout: StructLayout
  /** Makes `consumer` the journal's one source of events, unless it is that already. Throws if it cannot be. */
  attach(consumer: { readonly sequence: number }): void
  detach(): void
  /** Resolves when the frame is on disk. */
  append(frame: FrameBuilder): Promise<void>
}

/**
 * The journal's part in a graph. It is a stage and not a handler, for two reasons. No error policy is asked about a
 * stage's errors, so no `'skip'` or `'retry'` can pass over a failed sync. And a handler never hears of a batch in
 * which every slot was voided, whose sequences must be stored too.
 */
export function journalStage<T>(target: StageTarget): Stage<T> {
  return {
    name: 'journal',
    start: (consumer) => target.attach(consumer),
    async run(consumer) {
      target.attach(consumer)
      try {
        const batches = new BatchWriter(target)
        for (let events; (events = await nextBatch(consumer));) await batches.write(events)
      } finally {
        target.detach()
      }
    },
  }
}

/** All the events that are ready, or `undefined` once the ring has drained. */
async function nextBatch<T>(consumer: Consumer<T, unknown>): Promise<Events<unknown> | undefined> {
  try {
    // Without a timeout of its own, the wait would take that of the ring's wait strategy.
    return await consumer.waitRange(1, MAX_COUNT, { timeout: Infinity })
  } catch (error) {
    if (hasCode(error, 'CLOSED')) return undefined
    throw error
  }
}

/** Stores batches, and commits each when all of it is on disk. */
class BatchWriter {
  private readonly frame = new FrameBuilder()
  private readonly encode: ReturnType<typeof eventEncoder>
  /** The sequence after the last of the present batch. */
  private batchEnd = 0
  private fieldsChecked = false

  constructor(private readonly target: StageTarget) {
    this.encode = eventEncoder(target.layout, this.frame, (endOfBatch) => this.flush(endOfBatch))
  }

  async write(events: Events<unknown>): Promise<void> {
    this.frame.begin(events.first)
    this.batchEnd = events.first + events.size
    let live: unknown
    for (let index = 0; index < events.size && live === undefined; index++) live = events.at(index)
    if (live === undefined) {
      await this.flush(true)
      return events.commit()
    }
    if (!this.fieldsChecked) this.checkFields(live)
    // The visitor returns the promise of `flush` for the last event, and the batch is committed once that resolves.
    await events.forEachAsync(this.encode)
  }

  private async flush(endOfBatch: boolean): Promise<void> {
    const { frame } = this
    if (endOfBatch) frame.voidUpTo(this.batchEnd)
    await this.target.append(frame)
    frame.begin(frame.next)
  }

  /** Throws if the event has a field that the schema lacks, which the encoder would silently leave out. */
  private checkFields(event: unknown): void {
    this.fieldsChecked = true
    const extra = findExtraField(this.target.layout, event)
    if (extra === undefined) return
    throw new RingError(
      'LAYOUT_MISMATCH',
      `The ring's events have the field ${extra}, which the journal's schema lacks and so would not store. ` +
        'Give the ring and the journal the same schema',
    )
  }
}
