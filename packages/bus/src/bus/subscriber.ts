import type { SyncWaitOptions, WaitOptions } from '@ring/core'
import { dispose, type Subscription } from '@ring/core/internal'
import type { Subscriber } from './types.js'

export class BusSubscriber<T> implements Subscriber<T> {
  readonly #subscription: Subscription<T>

  constructor(subscription: Subscription<T>) {
    this.#subscription = subscription
  }

  get [Symbol.toStringTag](): string {
    return 'RingSubscriber'
  }

  get missed(): number {
    return this.#subscription.missed
  }

  recv(options?: WaitOptions): Promise<T> {
    return this.#subscription.recv(options)
  }

  recvSync(options?: SyncWaitOptions): T {
    return this.#subscription.recvSync(options)
  }

  tryRecv(): T | undefined {
    return this.#subscription.tryRecv()
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T, undefined> {
    return new MessageIterator(this.#subscription)
  }

  toReadableStream(): ReadableStream<T> {
    const subscription = this.#subscription
    let cancelled = false
    return new ReadableStream<T>(
      {
        async pull(controller) {
          try {
            const { value, done } = await subscription.next()
            if (cancelled) return
            if (done) controller.close()
            else controller.enqueue(value)
          } catch (error) {
            // A stream that has failed is never read again.
            subscription.close()
            throw error
          }
        },
        cancel() {
          cancelled = true
          subscription.close()
        },
      },
      { highWaterMark: 0 },
    )
  }

  close(): void {
    this.#subscription.close()
  }

  [dispose](): void {
    this.close()
  }
}

/** Not a generator, which would cost two more promises a message, and keep the last one alive. */
class MessageIterator<T> implements AsyncIterableIterator<T, undefined> {
  constructor(private readonly subscription: Subscription<T>) {}

  get [Symbol.toStringTag](): string {
    return 'RingSubscriberIterator'
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.subscription.next()
  }

  return(): Promise<IteratorResult<T, undefined>> {
    this.subscription.close()
    return Promise.resolve({ value: undefined, done: true })
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}
