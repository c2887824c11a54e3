import { AsyncResource } from 'node:async_hooks'
import nodeTimers from 'node:timers'
import nodePromises from 'node:timers/promises'
import { show } from '../arguments.js'
import type { Method, Patches } from './patches.js'

/** Where an explorer keeps the timers of a schedule until it fires them. */
export interface TimerQueue {
  /** Starts a timer, or starts it again. */
  start(timer: Timer): void
  cancel(id: number): void
}

/** An interval this long that does nothing is only there to keep the process alive. */
const KEEP_ALIVE_MS = 3_600_000
const EMPTY_FUNCTION = /^[^{]*\{\s*\}$/
/** Far from the ids of real timers. */
const FIRST_ID = 2 ** 30
let lastId = FIRST_ID

/** What `setTimeout`, `setInterval` and `setImmediate` return to code under test. */
export class Timer {
  readonly #id = ++lastId
  readonly #queue: TimerQueue
  readonly #callback: () => void
  readonly #context = new AsyncResource('VirtualTimer', { requireManualDestroy: true })
  #referenced = true
  #closed = false

  constructor(
    queue: TimerQueue,
    callback: () => void,
    /** `undefined` for an immediate. */
    readonly ms: number | undefined,
    readonly repeats: boolean,
  ) {
    this.#queue = queue
    this.#callback = callback
  }

  get id(): number {
    return this.#id
  }

  /** Runs the callback in the async context of the call that gave it. */
  fire(): void {
    if (this.repeats) this.#queue.start(this)
    this.#context.runInAsyncScope(this.#callback)
  }

  ref(): this {
    this.#referenced = true
    return this
  }

  unref(): this {
    this.#referenced = false
    return this
  }

  hasRef(): boolean {
    return this.#referenced
  }

  refresh(): this {
    if (!this.#closed) this.#queue.start(this)
    return this
  }

  close(): this {
    this.#closed = true
    this.#queue.cancel(this.#id)
    return this
  }

  [Symbol.dispose](): void {
    this.close()
  }

  [Symbol.toPrimitive](): number {
    return this.#id
  }
}

/** The options of `node:timers/promises`. */
type Options = { signal?: AbortSignal; ref?: boolean } | undefined

/** Replaces the host's timers. A caller for whom `current` gives no queue gets the real ones. */
export function installTimers(patches: Patches, current: () => TimerQueue | undefined): void {
  function virtual(
    owners: object[],
    key: string,
    make: (queue: TimerQueue, args: unknown[]) => unknown,
  ): void {
    for (const owner of owners) {
      patches.intercept(owner, key, (real, self, args) => {
        const queue = current()
        return queue ? make(queue, args) : Reflect.apply(real, self, args)
      })
    }
  }

  // `promisify(setTimeout)` reads its result from `node:timers/promises`, so it needs no patch of its own.
  const hosts = [globalThis, nodeTimers]
  virtual(hosts, 'setTimeout', (queue, [run, ms, ...args]) => start(queue, run, args, delay(ms)))
  virtual(hosts, 'setInterval', (queue, [run, ms, ...args]) => start(queue, run, args, delay(ms), true))
  virtual(hosts, 'setImmediate', (queue, [run, ...args]) => start(queue, run, args, undefined))
  for (const owner of hosts) {
    for (const key of ['clearTimeout', 'clearInterval', 'clearImmediate']) {
      patches.intercept(owner, key, (real, self, [timer]) => {
        if (timer instanceof Timer) timer.close()
        else if (typeof timer !== 'object' && Number(timer) > FIRST_ID) current()?.cancel(Number(timer))
        else real.call(self, timer)
      })
    }
  }

  virtual([nodePromises], 'setTimeout', (queue, [ms, value, options]) =>
    promised(queue, delay(ms), value, options as Options),
  )
  virtual([nodePromises], 'setImmediate', (queue, [value, options]) =>
    promised(queue, undefined, value, options as Options),
  )
  virtual([nodePromises], 'setInterval', (queue, [ms, value, options]) =>
    ticks(queue, delay(ms), value, options as Options),
  )
  virtual([nodePromises.scheduler], 'wait', (queue, [ms, options]) =>
    promised(queue, delay(ms), undefined, options as Options),
  )
  virtual([nodePromises.scheduler], 'yield', (queue) => promised(queue, undefined, undefined, undefined))
  virtual([AbortSignal], 'timeout', (queue, [ms]) => {
    const controller = new AbortController()
    const reason = new DOMException('The operation was aborted due to timeout', 'TimeoutError')
    start(queue, () => controller.abort(reason), [], delay(ms)).unref()
    return controller.signal
  })
}

/** Node's rule for a timer's delay. */
function delay(ms: unknown): number {
  return Number(ms) >= 1 && Number(ms) < 2 ** 31 ? Math.trunc(Number(ms)) : 1
}

function start(
  queue: TimerQueue,
  run: unknown,
  args: unknown[],
  ms: number | undefined,
  repeats = false,
): Timer {
  if (typeof run !== 'function') {
    throw new TypeError(`A timer's callback must be a function, but is ${show(run)}.`)
  }
  const timer: Timer = new Timer(queue, () => (run as Method).apply(timer, args), ms, repeats)
  const keepsAlive = repeats && ms! >= KEEP_ALIVE_MS && EMPTY_FUNCTION.test(String(run))
  if (!keepsAlive) queue.start(timer)
  return timer
}

function aborted(signal: AbortSignal): Error {
  const error = new Error('The operation was aborted', { cause: signal.reason })
  return Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' })
}

function promised(
  queue: TimerQueue,
  ms: number | undefined,
  value: unknown,
  options: Options,
): Promise<unknown> {
  const { signal, ref = true } = options ?? {}
  if (signal?.aborted) return Promise.reject(aborted(signal))
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      timer.close()
      reject(aborted(signal!))
    }
    const fire = (): void => {
      signal?.removeEventListener('abort', abort)
      resolve(value)
    }
    const timer = start(queue, fire, [], ms)
    if (!ref) timer.unref()
    signal?.addEventListener('abort', abort, { once: true })
  })
}

/** The `setInterval` of `node:timers/promises`, which keeps count of the ticks that its reader is behind. */
async function* ticks(queue: TimerQueue, ms: number, value: unknown, options: Options): AsyncGenerator {
  const { signal, ref = true } = options ?? {}
  let unread = 0
  let wake = (): void => {}
  const abort = (): void => {
    timer.close()
    wake()
  }
  const tick = (): void => {
    unread++
    wake()
  }
  const timer = start(queue, tick, [], ms, true)
  if (!ref) timer.unref()
  signal?.addEventListener('abort', abort)
  try {
    while (!signal?.aborted) {
      if (unread === 0) await new Promise<void>((resolve) => (wake = resolve))
      for (; unread > 0; unread--) yield value
    }
    throw aborted(signal)
  } finally {
    timer.close()
    signal?.removeEventListener('abort', abort)
  }
}
