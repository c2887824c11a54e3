import type { MessageStore, PackedMessage, TopicIndex } from '@ring/core/internal'
import { ALL } from '../bus/arguments.js'
import { NOWHERE, Routes, type Followers, type Route } from './routes.js'

/** A reader flags each of its topics before it parks. With more than these, waking for every message costs it less. */
const MOST_FLAGGED = 64

class LocalMessage implements PackedMessage {
  constructor(
    readonly topic: string,
    readonly message: unknown,
  ) {}

  get slots(): number {
    return 1
  }

  keep(): PackedMessage {
    return this
  }
}

/** One message to a slot, held by reference until the last of its readers has had it. */
export class LocalStore implements MessageStore, TopicIndex {
  private readonly messages: unknown[]
  private readonly routes: Route[]
  /** For a slot with several readers, how many have yet to take it. */
  private readonly waiting: Uint16Array
  /** For each reader, how many messages it has yet to take, so that an idle one is moved without a search. */
  private readonly unread: Int32Array
  /** For each reader, the slot of the last message that arrived while it had nothing unread. It looks there first. */
  private readonly likely: Int32Array
  /** Each reader's topics, with the sequence after which it wants each. */
  private readonly followed: (Map<string, number> | undefined)[] = []
  private readonly following = new Routes()
  /** The route that was used last, as most publishes repeat a topic. */
  private last = NOWHERE
  private readonly mask: number
  private found = 0

  constructor(size: number, maxReaders: number) {
    this.mask = size - 1
    this.messages = new Array<unknown>(size).fill(undefined)
    this.routes = new Array<Route>(size).fill(NOWHERE)
    this.waiting = new Uint16Array(size)
    this.unread = new Int32Array(maxReaders)
    this.likely = new Int32Array(maxReaders)
  }

  pack(topic: string, message: unknown): PackedMessage {
    return new LocalMessage(topic, message)
  }

  write(slot: number, packed: LocalMessage): void {
    const route = packed.topic === this.last.topic ? this.last : this.routeOf(packed.topic)
    // Storing a reference costs more than finding that it is there already.
    if (this.routes[slot] !== route) this.routes[slot] = route
    if (route.only >= 0) this.give(route.only, slot)
    else if (!this.count(slot, route)) return
    this.messages[slot] = packed.message
  }

  follow(reader: number, topic: string, follows: boolean, start = -1): void {
    this.following.follow(reader, topic, follows)
    if (follows) (this.followed[reader] ??= new Map()).set(topic, start)
    else this.followed[reader]?.delete(topic)
    this.last = NOWHERE
  }

  leave(reader: number, slot: number, count: number): void {
    for (const topic of this.followed[reader]?.keys() ?? []) this.follow(reader, topic, false)
    for (let done = 0; (done += this.search(reader, slot + done, count - done)) < count; done++)
      this.drop(reader)
  }

  seek(reader: number, slot: number, count: number): number {
    this.found = slot
    const route = this.routes[slot]!
    return route.only === reader || route.has(reader) ? 0 : this.search(reader, slot, count)
  }

  owes(reader: number, sequence: number): boolean {
    const starts = this.followed[reader]
    return sequence > (starts?.get(this.topic()) ?? Infinity) || sequence > (starts?.get(ALL) ?? Infinity)
  }

  slots(): number {
    return 1
  }

  topic(): string {
    return this.routes[this.found]!.topic
  }

  copy(): void {
    // Nothing can reuse the slot before `take`, which follows on the same thread.
  }

  take(reader: number): unknown {
    const message = this.messages[this.found]
    this.drop(reader)
    return message
  }

  drop(reader: number): void {
    const { found } = this
    this.unread[reader]!--
    if (this.routes[found]!.only >= 0 || --this.waiting[found]! === 0) this.messages[found] = undefined
  }

  flaggerFor(reader: number): (() => void) | undefined {
    const topics = this.followed[reader] ?? new Map<string, number>()
    if (topics.has(ALL) || topics.size > MOST_FLAGGED) return undefined
    const all = Array.from(topics.keys(), (topic) => this.following.followersOf(topic)!)
    return () => {
      for (const followers of all) followers.flagged = true
    }
  }

  /** It follows the message's `write` at once, so the last route is that message's. */
  wakeReaders(_: PackedMessage, wake: (reader: number) => void): void {
    const { followers } = this.last
    if (followers?.flagged) wakeFollowers(followers, wake)
  }

  private routeOf(topic: string): Route {
    return (this.last = this.following.routeOf(topic))
  }

  /** Counts a message for each of its readers, and says whether it has any. */
  private count(slot: number, { named, wildcards, count }: Route): boolean {
    this.giveAll(named.list, slot)
    this.giveAll(wildcards.list, slot)
    return (this.waiting[slot] = count) > 0
  }

  private giveAll(readers: readonly number[], slot: number): void {
    for (let index = 0; index < readers.length; index++) this.give(readers[index]!, slot)
  }

  private give(reader: number, slot: number): void {
    if (this.unread[reader]!++ === 0) this.likely[reader] = slot
  }

  private search(reader: number, slot: number, count: number): number {
    const unread = this.unread[reader]!
    if (unread === 0) return count
    const likely = (this.likely[reader]! - slot) & this.mask
    // Any of its messages among these slots is unread, so with only one unread there is none before it.
    if (unread === 1 && likely < count && this.find(reader, slot + likely)) return likely
    for (let skipped = 0; skipped < count; skipped++) if (this.find(reader, slot + skipped)) return skipped
    return count
  }

  private find(reader: number, slot: number): boolean {
    return this.routes[(this.found = slot & this.mask)]!.has(reader)
  }
}

function wakeFollowers(followers: Followers, wake: (reader: number) => void): void {
  followers.flagged = false
  for (const reader of followers.readers) wake(reader)
}
