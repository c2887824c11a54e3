import { unlessAborted } from '../link/abort.js'
import type { Server } from '../link/server.js'
import { Publisher } from './publisher.js'

/** The most items to take from a ring or bus at once. */
export const WINDOW = 1024
/** Items are encoded ahead of their turn until they take this many bytes. */
const WINDOW_BYTES = 4 << 20

/** Where a message goes. Without an id it gets one that no other run uses. */
export interface Address {
  subject: string
  id?: string
  origin?: string
}

/** How a sender reads its items. A throw from `address` sets the item aside. */
export interface Reading<M> {
  address(item: M): Address
  message(item: M): unknown
}

interface Encoded<M> {
  item: M
  address: Address
  body: Uint8Array
}

/** Encodes items and stores them in order. It sets aside those that cannot be encoded or are too large. */
export class Sender<M> {
  readonly #publisher: Publisher
  readonly #run = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)
  #numbered = 0
  /** How many items have been stored or set aside. */
  settled = 0

  constructor(
    private readonly server: Server,
    private readonly reading: Reading<M>,
    private readonly signal: AbortSignal,
  ) {
    this.#publisher = new Publisher(server, signal)
  }

  /** Waits for the server, and throws unless a stream stores the subject. */
  open(subject: string): Promise<void> {
    return this.#publisher.open(subject)
  }

  /** Resolves when each item is stored or set aside. */
  async send(items: readonly M[]): Promise<void> {
    const { server, reading } = this
    for (let next = 0; next < items.length;) {
      const ready: Encoded<M>[] = []
      for (let bytes = 0; next < items.length && bytes < WINDOW_BYTES; next++) {
        const item = items[next]!
        let address: Address | undefined
        try {
          address = reading.address(item)
          const body = server.format.encode(reading.message(item))
          ready.push({ item, address, body })
          bytes += body.length
        } catch (error) {
          await this.#setAside(item, address?.subject ?? server.subject, error)
        }
      }
      for (const encoded of ready) await this.#store(encoded)
    }
  }

  close(): void {
    this.#publisher.close()
  }

  async #store({ item, address, body }: Encoded<M>): Promise<void> {
    const { subject, origin, id = `${this.#run}-${this.#numbered++}` } = address
    const misfit = await this.#publisher.store({
      subject,
      id,
      data: body,
      headers: (id) => this.server.format.headers(origin, id),
    })
    if (misfit) await this.#setAside(item, subject, misfit)
    else this.settled++
  }

  async #setAside(item: M, subject: string, error: unknown): Promise<void> {
    const outcome = this.server.setAside({
      direction: 'out',
      error,
      subject,
      message: this.reading.message(item),
    })
    await unlessAborted(Promise.resolve(outcome), this.signal)
    this.settled++
  }
}
