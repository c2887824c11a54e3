import { deferred } from '@ring/core/internal'
import type { StreamName } from './protocol.js'

/** What is used of a Node worker's `stdout` and `stderr`. */
interface Output {
  read(size: number): unknown
  unshift(chunk: unknown): void
  listenerCount(event: string): number
}

/** The largest amount that a stream can be asked to read. */
const GIBIBYTE = 2 ** 30

/** What is used of Node's `Worker`. */
interface NodeWorker {
  on(event: string, listener: (value: unknown) => void): unknown
  terminate(): unknown
}

/** What is used of the web's `Worker`. */
interface WebWorker {
  addEventListener(type: never, listener: never): unknown
  terminate(): unknown
}

/** Node's or the web's `Worker`. */
export type AnyWorker = NodeWorker | WebWorker

interface WebEvent {
  data?: unknown
  error?: unknown
  message?: string
  code?: number
  preventDefault(): void
}

/** How a worker ended, as far as its host says. */
export interface Exit {
  code?: number | undefined
  error?: unknown
}

/** A worker as its parent sees it, whatever the host. */
export interface Child {
  /** Resolves once it runs no more. */
  readonly exited: Promise<Exit>
  /** Says that it was asked to exit. The web does not tell when a worker has. */
  expectExit(): void
  terminate(): void
  /** The streams that something on this thread is reading, as Node does by default to print them. */
  streamsBeingRead(): StreamName[]
  /**
   * Takes all that the worker writes from now on into this thread's buffers. The worker can then finish however slow
   * the reader of its output is, or if there is none yet, and its output is as safe as this thread's own.
   */
  takeAllOutput(): void
}

/** `onMessage` is given the worker's messages until it returns `true`. */
export function adopt(worker: AnyWorker, onMessage: (message: unknown) => boolean): Child {
  if (typeof worker?.terminate !== 'function' || !('on' in worker || 'addEventListener' in worker)) {
    throw new TypeError(`The function given to worker() must return a new Worker, got ${typeof worker}`)
  }
  const { promise: exited, resolve: end } = deferred<Exit>()

  if ('on' in worker) {
    let error: unknown
    const node = worker as NodeWorker &
      Partial<Record<StreamName, Output | null>> & { off?: NodeWorker['on'] }
    // A listener for messages keeps the process alive, even if the worker was unref'd before it was added.
    const listener = (message: unknown): unknown => onMessage(message) && node.off?.('message', listener)
    worker.on('message', listener)
    worker.on('error', (thrown: unknown) => (error ??= thrown))
    worker.on('exit', (code) => end({ code: code as number, error }))
    const streams = ['stdout', 'stderr'] as const
    return {
      exited,
      expectExit() {},
      terminate: () => void worker.terminate(),
      streamsBeingRead: () => streams.filter((name) => node[name]?.listenerCount('data')),
      takeAllOutput() {
        for (const name of streams) {
          // Asking for more than there is raises the stream's buffer to that size, and gives nothing unless it has ended.
          const rest = node[name]?.read(GIBIBYTE)
          // A listener has been given what was read. Otherwise it is put back for a later reader.
          if (rest && node[name]!.listenerCount('data') === 0) node[name]!.unshift(rest)
        }
      },
    }
  }

  const on = worker.addEventListener.bind(worker) as (
    type: string,
    listener: (event: WebEvent) => void,
  ) => void
  const terminate = (exit: Exit): void => {
    worker.terminate()
    end(exit)
  }
  on('message', ({ data }) => onMessage(data))
  on('error', (event) => {
    // The graph reports it. Deno would otherwise end the parent too.
    event.preventDefault()
    // A module that cannot be fetched gives a bare event.
    terminate({ error: event.error ?? new Error(event.message || 'its module could not be loaded') })
  })
  // Only Bun sends this.
  on('close', ({ code }) => end({ code }))
  return {
    exited,
    expectExit: () => end({}),
    terminate: () => terminate({}),
    streamsBeingRead: () => [],
    takeAllOutput() {},
  }
}
