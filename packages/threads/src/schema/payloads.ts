import { misuse, type PayloadRoom, type PayloadSlots } from '@ring/core/internal'
import { sharedText, type SharedText } from '../shared-text.js'
import { payloadOffsets, type StructLayout } from './layout.js'

/** The value of a `text()` or `bytes()` field. */
export type Payload = string | Uint8Array

/** A string's code unit takes at most this many bytes of UTF-8. */
const MOST_PER_UNIT = 3

/** The bytes in which a ring's payloads lie. Core decides which of them each claim may use. */
export interface PayloadArea {
  /** The ring's `payloadBytes`, and the margin after them. */
  readonly bytes: Uint8Array
  readonly maxPayload: number
}

/** The payload fields of one ring's slots, on one thread. A field is named by its offset among the slots. */
export class RingPayloads implements PayloadSlots {
  private readonly bytes: Uint8Array
  private readonly text: SharedText
  private readonly maxPayload: number
  private readonly stride: number
  private readonly mask: number
  /** For each payload field, the word of a slot that has its length. The word before has its offset. */
  private readonly lengthWords: Int32Array
  /** The claim that was opened last, and any others that are still open. */
  private current: PayloadRoom | undefined
  private readonly others: PayloadRoom[] = []
  /** The slot that was written last, or -1, and the total length of its payloads. */
  private countedSlot = -1
  private total = 0

  constructor(
    layout: StructLayout,
    /** The slots. */
    private readonly words: Int32Array,
    size: number,
    area: PayloadArea,
  ) {
    this.bytes = area.bytes
    this.text = sharedText(area.bytes)
    this.maxPayload = area.maxPayload
    this.stride = layout.size
    this.mask = size - 1
    this.lengthWords = Int32Array.from(payloadOffsets(layout), (offset) => offset / 4 + 1)
  }

  claimOpened(room: PayloadRoom): void {
    const { words, lengthWords, mask } = this
    const { first, count } = room.claim
    for (let i = 0; i < count; i++) {
      const slotWord = (((first | 0) + i) & mask) * (this.stride >> 2)
      for (let field = 0; field < lengthWords.length; field++) words[slotWord + lengthWords[field]!] = 0
    }
    if (this.current) this.others.push(this.current)
    this.current = room
    this.countedSlot = first & mask
    this.total = 0
  }

  claimClosed(room: PayloadRoom): void {
    const { others } = this
    if (room === this.current) this.current = others.length > 0 ? others.pop() : undefined
    else if (others.includes(room)) others.splice(others.indexOf(room), 1)
  }

  readText(field: number): string {
    const length = this.words[(field >>> 2) + 1]!
    return length === 0 ? '' : this.text.read(this.words[field >>> 2]!, length)
  }

  readBytes(field: number): Uint8Array {
    const length = this.words[(field >>> 2) + 1]!
    const offset = length === 0 ? 0 : this.words[field >>> 2]!
    return this.bytes.subarray(offset, offset + length)
  }

  /** Writes all of `payload`, or throws having changed nothing. */
  write(field: number, payload: Payload, path: string): void {
    const room = this.roomFor(field, path)
    const word = field >>> 2
    const old = this.words[word + 1]!
    if (typeof payload === 'string' && old === 0 && this.writeUnmeasured(word, payload, room)) return
    const length = this.lengthOf(payload)
    this.checkTotal(this.total - old + length, path)
    this.store(word, this.place(room, this.words[word]!, old, length), payload, length)
  }

  /**
   * Prepares to write all the payloads of the struct or array at `start`, each given with its offset from there, or
   * throws having changed nothing. The function that it gives does the writing, and cannot fail. Call it after the
   * payload fields have been overwritten with zeros.
   */
  prepareAll(start: number, payloads: readonly [field: number, Payload][], path: string): () => void {
    const room = this.roomFor(start, path)
    const { words } = this
    const lengths = payloads.map(([, payload]) => this.lengthOf(payload))
    const added = lengths.reduce((sum, length) => sum + length, 0)
    const kept = payloads.reduce((sum, [field]) => sum - words[((start + field) >>> 2) + 1]!, this.total)
    this.checkTotal(kept + added, path)
    // The new payloads may be views of the old, so they get new room.
    room.reserve(added)
    return () => {
      this.total = kept
      payloads.forEach(([field, payload], i) =>
        this.store((start + field) >>> 2, room.take(lengths[i]!), payload, lengths[i]!),
      )
    }
  }

  /** Throws if these are too much for one event. */
  checkFit(payloads: readonly Payload[]): void {
    const most = payloads.reduce((sum, { length }) => sum + length * MOST_PER_UNIT, 0)
    if (most <= this.maxPayload) return
    const total = payloads.reduce((sum, payload) => sum + this.lengthOf(payload), 0)
    this.checkTotal(total, '')
  }

  private lengthOf(payload: Payload): number {
    return typeof payload === 'string' ? this.text.byteLength(payload) : payload.length
  }

  private checkTotal(total: number, path: string): void {
    if (total <= this.maxPayload) return
    const cause = path === '' ? 'this one has' : `field ${path} brings this one's to`
    throw new RangeError(
      `An event's payloads may total ${this.maxPayload} bytes, but ${cause} ${total}. ` +
        "Send less, or raise the ring's maxPayload.",
    )
  }

  /** The room of the open claim that has this field's slot. It also brings `total` to that slot. */
  private roomFor(field: number, path: string): PayloadRoom {
    const slot = (field / this.stride) | 0
    let room = this.current
    for (let i = 0; room && !this.isClaimed(slot, room); i++) room = this.others[i]
    if (!room) {
      throw misuse(
        `Field ${path} has no limit on its length, so only a producer can assign it, and only until it commits the event. ` +
          'For a field that a stage writes, give a limit, as in text(100).',
      )
    }
    if (slot !== this.countedSlot) {
      this.countedSlot = slot
      this.total = 0
      for (const word of this.lengthWords) this.total += this.words[slot * (this.stride >> 2) + word]!
    }
    return room
  }

  private isClaimed(slot: number, { claim }: PayloadRoom): boolean {
    return ((slot - (claim.first | 0)) & this.mask) < claim.count
  }

  /** Where the next offset is known and the text fits whatever it has in it, it is written without being measured. */
  private writeUnmeasured(word: number, text: string, room: PayloadRoom): boolean {
    const most = text.length * MOST_PER_UNIT
    const offset = room.nextOffset
    if (offset < 0 || most > room.reserved || this.total + most > this.maxPayload) return false
    const length = this.text.write(text, offset, most)
    this.refer(word, room.take(length), length)
    return true
  }

  /** Finds room for a payload. A field that is assigned again keeps its place, if it fits there or can grow there. */
  private place(room: PayloadRoom, offset: number, old: number, length: number): number {
    if (length <= old) return offset
    if (old > 0) {
      room.reserve(length - old)
      if (room.takeAfter(offset + old, length - old)) return offset
    }
    room.reserve(length)
    return room.take(length)
  }

  private store(word: number, offset: number, payload: Payload, length: number): void {
    if (length > 0) {
      if (typeof payload === 'string') this.text.write(payload, offset, length)
      else this.bytes.set(payload, offset)
    }
    this.refer(word, offset, length)
  }

  private refer(word: number, offset: number, length: number): void {
    const { words } = this
    this.total += length - words[word + 1]!
    words[word] = offset
    words[word + 1] = length
  }
}
