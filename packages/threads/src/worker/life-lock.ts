/*
 * Knowing when a worker has really stopped, on hosts where `terminate()` does not say.
 *
 * Chromium lets a busy worker run for two seconds after `terminate()`, and Deno may let it run for good. All that time
 * it can write to its slots and commit. So the worker holds a Web Lock for life, and its parent asks for the same lock.
 * The host grants that only when the worker is gone, whoever ended it.
 */
import { keepAlive, realDelay } from '@ring/core/internal'

/** What is used of the host for Web Locks. */
interface LockHost {
  navigator?: { locks?: { request(name: string, options: object, granted: () => unknown): Promise<unknown> } }
  crypto: { randomUUID(): string }
  AbortController: new () => { signal: unknown; abort(): void }
}

const lockHost = (): LockHost => globalThis as unknown as LockHost

/** How many milliseconds a terminated worker is given to stop. It is well over Chromium's two seconds. */
const GRACE = 5000
/** The grace is counted in short timers, so that time in which this thread was blocked or frozen does not use it up. */
const TICK = 100

/**
 * Whether a `Worker` of `node:worker_threads` may report its 'exit' while it still runs. Deno's does, on `terminate()`.
 * Holding a lock also makes Deno interrupt such a worker.
 */
export function exitComesEarly(): boolean {
  return 'Deno' in globalThis
}

/** Takes a lock for as long as this thread lives, and gives its name. Gives `undefined` if the host has none to give. */
export function holdLifeLock(): Promise<string | undefined> {
  const { navigator, crypto } = lockHost()
  const taken = new Promise<string | undefined>((resolve, reject) => {
    if (!navigator?.locks) return resolve(undefined)
    const name = `@ring/worker ${crypto.randomUUID()}`
    navigator.locks.request(name, {}, () => new Promise(() => resolve(name))).catch(reject)
  })
  // A host refuses locks to some origins. The parent then goes by the time.
  return taken.catch(() => undefined)
}

/** A parent's watch on one worker's lock. */
export class LifeWatch {
  /** Whether the worker is known to hold its lock. It is not if it has none, or this thread may not ask for it. */
  #held = false
  #released = false
  readonly #abort = new (lockHost().AbortController)()
  #stopWaiting: (() => void) | undefined
  #onStopped: (() => void) | undefined

  /** `onReleased` is called if the lock is released before anyone has called `awaitStop`. */
  constructor(lock: string | undefined, onReleased?: () => void) {
    const locks = lockHost().navigator?.locks
    if (lock === undefined || !locks) return
    this.#held = true
    const granted = (): void => {
      this.#released = true
      ;(this.#onStopped ?? onReleased)?.()
    }
    locks.request(lock, { signal: this.#abort.signal }, granted).catch(() => (this.#held = false))
  }

  /**
   * Call it once the worker has been terminated. It calls back when the lock is released, or else after the grace.
   * A worker that still holds its lock then is `stillRunning`. A worker without a lock is taken to have stopped.
   */
  awaitStop(callback: (stillRunning: boolean) => void): void {
    if (this.#released) return callback(false)
    if (this.#onStopped) return
    this.#onStopped = () => callback(false)
    // Only a timer in the background is sure to take its full time, so the process is held separately.
    const letGo = keepAlive()
    const wait = (left: number): void => {
      if (left <= 0) return callback(this.#held)
      const cancel = realDelay(TICK, () => wait(left - TICK), true)
      this.#stopWaiting = () => (cancel(), letGo())
    }
    wait(GRACE)
  }

  close(): void {
    this.#stopWaiting?.()
    if (!this.#released) this.#abort.abort()
  }
}
