import { show } from '../arguments.js'
import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { isError } from '../value-types.js'
import { EntrySearch } from './entry-search.js'
import { Gates } from './gates.js'
import {
  ANCHOR,
  ANCHOR_UNIT,
  WAKE,
  CLOSED,
  CLOSING,
  CURSOR,
  FAILING,
  FLOOR,
  LAST_PRODUCER,
  NOTICES,
  OPEN,
  PARKED,
  PUBLISH_WAKE,
  PRODUCERS,
  SERIAL,
  STATE,
  layoutOf,
  pack,
  unpack,
  type Layout,
} from './layout.js'
import type { Plan } from './plan.js'
import { wakeAll, type Watch } from './watch.js'

/** What a sequencer knows of each producer on its thread. */
export interface Claimant {
  /** The first sequence and the length of the producer's latest claim. */
  readonly first: number
  readonly count: number
  /** The highest sequence that the producer has claimed, or found claimed. */
  readonly last: number
  /** Tells the producer that the ring has closed. */
  abandon(): void
  /** Ends the producer, because its thread is ending and its entry is about to be freed. */
  evict(): void
}

/** What one thread has on one ring, through all its attachments. */
export interface ThreadHandles {
  readonly claimants: Set<Claimant>
  /** On a bus. */
  readonly subscribers: Set<{ close(): void }>
}

/** One thread's view of a ring's counters: all that does not depend on how many producers there are. */
export abstract class Sequencer {
  readonly size: number
  readonly layout: Layout
  readonly gates: Gates
  /** This thread's producers. */
  readonly claimants: Set<Claimant>
  /** What this thread writes as the owner of a handle that it has. */
  readonly owner: number
  /**
   * The values of ANCHOR and CURSOR from which `cursor()` last made its answer. They are left here because
   * returning three numbers would allocate on the path of a claim, which the allocation guard forbids.
   */
  seenAnchor = 0
  position = 0
  readonly #search = new EntrySearch()

  constructor(
    readonly plan: Plan,
    readonly memory: Memory,
    readonly handles: ThreadHandles,
  ) {
    this.claimants = handles.claimants
    this.size = plan.size
    this.layout = layoutOf(plan)
    this.gates = new Gates(memory, this.layout)
    this.owner = memory.thread?.id ?? 1
    if (memory.load(STATE) === 0) {
      this.jump(plan.initialSequence)
      memory.store(STATE, OPEN)
    }
  }

  /**
   * The highest sequence with all up to it published. `near` is the position of a gate that the caller has, which
   * keeps the answer within a lap of it.
   */
  abstract published(near: number, watch: Watch): number

  /** Whether a published sequence, not yet lapped, was given up. */
  abstract isVoid(sequence: number): boolean

  /** The first sequence that is claimed and not published, where the counters show one. One after `upTo` may be missed. */
  abstract openClaim(upTo?: number): number | undefined

  /** The error for one producer too many. */
  protected abstract tooManyProducers(): RingError

  /** Puts the cursor at `sequence`, with all up to it published. Nobody else may be claiming. */
  jump(sequence: number): void {
    this.advanceAnchor(sequence)
    this.memory.store(FLOOR, pack(sequence, 0))
    this.memory.store(CURSOR, pack(sequence, 0))
  }

  /**
   * The cursor, exact however long this thread was away. The anchor only grows, so if it is the same after the
   * position is read as it was before, it held that value at the moment of the read, and is near enough to unpack it.
   */
  cursor(): number {
    for (;;) {
      this.position = this.memory.load(CURSOR)
      const anchor = this.memory.load(ANCHOR)
      if (anchor === this.seenAnchor) return unpack(this.position, (anchor >>> 0) * ANCHOR_UNIT)
      this.seenAnchor = anchor
    }
  }

  /**
   * A producer calls this before it counts room from `cursor`. Room ends at most a lap after that, so the cursor
   * is never more than a unit and a lap past the anchor.
   */
  advanceAnchor(cursor: number): void {
    const anchor = Math.floor((cursor + 1) / ANCHOR_UNIT)
    for (let seen = this.seenAnchor; seen >>> 0 < anchor;) {
      const expected = seen
      // Pairs with the load in `cursor`.
      seen = this.memory.compareExchange(ANCHOR, expected, anchor | 0)
      if (seen === expected) this.seenAnchor = seen = anchor | 0
    }
  }

