import { RingError, type WaitOptions } from '@ring/core'
import { checkFunction, checkOptions } from '../../bus/arguments.js'
import { asyncDispose, isError } from '@ring/core/internal'
import { hasCode } from './server.js'
import type { Link } from './types.js'

/** The longest delay that a timer can take, in milliseconds. */
const LONGEST_TIMER = 2 ** 31 - 1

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

  async close(options: WaitOptions = {}): Promise<void> {
    checkOptions(options)
    const { timeout = Infinity, signal } = options
    if (!(typeof timeout === 'number' && timeout >= 0)) {
      throw new RangeError(`timeout must be 0 or more milliseconds, got ${String(timeout)}`)
    }
    if (signal !== undefined) checkFunction('signal.addEventListener', signal?.addEventListener)
    if (signal?.aborted) throw signal.reason
    const abort = (): void => this.#stopper.abort(signal?.reason)
    const expire = (): void => {
      const left = this.#flows.map((flow) => flow.unfinished()).join('; ')
      this.#stopper.abort(new RingError('TIMEOUT', `The link was given up after ${timeout} ms: ${left}`))
    }
    // Taken now, since a timer can be cleared only by the partner of the function that set it.
    const clear = clearTimeout
    const timer = timeout <= LONGEST_TIMER ? setTimeout(expire, timeout) : undefined
    signal?.addEventListener('abort', abort)
    try {
      for (const flow of this.#flows) flow.finish()
      await this.done
    } finally {
      clear(timer)
      signal?.removeEventListener('abort', abort)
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
