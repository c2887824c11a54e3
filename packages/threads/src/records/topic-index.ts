import type { PackedMessage, TopicIndex } from '@ring/core/internal'
import { LONG, SLOT_BYTES, TOPIC_SHIFT, layoutOf, slotsFor, type Dimensions } from './layout.js'

/** A reader flags each of its topics before it parks. With more than these, waking for every message costs it less. */
const MOST_FLAGGED = 64

/** What the index needs of a packed record: its header, but for the length. */
interface Labelled extends PackedMessage {
  readonly label: number
}

/**
 * Core's index of topics over a buffer of records.
 *
 * A topic's flags are one word, so that a publish pays one load. Readers whose numbers are the same modulo 32 share
 * a bit, and their interests say which of them follow the topic.
 */
export class RecordTopicIndex implements TopicIndex {
  private readonly headers: Int32Array
  private readonly interests: Int32Array
  private readonly flags: Int32Array
  private readonly row: number

  constructor(
    buffer: SharedArrayBuffer,
    offset: number,
    private readonly dimensions: Dimensions,
  ) {
    const { headers, interests, flags, row } = layoutOf(dimensions, false)
    this.headers = new Int32Array(buffer, offset + headers, dimensions.bytes / SLOT_BYTES)
    this.interests = new Int32Array(buffer, offset + interests, row * dimensions.maxSubscribers)
    this.flags = new Int32Array(buffer, offset + flags, dimensions.maxTopics)
    this.row = row
  }

  flaggerFor(reader: number): (() => void) | undefined {
    if (this.followsAll(reader)) return undefined
    const ids: number[] = []
    for (let word = 0; word < this.row - 1; word++) {
      let bits = this.interestsOf(reader, word)
      for (let id = word * 32; bits !== 0; bits >>>= 1, id++) if (bits & 1) ids.push(id)
      if (ids.length > MOST_FLAGGED) return undefined
    }
    return () => {
      // Pairs with the load in `wakeReaders`.
      for (const id of ids) Atomics.or(this.flags, id, 1 << reader)
    }
  }

  /** This is the hot path: keep it small enough to inline. */
  wakeReaders({ label }: Labelled, wake: (reader: number) => void): void {
    if (Atomics.load(this.flags, label >> TOPIC_SHIFT) !== 0) this.wakeFlagged(label >> TOPIC_SHIFT, wake)
  }

  /** A header that is being overwritten may be any word, so nothing here trusts one to be in range. */
  survey(first: number, count: number): (reader: number) => boolean {
    const { headers } = this
    const { bytes, maxTopics } = this.dimensions
    const mask = headers.length - 1
    const seen = new Int32Array(this.row - 1)
    const words: number[] = []
    for (let slot = first; slot < first + count;) {
      // These pair with the stores in `RecordStore.write`.
      const header = Atomics.load(headers, slot & mask)
      const length = (header & LONG) === LONG ? Atomics.load(headers, (slot + 1) & mask) : header & LONG
      const id = header >> TOPIC_SHIFT
      slot += slotsFor(Math.min(length, bytes))
      if (id >= maxTopics) continue
      if (seen[id >> 5] === 0) words.push(id >> 5)
      seen[id >> 5]! |= 1 << id
    }
    return (reader) =>
      words.some((word) => (this.interestsOf(reader, word) & seen[word]!) !== 0) || this.followsAll(reader)
  }

  private wakeFlagged(id: number, wake: (reader: number) => void): void {
    // Pairs with the `or` in `flaggerFor`, and so shows the interests of each reader that has set a bit.
    for (let bits = Atomics.exchange(this.flags, id, 0), first = 0; bits !== 0; bits >>>= 1, first++) {
      if (!(bits & 1)) continue
      for (let reader = first; reader < this.dimensions.maxSubscribers; reader += 32) {
        if (this.interestsOf(reader, id >> 5) & (1 << id)) wake(reader)
      }
    }
  }

  /** This and the next pair with the store in `RecordStore.follow`. */
  private interestsOf(reader: number, word: number): number {
    return Atomics.load(this.interests, reader * this.row + 1 + word)
  }

  private followsAll(reader: number): boolean {
    return Atomics.load(this.interests, reader * this.row) !== 0
  }
}
