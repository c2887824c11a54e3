import { RingError, type WaitOptions } from '@ring/core'
import {
  asyncDispose,
  checkWaitOptions,
  hasCode,
  hostScheduler,
  isError,
  setLimits,
} from '@ring/core/internal'
import type { Link } from './types.js'

/** One direction of a link. */
export interface Flow {
  /** Ends once it has finished, or as soon as it can after an abort. */
  run(signal: AbortSignal): Promise<void>
  /** Takes no more. */
  finish(): void
  /** What it would leave undone if it stopped now. */
  unfinished(): string
}

/** Runs flows together: the first to fail stops the rest. */
export class RunningLink implements Link {
  readonly done: Promise<void>
  readonly #flows: readonly Flow[]
  readonly #stopper = new AbortController()

  constructor(flows: readonly Flow[]) {
    this.#flows = flows
    const { signal } = this.#stopper
    const runs = flows.map((flow) => flow.run(signal).catch((cause: unknown) => this.#fail(cause)))
    this.done = Promise.all(runs).then(() => signal.throwIfAborted())
  }

  get [Symbol.toStringTag](): string {
    return 'RingLink'
  }

  async close(options: WaitOptions = {}): Promise<void> {
    checkWaitOptions(options)
    const { timeout = Infinity, signal } = options
    const abort = (reason: unknown): void => this.#stopper.abort(reason)
    const expire = (): void => {
      const left = this.#flows.map((flow) => flow.unfinished()).join('; ')
      this.#stopper.abort(
        new RingError(
          'TIMEOUT',
          `The link did not finish closing within ${timeout} ms, and was stopped: ${left}`,
        ),
      )
    }
    const clearLimits = setLimits(hostScheduler, timeout, signal, expire, abort)
    try {
      for (const flow of this.#flows) flow.finish()
      await this.done
    } finally {
      clearLimits()
    }
  }

  [asyncDispose](): Promise<void> {
    return this.close()
  }

  #fail(cause: unknown): void {
    const message = `The link to NATS failed${isError(cause) ? `: ${cause.message}` : ''}`
    this.#stopper.abort(hasCode(cause, 'FAILED') ? cause : new RingError('FAILED', message, { cause }))
  }
}
