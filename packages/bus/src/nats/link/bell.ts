import { startTimer } from './timer.js'

/** Lets loops sleep until something changes. A wait leaves nothing behind. */
export class Bell {
  readonly #sleepers = new Set<() => void>()

  /** Resolves at the next ring, or after `ms`. */
  wait(ms = Infinity): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        cancel?.()
        this.#sleepers.delete(wake)
        resolve()
      }
      const cancel = ms < Infinity ? startTimer(ms, wake) : undefined
      this.#sleepers.add(wake)
    })
  }

  ring(): void {
    for (const wake of this.#sleepers) wake()
  }
}

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function unlessAborted<T>(work: PromiseLike<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    else signal.addEventListener('abort', abort)
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort))
  })
}
