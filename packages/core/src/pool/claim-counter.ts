/*
 * The value of POOL_CLAIM: the low bits of the highest sequence that was claimed, above the index of the member that
 * won it. The index has as many bits as the pool needs, and the sequence has the rest. As in a position, bit 31 repeats
 * bit 30.
 *
 *   31 30                                      0
 *   [=][        sequence        ][   winner    ]
 *
 * No member's gate is ahead of the counter, or more than a lap behind it. So any member can get the whole sequence
 * back from as many bits as it takes to count to the ring's size. A pool of more than 2^30 / size members leaves
 * too few bits for that, so its counter names no winner.
 */

const BITS = 31

/** Packs and unpacks the counter of a pool that has so many members. */
export class ClaimCounter {
  readonly namesWinner: boolean
  private readonly winnerBits: number

  constructor(members: number, size: number) {
    this.namesWinner = members <= 2 ** (BITS - 1) / size
    this.winnerBits = this.namesWinner ? 32 - Math.clz32(members - 1) : 0
  }

  pack(sequence: number, winner: number): number {
    return ((sequence << (this.winnerBits + 1)) >> 1) | this.winnerOf(winner)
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
