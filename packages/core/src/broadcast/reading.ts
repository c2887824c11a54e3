import { RingError, hasCode } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { join, type Gate } from '../sequencer/gate.js'
import { GATING, LOSSES, ODD, OWNER, PARKED, PUSHED, READY, WAKE, pack, unpack } from '../sequencer/layout.js'
import { Reader } from '../sequencer/reader.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { wakeAll, type Watch } from '../sequencer/watch.js'
import { BackOff } from '../wait/back-off.js'
import { countLosses, readerAt, replace } from './subscriber-gate.js'
import { GateMover } from './gate-mover.js'
import { TopicWake } from './topic-wake.js'
import type { MessageStore, Selector, TopicIndex } from './types.js'

/** One subscriber's side of a broadcast, as steps that never wait. */
export class Reading<R> {
  readonly watch: Watch
  /** Whether it has been closed, or has given the last message of a closed broadcast. */
  ended = false
  readonly threaded: boolean
  private readonly memory: Memory
  private readonly gate: Gate
  private readonly reader: Reader
  private readonly index: number
  private readonly mask: number
  /** The gate's counter as this subscriber left it. It never has PUSHED, so any move by a publisher changes it. */
  private value: number
  /** How many slots after the gate are known to be published. */
  private ready = 0
  /** How many slots the last look found. */
  private found = 0
  /** The entry's count of losses at the start. Once it has left, its own count at the end. */
  private losses: number
  private left = false
  private mover: GateMover | undefined
  private readonly backOff: BackOff
  private readonly topicWake: TopicWake | undefined
  /** Whether it has been found to be this thread's only subscriber. */
  private foundAlone = false

  constructor(
    private readonly sequencer: Sequencer,
    private readonly store: MessageStore,
    topicIndex: TopicIndex | undefined,
    topics: readonly string[],
    private readonly selector: Selector<R> | undefined,
  ) {
    const memory = (this.memory = sequencer.memory)
    const { at, sequence } = (this.gate = joinOrRefuse(sequencer))
    this.reader = new Reader(this.gate)
    this.watch = this.reader.watch
    this.index = readerAt(sequencer, at)
    this.value = pack(sequence, GATING)
    this.mask = sequencer.size - 1
    this.backOff = new BackOff(sequencer.size >> 3)
    this.topicWake = topicIndex && new TopicWake(this.gate, topicIndex)
    this.threaded = memory.thread !== undefined
    // A slow publisher may still be about to count a loss of the entry's last subscriber, in `settleLosses`. This
    // makes its exchange fail. Adding 2 leaves the lowest bit as it was.
    memory.add(at + LOSSES, 2)
    this.losses = countLosses(memory, at)
    sequencer.handles.subscribers.add(this)
    try {
      for (const topic of topics) store.follow(this.index, topic, true)
    } catch (error) {
      this.close()
      throw error
    }
    // Pairs with the load in `GateMover.push`.
    memory.store(at + READY, 1)
    wakeAll(memory, at + WAKE)
  }

  get missed(): number {
    return this.left ? this.losses : countLosses(this.memory, this.gate.at) - this.losses
  }

  follow(topic: string, follows: boolean, start = this.sequencer.cursor()): number {
    if (this.left) return this.sequencer.cursor()
    this.store.follow(this.index, topic, follows, start)
    this.topicWake?.topicsChanged()
    const cursor = this.sequencer.cursor()
    this.passRefused(cursor)
    // A publisher may be waiting on a message that is no longer wanted.
    if (!follows) wakeAll(this.memory, this.gate.at + WAKE)
    return cursor
  }

  /** Makes the park that follows a failed `take` last until there is a message of its own topics, where it can. */
  parkOnOwnTopics(): void {
    this.topicWake?.beforePark(this.watch)
  }

  /** Whether this thread has no other subscriber, so that this one can never be `starved`. */
  get alone(): boolean {
    const { handles, gates, memory, owner } = this.sequencer
    if (handles.subscribers.size > 1) return false
    // The subscribers of an attachment that has been collected are not among the handles, but still have their gates.
    this.foundAlone ||= gates.inUse().every((at) => at === this.gate.at || memory.load(at + OWNER) !== owner)
    return this.foundAlone
  }

  /** Whether it has read all there is, and the ring is full behind a message that this thread has not read. */
  starved(): boolean {
    const { sequencer } = this
    const cursor = sequencer.cursor()
    if (this.gate.sequence !== cursor) return false
    const mover = (this.mover ??= new GateMover(sequencer, this.store))
    while (mover.moveAll(cursor, cursor + 1 - sequencer.size, 'none'));
    return mover.unreadHere && !sequencer.closed
  }

