import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import type { WaitStrategy } from '../wait/strategy.js'
import type { FillOrValue, ReadonlyEvent } from './event-types.js'

/** Sees one event. `endOfBatch` marks the last live event of its batch. */
export type Visitor<T> = (event: T, sequence: number, endOfBatch: boolean) => unknown

/** How a visit to a batch ended: with every event seen, or at the one whose callback threw. */
export type Outcome = { ok: true } | { ok: false; error: unknown; sequence: number }

/** A batch of events, read in place. `commit` and each visiting method finish it, however they end. */
export interface Events<T> {
  /** How many slots it spans, voided ones included. */
  readonly size: number
  /** The sequence of its first slot. */
  readonly first: number
  /** The event at an index from 0 to `size - 1`, or `undefined` if that slot was voided. */
  at(index: number): T | undefined
  /** Passes on the first `count` slots. A consumer is given the rest again; a producer gives them up. */
  commit(count?: number): void
  /** Visits each event, then commits. If the callback throws, commits nothing and rethrows. */
  forEach(visit: Visitor<T>): void
  /** As `forEach`, awaiting each promise that the callback returns. */
  forEachAsync(visit: Visitor<T>): Promise<void>
  /** As `forEach`, but a failure is returned. */
  tryForEach(visit: Visitor<T>): Outcome
  /** As `tryForEach`, but the events before a failure are committed. */
  tryCommitEach(visit: Visitor<T>): Outcome
}

/** A producer's batch, in which no slot is voided. */
export interface Claim<T> extends Events<T> {
  at(index: number): T
}

/** What producers and consumers share. A handle has one batch, of type `B`, at a time. */
export interface Handle<T, B> extends Disposable {
  /** The ring that it belongs to. */
  readonly ring: Ring<T>
  /** The highest sequence that it has published or committed. */
  readonly sequence: number
  /** The ring's size. */
  readonly bufferSize: number
  /** Changes how this handle alone waits. */
  setWaitStrategy(strategy: WaitStrategy): this
  /**
   * Waits for exactly `count` slots. A consumer's batch is shorter if no more events can come: because the ring has
   * closed, or because the batch fills a shared ring's `payloadBytes`.
   */
  wait(count: number, options?: WaitOptions): Promise<B>
  /** As `wait`, blocking the thread. */
  waitSync(count: number, options?: SyncWaitOptions): B
  /** As `wait`, but gives `undefined` instead of waiting. */
  tryWait(count: number): B | undefined
  /** Waits for `min` slots, and gives all that are ready up to `max`. */
  waitRange(min: number, max?: number, options?: WaitOptions): Promise<B>
  waitRange(min: number, options: WaitOptions): Promise<B>
  /** As `waitRange`, blocking the thread. */
  waitRangeSync(min: number, max?: number, options?: SyncWaitOptions): B
  waitRangeSync(min: number, options: SyncWaitOptions): B
  /** As `waitRange`, but gives `undefined` instead of waiting. */
  tryWaitRange(min: number, max?: number): B | undefined
  /** Leaves the ring, which stays open. Within a callback, it takes effect when that batch ends. */
  close(): void
}

/** Writes events. */
export interface Producer<T> extends Handle<T, Claim<T>> {
  /**
   * Waits for a slot, fills and publishes it, and gives its sequence. Calls that wait go in order.
   * In place of a fill, it takes a plain object with exactly the event's fields, and copies it at the call.
   */
  publish<Promised = never>(fill: FillOrValue<T, Promised>, options?: WaitOptions): Promise<number>
  /** As `publish`, blocking the thread. */
  publishSync<Promised = never>(fill: FillOrValue<T, Promised>, options?: SyncWaitOptions): number
  /** As `publish`, but gives `false` if the ring is full. */
  tryPublish<Promised = never>(fill: FillOrValue<T, Promised>): boolean
}

/** Reads events of a ring of `T`, and sees each as an `E`. No slot is reused until it has committed it. */
export interface Consumer<T, E = ReadonlyEvent<T>> extends Handle<T, Events<E>> {
  /**
   * Batches of up to `max` until the ring has drained. Finish each one. Leaving the loop, by `break`, a throw or the
   * iterator's `return`, closes the consumer. A wait that times out or is aborted ends the loop and leaves it open.
   */
  batches(options?: WaitOptions & { max?: number }): AsyncGenerator<Events<E>, void, undefined>
  /** As `batches`, blocking the thread. */
  batchesSync(options?: SyncWaitOptions & { max?: number }): Generator<Events<E>, void, undefined>
  /**
   * Visits and commits what is ready, without waiting. Returning `false` stops after that event, and a throw
   * commits those before it. `'gating'` means that events exist but an earlier stage or an open claim has them.
   */
  poll(visit: Visitor<E>): 'processing' | 'gating' | 'idle'
}

/** Options of `ring.consumer`. */
export interface ConsumerOptions<T> {
  /** Shown by `stats` and in errors. At most 128 UTF-16 units. */
  name?: string
  /** Consumers of the same ring that must commit an event before this one sees it. */
  after?: readonly Consumer<T, unknown>[]
  /** Lets it write to events, for the consumers that follow it. */
  mutable?: boolean
}

/** A ring's positions at about one moment. */
export interface RingStats {
  cursor: number
  remainingCapacity: number
  /** `lag` is how far each is behind the cursor. */
  consumers: { name: string; sequence: number; lag: number }[]
}

/** A fixed number of slots that producers write and consumers read, in place and in order. */
export interface Ring<T> {
  /** How many slots it has. */
  readonly size: number
  /** The highest sequence published on a `'single'` ring, or claimed on a `'multi'` one. */
  readonly cursor: number
  /** How many slots are free: not claimed, and finished with by every consumer. */
  readonly remainingCapacity: number
  /** Whether it has been closed or has failed. */
  readonly closed: boolean
  /** Adds a producer. A `'single'` ring has one at a time. */
  producer(): Producer<T>
  /** Adds a consumer at the cursor, or where the slowest of `after` is. It gates from now on. */
  consumer(options: ConsumerOptions<T> & { mutable: true }): Consumer<T, T>
  consumer(options?: ConsumerOptions<T>): Consumer<T>
  /** The cursor, the room and each consumer's lag, from any thread. */
  stats(): RingStats
  /** Waits until every consumer, on any thread, has committed all that was published before the call. */
  flush(options?: WaitOptions): Promise<void>
  /** As `flush`, blocking the thread. It works in an `'exit'` listener. */
  flushSync(options?: SyncWaitOptions): void
  /** Refuses new claims, on every thread. Consumers drain, then get `CLOSED`. */
  close(): void
  /** Makes every present and later wait throw `FAILED`, with the first cause that was given. */
  fail(cause: unknown): void
}
