import { AsyncResource } from 'node:async_hooks'
import { BroadcastChannel, MessagePort } from 'node:worker_threads'
import type { Patches } from './patches.js'
import { isOwnTimer, realNow, realSleep, realTurn } from './real.js'

/** Node's types of async resource that run in an order that the language fixes. */
export const MICROTASKS: ReadonlySet<string> = new Set(['PROMISE', 'TickObject', 'Microtask'])
/** The types that call nothing back: the first `console.log` opens the standard streams. */
const INERT = /^(TTYWRAP|PIPEWRAP|SIGNALWRAP|ELDHISTOGRAM|DIRHANDLE|BLOBREADER)$/
/** The types that call back exactly once. */
const REQUESTS = /^(FSREQ|FILEHANDLECLOSEREQ|GET\w+REQWRAP|QUERYWRAP)|REQUEST$/

const THREAD_POOL = "a job in Node's thread pool"
const DESCRIPTIONS: [RegExp, string][] = [
  [/^(Timeout|Immediate)$/, 'a real timer (through a function that was saved before the search)'],
  [/^(FS|FILE|STAT)/, 'file I/O'],
  [/^(TCP|UDP|DNS|HTTP|TLS|GET|QUERY|PIPE|WRITE|SHUTDOWN)/, 'network or stream I/O'],
  [/^MESSAGEPORT$/, 'a message port'],
  [/^(WORKER|PROCESSWRAP)/, 'a worker or a child process'],
  [/^ZLIB$|REQUEST$/, THREAD_POOL],
]

/** Real milliseconds to wait for work that is known to be under way, and for any that may have gone unnoticed. */
const LONG_WAIT_MS = 3000
const SHORT_WAIT_MS = 50

/** Notices async work that the checker does not control, such as I/O, and waits for it in real time. */
export class OutsideWork {
  /** A sentence for the report about each kind that was met. */
  readonly gaps = new Set<string>()
  /** Resources made in this step. Only once the step is over can they be told from those of a `Sync` call. */
  private fresh: { id: number; type: string; resource: object }[] = []
  /** The ids of the requests that have not called back, and promises that have not settled. */
  private readonly pending = new Set<unknown>()

  /** Whether `settle` has anything to do. */
  get active(): boolean {
    return this.fresh.length > 0 || this.gaps.size > 0
  }

  reset(): void {
    this.fresh = []
    if (this.gaps.size > 0) this.gaps.clear()
    if (this.pending.size > 0) this.pending.clear()
  }

  note(what: string): void {
    this.gaps.add(`The code uses ${what}, which is async work outside the checker's control.`)
  }

  /** For the `init` of an async hook. */
  created(id: number, type: string, resource: object): void {
    if (MICROTASKS.has(type) || isOwnTimer() || resource instanceof AsyncResource || INERT.test(type)) return
    this.fresh.push({ id, type, resource })
    if (REQUESTS.test(type)) this.pending.add(id)
  }

  /** For the `before` of an async hook. */
  called(id: number): void {
    if (this.pending.size > 0) this.pending.delete(id)
  }

  /** Follows work for which Node makes no async resource. */
  follow(what: string, promise: Promise<unknown>): Promise<unknown> {
    this.note(what)
    this.pending.add(promise)
    return promise.finally(() => this.pending.delete(promise))
  }

  /** Ends a step: waits for the requests that it made, so that virtual time does not pass them by. */
  async settle(): Promise<void> {
    this.classify()
    if (this.gaps.size === 0) return
    await realTurn()
    await this.until(() => this.pending.size === 0)
    this.pending.clear()
  }

  /** Waits for outside work to make `done` true. Returns whether it did in time. */
  async until(done: () => boolean): Promise<boolean> {
    const start = realNow()
    const known = this.gaps.size > 0
    for (this.classify(); !done(); this.classify()) {
      const waited = realNow() - start
      if (waited > (this.gaps.size > 0 ? LONG_WAIT_MS : SHORT_WAIT_MS)) return false
      await (waited < 2 ? realTurn() : realSleep(1))
    }
    if (!known && this.gaps.size === 0) this.note('a promise that something outside the test settles')
    return true
  }

  private classify(): void {
    for (const { id, type, resource } of this.fresh.splice(0)) {
      if (isSynchronous(type, resource)) this.pending.delete(id)
      else this.note(DESCRIPTIONS.find(([pattern]) => pattern.test(type))?.[1] ?? `a ${type}`)
    }
  }
}

/** `randomBytes(8)` and `gzipSync` make the same resources as their async forms, but give them no callback. */
function isSynchronous(type: string, resource: object): boolean {
  if (type === 'ZLIB') return !('cb' in resource)
  return type.endsWith('REQUEST') && !type.startsWith('HTTP') && !('ondone' in resource)
}

/** Tells the `current` watcher of the ways to defer work that async hooks do not show. */
export function installOutsideWork(patches: Patches, current: () => OutsideWork | undefined): void {
  for (const { prototype } of [MessagePort, BroadcastChannel]) {
    patches.intercept(prototype, 'postMessage', (real, self, args) => {
      // A worker's `console.log` travels as a message too.
      const { type } = Object(args[0]) as { type?: unknown }
      if (type !== 'stdioPayload' && type !== 'stdioWantsMoreData') current()?.note('a message port')
      return Reflect.apply(real, self, args)
    })
  }
  const wasm: unknown = Reflect.get(globalThis, 'WebAssembly')
  for (const key of ['compile', 'instantiate']) follow(Object(wasm), key, `WebAssembly.${key}`)
  const subtle: object = Object.getPrototypeOf(globalThis.crypto?.subtle ?? Object.create({}))
  for (const key of Object.keys(subtle)) follow(subtle, key, THREAD_POOL)

  function follow(owner: object, key: string, what: string): void {
    patches.intercept(owner, key, (real, self, args) => {
      const promise = Reflect.apply(real, self, args) as Promise<unknown>
      return current()?.follow(what, promise) ?? promise
    })
  }
}
