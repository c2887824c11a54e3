import { unlessAborted } from '../link/abort.js'
import type { Server } from '../link/server.js'
import { bytesOfBody, packedSize, type Body } from '../wire/pack.js'
import { Publisher } from './publisher.js'

/** The most items to take from a ring or bus at once. */
export const WINDOW = 1024
/** Items are encoded ahead of their turn until they take this many bytes. */
const WINDOW_BYTES = 4 << 20
/** The most bytes in a pack of several items. Larger packs are no faster, and are harder for readers to share. */
const PACK_BYTES = 256 << 10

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
  body: Body
}

/** Encodes items and stores them in order. It sets aside those that cannot be encoded or are too large. */
export class Sender<M> {
  readonly #publisher: Publisher
  /** Always 13 characters, so that the size of a message does not depend on chance. */
  readonly #run = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36).padStart(13, '0')
  #numbered = 0
  /** Halves when a pack is too large, and then grows back. */
  #packBytes = PACK_BYTES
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
  async open(subject: string): Promise<void> {
    await this.#publisher.open(subject)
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
      for (let at = 0; at < ready.length;) at += await this.#store(this.#groupAt(ready, at))
    }
  }

  close(): void {
    this.#publisher.close()
  }

  /** The items for the next message: one, or as many for the same subject as fit a pack. */
  #groupAt(ready: readonly Encoded<M>[], start: number): Encoded<M>[] {
    const { address, body } = ready[start]!
    // A quarter is left for the headers.
    let room = this.server.packs ? Math.min(this.#packBytes, this.#publisher.roomForPack * 0.75) : 0
    room -= packedSize(body)
    let end = start + 1
    for (
      ;
      end < Math.min(ready.length, start + WINDOW) && ready[end]!.address.subject === address.subject;
      end++
    ) {
      room -= packedSize(ready[end]!.body)
      if (room < 0) break
    }
    return ready.slice(start, end)
  }

  /** Sends a group as one message, and gives how many items that settled: all, or none if it must be smaller. */
  async #store(group: readonly Encoded<M>[]): Promise<number> {
    const { format, packs } = this.server
    const { item, address, body } = group[0]!
    const { subject, origin, id = `${this.#run}-${this.#numbered++}` } = address
    const bodies = group.map(({ body }) => body)
    const misfit = await this.#publisher.store({
      subject,
      id,
      data: packs ? format.pack(bodies) : bytesOfBody(body),
      divisible: group.length > 1,
      headers: (id) => format.headers(origin, id, packs ? group.length : undefined),
    })
    if (!misfit) {
      this.settled += group.length
      this.#packBytes = Math.min(PACK_BYTES, this.#packBytes * 1.25)
    } else if (group.length === 1) await this.#setAside(item, subject, misfit)
    else {
      this.#packBytes = bodies.reduce((sum, each) => sum + packedSize(each), 0) / 2
      return 0
    }
    return group.length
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
