import { sharedText } from '../shared-text.js'
import { decodeUtf8, encodeUtf8 } from '../utf8.js'
import { copy, type Accessor, type Storage } from './storage.js'
import { show, wrongType } from './wording.js'

/**
 * Text of up to four words is short. It is stored as little-endian words padded with zeros, so that it is
 * written without a copy and recognised without being decoded.
 */
const SHORT_BYTES = 16
const CACHE_BITS = 10
/** A cache key is the length and the four words. */
const KEY_WORDS = 5
/** The longest string that a writer remembers. In V8 a longer one may be a slice that keeps its parent alive. */
const SYMBOL_LENGTH = 12
const SYMBOLS = 512

let shortScratch: Uint8Array | undefined

/** Private memory in which short text is encoded and decoded. A code unit takes up to three bytes. */
function scratchForShort(): Uint8Array {
  return (shortScratch ??= new Uint8Array(3 * SHORT_BYTES))
}

/** Up to four characters from `start` as one word, or -1 unless they are all ASCII. */
function packAscii(text: string, start: number): number {
  const length = text.length
  if (start >= length) return 0
  const a = text.charCodeAt(start)
  const b = start + 1 < length ? text.charCodeAt(start + 1) : 0
  const c = start + 2 < length ? text.charCodeAt(start + 2) : 0
  const d = start + 3 < length ? text.charCodeAt(start + 3) : 0
  return (a | b | c | d) < 0x80 ? a | (b << 8) | (c << 16) | (d << 24) : -1
}

/** The first `length` characters of four words of ASCII. One call with fixed arguments beats any loop. */
function unpackAscii(length: number, a: number, b: number, c: number, d: number): string {
  // prettier-ignore
  return String.fromCharCode(
    a & 0xff, (a >> 8) & 0xff, (a >> 16) & 0xff, a >> 24,
    b & 0xff, (b >> 8) & 0xff, (b >> 16) & 0xff, b >> 24,
    c & 0xff, (c >> 8) & 0xff, (c >> 16) & 0xff, c >> 24,
    d & 0xff, (d >> 8) & 0xff, (d >> 16) & 0xff, d >> 24,
  ).slice(0, length)
}

