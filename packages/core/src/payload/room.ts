import { RingError } from '../errors.js'
import type { Span } from '../port/slots.js'
import { JOINING } from '../sequencer/layout.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import type { Watch } from '../sequencer/watch.js'
import type { PayloadLayout } from './layout.js'

/** How the fields of an open claim get room. An offset counts from the start of the payloads' bytes. */
export interface PayloadRoom {
  /** The claim that is open. */
  readonly claim: Readonly<Span>
  /** How many bytes are reserved and not yet taken. When a claim opens, there are at least `maxPayload`. */
  readonly reserved: number
  /** The offset that `take` will give next, or -1 if another producer may come between. */
  readonly nextOffset: number
  /** Makes sure that `bytes` are reserved, or throws `LIMIT`. It cannot wait, as the claim is open. */
  reserve(bytes: number): void
  /** Takes reserved bytes, and gives their offset. */
  take(bytes: number): number
  /** Takes reserved bytes if they would lie right after the payload that ends at the offset `end`. */
  takeAfter(end: number, bytes: number): boolean
}

/** The slots of a ring with payloads are told of each claim that is made on them. */
export interface PayloadSlots {
  /** The claim's payload fields must now read as empty, and may be written. */
  claimOpened(room: PayloadRoom): void
  claimClosed(room: PayloadRoom): void
}

/** How much of the room is in use, as any thread may ask. */
export interface PayloadUse {
  readonly sequencer: Sequencer
  readonly layout: PayloadLayout
  /** The bytes that events after `sequence` hold. This thread must have a gate at `sequence`. */
  heldAfter(sequence: number): number
  /** The bytes that stay held or reserved while this thread blocks, given what its gates hold. */
  heldWithOwnClaims(heldByGates: number): number
}

/**
 * Whether the slowest gate, which `Gates.minimum` found at `passed` and left in `watch`, is still joining. Its position
 * may then be so old that the start noted there says nothing about the tail. Its next store wakes those who watch it.
 */
export function slowestIsJoining(passed: number, cursor: number, watch: Watch): boolean {
  return passed < cursor && (watch.value & JOINING) !== 0
}

export function claimOutOfRoom(bytes: number, payloadBytes: number): RingError {
  return new RingError(
    'LIMIT',
    `This claim needs ${bytes} more bytes for its payloads, and the ring's ${payloadBytes} are in use: commit the ` +
      'events that are written, as tryCommitEach does, and claim again for the rest; or raise payloadBytes',
  )
}
