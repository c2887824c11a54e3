/*
 * The value of POOL_CLAIM: the low bits of the highest sequence that was claimed, above the index of the member that
 * won it. The index has as many bits as the pool needs, and the sequence has the rest. As in a position, bit 31 repeats
 * bit 30.
 *
 *   31 30                                      0
 *   [=][        sequence        ][   winner    ]
 *
 * No member's gate is ahead of the counter, or more than a lap behind it. So any member can get the whole sequence
 * back from as many bits as it takes to count to the ring's size.
 */
import { RingError } from '../errors.js'

const BITS = 31

/** Packs and unpacks the counter of a pool that has so many members. */
export class ClaimCounter {
  private readonly winnerBits: number

  constructor(members: number) {
    this.winnerBits = 32 - Math.clz32(members - 1)
  }

  pack(sequence: number, winner: number): number {
    return ((sequence << (this.winnerBits + 1)) >> 1) | winner
  }

  winnerOf(value: number): number {
    return value & ((1 << this.winnerBits) - 1)
  }

  /** The sequence in a value, given the position of a member's gate. */
  sequenceOf(value: number, gate: number): number {
    const { winnerBits } = this
    return gate + (((value >> winnerBits) - (gate | 0)) & (0x7fffffff >> winnerBits))
  }
}

/** Refuses a pool without a key whose counter would have too few bits for the sequence. */
export function checkPoolSize(members: number, size: number): void {
  const most = 2 ** (BITS - 1) / size
  if (members <= most) return
  const rule = `A pool without a key has ${most} members at most on a ring of ${size} slots, got ${members}`
  throw new RingError('LIMIT', `${rule}: use fewer members, a smaller ring or a key`)
}
