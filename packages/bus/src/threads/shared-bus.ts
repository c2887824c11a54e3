import type { Ticket } from '@ring/threads'
import {
  attachRecords,
  builtInCodec,
  createRecords,
  type RecordsOptions,
  type RecordsPorts,
  type SharedRecords,
  type TicketFor,
} from '@ring/threads/internal'
import { checkFunction, checkObject, isBytes, show } from '@ring/core/internal'
import { TopicBus } from '../bus/bus.js'
import type { Bus, BusSettings } from '../bus/types.js'

/** Turns messages into bytes and back. Strings and `Uint8Array`s never reach it. */
export interface Codec {
  /** Throws to refuse the message. The bytes are copied at once, so they may be reused. */
  encode(message: unknown): Uint8Array
  /** The bytes are its own, so the message may keep them. */
  decode(bytes: Uint8Array): unknown
}

/** How one thread uses a shared bus. */
export interface AttachBusOptions extends BusSettings {
  /** Replaces the built-in codec. Every thread must give the same one. */
  codec?: Codec
}

/** Options of `createSharedBus`. */
export interface SharedBusOptions extends RecordsOptions, AttachBusOptions {}

/** A bus in shared memory. Each subscriber gets a copy of a message as it was when published. */
export interface SharedBus<Topics> extends Bus<Topics> {
  /** A ticket for `attachBus`, good any number of times. */
  share(): Ticket<'bus'>
}

/** A bus that threads share. Give others `bus.share()`. */
export function createSharedBus<Topics extends object = Record<string, unknown>>(
  options: SharedBusOptions = {},
): SharedBus<Topics> {
  const ports = portsOf(options)
  if ('size' in options) throw new TypeError('A shared bus is sized in bytes: give bytes in place of size')
  return open(createRecords(options, ports), options)
}

/** The bus that `bus.share()` gave a ticket for. */
export function attachBus<Topics extends object = Record<string, unknown>>(
  ticket: TicketFor<'bus'>,
  options: AttachBusOptions = {},
): SharedBus<Topics> {
  return open(attachRecords(ticket, portsOf(options)), options)
}

function open<Topics>({ broadcast, share }: SharedRecords, settings: BusSettings): SharedBus<Topics> {
  return Object.assign(new TopicBus(broadcast, settings) as Bus<Topics>, { share })
}

function portsOf(options: AttachBusOptions): RecordsPorts {
  checkObject('options', options)
  const { codec, waitStrategy, scheduler } = options
  if (codec === undefined) return { ...builtInCodec(), waitStrategy, scheduler }
  checkFunction('codec.encode', codec?.encode)
  checkFunction('codec.decode', codec.decode)
  return { format: 'a codec of its own', codec: () => checked(codec), waitStrategy, scheduler }
}

function checked(codec: Codec): Codec {
  return {
    encode(message) {
      const bytes: unknown = codec.encode(message)
      if (isBytes(bytes)) return bytes
      throw new TypeError(`codec.encode must return a Uint8Array, got ${show(bytes)}`)
    },
    decode(bytes) {
      const message = codec.decode(bytes.slice())
      if (message === undefined) throw new TypeError('codec.decode must return a message, got undefined')
      return message
    },
  }
}
