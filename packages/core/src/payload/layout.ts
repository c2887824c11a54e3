/*
 * The room for a ring's payloads: the text and bytes of its fields that have no limit of their own.
 *
 * The room is a circle of `payloadBytes` bytes. Producers take bytes at its head. The tail is where the payloads
 * start that a consumer may still read. Nobody frees a payload. Instead, each claim notes where the head was before
 * the claim was made: its start. No later event has a payload before that, so the tail is the start of the first
 * event that has not passed every gate. Voids, skips and ended threads therefore need no care of their own.
 *
 *        tail                                head
 *   ......[ event 7 ][ event 9 ][ event 8 ]...[ reserved ]......
 *
 * A producer reserves `maxPayload` bytes before it claims a slot, and holds nothing between claims. So it never waits
 * with a claim open, a fill always has room and runs once, and an idle producer holds nobody up.
 *
 * A payload is never split. One that starts near the end runs on into a margin of `maxPayload` bytes after the circle,
 * and the bytes that it would have had at the beginning are left unused for that lap.
 *
 * These counters follow the ring's own, each part on its own line:
 *
 *   head     the place where the next payload goes (multi)
 *   tail     a recent tail, which only moves forward (multi)
 *   stalled  a position with IS_SET: the cursor at which a consumer last found too few events for its batch
 *   starts   the start of each slot's claim
 *
 * A producer's reservation is in its record; see `sequencer/layout.ts`.
 */
import { checkInteger } from '../arguments.js'
import { LINE } from '../sequencer/layout.js'
import type { Plan } from '../sequencer/plan.js'

const DEFAULT_BYTES = 0x1000000
/**
 * A place must fit in 31 bits, and may wrap round only after three laps of the room or more, because two places that
 * are compared can be up to two laps apart.
 */
const MOST_BYTES = 0x20000000

/** What every thread must agree on, about a ring's payloads. */
export interface PayloadPlan {
  readonly payloadBytes: number
  readonly maxPayload: number
  /** How many counters the ring's `Memory` must hold, the ring's own included. */
  readonly counters: number
}

/** Checks the options, and fills in their defaults. */
export function planPayloads(
  plan: Plan,
  options: { payloadBytes?: number; maxPayload?: number },
): PayloadPlan {
  const { payloadBytes = DEFAULT_BYTES } = options
  checkInteger('payloadBytes', payloadBytes, 1, MOST_BYTES)
  const { maxPayload = Math.ceil(payloadBytes / 16) } = options
  checkInteger('maxPayload, which is a part of payloadBytes,', maxPayload, 1, payloadBytes)
  return { payloadBytes, maxPayload, counters: plan.counters + 3 * LINE + startsOf(plan) }
}

/** A single producer notes the start of its next claim in advance, so a full ring has one more start than slots. */
function startsOf({ size, producers }: Plan): number {
  return producers === 'single' ? 2 * size : size
}

/**
 * Where the counters are, and the arithmetic of places. A place is a count of bytes that wraps round after a whole
 * number of laps, so that a full circle can be told from an empty one.
 */
export class PayloadLayout {
  readonly bytes: number
  readonly maxPayload: number
  readonly head: number
  readonly tail: number
  readonly stalled: number
  private readonly starts: number
  private readonly mask: number
  private readonly period: number

  constructor(plan: Plan, { payloadBytes, maxPayload }: PayloadPlan) {
    this.bytes = payloadBytes
    this.maxPayload = maxPayload
    this.head = plan.counters
    this.tail = plan.counters + LINE
    this.stalled = plan.counters + 2 * LINE
    this.starts = plan.counters + 3 * LINE
    this.mask = startsOf(plan) - 1
    this.period = (Math.floor(0x7fffffff / payloadBytes) * payloadBytes) | 0
  }

  /** The counter that holds the start of a sequence's claim. */
  startOf(sequence: number): number {
    return this.starts + (sequence & this.mask)
  }

  /** The place that is `bytes` after another. */
  advance(place: number, bytes: number): number {
    const wrapped = place - (this.period - bytes)
    return wrapped < 0 ? place + bytes : wrapped
  }

  /** How many bytes there are from one place to a later one. */
  between(earlier: number, later: number): number {
    return later >= earlier ? later - earlier : this.period - (earlier - later)
  }

  /** Where a place, or an offset in the margin, is in the circle. */
  offsetOf(place: number): number {
    return place % this.bytes
  }
}
