import type { SyncWaitOptions, WaitOptions } from '@ring/core'
import {
  checkFunction,
  checkObject,
  printIfExiting,
  type Broadcast,
  type PackedMessage,
} from '@ring/core/internal'
import { checkMessage, checkSelection, checkTopic } from './arguments.js'
import { Listeners } from './listeners.js'
import { BufferedPublisher } from './publisher.js'
import { BusSubscriber } from './subscriber.js'
import type { BusSettings } from './types.js'

/** All of a bus that does not depend on where its messages live. `Bus` gives it its types. */
export class TopicBus {
  readonly #broadcast: Broadcast
  readonly #listeners: Listeners

  constructor(broadcast: Broadcast, { onError }: BusSettings) {
    if (onError !== undefined) checkFunction('onError', onError)
    this.#broadcast = broadcast
    this.#listeners = new Listeners(broadcast, onError)
  }

  get [Symbol.toStringTag](): string {
    return 'RingBus'
  }

  get closed(): boolean {
    return this.#broadcast.closed
  }

  get missed(): number {
    return this.#listeners.missed
  }

  publish(topic: string, message: unknown, options?: WaitOptions): Promise<void> {
    try {
      return this.#broadcast.publish(this.#pack(topic, message), options)
    } catch (error) {
      return this.#broadcast.paced(() => Promise.reject(error))
    }
  }

  publishSync(topic: string, message: unknown, options?: SyncWaitOptions): void {
    this.#broadcast.publishSync(this.#pack(topic, message), options)
  }

  tryPublish(topic: string, message: unknown): boolean {
    return this.#broadcast.tryPublish(this.#pack(topic, message))
  }

  subscribe(selection: unknown, ...rest: unknown[]): BusSubscriber<unknown> {
    // Dropped in silence, it would leave a subscriber that nobody reads holding the ring.
    if (typeof rest[0] === 'function')
      throw new TypeError('subscribe takes no callback: use on(topic, listener)')
    const { topics, labelled } = checkSelection(selection)
    return new BusSubscriber(this.#broadcast.subscribe(topics, labelled ? { shape: envelope } : undefined))
  }

  on(selection: unknown, listener: (value: unknown) => unknown): () => void {
    const { topics, labelled } = checkSelection(selection)
    checkFunction('A listener', listener)
    return this.#listeners.add(topics, labelled, listener)
  }

  publisher(topic: string, options: { buffer?: number } = {}): BufferedPublisher<unknown> {
    checkTopic(topic)
    checkObject('options', options)
    return new BufferedPublisher(this.#broadcast, (message) => this.#pack(topic, message), options.buffer)
  }

  async flush(options?: WaitOptions): Promise<void> {
    await this.#broadcast.flush(options)
    await this.#listeners.dispatched()
  }

  flushSync(options?: SyncWaitOptions): void {
    printIfExiting(() => {
      this.#broadcast.flushSync(options)
      this.#listeners.checkDispatched()
    })
  }

  close(): void {
    this.#broadcast.close()
  }

  fail(cause: unknown): void {
    this.#broadcast.fail(cause)
  }

  #pack(topic: string, message: unknown): PackedMessage {
    return this.#broadcast.pack(checkTopic(topic), checkMessage(message))
  }
}

function envelope(message: unknown, topic: string): unknown {
  return { topic, message }
}
