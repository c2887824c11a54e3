import { RingError, type Events } from '@ring/core'
import { hostScheduler } from '@ring/core/internal'
import type { StructLayout } from '@ring/threads/internal'
import { eventEncoder } from './codec/encoder.js'
import { findExtraField } from './codec/extra-field.js'
import { FrameBuilder } from './codec/frame-builder.js'
import { MAX_COUNT, type UnsealedFrame } from './format/frame.js'

/** A frame ends once it has this many bytes, which bounds the memory of the writer and of a reader. */
const LARGEST_FRAME = 1 << 23
/** A smaller frame is not ended early to free slots, since one more sync would cost more than that gains. */
const WORTH_A_SYNC = 1 << 19
/** The event loop gets a turn each time that this many bytes have been encoded. */
const BYTES_PER_TURN = 1 << 18

/** Where frames go. */
export interface FrameStore {
  readonly layout: StructLayout
  /** Resolves when the frame is on disk. Calls `onSyncing` when only the wait for the sync is left. */
  append(frame: UnsealedFrame, onSyncing: () => void): Promise<void>
}

/**
 * Stores a consumer's events a frame at a time, and commits the events of each frame once it is on disk.
 *
 * Under a heavy load, a frame takes a quarter of the ring. While the disk syncs one quarter, the next is encoded, and
 * the later stages and the producers work on the other two. Only one frame is ever written and not yet synced.
 */
export class BatchWriter {
  private readonly frame = new FrameBuilder()
  private readonly encodeEvent: (event: unknown) => void
  private fieldsChecked = false

  constructor(
    private readonly store: FrameStore,
    private readonly ringSize: number,
  ) {
    this.encodeEvent = eventEncoder(store.layout, this.frame)
  }

  /** Stores and commits as much of the batch as fits one frame. The consumer's next batch begins with the rest. */
  async write(events: Events<unknown>): Promise<void> {
    const { frame } = this
    if (frame.first !== events.first) frame.begin(events.first)
    await this.encode(events)
    const finished = frame.finish()
    let encodingNext: Promise<PromiseSettledResult<void>[]> | undefined
    await this.store.append(finished, () => (encodingNext = Promise.allSettled([this.encode(events)])))
    const [next] = (await encodingNext) ?? []
    events.commit(finished.count)
    // The frame before a bad event is stored, so its events are passed on before the stage fails.
    if (next?.status === 'rejected') throw next.reason
  }

  private get frameIsFull(): boolean {
    const { end, first, next } = this.frame
    const count = next - first
    return end >= LARGEST_FRAME || count >= MAX_COUNT || (end >= WORTH_A_SYNC && 4 * count >= this.ringSize)
  }

  /** Adds the batch's events that come after the frame's, until the frame is full. */
  private async encode(events: Events<unknown>): Promise<void> {
    while (!this.encodeSome(events)) await new Promise<void>((resume) => hostScheduler.defer(resume))
  }

  /** Does one turn's share of `encode`, and says whether that was the end. */
  private encodeSome(events: Events<unknown>): boolean {
    const { frame } = this
    const pauseAt = frame.end + BYTES_PER_TURN
    let index = frame.next - events.first
    for (; index < events.size && !this.frameIsFull && frame.end < pauseAt; index++) {
      const event = events.at(index)
      if (event === undefined) frame.addVoid()
      else {
        if (!this.fieldsChecked) this.checkFields(event)
        frame.startEvent()
        this.encodeEvent(event)
      }
    }
    frame.updateChecksum()
    return index >= events.size || this.frameIsFull
  }

  /** The encoder notices a field that an event lacks, but would leave one that the schema lacks out of the journal. */
  private checkFields(event: unknown): void {
    this.fieldsChecked = true
    const extra = findExtraField(this.store.layout, event)
    if (extra === undefined) return
    throw new RingError(
      'LAYOUT_MISMATCH',
      `The ring's events have the field ${extra}, which the journal's schema lacks and so would not store. ` +
        'Give the ring and the journal the same schema',
    )
  }
}
