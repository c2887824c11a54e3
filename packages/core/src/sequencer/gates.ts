import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { EntrySearch } from './entry-search.js'
import {
  WAKE,
  ENDED_OWNER,
  ENTRIES,
  GATING,
  HOLDS,
  IDENTITY,
  JOINS,
  NAME,
  OWNER,
  SUPERVISOR,
  UPSTREAM,
  unpack,
  type Layout,
} from './layout.js'
import type { Watch } from './watch.js'

/** The table of consumers' positions. An entry is named by the index of its first counter. */
export class Gates {
  readonly #memory: Memory
  readonly #layout: Layout
  /** The value of JOINS that was read before `#end`, the end of the entries in use. */
  #joins = 0
  #end = 0
  readonly #search = new EntrySearch()

  constructor(memory: Memory, layout: Layout) {
    this.#memory = memory
    this.#layout = layout
  }

  /**
   * The position of the slowest gate, at most `cursor`, which must have been read before the call.
   *
   * The gates are read one by one, and a follower may join meanwhile, at its upstream's position. The scan could
   * read the follower's entry before it joins, and the upstream's after that has moved on, and so miss the slowest
   * gate. Each join raises JOINS before the follower picks its final start, so a scan is repeated if JOINS changed.
   */
  minimum(cursor: number, watch?: Watch): number {
    const memory = this.#memory
    const { gates, entry } = this.#layout
    for (;;) {
      let minimum = cursor
      for (let at = gates; at < this.#end; at += entry) {
        const position = memory.load(at)
        if (position & GATING && unpack(position, cursor) < minimum) {
          minimum = unpack(position, cursor)
          watch?.set(at, position, at + WAKE)
        }
      }
      const joins = memory.load(JOINS)
      if (joins === this.#joins) return minimum
      this.#joins = joins
      this.#end = gates + memory.load(ENTRIES) * entry
    }
  }

  /** Every entry that has ever been in use. */
  inUse(): number[] {
    const { gates, entry } = this.#layout
    return Array.from({ length: this.#memory.load(ENTRIES) }, (_, index) => gates + index * entry)
  }

  /**
   * Takes a free entry for a consumer that follows `upstream`, with one hold on it.
   *
   * The thread may end at any step. So from the first step on, HOLDS or OWNER names the thread, and ENTRIES covers
   * the entry. `RingHoldings` can then find it.
   */
  allocate(owner: number, upstream: readonly number[]): number {
    const memory = this.#memory
    const { gates, entry, records } = this.#layout
    const count = (records - gates) / entry
    const inUse = memory.load(ENTRIES)
    for (const index of this.#search.indexes(count)) {
      const at = gates + index * entry
      // If the exchange fails, another thread has raised ENTRIES. Pairs with the loads in `minimum` and `inUse`.
      if (index >= inUse) memory.compareExchange(ENTRIES, index, index + 1)
      // Pairs with the exchanges in `vacate` and `dropHold`.
      if (memory.compareExchange(at + HOLDS, 0, -owner) !== 0) continue
      this.setUpstream(at, upstream)
      memory.store(at + SUPERVISOR, 0)
      memory.store(at + OWNER, owner)
      // Pairs with the loads in `hold` and `dropHold`.
      memory.store(at + HOLDS, 1)
      return at
    }
    throw new RingError('LIMIT', `A ring holds ${count} consumers at most: close one, or raise maxConsumers`)
  }

  /** Clears the owner of an entry that no longer gates, and drops the consumer's own hold. `thread` is the caller. */
  vacate(at: number, thread: number): void {
    const memory = this.#memory
    const upstream = this.upstreamOf(at)
    // If that is the last hold, HOLDS names this thread before OWNER ceases to, as in `allocate`.
    const last = memory.compareExchange(at + HOLDS, 1, -thread) === 1
    memory.store(at + OWNER, 0)
    if (!last) return this.dropHold(at)
    // Pairs with the exchange in `allocate`.
    memory.store(at + HOLDS, 0)
    for (const other of upstream) this.dropHold(other)
  }

  /** Whether the thread that has this consumer has ended, so that its gate will never move. */
  isAbandoned(at: number): boolean {
    // Pairs with the store in `abandonConsumer`.
    const ended = this.#memory.load(at + ENDED_OWNER)
    return ended !== 0 && ended === this.#memory.load(at + OWNER)
  }

  /** Keeps an entry from being reused, if the consumer with this identity still has it. */
  hold(at: number, identity: number): boolean {
    const memory = this.#memory
    for (let holds; (holds = memory.load(at + HOLDS)) > 0;) {
      if (memory.compareExchange(at + HOLDS, holds, holds + 1) !== holds) continue
      if (memory.load(at + IDENTITY) === identity) return true
      this.dropHold(at)
      break
    }
    return false
  }

  /** Drops a hold. The last one frees the entry, and its own holds on those it followed. */
  dropHold(first: number): void {
    const memory = this.#memory
    const pending = [first]
    for (const at of pending) {
      const holds = memory.load(at + HOLDS)
      // The list is read first: once the entry is free, another consumer may write to it.
      const upstream = holds === 1 ? this.upstreamOf(at) : []
      pending.push(...(memory.compareExchange(at + HOLDS, holds, holds - 1) === holds ? upstream : [at]))
    }
  }

  upstreamOf(at: number): number[] {
    const { gates, entry } = this.#layout
    const upstream: number[] = []
    this.#readList(at + UPSTREAM).forEach((bits, word) => {
      for (let index = word * 32; bits; bits >>>= 1, index++)
        if (bits & 1) upstream.push(gates + index * entry)
    })
    return upstream
  }

  /** An entry that is in both the old set and the new is in the set at every step of this. */
  setUpstream(at: number, upstream: readonly number[]): void {
    const { gates, entry } = this.#layout
    const words: number[] = []
    for (const other of upstream) {
      const index = (other - gates) / entry
      while (words.length <= index >> 5) words.push(0)
      words[index >> 5]! |= 1 << index
    }
    this.writeList(at + UPSTREAM, words)
  }

  nameOf(at: number): string {
    const { gates, entry } = this.#layout
    return String.fromCharCode(...this.#readList(at + NAME)) || `consumer ${(at - gates) / entry + 1}`
  }

  /** The length is written last. Pairs with the loads in `#readList`, which reads the length first. */
  writeList(index: number, items: readonly number[]): void {
    items.forEach((item, offset) => this.#memory.store(index + 1 + offset, item))
    this.#memory.store(index, items.length)
  }

  #readList(index: number): number[] {
    const memory = this.#memory
    return Array.from({ length: memory.load(index) }, (_, offset) => memory.load(index + 1 + offset))
  }
}
