/* Making a pool out of consumers, and taking one out of it. */

import type { ConsumerHandle } from '../ring/consumer.js'
import { FROM_POOL, IN_HAND, LAST_IS_SET, LEAVE, NOTICES, POOL_CLAIM, pack } from '../sequencer/layout.js'
import { ClaimCounter } from './claim-counter.js'
import { ClaimingReader } from './claiming.js'
import { KeyedReader } from './keyed.js'
import { MemberReader, type Membership } from './member.js'

/** Makes a consumer read only its share. */
export function joinPool<T>(consumer: ConsumerHandle<T>, membership: Membership): void {
  consumer.reader = new (membership.key === undefined ? ClaimingReader : KeyedReader)(consumer, membership)
}

export function membershipOf<T>({ reader }: ConsumerHandle<T>): Membership | undefined {
  return reader instanceof MemberReader ? reader.membership : undefined
}

/** Moves consumers that follow the same ones and have read nothing to where the last of them joined. */
export function align<T>(consumers: readonly ConsumerHandle<T>[]): number {
  const start = Math.max(...consumers.map(({ sequence }) => sequence))
  for (const { gate } of consumers) gate.move(start)
  return start
}

/** Makes a pool of consumers that follow the same ones and have read nothing. */
export function formPool<T>(consumers: readonly ConsumerHandle<T>[], key: string | undefined): void {
  const entries = consumers.map(({ gate }) => gate.at)
  const lastSequences = entries.map(() => Infinity)
  const { memory, size } = consumers[0]!.context.sequencer
  const start = align(consumers)
  // These pair with the loads in `ClaimingReader`.
  memory.store(entries[0]! + POOL_CLAIM, new ClaimCounter(entries.length, size).pack(start, 0))
  consumers.forEach((consumer, index) => {
    memory.store(consumer.gate.at + IN_HAND, 0)
    joinPool(consumer, { entries, index, key, lastSequences })
  })
}

/** Asks a member, on any thread, to leave once it owes nothing. Another must remain. `keyed.ts` has the protocol. */
export function askToLeavePool<T>({ gate }: ConsumerHandle<T>, { lastSequences, index }: Membership): void {
  const { sequencer, at } = gate
  // These pair with the members' loads of LEAVE.
  if (sequencer.memory.compareExchange(at + LEAVE, 0, FROM_POOL) !== 0) return
  // Pairs with the load in `KeyedReader.allowed`. It must come before the cursor is read.
  sequencer.memory.add(NOTICES, 1)
  const last = (lastSequences[index] = sequencer.cursor())
  // This fails only in a pool without a key, whose member needs no last sequence and has accepted already.
  sequencer.memory.compareExchange(at + LEAVE, FROM_POOL, pack(last, FROM_POOL | LAST_IS_SET))
  sequencer.notify()
}
