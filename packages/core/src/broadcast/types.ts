import type { SyncWaitOptions, WaitOptions } from '../wait/options.js'

/** A message that is ready to be written. It is good until the next is packed, unless it is kept. */
export interface PackedMessage {
  /** How many slots it takes. */
  readonly slots: number
  /** The same message, good for as long as it is held. */
  keep(): PackedMessage
}

/** Messages that must be published before another. Each is shifted as it is published. */
export interface PackedMessages {
  peek(): PackedMessage | undefined
  shift(): void
}

/**
 * Where a broadcast's messages live, and which reader follows which topic. A reader is a small integer.
 *
 * `seek` runs on any thread for any reader, and may meet slots that are being overwritten. It must do so
 * without a data race, as must `copy` on a broadcast that overwrites; what they found is then discarded.
 */
export interface MessageStore {
  /** Throws if the message cannot be carried. */
  pack(topic: string, message: unknown): PackedMessage
  write(slot: number, packed: PackedMessage): void
  /** Starts or stops a reader's interest in a topic, or in `'*'` for all. `start` is for `owes`, and is -1 by default. */
  follow(reader: number, topic: string, follows: boolean, start?: number): void
  /** Ends a reader, which has not read the `count` slots from `slot`. */
  leave(reader: number, slot: number, count: number): void
  /** How many of the `count` slots from `slot` come before the reader's next message. The rest act on that. */
  seek(reader: number, slot: number, count: number): number
  /** Before it overwrites: whether the reader still follows the message, with a `start` before its `sequence`. */
  owes?(reader: number, sequence: number): boolean
  slots(): number
  topic(): string
  /** Takes what `take` will need out of the slots, which may be reused in between. */
  copy(): void
  take(reader: number): unknown
  /** The reader will never take this message. */
  drop(reader: number): void
  /** Fills slots that a thread claimed before it ended with messages that no reader wants. Only threads need it. */
  blank?(slot: number, count: number): void
}

/**
 * Lets a publisher deal with a topic's own readers, at no cost for the readers of other topics. Without one, each
 * publish wakes every reader that is parked. `topic-wake.ts` says how the first two methods are used.
 */
export interface TopicIndex {
  /**
   * Gives a function that flags each topic that a reader of this thread follows now. Gives `undefined` if the reader
   * should be woken by every message, as when it follows all topics.
   */
  flaggerFor(reader: number): (() => void) | undefined
  /** If the topic of the message that was just published is flagged, clears the flag and then calls `wake` for its readers. */
  wakeReaders(packed: PackedMessage, wake: (reader: number) => void): void
  /**
   * Notes the topics in `count` slots from `slot`, and gives a function that says whether a reader follows any of them.
   * Like `seek`, it may meet slots that are being overwritten. Only a store whose `seek` is slow for an idle reader needs it.
   */
  survey?(slot: number, count: number): (reader: number) => boolean
}

/** What a publisher does about a subscriber that is a whole ring behind. */
export type WhenFull = 'wait' | 'overwrite' | { readonly overwriteAfter: number }

/** Chooses and shapes what a subscription gives. */
export interface Selector<R> {
  /** Must refuse whatever is not above the sequence that `follow` gave for its topic. */
  accepts?(topic: string, sequence: number): boolean
  shape(message: unknown, topic: string, sequence: number): R
}

/** One reader of a broadcast. */
export interface Subscription<R> {
  /** How many messages of its topics were overwritten before it read them. */
  readonly missed: number
  /**
   * Starts or stops following a topic, from after the sequence that it gives. Needs a selector that `accepts`.
   * Only the topic's messages after `start`, which is by default the present, can then count as missed.
   */
  follow(topic: string, follows: boolean, start?: number): number
  recv(options?: WaitOptions): Promise<R>
  recvSync(options?: SyncWaitOptions): R
  tryRecv(): R | undefined
  /** As `recv`, for an iterator: it is done where `recv` gives `CLOSED`, and any other error closes it. */
  next(): Promise<IteratorResult<R, undefined>>
  close(): void
}

/** A ring of messages on topics, in which a reader holds only the messages of its own topics. */
export interface Broadcast {
  readonly closed: boolean
  pack(topic: string, message: unknown): PackedMessage
  /** Publishes all of `ahead`, and then `packed`. Calls that wait go in order. */
  publish(packed: PackedMessage | undefined, options?: WaitOptions, ahead?: PackedMessages): Promise<void>
  publishSync(packed: PackedMessage, options?: SyncWaitOptions, ahead?: PackedMessages): void
  tryPublish(packed: PackedMessage, ahead?: PackedMessages): boolean
  subscribe<R>(topics: readonly string[], selector?: Selector<R>): Subscription<R>
  /** Waits until no subscriber has yet to take anything that was published before the call. */
  flush(options?: WaitOptions): Promise<void>
  flushSync(options?: SyncWaitOptions): void
  /** Counts a call that did not wait. Gives a promise if the event loop must turn before the next. */
  pace(): Promise<void> | undefined
  /** Gives a promise if a reader that has caught up with a busy stream should await it, to let messages build up. */
  holdOff(): Promise<void> | undefined
  /** Makes a call now, and settles as it does, after a turn of the event loop if one is owed. */
  paced(call: () => void | Promise<void>): Promise<void>
  close(): void
  /** Closes it, and makes every call that follows throw `FAILED`, on every thread. */
  fail(cause: unknown): void
  /** Throws `FAILED` if it has failed. */
  checkNotFailed(): void
}
