import type { MsgHdrs, NatsConnection } from '@nats-io/nats-core'
import type { WaitOptions } from '@ring/core'

/** Turns messages into the bodies of NATS messages, and back. Either method throws to refuse one. */
export interface NatsCodec {
  /** Travels with each message, so that a reader with another codec does not misread it. */
  readonly name: string
  /** The bytes are copied at once, so they may be reused. */
  encode(message: unknown): Uint8Array
  /** The bytes are its own, so the message may keep them. */
  decode(bytes: Uint8Array): unknown
}

/** A message that could not be passed on. */
export type SetAside =
  | {
      direction: 'in'
      error: unknown
      subject: string
      /** Its place in the stream. */
      sequence: number
      headers: MsgHdrs | undefined
      /** The body of the message, or of the one event if there is an `index`. */
      data: Uint8Array
      /** The event's place in its pack, if only that event is set aside. */
      index?: number
    }
  | {
      direction: 'out'
      error: unknown
      subject: string
      /** An event is valid until `onSetAside` settles. It is `undefined` for messages that a bus overwrote. */
      message: unknown
    }

/** What every join to NATS takes. */
export interface NatsOptions {
  /** The application's connection, which is never closed here. */
  connection: NatsConnection
  /** A subject without wildcards. A ring uses it as it is; a bus adds one token for each topic. */
  subject: string
  /** The JetStream domain of the stream, if it is not that of the server which the connection goes to. */
  domain?: string
  /** Replaces JSON. */
  codec?: NatsCodec
  /**
   * Is given each message that cannot be passed on, and is awaited before the message is given up. If it
   * throws, the join fails instead. By default the message is reported with `console.error`.
   */
  onSetAside?: (report: SetAside) => unknown
  /** Is told each time the server is absent, late or full, before another try. */
  onRetry?: (error: unknown) => void
}

/** What every join that sends to NATS takes. */
export interface SendOptions {
  /**
   * Sends the events that are waiting as one NATS message, in version 2 of the wire format. That is many times
   * faster, but every reader must know version 2. Default `false`.
   */
  pack?: boolean
}

/** What every join that reads from NATS takes. */
export interface ReadOptions {
  /**
   * The stream to read, such as a mirror. `subject` is then the subject as that stream stores it. By default it
   * is the stream that takes what is published to `subject`.
   */
  stream?: string
  /** Reads a message that has no `Ring-Version` header as ordinary JSON, instead of setting it aside. */
  acceptPlainJson?: boolean
}

/** A running join to NATS. Disposing of it closes it. */
export interface Link extends AsyncDisposable {
  /** Settles when it has ended. It rejects with `FAILED`, or with whatever cut a `close` short. */
  readonly done: Promise<void>
  /** Takes no more, and finishes what it holds. A timeout or an abort gives up the rest. */
  close(options?: WaitOptions): Promise<void>
}

/** The part of Standard Schema, version 1, that checks a value and gives a `T`. */
export interface Schema<T> {
  readonly '~standard': { validate(value: unknown): Checked<T> | PromiseLike<Checked<T>> }
}

type Checked<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}
