import { startTimer } from './timer.js'

/** Lets loops sleep until something changes. A wait leaves nothing behind. */
export class Condition {
  readonly #sleepers = new Set<(notified: boolean) => void>()

  /** Resolves with `true` at the next `notify`, or with `false` after `ms`. */
  wait(ms = Infinity): Promise<boolean> {
    return new Promise((resolve) => {
      const wake = (notified: boolean): void => {
        cancel?.()
        this.#sleepers.delete(wake)
        resolve(notified)
      }
      const cancel = ms < Infinity ? startTimer(ms, () => wake(false)) : undefined
      this.#sleepers.add(wake)
    })
  }

  notify(): void {
    for (const wake of this.#sleepers) wake(true)
  }
}
