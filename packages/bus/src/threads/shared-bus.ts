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

/** Encodes messages as bytes, and decodes them. A message that is a string or a `Uint8Array` bypasses the codec. */
export interface Codec {
  /** Encodes a message, or throws to refuse it. The bus copies the result at once, so you may reuse its buffer. */
  encode(message: unknown): Uint8Array
  /** Decodes a message. `bytes` is a copy, so the message may keep a reference to it. */
  decode(bytes: Uint8Array): unknown
}

/** The options of a shared bus that each thread sets for itself. */
export interface AttachBusOptions extends BusSettings {
  /** Replaces the built-in codec. Every thread must give the same one. */
  codec?: Codec
}

/** Options of `createSharedBus`. */
export interface SharedBusOptions extends RecordsOptions, AttachBusOptions {}

/** A bus in shared memory. A message is encoded when it is published, and each subscriber decodes its own copy. */
export interface SharedBus<Topics> extends Bus<Topics> {
  /** Returns a ticket to send to other threads, for `attachBus`. It can be used any number of times. */
  share(): Ticket<'bus'>
}

/**
 * Creates a bus that threads can share. To use it on another thread, send that thread a ticket from `bus.share()`.
 */
export function createSharedBus<Topics extends object = Record<string, unknown>>(
  options: SharedBusOptions = {},
): SharedBus<Topics> {
  const ports = portsOf(options)
  if ('size' in options) throw new TypeError('A shared bus is sized in bytes: give bytes in place of size')
  return open(createRecords(options, ports), options)
}

/** Returns the bus on this thread, given a ticket from `bus.share()`. */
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
