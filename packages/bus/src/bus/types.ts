import type { SyncWaitOptions, WaitOptions } from '@ring/core'
import type { WaitSettings } from '@ring/core/adapter'

/** The names in a map from topics to their messages. */
export type Topic<Topics> = Exclude<keyof Topics & string, '*'>

/** What a topic carries. `undefined` is not a message. */
export type Message<Topics, K extends keyof Topics> = Exclude<Topics[K], undefined>

/** What may be published whichever of the topics `K` turns out to be. */
export type Accepted<Topics, K extends keyof Topics> = {
  [Each in K]-?: (message: Message<Topics, Each>) => void
}[K] extends (message: infer Common) => void
  ? Common
  : never

/** A message with its topic. Testing `topic` narrows `message`. */
export type Envelope<Topics, K extends Topic<Topics> = Topic<Topics>> = {
  [Each in K]: { topic: Each; message: Message<Topics, Each> }
}[K]

/** How one thread uses a bus. */
export interface BusSettings extends WaitSettings {
  /**
   * Is given what a listener throws or rejects with, and the message that it had. Without it, the error is
   * uncaught. There is no message if the error is that one could not be decoded.
   */
  onError?: (error: unknown, envelope?: { topic: string; message: unknown }) => void
}

/** Typed topics on one ring. `Topics` maps each topic's name to the type of its messages. */
export interface Bus<Topics> {
  /** Whether it has been closed, on any thread. */
  readonly closed: boolean
  /** How many messages were overwritten before this thread's listeners had them. */
  readonly missed: number
  /** Waits for room and publishes. Calls that wait go in order. */
  publish<K extends Topic<Topics>>(
    topic: K,
    message: Accepted<Topics, K>,
    options?: WaitOptions,
  ): Promise<void>
  /** As `publish`, blocking the thread. */
  publishSync<K extends Topic<Topics>>(
    topic: K,
    message: Accepted<Topics, K>,
    options?: SyncWaitOptions,
  ): void
  /** As `publish`, but gives `false` instead of waiting. */
  tryPublish<K extends Topic<Topics>>(topic: K, message: Accepted<Topics, K>): boolean
  /** Receives what is published from now on: to every topic, to those listed, or to one. */
  subscribe(topic: '*'): Subscriber<Envelope<Topics>>
  subscribe<K extends Topic<Topics>>(topics: readonly K[]): Subscriber<Envelope<Topics, K>>
  subscribe<K extends Topic<Topics>>(topic: K): Subscriber<Message<Topics, K>>
  /** Calls `listener` with what `subscribe` would give, and returns the function that removes it. */
  on(topic: '*', listener: (envelope: Envelope<Topics>) => unknown): () => void
  on<K extends Topic<Topics>>(
    topics: readonly K[],
    listener: (envelope: Envelope<Topics, K>) => unknown,
  ): () => void
  on<K extends Topic<Topics>>(topic: K, listener: (message: Message<Topics, K>) => unknown): () => void
  /** A publisher to one topic, which holds up to `buffer` messages (default 64) until it is flushed. */
  publisher<K extends Topic<Topics>>(topic: K, options?: { buffer?: number }): Publisher<Accepted<Topics, K>>
  /** Waits until every subscriber and listener has taken, or lost, all that was published before the call. */
  flush(options?: WaitOptions): Promise<void>
  /** As `flush`, blocking the thread. It works in an `'exit'` listener. */
  flushSync(options?: SyncWaitOptions): void
  /** Refuses new messages, on every thread. Subscribers and listeners drain, then end. */
  close(): void
  /** Ends it at once, on every thread. Unread messages are not delivered, and publishing and receiving throw `FAILED`. */
  fail(cause: unknown): void
}

/** Receives messages in the bus's order. Leaving a `for await` loop over it closes it. */
export interface Subscriber<T> extends AsyncIterable<T>, Disposable {
  /** How many messages of its topics were overwritten before it read them. */
  readonly missed: number
  /** Waits for the next message. Gives `CLOSED` once the bus has closed and drained. */
  recv(options?: WaitOptions): Promise<T>
  /** As `recv`, blocking the thread. */
  recvSync(options?: SyncWaitOptions): T
  /** As `recv`, but gives `undefined` instead of waiting. */
  tryRecv(): T | undefined
  /** A stream that takes a message only when it is read. Cancelling it closes the subscriber. */
  toReadableStream(): ReadableStream<T>
  /** Gives up its unread messages and its hold on the ring. */
  close(): void
}

/** Publishes to one topic through a buffer, in the order of its calls. */
export interface Publisher<T> extends AsyncDisposable {
  /** Adds a message to the buffer. If that fills it, does as `send`. */
  feed(message: T, options?: WaitOptions): Promise<void>
  /** Publishes the buffer and then `message`. If it fails, `message` is neither published nor buffered. */
  send(message: T, options?: WaitOptions): Promise<void>
  /** As `send`, blocking the thread. */
  sendSync(message: T, options?: SyncWaitOptions): void
  /** As `send`, but gives `false` instead of waiting. */
  trySend(message: T): boolean
  /** Publishes the buffer. If it fails, what was not published stays there. */
  flush(options?: WaitOptions): Promise<void>
  /** A stream that sends each chunk. Closing or aborting it closes the publisher, and not the bus. */
  toWritableStream(): WritableStream<T>
  /** Refuses new messages, and flushes. The bus stays open. */
  close(options?: WaitOptions): Promise<void>
}
