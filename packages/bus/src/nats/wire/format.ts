/*
 * Versions 1 and 2 of the wire format. Streams keep these messages, so whatever is written here stays readable.
 *
 *   subject        SUBJECT for a ring, SUBJECT.TOPIC for a bus, with the topic escaped
 *   Ring-Version   1 or 2
 *   Ring-Count     in version 2, how many events or messages the body has
 *   Ring-Codec     the codec's name, escaped; absent for JSON
 *   Ring-Origin    the durable whose bus has had the message already, escaped; may be absent
 *   body           in version 1, one event or message; in version 2, a pack of them, as `pack.ts` joins them
 */
import { MsgHdrsImpl, type MsgHdrs } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { checkFunction, isBytes, refuse, show } from '@ring/core/internal'
import type { NatsCodec } from '../link/types.js'
import { fromJson, fromPlainJson, textOf, toJson } from './json.js'
import { joinFrames, joinLines, splitFrames, splitLines, type Body } from './pack.js'

const SINGLE = '1'
const PACKED = '2'
const VERSION_HEADER = 'Ring-Version'
const COUNT_HEADER = 'Ring-Count'
const CODEC_HEADER = 'Ring-Codec'
const ORIGIN_HEADER = 'Ring-Origin'

/** A subject and a token together stay well within the 4,096 bytes at which a server drops the connection. */
const LONGEST_SUBJECT = 256
const LONGEST_TOKEN = 1024
/** A token cannot be empty, and no other text is escaped to this. */
const EMPTY = '%'

export function checkSubject(subject: unknown): string {
  if (typeof subject !== 'string') refuse('subject', 'a string', subject)
  if (
    subject.length > LONGEST_SUBJECT ||
    !subject.split('.').every((token) => /^[^\s\p{C}*>]+$/u.test(token))
  ) {
    const rule = `subject must be up to ${LONGEST_SUBJECT} characters of names joined by dots`
    throw new RangeError(`${rule}, with no spaces or wildcards, got ${JSON.stringify(subject)}`)
  }
  return subject
}

