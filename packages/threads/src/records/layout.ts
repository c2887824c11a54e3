/*
 * The data of a buffer of records. Each part starts on a line of 128 bytes.
 *
 *   +----------+----------+-----------+--------+------------+-------+--------+
 *   | payloads | headers  | interests | topics | dictionary | flags | starts |
 *   +----------+----------+-----------+--------+------------+-------+--------+
 *
 *   payloads     A ring of slots of 32 bytes. A record is one claim of as many as it needs, and may wrap round
 *                the end. The claim's commit completes it.
 *   headers      One word for each slot, of which a record uses its first. They are apart from the payloads
 *                because a thread may read one while it is overwritten, so all reach them through `Atomics`.
 *
 *                  30           15 14  13 12          0
 *                  [    topic    ][ kind ][  length   ]     A length of LONG is in the next word instead.
 *
 *   interests    A row for each subscriber: a word that is 1 if it follows all, then a bit for each topic.
 *   topics       A name table, which gives topics their numbers.
 *   dictionary   A name table for the codec.
 *   flags        A word for each topic, which says that a subscriber wants to be woken by it.
 *   starts       Since when each subscriber has followed each topic. Only a bus that overwrites has this part.
 */
import { tableBytes, type TableShape } from './name-table.js'
import { startsBytes } from './topic-starts.js'

/** Rises with any change to this layout. */
export const RECORDS_VERSION = 3

export const SLOT_BYTES = 32
export const MAX_TOPICS = 0x8000
/** The topic of a record that fills the place of one which was never published. */
export const NO_TOPIC = MAX_TOPICS
export const TOPIC_SHIFT = 15
export const LONG = 0x1fff

export const KIND = 0x6000
export const TEXT = 0
export const BYTES = 0x2000
export const ENCODED = 0x4000
/** Text that is known to be ASCII. */
export const ASCII = 0x6000

/** The numbers that decide where the parts are. */
export interface Dimensions {
  readonly bytes: number
  readonly maxTopics: number
  readonly maxSubscribers: number
}

/** Offsets in bytes from the start of the data. */
export interface Layout {
  readonly headers: number
  readonly interests: number
  /** How many words one subscriber's interests take. */
  readonly row: number
  readonly topics: TableShape & { offset: number }
  readonly dictionary: TableShape & { offset: number }
  readonly flags: number
  readonly starts: number
  readonly length: number
}

export function layoutOf({ bytes, maxTopics, maxSubscribers }: Dimensions, overwrites: boolean): Layout {
  const lines = (length: number): number => Math.ceil(length / 128) * 128
  const row = 1 + Math.ceil(maxTopics / 32)
  const headers = lines(bytes)
  const interests = headers + lines((bytes / SLOT_BYTES) * 4)
  const topics = {
    offset: interests + lines(row * maxSubscribers * 4),
    names: maxTopics,
    units: 65536 + 64 * maxTopics,
  }
  const dictionary = { offset: topics.offset + lines(tableBytes(topics)), names: 1024, units: 65536 }
  const flags = dictionary.offset + lines(tableBytes(dictionary))
  const starts = flags + lines(maxTopics * 4)
  const length = starts + (overwrites ? startsBytes(maxSubscribers, maxTopics) : 0)
  return { headers, interests, row, topics, dictionary, flags, starts, length }
}

export function slotsFor(length: number): number {
  return (length + SLOT_BYTES - 1) >> 5 || 1
}
