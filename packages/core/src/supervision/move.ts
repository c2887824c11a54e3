import { refuse } from '../arguments.js'
import { misuse } from '../errors.js'
import { refuseOtherCopy } from '../instances.js'
import { joinPool, membershipOf } from '../pool/form.js'
import type { Membership } from '../pool/member.js'
import { sequencedRingOf } from '../ring/ring.js'
import { Gate } from '../sequencer/gate.js'
import { OWNER, PRODUCERS } from '../sequencer/layout.js'
import { ConsumerHandle } from '../ring/consumer.js'
import { ProducerHandle } from '../ring/producer.js'
import { BUSY, ENDED, LENT, MOVED, OPEN, WAITING } from '../ring/state.js'
import type { Consumer, Producer, Ring } from '../ring/types.js'

/** A producer or consumer on its way to another thread. It is plain data, which `moveIn` accepts exactly once. */
export interface MovedHandle {
  readonly role: 'producer' | 'consumer'
  /** The counter that says who has the handle. */
  readonly owner: number
  readonly serial: number
  /** A consumer's place in its pool. */
  readonly member?: unknown
}

/**
 * Detaches a handle from this thread, and keeps its place in the ring for `moveIn`. The old handle then throws
 * `MISUSE`.
 */
export function moveOut<T>(handle: Producer<T> | Consumer<T, unknown>): MovedHandle {
  const producer = handle instanceof ProducerHandle
  if (!(producer || handle instanceof ConsumerHandle)) {
    refuseOtherCopy(handle, ['RingProducer', 'RingConsumer'])
    refuse('handle', 'a producer or a consumer', handle)
  }
  handle.refuseIf(MOVED | ENDED | BUSY | LENT | WAITING | (producer && handle.size > 0 ? OPEN : 0))
  if (producer && handle.queue.length > 0)
    throw misuse('This producer has publishes waiting: await them first')
  const { sequencer } = handle.context
  const serial = sequencer.nextSerial()
  handle.state = MOVED
  if (producer) {
    handle.claims.leave(serial)
    return { role: 'producer', owner: handle.claims.entry, serial }
  }
  const owner = handle.gate.at + OWNER
  // Pairs with the exchange in `moveIn`.
  sequencer.memory.store(owner, -serial)
  return { role: 'consumer', owner, serial, member: membershipOf(handle) }
}

/**
 * Recreates a handle from the result of `moveOut`. `ring` must be over the same memory as the old handle's ring.
 */
export function moveIn<T>(ring: Ring<T>, moved: MovedHandle): Producer<T> | Consumer<T, T> {
  const target = sequencedRingOf(ring)
  const { sequencer } = target.context
  const { role, owner, serial } = moved
  const known =
    role === 'producer'
      ? Number.isInteger(owner) && owner >= PRODUCERS && owner < PRODUCERS + sequencer.plan.maxProducers
      : role === 'consumer' && sequencer.gates.inUse().some((at) => at + OWNER === owner)
  if (!known || !Number.isInteger(serial) || serial < 1)
    throw new TypeError('The ticket matches no handle of its ring')
  // Pairs with the stores in `moveOut` and `Claims.leave`.
  if (sequencer.memory.compareExchange(owner, -serial, sequencer.owner) !== -serial) {
    throw misuse(`This ${role}'s ticket has been used: attach a transferred handle exactly once`)
  }
  if (role === 'producer') return target.producerOf(owner)
  const consumer = target.consumerOf(new Gate(sequencer, owner - OWNER))
  if (moved.member) joinPool(consumer, moved.member as Membership)
  return consumer
}
