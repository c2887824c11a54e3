import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'
import type { WaitStrategy } from '../wait/strategy.js'
import type { FillOrValue, ReadonlyEvent } from './event-types.js'

/**
 * A callback for one event. `sequence` is the event's number in the ring, and `endOfBatch` is true for the last
 * event of the batch.
 */
export type Visitor<T> = (event: T, sequence: number, endOfBatch: boolean) => unknown

/**
 * The result of `tryForEach` or `tryCommitEach`: success, or the error and the sequence at which the callback
 * threw.
 */
export type Outcome = { ok: true } | { ok: false; error: unknown; sequence: number }

/**
 * A batch: consecutive slots of the ring, whose events are used in place. `commit` and each of the four looping
 * methods finish the batch, even if the callback throws. Do not use the batch or its events after that.
 *
 * On a `'multi'` ring, a consumer's batch can contain void slots: slots that a producer claimed and then gave up.
 * They hold no event, and the looping methods skip them.
 */
export interface Events<T> {
  /** The number of slots in the batch, including void ones. */
  readonly size: number
  /** The sequence of its first slot. */
  readonly first: number
  /** Returns the event at an index from 0 to `size - 1`, or `undefined` if that slot is void. */
  at(index: number): T | undefined
  /**
   * Finishes with the first `count` slots, by default all. A producer publishes those slots and gives up the rest.
   * A consumer marks them as read, and gets the rest again in its next batch.
   */
  commit(count?: number): void
  /** Calls `visit` for each event, then commits the batch. If `visit` throws, commits nothing and rethrows. */
  forEach(visit: Visitor<T>): void
  /** Like `forEach`, but awaits each promise that `visit` returns. The other methods refuse an async callback. */
  forEachAsync(visit: Visitor<T>): Promise<void>
  /** Like `forEach`, but returns the callback's error instead of throwing it. */
  tryForEach(visit: Visitor<T>): Outcome
  /** Like `tryForEach`, but if the callback throws, the events before that one are committed. */
  tryCommitEach(visit: Visitor<T>): Outcome
}

/** A producer's batch: slots that it has reserved for writing. Committing publishes them. None is void. */
export interface Claim<T> extends Events<T> {
  at(index: number): T
}

/** The members that producers and consumers have in common. A handle holds one batch, of type `B`, at a time. */
export interface Handle<T, B> extends Disposable {
  /** The ring that this handle belongs to. */
  readonly ring: Ring<T>
  /** The highest sequence that this producer has published, or this consumer has committed. */
  readonly sequence: number
  /** The number of slots in the ring. */
  readonly bufferSize: number
  /** Changes the wait strategy of this handle only. */
  setWaitStrategy(strategy: WaitStrategy): this
  /**
   * Waits for a batch of exactly `count` slots: free slots for a producer, or unread ones for a consumer.
   *
   * A consumer's batch is shorter if no more events can come, because the ring has closed or because the batch
   * fills a shared ring's `payloadBytes`.
   */
  wait(count: number, options?: WaitOptions): Promise<B>
  /** Like `wait`, but blocks the thread. */
  waitSync(count: number, options?: SyncWaitOptions): B
  /** Like `wait`, but returns `undefined` instead of waiting. */
  tryWait(count: number): B | undefined
  /** Waits until at least `min` slots are ready, and resolves to a batch of all that are ready, up to `max`. */
  waitRange(min: number, max?: number, options?: WaitOptions): Promise<B>
  waitRange(min: number, options: WaitOptions): Promise<B>
  /** Like `waitRange`, but blocks the thread. */
  waitRangeSync(min: number, max?: number, options?: SyncWaitOptions): B
  waitRangeSync(min: number, options: SyncWaitOptions): B
  /** Like `waitRange`, but returns `undefined` instead of waiting. */
  tryWaitRange(min: number, max?: number): B | undefined
  /** Closes this handle only, and leaves the ring open. Inside a callback, it takes effect when that batch ends. */
  close(): void
}

/** Publishes events to a ring. Get one from `ring.producer()`. */
export interface Producer<T> extends Handle<T, Claim<T>> {
  /**
   * Publishes one event, and resolves to its sequence. If the ring is full, it waits for a free slot. Calls that
   * have to wait are published in the order in which they were made.
   *
   * Pass a fill, which is a function that writes the event in place when its slot is free. Or pass a plain object
   * with exactly the event's fields, which is copied at the time of the call.
   */
  publish<Promised = never>(fill: FillOrValue<T, Promised>, options?: WaitOptions): Promise<number>
  /** Like `publish`, but blocks the thread. */
  publishSync<Promised = never>(fill: FillOrValue<T, Promised>, options?: SyncWaitOptions): number
  /** Like `publish`, but never waits. Returns whether the event was published. */
  tryPublish<Promised = never>(fill: FillOrValue<T, Promised>): boolean
}