  /** How many slots could be claimed after `claimed`, the cursor or a single producer's last claim. */
  remainingCapacity(cursor = this.cursor(), claimed = cursor): number {
    const gate = this.gates.minimum(cursor)
    const passed = Math.min(gate, (this.openClaim(gate) ?? Infinity) - 1)
    return Math.max(0, this.size - (claimed - passed))
  }

  /** A positive number that this ring has not given lately. */
  nextSerial(): number {
    return (this.memory.add(SERIAL, 1) & 0x1fffffff) + 1
  }

  /** Takes a free entry in the table of producers, and gives its index. */
  addProducer(): number {
    const { memory } = this
    for (const index of this.#search.indexes(this.plan.maxProducers)) {
      // If the exchange fails, another thread has raised it. Pairs with the load in `producerEntries`.
      if (index > 0) memory.compareExchange(LAST_PRODUCER, index - 1, index)
      // Pairs with the store in `Claims.leave`: this thread then sees all that the last producer wrote.
      if (memory.compareExchange(PRODUCERS + index, 0, this.owner) === 0) return PRODUCERS + index
    }
    throw this.tooManyProducers()
  }

  /** Every entry in the table of producers that may be in use. */
  producerEntries(): number[] {
    return Array.from({ length: this.memory.load(LAST_PRODUCER) + 1 }, (_, index) => PRODUCERS + index)
  }

  get closed(): boolean {
    return (this.memory.load(CURSOR) & CLOSED) !== 0
  }

  get failed(): boolean {
    return this.memory.load(STATE) === FAILING
  }

  /**
   * Sets CLOSED on the cursor. Producers move the cursor by compare-and-exchange, so each move either came
   * before the flag, and consumers drain it, or meets the flag and throws.
   */
  close(): void {
    const { memory } = this
    for (let position; !((position = memory.load(CURSOR)) & CLOSED);) {
      // Pairs with the load in `cursor`, and with the exchanges by which producers move the cursor.
      if (memory.compareExchange(CURSOR, position, position | CLOSED) === position) break
    }
    memory.compareExchange(STATE, OPEN, CLOSING)
    for (const claims of this.claimants) claims.abandon()
    memory.wake(STATE)
    this.notify()
  }

  fail(cause: unknown): void {
    this.memory.saveCause(cause)
    // Pairs with the load in `failed`: whoever sees the failure can load its cause.
    this.memory.store(STATE, FAILING)
    this.close()
  }

  /** Makes every consumer look at what is rarely written, and wakes everyone. */
  notify(): void {
    // Pairs with the load of NOTICES in `Reader.attempt`.
    this.memory.add(NOTICES, 1)
    this.wakeEveryone()
  }

  wakeEveryone(): void {
    wakeAll(this.memory, PUBLISH_WAKE)
    for (const at of this.gates.inUse()) wakeAll(this.memory, at + WAKE)
  }

  /** The error for an operation on a ring that has closed or failed. */
  refusal(): RingError {
    if (!this.failed) {
      return new RingError('CLOSED', 'The ring is closed to new events')
    }
    const cause = this.memory.loadCause()
    const reason = isError(cause) ? cause.message : show(cause)
    return new RingError('FAILED', `The ring has failed: ${reason}`, { cause })
  }

  /** Whether the attempt that left `watch` is held up by a consumer whose thread has ended. */
  waitsForAbandoned({ counter, value, wakeCounter }: Watch): boolean {
    if (wakeCounter !== counter + WAKE || !this.gates.isAbandoned(counter)) return false
    // The consumer may have committed once more after the attempt read its gate, and before its thread ended.
    return (this.memory.load(counter) | PARKED) === (value | PARKED)
  }

  /** Fails the ring in the name of an abandoned consumer, and gives the error to throw. */
  failForAbandoned(at: number): RingError {
    const sequence = unpack(this.memory.load(at), this.cursor())
    const what = `${show(this.gates.nameOf(at))} was left open at sequence ${sequence} by a thread that has ended`
    this.fail(new Error(`${what}, and others are waiting for it: close a consumer before its thread ends`))
    return this.refusal()
  }

  /** Call this when an attempt has failed. Throws if the wait that would follow could never end. */
  checkNotAbandoned(watch: Watch): void {
    if (this.waitsForAbandoned(watch)) throw this.failForAbandoned(watch.counter)
  }

  /** Says what holds up the attempt that left `watch`. */
  explain({ counter, value, wakeCounter }: Watch): string {
    const cursor = this.cursor()
    const gate =
      wakeCounter === PUBLISH_WAKE
        ? ''
        : `, ${show(this.gates.nameOf(counter))} is at ${unpack(value, cursor)}`
    return `the cursor is at ${cursor}${gate}`
  }
}
