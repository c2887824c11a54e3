import { RingError } from '@ring/core'
import type { MessageStore, PackedMessage } from '@ring/core/internal'
import { isBytes } from '@ring/core/internal'
import { SCRATCH_BYTES, Scratch } from '../scratch.js'
import { decodeUtf8, encodeUtf8 } from '../utf8.js'
import { RecordEraser } from './eraser.js'
import {
  BYTES,
  ENCODED,
  KIND,
  LONG,
  SLOT_BYTES,
  TEXT,
  TOPIC_SHIFT,
  layoutOf,
  slotsFor,
  type Dimensions,
} from './layout.js'
import { NameTable, type Dictionary } from './name-table.js'
import { AtomicPayloads, Payloads, checkNotDetached } from './payloads.js'
import { TopicStarts } from './topic-starts.js'

/** Turns values other than strings and byte arrays into bytes. Either side may reuse the bytes after the call. */
export interface RecordCodec {
  encode(value: unknown): Uint8Array
  decode(bytes: Uint8Array): unknown
}

class PackedRecord implements PackedMessage {
  constructor(
    /** The header, but for the length. */
    readonly label: number,
    readonly payload: Uint8Array,
    readonly slots: number,
  ) {}

  keep(): PackedMessage {
    return new PackedRecord(this.label, new Uint8Array(this.payload), this.slots)
  }
}

/** Core's message store over a shared buffer, in which each message takes the room that it needs. */
export class RecordStore implements MessageStore {
  private readonly payloads: Payloads
  private readonly headers: Int32Array
  private readonly interests: Int32Array
  /** Unshared copies of the interests of the subscribers that live here. */
  private readonly ownInterests: (Int32Array | undefined)[] = []
  private readonly starts: TopicStarts | undefined
  private readonly topics: NameTable
  private readonly codec: RecordCodec
  private readonly eraser: RecordEraser
  private readonly row: number
  private readonly mask: number
  private readonly maxTopics: number
  private readonly maxLength: number
  private readonly outgoing = new Scratch(SCRATCH_BYTES)
  private readonly incoming = new Scratch(SCRATCH_BYTES)
  /** The topic that was used last, as most publishes repeat one. */
  private lastTopic: string | undefined
  private lastId = 0
  /** The record that `seek` found, and where `copy` put its payload. */
  private slot = 0
  private header = 0
  private length = 0
  private copied = this.incoming

  constructor(
    buffer: SharedArrayBuffer,
    offset: number,
    dimensions: Dimensions,
    overwrites: boolean,
    codecFor: (dictionary: Dictionary, maxLength: number) => RecordCodec,
  ) {
    const { bytes, maxTopics, maxSubscribers } = dimensions
    const { headers, interests, row, topics, dictionary, starts } = layoutOf(dimensions, overwrites)
    this.payloads = new (overwrites ? AtomicPayloads : Payloads)(buffer, offset, bytes)
    this.headers = new Int32Array(buffer, offset + headers, bytes / SLOT_BYTES)
    this.interests = new Int32Array(buffer, offset + interests, row * maxSubscribers)
    if (overwrites) this.starts = new TopicStarts(buffer, offset + starts, maxSubscribers, maxTopics)
    this.topics = new NameTable(buffer, offset + topics.offset, topics)
    this.eraser = new RecordEraser(buffer, offset, dimensions)
    this.row = row
    this.mask = (bytes / SLOT_BYTES - 1) | 0
    this.maxTopics = maxTopics
    this.maxLength = bytes >> 2
    this.codec = codecFor(new NameTable(buffer, offset + dictionary.offset, dictionary), this.maxLength)
  }

  pack(topic: string, message: unknown): PackedMessage {
    const kind = typeof message === 'string' ? TEXT : isBytes(message) ? BYTES : ENCODED
    const payload =
      kind === TEXT
        ? this.encodeText(message as string)
        : kind === BYTES
          ? checkNotDetached(message as Uint8Array)
          : this.codec.encode(message)
    if (payload.length > this.maxLength) throw tooLarge(this.maxLength, `${payload.length}`)
    if (topic !== this.lastTopic) {
      this.lastId = this.idOf(topic)
      this.lastTopic = topic
    }
    return new PackedRecord((this.lastId << TOPIC_SHIFT) | kind, payload, slotsFor(payload.length))
  }

