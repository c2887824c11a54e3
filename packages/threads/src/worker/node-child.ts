import { deferred } from '@ring/core/internal'
import type { Child, Exit, OnMessage } from './child.js'
import { LifeWatch, exitComesEarly } from './life-lock.js'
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
export interface NodeWorker {
  on(event: string, listener: (value: unknown) => void): unknown
  terminate(): unknown
}

export function nodeChild(worker: NodeWorker, onMessage: OnMessage): Child {
  const { promise: exited, resolve: end } = deferred<Exit>()
  /** Set while the worker may be using its consumer. */
  let serving: { lock: string | undefined } | undefined
  let error: unknown
  const node = worker as NodeWorker & Partial<Record<StreamName, Output | null>> & { off?: NodeWorker['on'] }
  // A listener for messages keeps the process alive, even if the worker was unref'd before it was added.
  const listener = (message: unknown): unknown => onMessage(message) && node.off?.('message', listener)
  worker.on('message', listener)
  worker.on('error', (thrown: unknown) => (error ??= thrown))
  worker.on('exit', (code) => {
    const exit = { code: code as number, error }
    if (!(serving && exitComesEarly())) return end(exit)
    const watch = new LifeWatch(serving.lock)
    watch.awaitStop((stillRunning) => {
      watch.close()
      end({ ...exit, stillRunning })
    })
  })
  const streams = ['stdout', 'stderr'] as const
  return {
    exited,
    noteServing: (lock) => void (serving = { lock }),
    expectExit: () => void (serving = undefined),
    expectCrash() {},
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
