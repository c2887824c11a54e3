import type { Consumer, ConsumerOptions, Producer, ReadonlyEvent, Ring, Sequencer } from '@ring/core'
import type { PlanOptions, WaitSettings } from '@ring/core/adapter'
import type { Ticket } from '../memory/region.js'
import type { Struct } from '../schema/index.js'

/** The options of a shared ring that each thread sets for itself. */
export interface AttachOptions extends WaitSettings {
  /**
   * Whether Ring may generate code at run time, for speed. Set it to `false` under a Content Security Policy that
   * reports such attempts. The ring behaves the same either way. Default `true`.
   */
  codegen?: boolean
}

/** Options of `createSharedRing`. */
export interface SharedRingOptions<T> extends PlanOptions, AttachOptions {
  /** The schema of the events, from `struct`. */
  event: Struct<T>
  /**
   * The size in bytes of the area that holds the values of all `text()` and `bytes()` fields with no length limit.
   * At most 512 MiB. Default 16 MiB.
   */
  payloadBytes?: number
  /**
   * The most bytes that one event's `text()` and `bytes()` fields with no length limit may take together. A publish
   * waits until this many are free. Default: a sixteenth of `payloadBytes`.
   */
  maxPayload?: number
}

/**
 * A ring in shared memory. An event is a view of its slot, and is valid only until its batch is committed. To keep
 * an event, copy it with `event.toJSON()`.
 */
export interface SharedRing<T> extends Ring<T> {
  producer(): SharedProducer<T>
  consumer(options: ConsumerOptions<T> & { mutable: true }): SharedConsumer<T, T>
  consumer(options?: ConsumerOptions<T>): SharedConsumer<T>
  /** Returns a ticket to send to other threads, for `attachRing`. It can be used any number of times. */
  share(): Ticket<'ring'>
}

/** A producer that can move to another thread. */
export interface SharedProducer<T> extends Producer<T> {
  readonly ring: SharedRing<T>
  /**
   * Returns a ticket that moves this producer to another thread. Pass the ticket to `attachProducer` exactly once.
   * This handle can no longer be used.
   */
  transfer(): Ticket<'producer'>
}

/** A consumer that can move to another thread. */
export interface SharedConsumer<T, E = ReadonlyEvent<T>> extends Consumer<T, E> {
  readonly ring: SharedRing<T>
  /**
   * Returns a ticket that moves this consumer to another thread. Pass the ticket to `attachConsumer` exactly once.
   * This handle can no longer be used.
   *
   * The consumer keeps its place meanwhile, so it misses no event. If the ticket is never attached, producers stop
   * when the ring is full.
   */
  transfer(): Ticket<'consumer'>
}

/** A sequencer in shared memory. */
export interface SharedSequencer extends Sequencer {
  /** Returns a ticket to send to other threads, for `attachSequencer`. It can be used any number of times. */
  share(): Ticket<'sequencer'>
}
