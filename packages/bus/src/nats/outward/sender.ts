import { unlessAborted } from '../link/abort.js'
import { apiCode, named, type Server } from '../link/server.js'
import { fly, type Letter } from './flight.js'

/** The most messages in flight, and the bytes after which no more are added. */
export const WINDOW = 1024
const WINDOW_BYTES = 4 << 20

/** JetStream's errors for a message, and for its headers. */
const TOO_LARGE = [10054, 10097]

/** Where a message goes. Without an id it gets one that no other run uses. */
export interface Address {
  subject: string
  id?: string
  origin?: string
}

type ItemLetter<M> = Letter & { readonly item: M }

/** How a sender reads its items. A throw from `address` sets the item aside. */
export interface Reading<M> {
  address(item: M): Address
  message(item: M): unknown
}

/**
 * Stores messages in order, each once: each flight starts where the last one's stored prefix ends. Another
 * publisher's message cuts a flight short too, which costs only a resend, so flights shrink to what gets through.
 */
export class Sender<M> {
  readonly #server: Server
  readonly #reading: Reading<M>
  readonly #signal: AbortSignal
  readonly #run = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)
  #numbered = 0
  #widest = WINDOW
  #width = WINDOW
  #failures = 0
  /** The client forgets this while it reconnects. */
  #maxPayload = Infinity
  /** How many items have been stored or set aside. */
  settled = 0

  constructor(server: Server, reading: Reading<M>, signal: AbortSignal) {
    this.#server = server
    this.#reading = reading
    this.#signal = signal
  }

  /** Waits for the server, and throws unless a stream stores the subject. */
  async open(subject: string): Promise<void> {
    const { num_replicas: replicas } = await this.#server.streamOf(subject, this.#signal)
    // A replicated stream notes an id before it checks the chain, and would take a resend for a duplicate.
    this.#width = this.#widest = replicas > 1 ? 1 : WINDOW
  }

  /** Resolves when each item is stored or set aside. */
  async send(items: readonly M[]): Promise<void> {
    for (let next = 0; next < items.length;) {
      const letters: ItemLetter<M>[] = []
      for (let bytes = 0; next < items.length && bytes < WINDOW_BYTES; next++) {
        const item = items[next]!
        let address: Address | undefined
        try {
          address = this.#reading.address(item)
          const { subject, id = `${this.#run}-${this.#numbered++}`, origin } = address
          const data = this.#server.format.encode(this.#reading.message(item))
          letters.push({ item, subject, id, origin, data })
          bytes += data.length
        } catch (error) {
          await this.#setAside(item, address?.subject ?? this.#server.subject, error)
        }
      }
      while (letters.length > 0) await this.#fly(letters)
    }
  }

  /** Sends the first of the letters, and removes those that are settled. */
  async #fly(letters: ItemLetter<M>[]): Promise<void> {
    this.#signal.throwIfAborted()
    const limit = (this.#maxPayload = this.#server.connection.info?.max_payload ?? this.#maxPayload)
    const flight = letters.slice(0, this.#width)
    const oversized = flight.findIndex(({ data }) => data.length > limit)
    const { item, subject, data } = letters[0]!
    try {
      if (oversized === 0) {
        const rule = `A message must fit the server's max_payload of ${limit} bytes`
        throw new RangeError(`${rule}, got ${data.length}: split it, or raise the limit`)
      }
      if (oversized > 0) flight.length = oversized
      const stored = await fly(this.#server, flight, this.#signal)
      letters.splice(0, stored)
      this.settled += stored
      this.#failures = 0
      this.#width = Math.min(this.#widest, Math.max(stored * 2, stored === flight.length ? this.#width : 0))
    } catch (error) {
      if (
        oversized === 0 ||
        TOO_LARGE.includes(apiCode(error) as number) ||
        named(error, 'InvalidArgumentError')
      ) {
        letters.shift()
        return this.#setAside(item, subject, error)
      }
      this.#width = 1
      await this.#server.backOff(error, this.#failures++, this.#signal)
      if (named(error, 'NoResponders')) await this.open(subject)
    }
  }

  async #setAside(item: M, subject: string, error: unknown): Promise<void> {
    const outcome = this.#server.setAside({
      direction: 'out',
      error,
      subject,
      message: this.#reading.message(item),
    })
    await unlessAborted(Promise.resolve(outcome), this.#signal)
    this.settled++
  }
}
