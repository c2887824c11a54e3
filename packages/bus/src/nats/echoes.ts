import { hasCode } from '@ring/core/internal'
import type { Subscriber } from '../bus/types.js'
import { subscribe, type AnyBus, type Labelled } from './topics.js'

/** Gives a bus the cursor that it does not show: a subscriber that runs ahead of a reader, and only counts. */
class Scout {
  readonly #subscriber: Subscriber<unknown>
  #read = 0

  constructor(bus: AnyBus, topics: ReadonlySet<string>) {
    this.#subscriber = subscribe(bus, topics)
  }

  /** How many messages its topics have had. */
  count(): number {
    try {
      while (this.#subscriber.tryRecv() !== undefined) this.#read++
    } catch (error) {
      if (!hasCode(error, 'CLOSED')) throw error
    }
    return this.#read + this.#subscriber.missed
  }

  close(): void {
    this.#subscriber.close()
  }
}

/** Stands for -0 in a `Map`, which would take it for 0. */
const MINUS_ZERO = Symbol()

/**
 * Recognises, among what a bridge reads from its bus, the messages that it put there itself.
 *
 * A bus does not say who published, and an equal local message may be waiting unread. So the echo is the
 * first equal message after those that a scout had counted before it was published.
 */
export class Echoes {
  /** By topic and fingerprint: for each echo to come, how many messages are known to be ahead of it. */
  readonly #due = new Map<string, Map<unknown, number[]>>()
  #missed = 0
  #closed = false
  readonly #scout: Scout

  /** `topics` are those of the bridge's reader. A fingerprint is equal for a message and its delivery. */
  constructor(
    bus: AnyBus,
    topics: ReadonlySet<string>,
    private readonly fingerprint: (message: unknown) => unknown,
  ) {
    this.#scout = new Scout(bus, topics)
  }

  /** Call it after each read, so that the scout holds no slot that the reader does not. */
  keepUp(): void {
    this.#scout.count()
  }

  /** Notes a message that is about to be published. Gives the undo, for when that fails. */
  expect(topic: string, message: unknown): () => void {
    if (this.#closed) return () => {}
    const key = this.#keyOf(message)
    const byKey = this.#due.get(topic) ?? new Map<unknown, number[]>()
    const places = byKey.get(key) ?? []
    this.#due.set(topic, byKey.set(key, places))
    places.push(this.#scout.count())
    return () => {
      places.pop()
      this.#prune(topic, key)
    }
  }

  /** Whether a message is an echo, given how many the reader has read and missed before it. */
  matches({ topic, message }: Labelled, read: number, missed: number): boolean {
    const place = read + missed
    if (missed > this.#missed) this.#forgetBefore(place)
    this.#missed = missed
    const byKey = this.#due.get(topic)
    if (!byKey) return false
    let key
    try {
      key = this.#keyOf(message)
    } catch {
      // It cannot have come over the wire, and the sender will report it.
      return false
    }
    const places = byKey.get(key)
    if (!places || places[0]! > place) return false
    places.shift()
    this.#prune(topic, key)
    return true
  }

  close(): void {
    this.#closed = true
    this.#scout.close()
  }

  /** An echo that was overwritten never comes, and must not swallow an equal local message. */
  #forgetBefore(place: number): void {
    for (const [topic, byKey] of this.#due) {
      for (const [key, places] of byKey) {
        while (places.length > 0 && places[0]! < place) places.shift()
        this.#prune(topic, key)
      }
    }
  }

  #prune(topic: string, key: unknown): void {
    const byKey = this.#due.get(topic)
    if (byKey?.get(key)?.length === 0) byKey.delete(key)
    if (byKey?.size === 0) this.#due.delete(topic)
  }

  #keyOf(message: unknown): unknown {
    return Object.is(message, -0) ? MINUS_ZERO : this.fingerprint(message)
  }
}
