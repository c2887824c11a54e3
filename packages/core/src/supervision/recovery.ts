/* What becomes of a supervised consumer whose handler or thread has failed. */

import { joinPool, membershipOf } from '../pool/form.js'
import { consumerHandleOf } from '../ring/consumer.js'
import { MOVED } from '../ring/state.js'
import type { Consumer } from '../ring/types.js'
import { Gate } from '../sequencer/gate.js'
import { OWNER, SUPERVISOR } from '../sequencer/layout.js'
import { Reader } from '../sequencer/reader.js'

/**
 * Says that a supervised consumer cannot go on, which fails the ring in its name. If it is `replaceable`
 * and has more to read, it goes back to its supervisor's thread instead. Says whether the ring has failed.
 */
export function failConsumer<T>(
  consumer: Consumer<T, unknown>,
  cause: unknown,
  replaceable = false,
): boolean {
  const { gate } = consumerHandleOf(consumer)
  const { sequencer, at } = gate
  if (sequencer.failed) return true
  if (!(replaceable && gate.isOpen)) {
    gate.failRing(cause)
    return true
  }
  // Pairs with the load in `ownsGateBelow`. Only the supervisor's thread can start a replacement. If that thread
  // is blocked behind this gate, it now finds that it owns the gate, and gets WOULD_DEADLOCK instead of hanging.
  sequencer.memory.store(at + OWNER, sequencer.memory.load(at + SUPERVISOR))
  sequencer.notify()
  return false
}

/**
 * Takes back a transferred consumer, at its last commit, from a thread that has stopped for good.
 * Gives `false` if it was closed there.
 */
export function recoverConsumer<T>(consumer: Consumer<T, unknown>): boolean {
  const handle = consumerHandleOf(consumer)
  const { gate } = handle
  if (!gate.isOpen) return false
  if (!(handle.state & MOVED)) return true
  const { sequencer, at } = gate
  // Pairs with the exchange in `moveIn`, which a ticket that was never used now fails.
  sequencer.memory.store(at + OWNER, sequencer.owner)
  const { sequence, upstream } = new Gate(sequencer, at)
  gate.sequence = sequence
  gate.upstream = upstream
  const membership = membershipOf(handle)
  if (membership) joinPool(handle, membership)
  else handle.reader = new Reader(gate, handle.watch)
  handle.state = 0
  return true
}
