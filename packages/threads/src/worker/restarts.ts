import { deferred, hostScheduler, onAbort, type Signal } from '@ring/core/internal'
import { because, host, messageOf } from './protocol.js'

/** The second argument of `onRestart`. */
export interface RestartContext {
  /** The stage's name. */
  readonly name: string
  /** How many times the stage's worker has been replaced, counting this one. */
  readonly restarts: number
  /**
   * The sequence of the event that the worker was handling when it died, or `undefined` if that is not known. It is
   * known only when a replacement dies while it repeats the previous worker's batch, one event at a time.
   */
  readonly sequence: number | undefined
}

export type OnRestart = (error: unknown, context: RestartContext) => unknown

/** Counts one stage's restarts against its limit. */
export class RestartBudget {
  total = 0
  /** When each restart within the window happened, oldest first. It stays empty unless the window can matter. */
  readonly #times: number[] = []
  readonly #slides: boolean

  constructor(
    private readonly limit: number,
    private readonly window: number,
  ) {
    this.#slides = window < Infinity && limit > 0 && limit < Infinity
  }

  /** Whether a worker that died now would be replaced. */
  get hasRoom(): boolean {
    if (!this.#slides) return this.total < this.limit
    const since = hostScheduler.now() - this.window
    while (this.#times.length > 0 && this.#times[0]! <= since) this.#times.shift()
    return this.#times.length < this.limit
  }

  /**
   * Whether a worker that starts now could be replaced, whenever it dies. A worker that could not fails the ring itself.
   * With a window the answer depends on the time of the death, so the worker must leave the decision to this thread.
   */
  get mayHaveRoom(): boolean {
    return this.#slides || this.hasRoom
  }

  spend(): void {
    this.total++
    if (this.#slides) this.#times.push(hostScheduler.now())
  }
}

/** The default `onRestart`. */
export function logRestart(error: unknown, { name, restarts, sequence }: RestartContext): void {
  const where = sequence === undefined ? '' : ` at sequence ${sequence}`
  log(`Worker ${JSON.stringify(name)} failed${where} and is being replaced (restart ${restarts}):`, error)
}

/**
 * Calls `onRestart` and gives its answer. If it throws, this rejects with both errors. Once `signal` is aborted,
 * this stops waiting and gives `undefined`, since `onRestart` may itself be waiting for the graph to halt.
 */
export async function askOnRestart(
  onRestart: OnRestart,
  error: unknown,
  context: RestartContext,
  signal: Signal,
): Promise<unknown> {
  const answer = deferred<unknown>()
  let waiting = true
  const stopListening = onAbort(signal, () => {
    waiting = false
    answer.resolve(undefined)
  })
  new Promise((resolve) => resolve(onRestart(error, context))).then(answer.resolve, (thrown: unknown) => {
    const what = `Worker ${JSON.stringify(context.name)} failed (${messageOf(error) ?? 'no message'})`
    const { message } = because(`${what}, and then its onRestart threw`, thrown)
    const both = new AggregateError([error, thrown], message, { cause: thrown })
    if (waiting) answer.reject(both)
    // The stage has ended, so no call is left to reject with this.
    else log('After its stage had stopped:', both)
  })
  try {
    return await answer.promise
  } finally {
    stopListening()
  }
}

function log(text: string, error: unknown): void {
  // The text holds a name that the application chose, so it must not be read as a format.
  host().console.error('%s', `@ring/threads: ${text}`, error)
}