  /** Before it looks for more of a fast stream, holds off for as long as the back-off says. */
  holdOff(): void {
    const { thread } = this.memory
    if (this.ready > 0 || !thread?.shared) return
    const pauses = this.backOff.after(this.found)
    if (pauses > 0) thread.pause(pauses)
  }

  /** The next message, or `undefined`. Throws if there will never be one. */
  take(): R | undefined {
    let result
    while (result === undefined && (this.ready > 0 || this.refresh())) result = this.takeNext()
    return result
  }

  /** One try at the slots that are known to be published. `undefined` does not mean that none is waiting. */
  takeNext(): R | undefined {
    const { store, index, ready } = this
    if (ready === 0) return undefined
    const skipped = store.seek(index, (this.gate.sequence + 1) & this.mask, ready)
    if (skipped === ready) return void this.move(skipped)
    if (this.threaded && !this.inPlace()) return undefined
    // The gate has not moved since before `seek`, so the message that it found is real. From here on a publisher
    // can pass that message only by overwriting it, and then this subscriber's own move fails.
    if (this.selector) return this.select(this.selector, skipped)
    return this.pass(skipped) ? (store.take(index) as R) : undefined
  }

  close(): void {
    if (this.left) return
    const { sequencer, gate } = this
    this.memory.store(gate.at + READY, 0)
    this.inPlace()
    this.losses = this.missed
    this.left = this.ended = true
    sequencer.handles.subscribers.delete(this)
    this.ready = 0
    const unread = Math.min(sequencer.cursor() - gate.sequence, sequencer.size)
    this.store.leave(this.index, (gate.sequence + 1) & this.mask, unread)
    gate.leave()
  }

  /** Copies the message that was found and moves past it, unless a publisher has moved the gate first. */
  private pass(skipped: number): boolean {
    this.store.copy()
    return this.move(skipped + this.store.slots())
  }

  private select(selector: Selector<R>, skipped: number): R | undefined {
    const { store, index } = this
    const topic = store.topic()
    const sequence = this.gate.sequence + 1 + skipped
    if (selector.accepts?.(topic, sequence) ?? true) {
      return this.pass(skipped) ? selector.shape(store.take(index), topic, sequence) : undefined
    }
    if (this.move(skipped + store.slots())) store.drop(index)
  }

  /**
   * Moves up to the next message that the selector accepts, and no further than `limit`. A publisher cannot ask
   * the selector, so it would wait for the others, or count them as missed.
   */
  private passRefused(limit: number): void {
    const { store, gate, index } = this
    for (;;) {
      this.inPlace()
      const published = Math.min(this.sequencer.published(gate.sequence, this.watch), limit)
      const ready = (this.ready = Math.max(0, Math.min(published - gate.sequence, this.mask + 1)) | 0)
      if (ready === 0) return
      const skipped = store.seek(index, (gate.sequence + 1) & this.mask, ready)
      if (skipped > 0) this.move(skipped)
      else if (!this.inPlace()) continue
      else if (this.selector?.accepts?.(store.topic(), gate.sequence + 1) ?? true) return
      else if (this.move(store.slots())) store.drop(index)
    }
  }

  private refresh(): boolean {
    if (this.left) throw new RingError('CLOSED', 'This subscriber is closed: subscribe again')
    this.inPlace()
    try {
      this.found = this.ready = Math.max(0, this.reader.attempt(1, this.sequencer.size))
    } catch (error) {
      if (!hasCode(error, 'CLOSED')) throw error
      this.ended = true
      throw new RingError('CLOSED', 'The bus is closed, and this subscriber has read every message')
    }
    return this.ready > 0
  }

  private move(slots: number): boolean {
    const { gate } = this
    const value = pack(gate.sequence + slots, this.value & (GATING | ODD))
    if (!replace(this.memory, gate.at, this.value, value)) return this.catchUp()
    this.value = value
    gate.sequence += slots
    this.ready -= slots
    return true
  }

  /** Whether the gate is where this subscriber left it. If not, goes to where it is now. */
  private inPlace(): boolean {
    return (this.memory.load(this.gate.at) & PUSHED) === 0 || this.catchUp()
  }

  private catchUp(): false {
    const { memory, gate } = this
    let seen
    do {
      seen = memory.load(gate.at)
      this.value = seen & ~(PUSHED | PARKED)
    } while (!replace(memory, gate.at, seen, this.value))
    this.reader.available = gate.sequence = unpack(this.value, this.sequencer.cursor())
    this.ready = 0
    return false
  }
}

function joinOrRefuse(sequencer: Sequencer): Gate {
  try {
    return join(sequencer, '', [])
  } catch (error) {
    if (!hasCode(error, 'LIMIT')) throw error
    const most = sequencer.plan.maxConsumers
    throw new RingError(
      'LIMIT',
      `A bus holds ${most} subscribers at most: close one, or raise maxSubscribers`,
    )
  }
}
