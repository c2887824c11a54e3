import { deferred, realDelay } from '@ring/core/internal'
import type { Child, Exit, OnMessage } from './child.js'
import { LifeWatch } from './life-lock.js'

/** What is used of the web's `Worker`. */
export interface WebWorker {
  addEventListener(type: never, listener: never): unknown
  terminate(): unknown
}

interface WebEvent {
  data?: unknown
  error?: unknown
  message?: string
  code?: number
  preventDefault(): void
}

/** How many milliseconds a worker's last message is waited for. It travels apart from the release of the lock. */
const LAST_MESSAGE_WAIT = 250
/**
 * How many milliseconds a worker that has crashed is given to close itself. If Firefox is told to terminate a worker
 * just as that calls `close()`, it releases the lock and lets the script run on.
 */
const CLOSE_WAIT = 250

export function webChild(worker: WebWorker, onMessage: OnMessage): Child {
  const { promise: exited, resolve } = deferred<Exit>()
  /** Set once the worker has been offered its consumer. Until then it can do the ring no harm. */
  let watch: LifeWatch | undefined
  let cancelWait: (() => void) | undefined
  let error: unknown
  let crashed = false
  let released = false

  function end(exit: Exit = {}): void {
    watch?.close()
    watch = undefined
    cancelWait?.()
    resolve({ ...exit, error, crashed })
  }

  function terminate(): void {
    worker.terminate()
    if (watch) watch.awaitStop((stillRunning) => end({ stillRunning }))
    else end()
  }

  function terminateAfter(ms: number): void {
    cancelWait ??= realDelay(ms, terminate)
  }

  function onReleased(): void {
    released = true
    if (crashed) terminate()
    else terminateAfter(LAST_MESSAGE_WAIT)
  }

  function expectCrash(): void {
    crashed = true
    if (released || !watch) terminate()
    else terminateAfter(CLOSE_WAIT)
  }

  const on = worker.addEventListener.bind(worker) as (
    type: string,
    listener: (event: WebEvent) => void,
  ) => void
  on('message', ({ data }) => onMessage(data))
  on('error', (event) => {
    // The graph reports it. Deno would otherwise end the parent too.
    event.preventDefault()
    // A module that cannot be fetched gives a bare event.
    error ??= event.error ?? new Error(event.message || 'its module could not be loaded')
    expectCrash()
  })
  // Only Bun sends this, and only when the worker has stopped.
  on('close', ({ code }) => end(error === undefined ? { code } : {}))
  return {
    exited,
    noteServing: (lock) => void (watch = new LifeWatch(lock, onReleased)),
    expectCrash,
    expectExit: () => end(),
    terminate,
    streamsBeingRead: () => [],
    takeAllOutput() {},
  }
}