/** Any text as one literal token of a subject or header. `what` names it in an error. */
export function escape(what: string, text: string): string {
  if (/\p{Surrogate}/u.test(text)) {
    throw new RangeError(`${what} must be well-formed Unicode, got ${JSON.stringify(text)}`)
  }
  const token = encodeURIComponent(text).replace(
    /[.!~*'()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  if (token.length > LONGEST_TOKEN) {
    throw new RangeError(
      `${what} must escape to at most ${LONGEST_TOKEN} bytes, got ${token.length}: shorten it`,
    )
  }
  return token || EMPTY
}

export function subjectOf(prefix: string, topic: string): string {
  return `${prefix}.${escape('A topic', topic)}`
}

export function topicOf(prefix: string, subject: string): string {
  const token = subject.slice(prefix.length + 1)
  return token === EMPTY ? '' : decodeURIComponent(token)
}

/** The events of a NATS message, still encoded, so that one which cannot be decoded does not spoil the rest. */
export interface Contents {
  readonly bodies: readonly Body[]
  readonly isPack: boolean
  decode(body: Body): unknown
}

/** How many events a message says it has. It is 1 unless that is a number which its body could hold. */
export function countOf(fields: MsgHdrs | undefined, data: Uint8Array): number {
  const count = fields?.get(VERSION_HEADER) === PACKED ? Number(fields.get(COUNT_HEADER)) : 1
  return Number.isInteger(count) && count > 0 && count <= data.length ? count : 1
}

/** Writes and reads bodies and headers, with one codec. */
export class WireFormat {
  readonly #codec: NatsCodec | undefined
  readonly #name: string = ''

  constructor(
    codec: NatsCodec | undefined,
    private readonly acceptsPlainJson: boolean,
  ) {
    if (codec === undefined) return
    checkFunction('codec.encode', codec?.encode)
    checkFunction('codec.decode', codec.decode)
    if (typeof codec.name !== 'string') refuse('codec.name', 'a string', codec.name)
    this.#codec = codec
    this.#name = escape('codec.name', codec.name)
  }

  encode(message: unknown): Body {
    if (!this.#codec) return toJson(message)
    const bytes: unknown = this.#codec.encode(message)
    if (isBytes(bytes)) return new Uint8Array(bytes)
    throw new TypeError(`codec.encode must give a Uint8Array, got ${show(bytes)}`)
  }

  /** The body of a version 2 message. */
  pack(bodies: readonly Body[]): Uint8Array {
    return this.#codec ? joinFrames(bodies as Uint8Array[]) : joinLines(bodies as string[])
  }

  /** Every value is escaped text. A pack has a `count`. */
  headers(origin: string | undefined, id: string, count: number | undefined): MsgHdrs {
    const fields: Record<string, string[]> = {
      [VERSION_HEADER]: [count ? PACKED : SINGLE],
      'Nats-Msg-Id': [id],
    }
    if (count) fields[COUNT_HEADER] = [String(count)]
    if (this.#name) fields[CODEC_HEADER] = [this.#name]
    if (origin) fields[ORIGIN_HEADER] = [origin]
    return MsgHdrsImpl.fromRecord(fields)
  }

  /** Throws unless a message is of a known version, since nothing else in it can be trusted then. */
  checkVersion(fields: MsgHdrs | undefined): void {
    const version = fields?.get(VERSION_HEADER)
    if (version === SINGLE || (!version && this.acceptsPlainJson)) return
    if (version === PACKED) {
      if (fields!.has(COUNT_HEADER)) return
      const rule = `Without ${COUNT_HEADER}, ${VERSION_HEADER} must be ${SINGLE}, got "${PACKED}"`
      throw new RingError('UNSUPPORTED', `${rule}: have its publisher say how many events it packs`)
    }
    const fault = version
      ? `got ${JSON.stringify(version)}: upgrade @ring/bus to read it`
      : 'got none: have its publisher set that header, or give acceptPlainJson: true'
    throw new RingError('UNSUPPORTED', `${VERSION_HEADER} must be ${SINGLE} or ${PACKED}, ${fault}`)
  }

  originOf(fields: MsgHdrs | undefined): string | undefined {
    return fields?.get(ORIGIN_HEADER)
  }

  /** Takes a message apart. Throws if none of it can be read. */
  read(fields: MsgHdrs | undefined, data: Uint8Array): Contents {
    this.checkVersion(fields)
    const version = fields?.get(VERSION_HEADER)
    if (!fields || !version)
      return { bodies: [data], isPack: false, decode: () => fromPlainJson(textOf(data)) }
    this.#checkCodec(fields.get(CODEC_HEADER))
    if (version === SINGLE) return { bodies: [data], isPack: false, decode: this.#decode }
    const bodies = this.#codec ? splitFrames(data) : splitLines(data)
    const count = fields.get(COUNT_HEADER)
    if (bodies.length === 0 || count !== String(bodies.length)) {
      const rule = `A pack must have at least one event, and as many as its ${COUNT_HEADER}`
      throw new RangeError(`${rule} of ${JSON.stringify(count.slice(0, 20))}, got ${bodies.length}`)
    }
    return { bodies, isPack: true, decode: this.#decode }
  }

  readonly #decode = (body: Body): unknown => {
    if (typeof body === 'string') return fromJson(body)
    // The client's bytes are a view of its read buffer.
    return this.#codec ? this.#codec.decode(new Uint8Array(body)) : fromJson(textOf(body))
  }

  #checkCodec(name: string): void {
    if (name !== this.#name) {
      const [own, other] = [this.#name, name].map((each) =>
        each ? JSON.stringify(each) : 'the built-in JSON',
      )
      throw new RingError(
        'UNSUPPORTED',
        `The codec must be ${own}, got ${other}: give both ends the same one`,
      )
    }
  }
}
