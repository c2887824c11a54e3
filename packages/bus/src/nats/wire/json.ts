/*
 * JSON that changes nothing silently. A value that JSON lacks is written as an object with one key, a tag that
 * starts with `$`. A message's own object of that shape gets one more `$`.
 */

import { isBytes, isDate, typeName } from '@ring/core/internal'

const DEEPEST = 256
/** How many bytes go to one call of `fromCharCode`, whose arguments live on the stack. */
const RUN = 0x2000
const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0']

type Fields = Record<string, unknown>

let encoder: TextEncoder | undefined
let decoder: TextDecoder | undefined

export function bytesOf(text: string): Uint8Array {
  const bytes: Uint8Array = (encoder ??= new TextEncoder()).encode(text)
  // Under jsdom the encoder belongs to another realm, and the NATS client refuses that realm's bytes.
  return bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes)
}

export function textOf(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { fatal: true })).decode(bytes)
}

export function toJson(message: unknown): string {
  return JSON.stringify(tagged(message, 0))
}

export function fromJson(text: string): unknown {
  const value = fromPlainJson(text)
  return text.includes('"$') || text.includes('\\u0024') ? untagged(value) : value
}

/** Reads the JSON of a publisher that knows no tags, so a key that starts with `$` is only a key. */
export function fromPlainJson(text: string): unknown {
  const value: unknown = JSON.parse(text)
  if (/(?<![.\d])\d{16}|\d[eE]\+?\d{3}/.test(text)) checkNumbers(text)
  return value
}

function tagged(value: unknown, depth: number): unknown {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value
    case 'number':
      if (Object.is(value, -0)) return { $number: '-0' }
      return Number.isFinite(value) ? value : { $number: String(value) }
    case 'bigint':
      return { $bigint: String(value) }
    case 'undefined':
      return { $undefined: '' }
    case 'object':
      return value && taggedObject(value, depth + 1)
    default:
      throw refusal(typeof value)
  }
}

function taggedObject(value: object, depth: number): unknown {
  if (depth > DEEPEST) throw new RangeError(`A message must have no cycle, and at most ${DEEPEST} levels`)
  if (Array.isArray(value)) return Array.from(value, (element) => tagged(element, depth))
  if (isBytes(value)) return { $bytes: toBase64(value) }
  if (isDate(value)) return { $date: value.toISOString() }
  const { toJSON } = value as Fields
  if (typeof toJSON === 'function') return tagged(toJSON.call(value), depth)
  const type = typeName(value)
  if (type !== 'Object') throw refusal(type)
  const copy: Fields = { ...value }
  const keys = Object.keys(copy)
  for (const key of keys) copy[key] = tagged(copy[key], depth)
  return keys.length === 1 && keys[0]!.startsWith('$') ? { [`$${keys[0]}`]: copy[keys[0]!] } : copy
}

function refusal(kind: string): TypeError {
  return new TypeError(`JSON cannot carry a value of type ${kind}: convert it, or give a codec`)
}

/** Changes a parsed value in place. */
function untagged(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  const fields = value as Fields
  const keys = Object.keys(fields)
  if (keys.length === 1) {
    const key = keys[0]!
    if (key.startsWith('$$')) return { [key.slice(1)]: untagged(fields[key]) }
    const read = READERS.get(key)
    if (read) {
      const text = fields[key]
      const result = typeof text === 'string' ? read(text) : MALFORMED
      if (result !== MALFORMED) return result
      throw new SyntaxError(`${key} cannot hold ${JSON.stringify(text).slice(0, 80)}`)
    }
  }
  for (const key of keys) fields[key] = untagged(fields[key])
  return value
}

const MALFORMED = Symbol()

const READERS = new Map<string, (text: string) => unknown>([
  ['$number', (text) => (SPECIAL_NUMBERS.includes(text) ? Number(text) : MALFORMED)],
  ['$bigint', (text) => (/^-?\d+$/.test(text) ? BigInt(text) : MALFORMED)],
  ['$undefined', (text) => (text === '' ? undefined : MALFORMED)],
  ['$bytes', (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0))],
  ['$date', (text) => (new Date(text).toJSON() === text ? new Date(text) : MALFORMED)],
])

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += RUN)
    binary += String.fromCharCode(...bytes.subarray(at, at + RUN))
  return btoa(binary)
}

/** Other languages write 64-bit integers as plain numbers, which `JSON.parse` would round. */
function checkNumbers(text: string): void {
  for (const [, literal] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|(\d[\d.eE+-]*)/g)) {
    if (literal === undefined) continue
    const number = Number(literal)
    const changed =
      number === Infinity ||
      (/^\d+$/.test(literal) && String(number) !== literal && BigInt(number) !== BigInt(literal))
    if (changed) {
      throw new RangeError(`A number must fit a double, got ${literal.slice(0, 80)}: write it as a $bigint`)
    }
  }
}
