import type { MsgHdrs, NatsConnection } from '@nats-io/nats-core'
import type { WaitOptions } from '@ring/core'

/**
 * Encodes messages as the bodies of NATS messages, and decodes them. If either method throws, that message goes to
 * `onSetAside`.
 */
export interface NatsCodec {
  /** The codec's name. It is sent with each message, so that a reader with another codec does not misread it. */
  readonly name: string
  /** Encodes a message. Ring copies the result at once, so you may reuse its buffer. */
  encode(message: unknown): Uint8Array
  /** Decodes a message. Ring does not reuse `bytes`, so the message may keep a reference to it. */
  decode(bytes: Uint8Array): unknown
}

/** A report of a message that could not be read (`'in'`) or sent (`'out'`): a dead letter. */
export type SetAside =
  | {
      direction: 'in'
      error: unknown
      subject: string
      /** The message's sequence in the stream. */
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
      /**
       * The message or event. An event is valid only until `onSetAside` has finished. This is `undefined` for
       * messages that a bus overwrote.
       */
      message: unknown
    }

/** The options that `toNats`, `fromNats` and `bridgeBus` have in common. */
export interface NatsOptions {
  /** Your NATS connection. Ring never closes it. */
  connection: NatsConnection
  /** A subject without wildcards. A ring uses it as it is, and a bus uses `SUBJECT.TOPIC` for each topic. */
  subject: string
  /** The JetStream domain of the stream, if it differs from that of the server you are connected to. */
  domain?: string
  /** How to encode messages. Default: JSON. */
  codec?: NatsCodec
  /**
   * Called for each message that cannot be sent or read. Ring awaits it, and then skips the message. If it throws,
   * the link or graph fails instead. By default the report is logged with `console.error`.
   */
  onSetAside?: (report: SetAside) => unknown
  /** Called before each retry, when the server is down, slow or full. */
  onRetry?: (error: unknown) => void
}

/** The options for sending to NATS. */
export interface SendOptions {
  /**
   * Sends the waiting events together as one NATS message, called a pack. A busy sender is then many times faster,
   * but every reader must understand version 2 of the wire format. Default `false`.
   */
  pack?: boolean
}

/** The options for reading from NATS. */
export interface ReadOptions {
  /**
   * The stream to read, such as a mirror. `subject` is then the subject as that stream stores it. By default it
   * is the stream that takes what is published to `subject`.
   */
  stream?: string
  /** Reads a message that has no `Ring-Version` header as ordinary JSON. By default it goes to `onSetAside`. */
  acceptPlainJson?: boolean
}

/** A running transfer between NATS and a ring or bus. Disposing of it, as `await using` does, closes it. */
export interface Link extends AsyncDisposable {
  /**
   * Settles when the link has ended. It rejects with `FAILED`, or with the timeout or abort that ended a `close`.
   */
  readonly done: Promise<void>
  /**
   * Stops taking messages, and waits until those in progress are finished. A timeout or an abort gives up on them.
   */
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
