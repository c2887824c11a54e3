/* What core uses of the host, beyond timers. Each is looked up when it is used, and may be missing. */

/** What Ring uses of an `AbortSignal`. */
export interface Signal {
  readonly aborted: boolean
  readonly reason: unknown
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

/** The host's `AbortSignal`, where the program has its type. */
export type HostSignal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : Signal

interface Controller {
  readonly signal: HostSignal
  abort(reason: unknown): void
}

export function newAbortController(): Controller {
  return new (globalThis as unknown as { AbortController: new () => Controller }).AbortController()
}

/** What is used of `process`, on Node, Bun and Deno. */
interface Process {
  getBuiltinModule?(name: string): unknown
  /** Whether the `'exit'` listeners are being run. */
  _exiting?: boolean
  uptime?(): number
  on?(event: 'beforeExit', listener: () => void): unknown
  off?(event: 'beforeExit', listener: () => void): unknown
}

declare const console: { error(value: unknown): void }

export function hostProcess(): Process | undefined {
  return (globalThis as { process?: Process }).process
}

/**
 * Runs a blocking flush. If that fails while the process is exiting, it prints the error as well as throwing it. After
 * an uncaught error, Node discards whatever an `'exit'` listener throws, so the events would be lost without a word.
 */
export function printIfExiting(flush: () => void): void {
  try {
    flush()
  } catch (error) {
    if (hostProcess()?._exiting) console.error(error)
    throw error
  }
}

/** One of Node's modules, if the host has them. An `import` would be followed by bundlers for the web. */
export function builtinModule<Module>(name: string): Module | undefined {
  return hostProcess()?.getBuiltinModule?.(name) as Module | undefined
}

const beforeExitCallbacks = /* @__PURE__ */ new Set<() => void>()

function runBeforeExit(): void {
  for (const callback of [...beforeExitCallbacks]) callback()
}

/**
 * Calls back each time that the event loop has nothing left to do, so that the process is about to end. The callback
 * can prevent that by starting more work. Returns the function that ends this. All callbacks share one listener.
 */
export function beforeExit(callback: () => void): () => void {
  if (beforeExitCallbacks.size === 0) hostProcess()?.on?.('beforeExit', runBeforeExit)
  beforeExitCallbacks.add(callback)
  return () => {
    if (beforeExitCallbacks.delete(callback) && beforeExitCallbacks.size === 0) {
      hostProcess()?.off?.('beforeExit', runBeforeExit)
    }
  }
}

const ownValues = /* @__PURE__ */ new Map<string, unknown>()

/** A value that all installed copies of Ring share on this thread. If the global object is frozen, each has its own. */
export function sharedByCopies<V>(name: string, make: () => V): V {
  if (!ownValues.has(name)) {
    const key = Symbol.for(`@ring/${name}`)
    const value = (globalThis as Record<symbol, V | undefined>)[key] ?? make()
    Reflect.defineProperty(globalThis, key, { value })
    ownValues.set(name, value)
  }
  return ownValues.get(name) as V
}
