import type { Slots } from '../port/slots.js'
import type { Sequencer } from './sequencer.js'
import { SingleClaims } from './single.js'

/** How many slots are made ready at a time for single publishes. From 256 to 768 ran alike; 64 and 2,048 were slower. */
const AHEAD = 512
/** For batches, as many as this many claims take, up to a limit that stays in a core's own cache. */
const CLAIMS_AHEAD = 64
const MOST_AHEAD = 8192
/**
 * A claim's own stores fetch its lines together, so fetching ahead pays only if it covers this many claims. For claims
 * of 100, fetching 400 slots cost a tenth, 1,600 made no difference, and 6,400 gained a tenth.
 */
const FEWEST_CLAIMS = 16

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
    const ahead = Math.min(Math.max(AHEAD, max * CLAIMS_AHEAD), MOST_AHEAD)
    this.room = Math.min(free, Math.max(max, fetched + ahead))
    this.reserve = free - this.room
    if (this.room - fetched > (max - 1) * FEWEST_CLAIMS) {
      this.slots.prefetch!((this.last + fetched + 1) & (this.sequencer.size - 1), this.room - fetched)
    }
    return Math.min(this.room, max)
  }
}
