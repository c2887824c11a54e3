import type { NatsConnection } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { unlessAborted } from './abort.js'
import { Condition } from './condition.js'
import { isPassing } from './errors.js'
import type { NatsOptions } from './types.js'

/** The pause before a retry doubles between these, in milliseconds. */
const FIRST_PAUSE = 20
const LONGEST_PAUSE = 1000
/** How many times in a row a failed check is doubted. The pauses add up to at least two seconds. */
const DOUBTS = 7

/** The pauses between the tries of one operation. */
export class Retry {
  #failures = 0

  constructor(
    private readonly server: { connection: NatsConnection; onRetry: NatsOptions['onRetry'] },
    private readonly signal: AbortSignal,
  ) {}

  /** Pauses after a failure, or throws if another try cannot help. */
  async after(error: unknown): Promise<void> {
    this.#checkOpen(error)
    if (!isPassing(error)) throw error
    await this.#pause(error)
  }

  /**
   * Like `after`, but first runs a check that the stream or durable is still fit for use. A server that is
   * starting can deny knowing either, so the check's error is thrown only if it keeps coming.
   */
  async afterChecking(error: unknown, check: () => Promise<unknown>): Promise<void> {
    this.#checkOpen(error)
    for (let doubts = 0; ; doubts++) {
      try {
        await unlessAborted(check(), this.signal)
        break
      } catch (finding) {
        this.#checkOpen(error)
        if (isPassing(finding)) break
        if (doubts === DOUBTS) throw finding
        await this.#pause(finding)
      }
    }
    await this.after(error)
  }

  #checkOpen(cause: unknown): void {
    this.signal.throwIfAborted()
    const { connection } = this.server
    if (connection.isClosed() || connection.isDraining()) {
      const remedy = 'close it last, and connect with maxReconnectAttempts: -1 to outlast a long outage'
      throw new RingError('FAILED', `The NATS connection has closed: ${remedy}`, { cause })
    }
  }

  async #pause(error: unknown): Promise<void> {
    this.server.onRetry?.(error)
    const changed = new Condition()
    const pause = changed.wait(Math.min(FIRST_PAUSE * 2 ** this.#failures++, LONGEST_PAUSE))
    await unlessAborted(pause, this.signal).finally(() => changed.notify())
  }
}
