import type { Memory } from '../port/memory.js'
import { WAKE, ENTRIES, GATING, ODD, OWNER, PUSHED, READY, pack, unpack } from '../sequencer/layout.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import { readerAt, replace, settleLosses } from './subscriber-gate.js'
import type { MessageStore } from './types.js'

/** Whose unread messages a publish may overwrite. */
export type Overwrite = 'none' | 'own' | 'all'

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

  constructor(
    private readonly sequencer: Sequencer,
    private readonly store: MessageStore,
  ) {
    this.memory = sequencer.memory
  }

  /** Tries to bring every gate up to `needed`, and says whether any moved, so that it is worth another try. */
  moveAll(cursor: number, needed: number, overwrite: Overwrite): boolean {
    const { sequencer, memory } = this
    const { gates, entry } = sequencer.layout
    const end = gates + memory.load(ENTRIES) * entry
    let moved = false
    this.held = this.unread = this.unreadHere = this.heldElsewhere = false
    for (let at = gates; at < end; at += entry) {
      const value = memory.load(at)
      if (!(value & GATING) || unpack(value, cursor) >= needed) continue
      this.held = true
      if (this.push(at, value, cursor, overwrite)) moved = true
    }
    return moved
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
    const count = Math.min(sequencer.published(sequence, scan) - sequence, sequencer.size) | 0
    if (count <= 0) {
      watch.set(scan.counter, scan.value, scan.wakeCounter)
      this.heldElsewhere = true
      return false
    }
    const reader = readerAt(sequencer, at)
    const flags = GATING | PUSHED | (value & ODD)
    const skipped = store.seek(reader, (sequence + 1) & (sequencer.size - 1), count)
    if (skipped > 0) {
      replace(memory, at, value, pack(sequence + skipped, flags))
      return true
    }
    const here = overwrite !== 'all' && memory.load(at + OWNER) === sequencer.owner
    if (overwrite === 'all' || (overwrite === 'own' && here)) {
      settleLosses(memory, at, value)
      const loss = (store.owes?.(reader, sequence + 1) ?? true) ? ODD : 0
      if (replace(memory, at, value, pack(sequence + store.slots(), flags ^ loss))) store.drop(reader)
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
}
