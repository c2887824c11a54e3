import type { SyncWaitOptions, WaitOptions } from '@ring/core'
import type { WaitSettings } from '@ring/core/adapter'

/** The topic names of a bus, given its map from topics to message types. */
export type Topic<Topics> = Exclude<keyof Topics & string, '*'>

/** The type of a topic's messages. `undefined` is never a message. */
export type Message<Topics, K extends keyof Topics> = Exclude<Topics[K], undefined>

/** The messages that are valid for every one of the topics `K`. */
export type Accepted<Topics, K extends keyof Topics> = {
  [Each in K]-?: (message: Message<Topics, Each>) => void
}[K] extends (message: infer Common) => void
  ? Common
  : never

/** A message with its topic. Testing `topic` narrows `message`. */
export type Envelope<Topics, K extends Topic<Topics> = Topic<Topics>> = {
  [Each in K]: { topic: Each; message: Message<Topics, Each> }
}[K]

/** The options of a bus that each thread sets for itself. */
export interface BusSettings extends WaitSettings {
  /**
   * Called when a listener throws or rejects, with the error and the message that the listener was given. Without
   * `onError`, the error is uncaught. It is also called, with no `envelope`, if a message cannot be decoded or the
   * bus fails.
   */
  onError?: (error: unknown, envelope?: { topic: string; message: unknown }) => void
}

/**
 * Typed publish and subscribe. All topics share one ring, so all subscribers see messages in the same order.
 * `Topics` maps each topic's name to the type of its messages.
 */
export interface Bus<Topics> {
  /** Whether the bus has been closed, on any thread. */
  readonly closed: boolean
  /** How many messages this thread's listeners lost because they were overwritten. See the `whenFull` option. */
  readonly missed: number
  /**
   * Publishes a message. If the bus is full, it waits or overwrites, as the `whenFull` option says. Calls that have
   * to wait are published in the order in which they were made.
   */
  publish<K extends Topic<Topics>>(
    topic: K,
    message: Accepted<Topics, K>,
    options?: WaitOptions,
  ): Promise<void>
  /** Like `publish`, but blocks the thread. */
  publishSync<K extends Topic<Topics>>(
    topic: K,
    message: Accepted<Topics, K>,
    options?: SyncWaitOptions,
  ): void
  /** Like `publish`, but never waits. Returns whether the message was published. */
  tryPublish<K extends Topic<Topics>>(topic: K, message: Accepted<Topics, K>): boolean
  /**
   * Returns a subscriber for the messages that are published from now on. For one topic, it yields the messages.
   * For a list of topics, or `'*'` for all, it yields `{ topic, message }`.
   *
   * Close a subscriber that you no longer read. By default, its unread messages make publishers wait once the bus
   * is full.
   */
  subscribe(topic: '*'): Subscriber<Envelope<Topics>>
  subscribe<K extends Topic<Topics>>(topics: readonly K[]): Subscriber<Envelope<Topics, K>>
  subscribe<K extends Topic<Topics>>(topic: K): Subscriber<Message<Topics, K>>
  /**
   * Calls `listener` with each value that `subscribe` would yield, and returns a function that removes the
   * listener. An async listener is not awaited, so use `subscribe` if slow work should hold publishers back.
   */
  on(topic: '*', listener: (envelope: Envelope<Topics>) => unknown): () => void
  on<K extends Topic<Topics>>(
    topics: readonly K[],
    listener: (envelope: Envelope<Topics, K>) => unknown,
  ): () => void
  on<K extends Topic<Topics>>(topic: K, listener: (message: Message<Topics, K>) => unknown): () => void
  /**
   * Returns a publisher for one topic, which can buffer up to `buffer` messages (default 64) before it publishes
   * them.
   */
  publisher<K extends Topic<Topics>>(topic: K, options?: { buffer?: number }): Publisher<Accepted<Topics, K>>
  /**
   * Waits until every message published before this call has been received by all its subscribers and listeners, or
   * has been overwritten. It does not wait for async work that they have started.
   */
  flush(options?: WaitOptions): Promise<void>
  /** Like `flush`, but blocks the thread, so it works in a process's `'exit'` listener. */
  flushSync(options?: SyncWaitOptions): void
  /**
   * Closes the bus, on every thread. Publishing then throws `CLOSED`. Subscribers and listeners receive the
   * remaining messages, and then end.
   */
  close(): void
  /**
   * Fails the bus at once, on every thread. Unread messages are not delivered. Publishing and receiving throw
   * `FAILED`.
   */
  fail(cause: unknown): void
}

/**
 * Receives messages in the order in which they were published. Leaving a `for await` loop closes the subscriber.
 */
export interface Subscriber<T> extends AsyncIterable<T>, Disposable {
  /**
   * How many messages of its topics this subscriber lost because they were overwritten. See the `whenFull` option.
   */
  readonly missed: number
  /** Waits for the next message. Rejects with `CLOSED` once the bus is closed and no message is left. */
  recv(options?: WaitOptions): Promise<T>
  /** Like `recv`, but blocks the thread. */
  recvSync(options?: SyncWaitOptions): T
  /** Like `recv`, but returns `undefined` instead of waiting. */
  tryRecv(): T | undefined
  /**
   * Returns a web stream of the messages, which does not read ahead. Cancelling the stream closes the subscriber.
   */
  toReadableStream(): ReadableStream<T>
  /** Unsubscribes, and drops the unread messages. Publishers no longer wait for this subscriber. */
  close(): void
}

/** Publishes to one topic through a buffer, in the order of its calls. */
export interface Publisher<T> extends AsyncDisposable {
  /** Adds a message to the buffer. If the message would fill the buffer, this works like `send` instead. */
  feed(message: T, options?: WaitOptions): Promise<void>
  /** Publishes the buffer and then `message`. If it fails, `message` is neither published nor buffered. */
  send(message: T, options?: WaitOptions): Promise<void>
  /** Like `send`, but blocks the thread. */
  sendSync(message: T, options?: SyncWaitOptions): void
  /** Like `send`, but returns `false` instead of waiting. */
  trySend(message: T): boolean
  /** Publishes the buffered messages. If that fails, the unpublished ones stay in the buffer. */
  flush(options?: WaitOptions): Promise<void>
  /**
   * Returns a web stream that sends each chunk. Closing or aborting the stream closes the publisher, but not the
   * bus.
   */
  toWritableStream(): WritableStream<T>
  /** Stops accepting messages, and publishes the buffered ones. The bus stays open. */
  close(options?: WaitOptions): Promise<void>
}
