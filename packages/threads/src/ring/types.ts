import type { Consumer, ConsumerOptions, Producer, ReadonlyEvent, Ring, Sequencer } from '@ring/core'
import type { PlanOptions, WaitSettings } from '@ring/core/adapter'
import type { Ticket } from '../memory/region.js'
import type { Struct } from '../schema/index.js'

/** How one thread uses a shared ring. Each thread chooses for itself. */
export interface AttachOptions extends WaitSettings {
  /** With `false`, never tries to generate code. The behaviour is the same. Default `true`. */
  codegen?: boolean
}

/** Options of `createSharedRing`. */
export interface SharedRingOptions<T> extends PlanOptions, AttachOptions {
  /** The schema of each slot. */
  event: Struct<T>
  /** The bytes that all `text()` and `bytes()` fields with no limit share, up to 512 MiB. Default 16 MiB. */
  payloadBytes?: number
  /**
   * The most bytes that such fields may total in one event. A publish waits until this many are free.
   * Default a sixteenth of `payloadBytes`.
   */
  maxPayload?: number
}

/** A ring in shared memory. An event is a view of its slot, valid until its batch is committed. */
export interface SharedRing<T> extends Ring<T> {
  producer(): SharedProducer<T>
  consumer(options: ConsumerOptions<T> & { mutable: true }): SharedConsumer<T, T>
  consumer(options?: ConsumerOptions<T>): SharedConsumer<T>
  /** A ticket for `attachRing`, good any number of times. */
  share(): Ticket<'ring'>
}

/** A producer that can move to another thread. */
export interface SharedProducer<T> extends Producer<T> {
  readonly ring: SharedRing<T>
  /** Ends this handle, and gives a ticket that `attachProducer` takes exactly once. */
  transfer(): Ticket<'producer'>
}

/** A consumer that can move to another thread. */
export interface SharedConsumer<T, E = ReadonlyEvent<T>> extends Consumer<T, E> {
  readonly ring: SharedRing<T>
  /** Ends this handle, and gives a ticket that `attachConsumer` takes exactly once. It gates meanwhile. */
  transfer(): Ticket<'consumer'>
}

/** A bare sequencer in shared memory. */
export interface SharedSequencer extends Sequencer {
  /** A ticket for `attachSequencer`, good any number of times. */
  share(): Ticket<'sequencer'>
}
