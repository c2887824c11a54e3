import { misuse } from '@ring/core/internal'
import { onThreadEnd, type ThreadEnd } from '../ending/thread-end.js'
import { exitComesEarly, holdLifeLock } from './life-lock.js'
import type { Announcement, StreamName } from './protocol.js'

/** The thread that `serve` runs on, whatever the host. */
export interface Scope {
  announce(announcement: Announcement): void
  /** Takes a lock that this thread holds for life, if that is the only way to tell its end, and gives the lock's name. */
  holdLock(): Promise<string | undefined> | undefined
  /** Whether the host always tells the parent when this thread has ended. */
  readonly tellsParent: boolean
  /** Calls back as the thread dies: by an uncaught error, or else with an exit code. */
  onDeath(callback: (death: ThreadEnd) => void): void
  /** Gives a promise if the parent does not yet have all that was written to these streams, by default both. */
  flush(streams?: StreamName[]): Promise<unknown> | undefined
  /** Ends the thread once what it has logged is out. */
  exit(): void
}

interface Sender {
  postMessage(message: unknown, transfer: unknown[]): void
}

interface Output {
  writableLength?: number
  write(text: string, callback: () => void): unknown
}

interface NodeProcess {
  getBuiltinModule?(name: string): { parentPort: Sender | null }
  exit(code: number): void
  stdout?: Output
  stderr?: Output
}

interface WebScope extends Sender {
  document?: unknown
  addEventListener(
    type: 'error',
    listener: (event: { error?: unknown; message?: string; defaultPrevented: boolean }) => void,
  ): void
  reportError?(error: unknown): void
  close(): void
}

/** A browser tells a worker's parent of an uncaught error, but not of a rejection that nobody handles. */
export function reportInBrowser(error: unknown): void {
  if ('WorkerGlobalScope' in globalThis) (globalThis as unknown as WebScope).reportError?.(error)
}

export function currentScope(): Scope {
  const { process } = globalThis as { process?: NodeProcess }
  // An import would be seen by bundlers for the web.
  const parentPort = process?.getBuiltinModule?.('worker_threads').parentPort
  if (parentPort) return nodeScope(process, parentPort)
  const self = globalThis as unknown as WebScope
  if (typeof self.postMessage === 'function' && self.document === undefined && 'WorkerGlobalScope' in self) {
    return webScope(self)
  }
  throw misuse('serve must be called in a worker thread: wire worker(() => new Worker(...)) into a graph')
}

function nodeScope(process: NodeProcess, parentPort: Sender): Scope {
  // Node sends a worker's output through its parent, and drops what is still queued when the worker exits.
  function flush(streams: StreamName[] = ['stdout', 'stderr']): Promise<unknown> | undefined {
    const pending = streams.flatMap((name) => (process[name]?.writableLength ? [process[name]] : []))
    if (pending.length === 0) return undefined
    return Promise.all(pending.map((output) => new Promise<void>((resolve) => output.write('', resolve))))
  }
  return {
    tellsParent: true,
    holdLock: () => (exitComesEarly() ? holdLifeLock() : undefined),
    announce: (announcement) => parentPort.postMessage(announcement, [announcement.port]),
    onDeath: onThreadEnd,
    flush,
    exit: () => void Promise.resolve(flush()).then(() => process.exit(0)),
  }
}

function webScope(self: WebScope): Scope {
  return {
    // Deno drops the error of a worker that has closed, and a later listener may cancel it on any host.
    tellsParent: false,
    holdLock: holdLifeLock,
    announce: (announcement) => self.postMessage(announcement, [announcement.port]),
    onDeath: (callback) =>
      self.addEventListener('error', (event) => {
        if (event.defaultPrevented) return
        callback({ error: event.error ?? event.message })
        // A web worker would outlive the error, and go on reading beside its replacement.
        self.close()
      }),
    flush: () => undefined,
    exit: () => self.close(),
  }
}
