import type { MessageStore, PackedMessage } from '@ring/core/internal'
import { ALL } from '../bus/arguments.js'

/** A topic, and the readers that followed it when a message was published. It is replaced and never changed. */
class Route {
  /** The reader, if there is exactly one, which is the usual case and needs no counting. Otherwise -1. */
  readonly only: number

  constructor(
    readonly topic: string,
    readonly readers: readonly number[],
  ) {
    this.only = readers.length === 1 ? readers[0]! : -1
  }
}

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
export class LocalStore implements MessageStore {
  private readonly messages: unknown[]
  private readonly routes: Route[]
  /** For a slot with several readers, how many have yet to take it. */
  private readonly waiting: Uint16Array
  /** For each reader, how many messages it has yet to take, so that an idle one is moved without a search. */
  private readonly unread: Int32Array
  /** Each reader's topics, with the sequence after which it wants each. */
  private readonly followed: (Map<string, number> | undefined)[] = []
  /** Who follows what, and the routes that come of it. A topic that nobody names is in none of them. */
  private readonly followers = new Map<string, Set<number>>()
  private readonly named = new Map<string, Route>()
  private wildcards: readonly number[] = []
  private readonly nowhere = new Route(ALL, [])
  /** The route that was used last, as most publishes repeat a topic. */
  private last = this.nowhere
  private readonly mask: number
  private found = 0

  constructor(size: number, maxReaders: number) {
    this.mask = size - 1
    this.messages = new Array<unknown>(size).fill(undefined)
    this.routes = new Array<Route>(size).fill(this.nowhere)
    this.waiting = new Uint16Array(size)
    this.unread = new Int32Array(maxReaders)
  }

  pack(topic: string, message: unknown): PackedMessage {
    return new LocalMessage(topic, message)
  }

  write(slot: number, packed: LocalMessage): void {
    const route = packed.topic === this.last.topic ? this.last : this.routeOf(packed.topic)
    // Storing a reference costs more than finding that it is there already.
    if (this.routes[slot] !== route) this.routes[slot] = route
    if (route.only >= 0) this.unread[route.only]!++
    else if (!this.count(slot, route)) return
    this.messages[slot] = packed.message
  }

  follow(reader: number, topic: string, follows: boolean, start = -1): void {
    link(this.followers, topic, reader, follows)
    if (follows) (this.followed[reader] ??= new Map()).set(topic, start)
    else this.followed[reader]?.delete(topic)
    if (topic === ALL) this.wildcards = [...(this.followers.get(ALL) ?? [])]
    for (const changed of topic === ALL ? this.named.keys() : [topic]) {
      const readers = this.followers.get(changed)
      if (readers) this.named.set(changed, new Route(changed, [...new Set([...readers, ...this.wildcards])]))
      else this.named.delete(changed)
    }
    this.last = this.nowhere
  }

  leave(reader: number, slot: number, count: number): void {
    for (const topic of this.followed[reader]?.keys() ?? []) this.follow(reader, topic, false)
    for (let done = 0; (done += this.search(reader, slot + done, count - done)) < count; done++)
      this.drop(reader)
  }

  seek(reader: number, slot: number, count: number): number {
    this.found = slot
    return this.routes[slot]!.only === reader ? 0 : this.search(reader, slot, count)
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

  private routeOf(topic: string): Route {
    return (this.last = this.named.get(topic) ?? new Route(topic, this.wildcards))
  }

  /** Counts a message for each of its readers, and says whether it has any. */
  private count(slot: number, { readers }: Route): boolean {
    for (let index = 0; index < readers.length; index++) this.unread[readers[index]!]!++
    return (this.waiting[slot] = readers.length) > 0
  }

  private search(reader: number, slot: number, count: number): number {
    if (this.unread[reader] === 0) return count
    for (let skipped = 0; skipped < count; skipped++) {
      const { only, readers } = this.routes[(this.found = (slot + skipped) & this.mask)]!
      if (only >= 0 ? only === reader : readers.includes(reader)) return skipped
    }
    return count
  }
}

function link<K, V>(sets: Map<K, Set<V>>, key: K, value: V, linked: boolean): void {
  const set = sets.get(key) ?? new Set()
  if (linked) sets.set(key, set.add(value))
  else if (set.delete(value) && set.size === 0) sets.delete(key)
}
