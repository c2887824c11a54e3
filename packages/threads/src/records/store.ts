import { RingError } from '@ring/core'
import type { MessageStore, PackedMessage } from '@ring/core/internal'
import { isBytes } from '@ring/core/internal'
import { SCRATCH_BYTES, Scratch } from '../scratch.js'
import { decodeUtf8, encodeUtf8 } from '../utf8.js'
import { RecordEraser } from './eraser.js'
import {
  ASCII,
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

/** Shorter text is encoded and decoded by a loop, which is done before a call into the host would be. */
const IN_PLACE_FROM = 24

/** Turns values other than strings and byte arrays into bytes. Either side may reuse the bytes after the call. */
export interface RecordCodec {
  encode(value: unknown): Uint8Array
  decode(bytes: Uint8Array): unknown
}

class PackedRecord implements PackedMessage {
  constructor(
    /** The header, but for the length. */
    readonly label: number,
    /** A string is yet to be encoded, which is done in its slots. */
    readonly payload: Uint8Array | string,
    readonly length: number,
    readonly slots: number,
  ) {}

  keep(): PackedMessage {
    const { label, payload, length, slots } = this
    return typeof payload === 'string'
      ? this
      : new PackedRecord(label, new Uint8Array(payload), length, slots)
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
  private copiedText: string | undefined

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
    if (typeof message === 'string') return this.packText(topic, message)
    const kind = isBytes(message) ? BYTES : ENCODED
    const payload = kind === BYTES ? checkNotDetached(message as Uint8Array) : this.codec.encode(message)
    return this.record(topic, kind, payload, payload.length)
  }

  write(slot: number, { label, payload, length: textLength }: PackedRecord): void {
    const length = typeof payload === 'string' ? textLength : payload.length
    // These pair with the loads in `seek`.
    Atomics.store(this.headers, slot, label | Math.min(length, LONG))
    if (length >= LONG) Atomics.store(this.headers, (slot + 1) & this.mask, length)
    // A view whose buffer was detached is empty, and copying from it would throw with the claim open.
    if (length === 0) return
    const { payloads } = this
    if (typeof payload !== 'string') payloads.write(slot, payload)
    else if (payloads.isUnbroken(slot, length)) payloads.text!.write(payload, slot * SLOT_BYTES, length)
    else payloads.write(slot, encodeText(payload, new Scratch(length)))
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
    const { payloads, slot, length } = this
    const { text } = payloads
    const kind = this.header & KIND
    if (
      text &&
      length >= IN_PLACE_FROM &&
      (kind === TEXT || kind === ASCII) &&
      payloads.isUnbroken(slot, length)
    ) {
      const offset = slot * SLOT_BYTES
      this.copiedText = kind === ASCII ? text.readAscii(offset, length) : text.read(offset, length)
    } else {
      this.copiedText = undefined
      payloads.read(slot, length, (this.copied = this.incoming.atLeast(length)))
    }
  }

  take(): unknown {
    const { copied, copiedText, length } = this
    this.copiedText = undefined
    if (copiedText !== undefined) return copiedText
    const bytes = copied.first(length)
    this.copied = this.incoming
    const kind = this.header & KIND
    return kind === TEXT || kind === ASCII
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

  private packText(topic: string, message: string): PackedRecord {
    if (message.length > this.maxLength) throw tooLarge(this.maxLength, `at least ${message.length}`)
    const { text } = this.payloads
    const inPlace = text !== undefined && message.length >= IN_PLACE_FROM
    const payload = inPlace ? message : encodeText(message, this.outgoing)
    const length = inPlace ? text.byteLength(message) : payload.length
    return this.record(topic, length === message.length ? ASCII : TEXT, payload, length)
  }

  private record(topic: string, kind: number, payload: Uint8Array | string, length: number): PackedRecord {
    if (length > this.maxLength) throw tooLarge(this.maxLength, `${length}`)
    if (topic !== this.lastTopic) {
      this.lastId = this.idOf(topic)
      this.lastTopic = topic
    }
    return new PackedRecord((this.lastId << TOPIC_SHIFT) | kind, payload, length, slotsFor(length))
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

/** Encodes text in `scratch` if it fits there, and otherwise in memory of its own. */
function encodeText(text: string, scratch: Scratch): Uint8Array {
  const length = text.length <= scratch.bytes.length ? encodeUtf8(text, scratch.bytes) : -1
  return length < 0 ? encodeText(text, new Scratch(3 * text.length)) : scratch.first(length)
}

export function tooLarge(maxLength: number, length: string): RangeError {
  return new RangeError(
    `A message may take a quarter of the bus, ${maxLength} bytes, and this takes ${length}: split it, or raise bytes`,
  )
}
