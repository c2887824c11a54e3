import type { StoreEraser } from '@ring/core/internal'
import { NO_TOPIC, SLOT_BYTES, TOPIC_SHIFT, layoutOf, type Dimensions } from './layout.js'

/** Clears what a thread that has ended left in a buffer of records. It needs no codec. */
export class RecordEraser implements StoreEraser {
  private readonly headers: Int32Array
  private readonly interests: Int32Array
  private readonly row: number

  constructor(buffer: SharedArrayBuffer, offset: number, dimensions: Dimensions) {
    const { headers, interests, row } = layoutOf(dimensions, false)
    this.headers = new Int32Array(buffer, offset + headers, dimensions.bytes / SLOT_BYTES)
    this.interests = new Int32Array(buffer, offset + interests, row * dimensions.maxSubscribers)
    this.row = row
  }

  /** Makes each slot an empty record of no topic. These stores pair with the loads in `RecordStore.seek`. */
  blank(slot: number, count: number): void {
    const { headers } = this
    for (let index = 0; index < count; index++) {
      Atomics.store(headers, (slot + index) & (headers.length - 1), NO_TOPIC << TOPIC_SHIFT)
    }
  }

  /** These stores pair with the loads in `RecordStore.wants`. */
  forget(reader: number): void {
    for (let word = 0; word < this.row; word++) Atomics.store(this.interests, reader * this.row + word, 0)
  }
}