/**
 * Reads the events of a ring of `T` in order, and sees each as an `E`. A slot is not reused until every consumer
 * has committed it. So close a consumer that you no longer read, or producers will stop when the ring is full.
 */
export interface Consumer<T, E = ReadonlyEvent<T>> extends Handle<T, Events<E>> {
  /**
   * Yields batches of up to `max` slots, until the ring is closed and every event has been read. Finish each batch,
   * for example with `forEach` or `commit`.
   *
   * Leaving the loop by `break`, a throw or the iterator's `return` closes the consumer. A timeout or an abort also
   * ends the loop, but leaves the consumer open.
   */
  batches(options?: WaitOptions & { max?: number }): AsyncGenerator<Events<E>, void, undefined>
  /** Like `batches`, but blocks the thread. */
  batchesSync(options?: SyncWaitOptions & { max?: number }): Generator<Events<E>, void, undefined>
  /**
   * Calls `visit` for each event that is ready, and commits them. Never waits. If `visit` returns `false`, the poll
   * stops after that event. If it throws, the events before that one are committed.
   *
   * Returns `'processing'` if it visited any event, and `'idle'` if there is none. Returns `'gating'` if events are
   * on their way, but an earlier consumer or a producer has not committed them yet.
   */
  poll(visit: Visitor<E>): 'processing' | 'gating' | 'idle'
}

/** Options of `ring.consumer`. */
export interface ConsumerOptions<T> {
  /** The consumer's name in `stats()` and in error messages. Its `length` is at most 128. */
  name?: string
  /** Consumers of the same ring that must commit an event before this one sees it. */
  after?: readonly Consumer<T, unknown>[]
  /**
   * Makes the events' type writable, so that this consumer can change them for the consumers that come after it.
   */
  mutable?: boolean
}

/** A snapshot of a ring's progress. While other threads run, its numbers may be from slightly different moments. */
export interface RingStats {
  cursor: number
  remainingCapacity: number
  /** Each consumer's last committed `sequence`, and its `lag`: how many slots it is behind the cursor. */
  consumers: { name: string; sequence: number; lag: number }[]
}

/**
 * A ring buffer: a fixed number of reusable slots, which producers write and consumers read in place and in order.
 * Each event gets a sequence, which is a number that counts up, by default from 0.
 */
export interface Ring<T> {
  /** The number of slots. */
  readonly size: number
  /**
   * The highest sequence that has been published on a `'single'` ring, or claimed by a producer on a `'multi'`
   * ring.
   */
  readonly cursor: number
  /** How many slots are free: no producer has claimed them, and every consumer has committed them. */
  readonly remainingCapacity: number
  /** Whether the ring has been closed or has failed. */
  readonly closed: boolean
  /** Adds a producer. A `'single'` ring allows only one open producer at a time. */
  producer(): Producer<T>
  /**
   * Adds a consumer, which reads the events that are published from now on. With `after`, it starts where the
   * slowest of those consumers is. From this call on, producers wait for it when the ring is full.
   */
  consumer(options: ConsumerOptions<T> & { mutable: true }): Consumer<T, T>
  consumer(options?: ConsumerOptions<T>): Consumer<T>
  /**
   * Returns the cursor, the number of free slots and each consumer's lag. It covers the consumers of all threads.
   */
  stats(): RingStats
  /** Waits until every consumer, on any thread, has committed every event that was published before this call. */
  flush(options?: WaitOptions): Promise<void>
  /**
   * Like `flush`, but blocks the thread, so it works in a process's `'exit'` listener. Throws `WOULD_DEADLOCK` if
   * it would have to wait for a consumer on this thread.
   */
  flushSync(options?: SyncWaitOptions): void
  /**
   * Closes the ring, on every thread. Producers get `CLOSED`, including those that are waiting. Consumers read the
   * remaining events, and then get `CLOSED`.
   */
  close(): void
  /**
   * Fails the ring, on every thread. Waiting and later calls throw `FAILED`, and unread events are not delivered.
   * The error's `cause` is the first one that was given.
   */
  fail(cause: unknown): void
}
