/*
 * Version 1 of the wire format. Streams keep these messages, so whatever is written here stays readable.
 *
 *   subject        SUBJECT for a ring, SUBJECT.TOPIC for a bus, with the topic escaped
 *   Ring-Version   1
 *   Ring-Codec     the codec's name, escaped; absent for JSON
 *   Ring-Origin    the durable whose bus has had the message already, escaped; may be absent
 *   body           one event or message
 */
import { MsgHdrsImpl, type MsgHdrs } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { checkFunction, isBytes, refuse, show } from '@ring/core/internal'
import type { NatsCodec } from '../link/types.js'
import { decodeJson, decodePlainJson, encodeJson } from './json.js'

const VERSION = '1'
const VERSION_HEADER = 'Ring-Version'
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

  encode(message: unknown): Uint8Array {
    if (!this.#codec) return encodeJson(message)
    const bytes: unknown = this.#codec.encode(message)
    if (isBytes(bytes)) return new Uint8Array(bytes)
    throw new TypeError(`codec.encode must give a Uint8Array, got ${show(bytes)}`)
  }

  /** Every value is escaped text. */
  headers(origin: string | undefined, id: string): MsgHdrs {
    const fields: Record<string, string[]> = { [VERSION_HEADER]: [VERSION], 'Nats-Msg-Id': [id] }
    if (this.#name) fields[CODEC_HEADER] = [this.#name]
    if (origin) fields[ORIGIN_HEADER] = [origin]
    return MsgHdrsImpl.fromRecord(fields)
  }

  /** Throws unless a message is of this version, since nothing else in it can be trusted then. */
  checkVersion(fields: MsgHdrs | undefined): void {
    const version = fields?.get(VERSION_HEADER)
    if (version === VERSION || (!version && this.acceptsPlainJson)) return
    const fault = version
      ? `got ${JSON.stringify(version)}: upgrade @ring/bus to read it`
      : 'got none: have its publisher set that header, or give acceptPlainJson: true'
    throw new RingError('UNSUPPORTED', `${VERSION_HEADER} must be ${VERSION}, ${fault}`)
  }

  originOf(fields: MsgHdrs | undefined): string | undefined {
    return fields?.get(ORIGIN_HEADER)
  }

  decode(fields: MsgHdrs | undefined, data: Uint8Array): unknown {
    if (!fields?.get(VERSION_HEADER)) return decodePlainJson(data)
    const name = fields.get(CODEC_HEADER) ?? ''
    if (name !== this.#name) {
      const [own, other] = [this.#name, name].map((each) =>
        each ? JSON.stringify(each) : 'the built-in JSON',
      )
      throw new RingError(
        'UNSUPPORTED',
        `The codec must be ${own}, got ${other}: give both ends the same one`,
      )
    }
    // The client's bytes are a view of its read buffer.
    return this.#codec ? this.#codec.decode(new Uint8Array(data)) : decodeJson(data)
  }
}