/** The accessor of a `text(maxBytes)` field. */
export function textAccessor(maxBytes: number, storage: Storage, path: string): Accessor {
  const { bytes, words } = storage
  const longText = sharedText(bytes)
  const shortBytes = Math.min(maxBytes, SHORT_BYTES)
  const shortWords = Math.ceil(shortBytes / 4)
  // Short strings read lately, by a hash of their key. An unused entry is right for the empty string.
  const keys = new Int32Array(KEY_WORDS << CACHE_BITS)
  const strings = Array.from({ length: 1 << CACHE_BITS }, () => '')
  // Symbols written lately, with their three words: recognising one takes fewer reads than packing it.
  const symbolLength = Math.min(maxBytes, SYMBOL_LENGTH)
  const symbols = Array.from({ length: SYMBOLS }, () => '')
  const packed = new Int32Array(3 * SYMBOLS)

  function get(offset: number): string {
    const at = offset >>> 2
    const length = words[at]!
    if (length > shortBytes) return longText.read(offset + 4, Math.min(length, maxBytes))
    const a = words[at + 1]!
    const b = shortWords > 1 ? words[at + 2]! : 0
    const c = shortWords > 2 ? words[at + 3]! : 0
    const d = shortWords > 3 ? words[at + 4]! : 0
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c ^ (d * 31), 0xc2b2ae35)
    const entry = mixed >>> (32 - CACHE_BITS)
    const key = entry * KEY_WORDS
    const differs =
      (keys[key]! ^ length) |
      (keys[key + 1]! ^ a) |
      (keys[key + 2]! ^ b) |
      (keys[key + 3]! ^ c) |
      (keys[key + 4]! ^ d)
    return differs === 0 ? strings[entry]! : remember(entry, length, a, b, c, d)
  }

  function remember(entry: number, length: number, a: number, b: number, c: number, d: number): string {
    const key = entry * KEY_WORDS
    keys[key] = length
    keys[key + 1] = a
    keys[key + 2] = b
    keys[key + 3] = c
    keys[key + 4] = d
    if (((a | b | c | d) & 0x80808080) === 0) return (strings[entry] = unpackAscii(length, a, b, c, d))
    const scratch = scratchForShort()
    for (let i = 0; i < length && i < SHORT_BYTES; i++)
      scratch[i] = keys[key + 1 + (i >> 2)]! >> (8 * (i & 3))
    return (strings[entry] = decodeUtf8(scratch, length))
  }

  function set(offset: number, value: unknown): void {
    if (typeof value !== 'string' || value.length > symbolLength || value.length < 2)
      return setAscii(offset, value)
    const length = value.length
    const hash = value.charCodeAt(0) * 59 + value.charCodeAt(1) * 11 + value.charCodeAt(length - 1) + length
    const entry = hash & (SYMBOLS - 1)
    const at = 3 * entry
    if (symbols[entry] !== value && !learn(entry, value)) return setEncoded(offset, value)
    store(offset, length, packed[at]!, packed[at + 1]!, packed[at + 2]!, 0)
  }

  function learn(entry: number, value: string): boolean {
    const a = packAscii(value, 0)
    const b = packAscii(value, 4)
    const c = packAscii(value, 8)
    if ((a | b | c) < 0) return false
    symbols[entry] = value
    packed[3 * entry] = a
    packed[3 * entry + 1] = b
    packed[3 * entry + 2] = c
    return true
  }

  function setAscii(offset: number, value: unknown): void {
    if (typeof value !== 'string' || value.length > shortBytes) return setEncoded(offset, value)
    const a = packAscii(value, 0)
    const b = packAscii(value, 4)
    const c = packAscii(value, 8)
    const d = packAscii(value, 12)
    if ((a | b | c | d) < 0) setEncoded(offset, value)
    else store(offset, value.length, a, b, c, d)
  }

  function store(offset: number, length: number, a: number, b: number, c: number, d: number): void {
    const at = offset >>> 2
    words[at] = length
    words[at + 1] = a
    if (shortWords > 1) words[at + 2] = b
    if (shortWords > 2) words[at + 3] = c
    if (shortWords > 3) words[at + 4] = d
  }

  function setEncoded(offset: number, value: unknown): void {
    if (typeof value !== 'string') throw wrongType(path, 'a string', value)
    if (value.length > shortBytes) return setLong(offset, value)
    const scratch = scratchForShort()
    const length = encodeUtf8(value, scratch)
    if (length > maxBytes) throw tooLong(value)
    const at = offset >>> 2
    words[at] = length
    if (length > shortBytes) return copy(scratch, 0, bytes, offset + 4, length)
    for (let i = 0; i < shortWords; i++) {
      let word = 0
      for (let byte = Math.min(length, 4 * i + 4) - 1; byte >= 4 * i; byte--)
        word = (word << 8) | scratch[byte]!
      words[at + 1 + i] = word
    }
  }

  function setLong(offset: number, value: string): void {
    // A code unit takes from one to three bytes, so most strings need not be measured.
    if (value.length > maxBytes) throw tooLong(value)
    const most = 3 * value.length <= maxBytes ? 3 * value.length : longText.byteLength(value)
    if (most > maxBytes) throw tooLong(value)
    words[offset >>> 2] = longText.write(value, offset + 4, most)
  }

  function tooLong(value: string): RangeError {
    return new RangeError(
      `Field ${path} holds at most ${maxBytes} bytes of UTF-8, but ${show(value)} (length ${value.length}) ` +
        `needs more. Shorten it, or widen text(${maxBytes}).`,
    )
  }

  return { get, set }
}
