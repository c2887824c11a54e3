import type { Memory } from '../port/memory.js'
import { WAKE, ENTRIES, GATING, ODD, OWNER, PUSHED, READY, pack, unpack } from '../sequencer/layout.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import { readerAt, replace, settleLosses } from './subscriber-gate.js'
import type { MessageStore, TopicIndex } from './types.js'

/** Whose unread messages a publish may overwrite. */
export type Overwrite = 'none' | 'own' | 'all'

/** A subscriber with no message in this many slots may well have none at all, which a survey finds out faster. */
const FIRST_LOOK = 32

/** Who follows any topic of the messages after `from`, up to `to`. One survey serves all the idle subscribers. */
interface Survey {
  readonly from: number
  readonly to: number
  concerns(reader: number): boolean
}

/**
 * Makes room for a publisher by moving subscribers' gates for them. Like a `Watch`, it leaves what it found in
 * fields, because a spinning publisher calls it millions of times a second and must not allocate.
 */
export class GateMover {
  /** What must change, after a call to `moveAll` that moved nothing. */
  readonly watch = new Watch()
  /** Whether the last call to `moveAll` found any gate short. */
  held = false
  /** Whether an unread message is in the way, and whether a subscriber on this thread has one. */
  unread = false
  unreadHere = false
  /** Whether a gate that another thread can move is in the way. If so, the watch is on such a gate. */
  heldElsewhere = false
  private readonly scan = new Watch()
  private readonly memory: Memory
  private survey: Survey | undefined
  /** Whether the present call to `moveAll` has moved a gate past messages of other topics. */
  private skipped = false

  constructor(
    private readonly sequencer: Sequencer,
    private readonly store: MessageStore,
    private readonly topicIndex?: TopicIndex,
  ) {
    this.memory = sequencer.memory
  }

  /** Tries to bring every gate up to `needed`, and says whether any moved, so that it is worth another try. */
  moveAll(cursor: number, needed: number, overwrite: Overwrite): boolean {
    const { sequencer, memory } = this
    const { gates, entry } = sequencer.layout
    const end = gates + memory.load(ENTRIES) * entry
    let moved = false
    this.held = this.unread = this.unreadHere = this.heldElsewhere = this.skipped = false
    for (let at = gates; at < end; at += entry) {
      const value = memory.load(at)
      if (!(value & GATING) || unpack(value, cursor) >= needed) continue
      this.held = true
      if (this.push(at, value, cursor, overwrite)) moved = true
    }
    if (this.skipped && end > gates + entry) this.moveIdle(cursor, end)
    return moved
  }

  /**
   * Moves the gates that are half a ring behind past messages of other topics. Each would soon be in the way, and
   * finding them one at a time would take a pass over all the gates for each.
   */
  private moveIdle(cursor: number, end: number): void {
    const { sequencer, memory } = this
    for (let at = sequencer.layout.gates; at < end; at += sequencer.layout.entry) {
      const value = memory.load(at)
      const sequence = unpack(value, cursor)
      const lags = value & GATING && cursor - sequence > sequencer.size / 2
      // The load of READY pairs with the same store as the one in `push`.
      if (lags && memory.load(at + READY)) this.skip(at, value, sequence, this.publishedAfter(sequence))
    }
  }

  /** Moves one gate up to its next message, or past it. Says `false` if that takes a wait. */
  private push(at: number, value: number, cursor: number, overwrite: Overwrite): boolean {
    const { sequencer, memory, store, watch, scan } = this
    // Pairs with the store in the constructor of `Reading`, which comes after the stores of the subscriber's topics.
    if (!memory.load(at + READY)) {
      watch.set(at, value, at + WAKE)
      this.heldElsewhere = true
      return false
    }
    const sequence = unpack(value, cursor)
    const count = this.publishedAfter(sequence)
    if (count <= 0) {
      watch.set(scan.counter, scan.value, scan.wakeCounter)
      this.heldElsewhere = true
      return false
    }
    if (this.skip(at, value, sequence, count)) return (this.skipped = true)
    const reader = readerAt(sequencer, at)
    const here = overwrite !== 'all' && memory.load(at + OWNER) === sequencer.owner
    if (overwrite === 'all' || (overwrite === 'own' && here)) {
      settleLosses(memory, at, value)
      const loss = (store.owes?.(reader, sequence + 1) ?? true) ? ODD : 0
      if (replace(memory, at, value, pack(sequence + store.slots(), pushedFlags(value) ^ loss)))
        store.drop(reader)
      return true
    }
    // `unreadHere` ends in WOULD_DEADLOCK, so it must be certain. If another publisher has moved the gate since it
    // was read, the slot may have been reused, and what `seek` found there means nothing.
    if (here && memory.load(at) !== value) return true
    if (!(here && this.heldElsewhere)) watch.set(at, value, at + WAKE)
    this.heldElsewhere ||= !here
    this.unread = true
    this.unreadHere ||= here
    return false
  }

  private publishedAfter(sequence: number): number {
    return Math.min(this.sequencer.published(sequence, this.scan) - sequence, this.sequencer.size) | 0
  }

  /**
   * Tries to move a gate past the messages of other topics among the next `count` slots. Gives `false` if there are
   * none to pass. If `count` is above 0, the next message is then the subscriber's own, and the store has found it.
   */
  private skip(at: number, value: number, sequence: number, count: number): boolean {
    const skipped = count > 0 ? this.countUnwanted(at, sequence, count) : 0
    if (skipped > 0) replace(this.memory, at, value, pack(sequence + skipped, pushedFlags(value)))
    return skipped > 0
  }

  /** How many of the `count` slots after a gate can be skipped. That is true only if the gate has not moved meanwhile. */
  private countUnwanted(at: number, sequence: number, count: number): number {
    const { sequencer, store, topicIndex } = this
    const reader = readerAt(sequencer, at)
    const slot = (sequence + 1) & (sequencer.size - 1)
    const look = Math.min(FIRST_LOOK, sequencer.size >> 1)
    if (!topicIndex?.survey || count <= look) return store.seek(reader, slot, count)
    const unwanted = store.seek(reader, slot, look)
    if (unwanted < look) return unwanted
    let { survey } = this
    if (!survey || !this.covers(survey, sequence)) {
      survey = this.survey = {
        from: sequence,
        to: sequence + count,
        concerns: topicIndex.survey(slot, count),
      }
    }
    return survey.concerns(reader) ? store.seek(reader, slot, count) : survey.to - sequence
  }

  /** Whether a survey that was made for another gate can serve this one. If nothing has lapped it, it read intact slots. */
  private covers({ from, to }: Survey, sequence: number): boolean {
    return from <= sequence && sequence < to && this.sequencer.cursor() - from <= this.sequencer.size
  }
}

function pushedFlags(value: number): number {
  return GATING | PUSHED | (value & ODD)
}
