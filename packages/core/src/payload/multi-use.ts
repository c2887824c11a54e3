import { recordOf } from '../sequencer/claim-record.js'
import {
  FLOOR,
  LAST_PRODUCER,
  PRODUCERS,
  RESERVATION,
  RESERVED_AT,
  reservedBytes,
  unpack,
} from '../sequencer/layout.js'
import type { MultiSequencer } from '../sequencer/multi.js'
import { Watch } from '../sequencer/watch.js'
import type { PayloadLayout } from './layout.js'
import type { PayloadUse } from './room.js'

/** Reads the payload counters of a ring with many producers. `multi-room.ts` says how they are written. */
export class MultiUse implements PayloadUse {
  private readonly unusedWatch = new Watch()

  constructor(
    readonly sequencer: MultiSequencer,
    readonly layout: PayloadLayout,
  ) {}

  /** The last entry in the table of producers that may be in use. */
  lastEntry(): number {
    return PRODUCERS + this.sequencer.memory.load(LAST_PRODUCER)
  }

  /** How many bytes the head is past a place that was read before this call. */
  since(place: number): number {
    return this.layout.between(place, this.sequencer.memory.load(this.layout.head))
  }

  /** Of two places that were read before this call, the one that is further behind the head. */
  earlier(a: number, b: number): number {
    const { layout } = this
    const head = this.sequencer.memory.load(layout.head)
    return layout.between(a, head) > layout.between(b, head) ? a : b
  }

  /**
   * The start of the first event after `sequence`, or -1 if there is none up to `cursor` or an open claim comes first.
   * Voids are passed over, as a producer that ended may not have noted their start.
   */
  startAfter(sequence: number, cursor: number): number {
    const { sequencer } = this
    const { memory } = sequencer
    let published = unpack(memory.load(FLOOR), cursor)
    for (let next = sequence + 1; next <= cursor; next++) {
      if (next > published) published = sequencer.scan(memory.load(FLOOR), cursor, this.unusedWatch)
      if (next > published) break
      if (!sequencer.isVoid(next)) return memory.load(this.layout.startOf(next))
    }
    return -1
  }

  heldAfter(sequence: number): number {
    const start = this.startAfter(sequence, this.sequencer.cursor())
    return start < 0 ? 0 : this.heldSince(start)
  }

  heldWithOwnClaims(heldByGates: number): number {
    const { sequencer } = this
    const { memory } = sequencer
    let held = heldByGates
    let reserved = 0
    for (let entry = PRODUCERS, last = this.lastEntry(); entry <= last; entry++) {
      const record = recordOf(sequencer, entry)
      const reservation = memory.load(entry) === sequencer.owner ? memory.load(record + RESERVATION) : 0
      if (reservation === 0) continue
      reserved += reservedBytes(reservation)
      held = Math.max(held, this.heldSince(memory.load(record + RESERVED_AT)))
    }
    return held + reserved
  }

  /** A start is read before its claim is made, so it can be earlier than a tail that was found meanwhile. */
  private heldSince(start: number): number {
    return Math.min(this.since(this.sequencer.memory.load(this.layout.tail)), this.since(start))
  }
}
