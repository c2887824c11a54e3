import type { Slots } from '../port/slots.js'
import type { Sequencer } from './sequencer.js'
import { SingleClaims } from './single.js'

/** How many slots are made ready at a time. From 256 to 768 ran alike; 64 and 2,048 were slower. */
const AHEAD = 512
/** A larger claim's own stores fetch its lines together. For claims of 100, fetching ahead cost a tenth. */
const SMALL_CLAIM = 16

/** A single producer's claims, which take up the room a little at a time and have the slots fetch each part. */
export class PrefetchingClaims extends SingleClaims {
  /** How many more slots are known to be free, beyond `room`. */
  private reserve = 0

  constructor(
    sequencer: Sequencer,
    entry: number,
    private readonly slots: Slots<unknown>,
  ) {
    super(sequencer, entry)
  }

  override abandon(): void {
    this.room = this.reserve = 0
  }

  protected override extend(min: number, max: number): number {
    let fetched = this.room
    let free = fetched + this.reserve
    if (free < max) {
      super.extend(min, max)
      free = this.room
      fetched = Math.min(fetched, free)
    }
    this.room = Math.min(free, Math.max(max, fetched + AHEAD))
    this.reserve = free - this.room
    if (this.room > fetched && max <= SMALL_CLAIM) {
      this.slots.prefetch!((this.last + fetched + 1) & (this.sequencer.size - 1), this.room - fetched)
    }
    return Math.min(this.room, max)
  }
}
