import { startTimer } from './timer.js'

/** Lets loops sleep until something changes. A wait leaves nothing behind. */
export class Condition {
  readonly #sleepers = new Set<() => void>()

  /** Resolves at the next `notify`, or after `ms`. */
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

  notify(): void {
    for (const wake of this.#sleepers) wake()
  }
}