  write(slot: number, { label, payload }: PackedRecord): void {
    const { length } = payload
    // These pair with the loads in `seek`.
    Atomics.store(this.headers, slot, label | Math.min(length, LONG))
    if (length >= LONG) Atomics.store(this.headers, (slot + 1) & this.mask, length)
    // A view whose buffer was detached is empty, and copying from it would throw with the claim open.
    if (length > 0) this.payloads.write(slot, payload)
  }

  follow(reader: number, topic: string, follows: boolean, start = -1): void {
    const id = topic === '*' ? -32 : this.idOf(topic)
    if (follows) this.starts?.set(reader, Math.max(id, -1), start)
    const word = 1 + (id >> 5)
    while (this.ownInterests.length <= reader) this.ownInterests.push(undefined)
    const own = (this.ownInterests[reader] ??= new Int32Array(this.row))
    own[word] = follows ? own[word]! | (1 << id) : own[word]! & ~(1 << id)
    // Pairs with the loads in `wants`.
    Atomics.store(this.interests, reader * this.row + word, own[word])
  }

  leave(reader: number): void {
    this.ownInterests[reader]?.forEach((bits, word) => {
      if (bits !== 0) Atomics.store(this.interests, reader * this.row + word, 0)
    })
    this.ownInterests[reader] &&= undefined
  }

  /** A header that is being overwritten may be any word, so nothing here trusts one to be in range. */
  seek(reader: number, first: number, count: number): number {
    const { headers, mask } = this
    for (let skipped = 0; skipped < count;) {
      const slot = (first + skipped) & mask
      const header = Atomics.load(headers, slot)
      let length = header & LONG
      if (length === LONG) length = Math.min(Atomics.load(headers, (slot + 1) & mask), this.maxLength)
      if (this.wants(reader, header >> TOPIC_SHIFT)) {
        this.slot = slot
        this.header = header
        this.length = length
        return skipped
      }
      skipped += slotsFor(length)
    }
    return count
  }

  owes(reader: number, sequence: number): boolean {
    const { interests, starts } = this
    const id = this.header >> TOPIC_SHIFT
    const row = reader * this.row
    const named = (Atomics.load(interests, row + 1 + (id >> 5)) & (1 << id)) !== 0
    if (named && starts!.isAfter(reader, id, sequence)) return true
    return Atomics.load(interests, row) !== 0 && starts!.isAfter(reader, -1, sequence)
  }

  slots(): number {
    return slotsFor(this.length)
  }

  topic(): string {
    return this.topics.nameOf(this.header >> TOPIC_SHIFT)!
  }

  copy(): void {
    this.payloads.read(this.slot, this.length, (this.copied = this.incoming.atLeast(this.length)))
  }

  take(): unknown {
    const { copied, length } = this
    const bytes = copied.first(length)
    this.copied = this.incoming
    const kind = this.header & KIND
    return kind === TEXT
      ? decodeUtf8(bytes, length)
      : kind === BYTES
        ? bytes.slice()
        : this.codec.decode(bytes)
  }

  drop(): void {
    // Bytes keep nothing alive.
  }

  blank(slot: number, count: number): void {
    this.eraser.blank(slot, count)
  }

  private wants(reader: number, id: number): boolean {
    const word = 1 + (id >> 5)
    const own = this.ownInterests[reader]
    if (id >= this.maxTopics) return false
    if (own) return (own[0]! | (own[word]! & (1 << id))) !== 0
    const row = reader * this.row
    return (
      (Atomics.load(this.interests, row + word) & (1 << id)) !== 0 || Atomics.load(this.interests, row) !== 0
    )
  }

  private encodeText(text: string): Uint8Array {
    if (text.length > this.maxLength) throw tooLarge(this.maxLength, `at least ${text.length}`)
    const scratch = this.outgoing.atLeast(text.length * 3)
    return scratch.first(encodeUtf8(text, scratch.bytes))
  }

  private idOf(topic: string): number {
    const id = this.topics.intern(topic)
    if (id >= 0) return id
    throw new RingError(
      'LIMIT',
      `A shared bus has room for ${this.maxTopics} topics of ordinary length, and none for a new one of ` +
        `${topic.length} characters: use fewer or shorter topics, or raise maxTopics`,
    )
  }
}

export function tooLarge(maxLength: number, length: string): RangeError {
  return new RangeError(
    `A message may take a quarter of the bus, ${maxLength} bytes, and this takes ${length}: split it, or raise bytes`,
  )
}
