import type { Handler, ReadonlyEvent } from '@ring/core'
import { checkHandler, failConsumer, keepAlive, misuse, runHandler } from '@ring/core/internal'
import { encodeError } from '../error-codec.js'
import type { AttachOptions } from '../ring/types.js'
import { strideOf, type Struct } from '../schema/index.js'
import { accept } from './handover.js'
import { ANNOUNCEMENT, because, host, type Assignment, type FlushRequest, type Port } from './protocol.js'
import { currentScope, reportInBrowser, type Scope } from './scope.js'

/** Options of `serve`. */
export interface ServeOptions extends AttachOptions {
  /**
   * Waits for events by blocking the thread, for the lowest latency. The worker's event loop then gets no turn
   * between batches, so its timers and messages can be delayed until the stage ends.
   */
  blocking?: boolean
}

let serving = false

/**
 * Runs `handler` as a stage of a graph. Call it once, in a worker that the graph started through `worker(...)`.
 * `event` must match the ring's schema.
 *
 * It resolves when the stage has ended, and the worker then exits. If the handler fails, the error is reported to
 * the graph. With `mutable`, the events' type is writable, and the graph treats the stage as one that writes.
 */
export function serve<T>(
  event: Struct<T>,
  handler: Handler<NoInfer<T>>,
  options: ServeOptions & { mutable: true },
): Promise<void>
export function serve<T>(
  event: Struct<T>,
  handler: Handler<NoInfer<ReadonlyEvent<T>>>,
  options?: ServeOptions,
): Promise<void>
export async function serve<T>(
  event: Struct<T>,
  handler: Handler<T>,
  options: ServeOptions & { mutable?: boolean } = {},
): Promise<void> {
  try {
    checkArguments(event, handler, options)
  } catch (error) {
    // Otherwise the graph would wait for ever for this worker to serve.
    if (!serving) reportInBrowser(error)
    throw error
  }
  const scope = currentScope()
  if (serving)
    throw misuse('A worker is one stage, so it calls serve once: start another worker for another handler')
  serving = true

  const locking = scope.holdLock()
  // Without a lock to wait for, the announcement is sent before `serve` returns.
  const lock = locking && (await locking)
  const { port1: port, port2 } = new (host().MessageChannel)()
  const assignment = await new Promise<Assignment>((resolve) => {
    port.onmessage = ({ data }) => {
      const message = data as Assignment | FlushRequest | 'exit'
      if (message === 'exit') scope.exit()
      else if ('flush' in message)
        void Promise.resolve(scope.flush(message.flush)).then(() => port.postMessage({ type: 'flushed' }))
      else resolve(message)
    }
    scope.announce({
      type: ANNOUNCEMENT,
      port: port2,
      mutable: options.mutable === true,
      blocking: options.blocking,
      lock,
    })
  })
  let error
  try {
    await work(event, handler, options, assignment, scope, port)
  } catch (thrown) {
    error = encodeError(thrown)
  }
  const flushed = scope.flush()
  if (flushed) {
    port.postMessage({ type: 'stopped' })
    await flushed
  }
  port.postMessage({ type: 'ended', error })
}

function checkArguments<T>(event: Struct<T>, handler: Handler<T>, options: ServeOptions): void {
  strideOf(event)
  checkHandler(handler)
  if (typeof (options?.blocking ?? false) !== 'boolean' || typeof options !== 'object' || !options) {
    throw new TypeError("serve's options must be an object, in which blocking is true or false")
  }
}

async function work<T>(
  event: Struct<T>,
  handler: Handler<T>,
  options: ServeOptions,
  { name, consumer: offered, onError, replaceable, restartable }: Assignment,
  scope: Scope,
  port: Port,
): Promise<void> {
  const consumer = accept(offered, event, options)
  const worker = `Worker ${JSON.stringify(name)}`
  let running = true
  // This is done here because the graph's thread may be blocked, and hear of nothing else.
  scope.onDeath((death) => {
    if (!running) return
    const cause =
      'error' in death
        ? because(`${worker} threw`, death.error)
        : new Error(`${worker} exited with code ${death.code}`)
    failConsumer(consumer, cause, replaceable)
    if (!scope.tellsParent) port.postMessage({ type: 'crashed', error: encodeError(cause) })
  })
  const explain = (error: unknown): never => {
    const why = "as the graph's default exception handler is a function, which cannot cross threads"
    throw because(`${worker} halted ${why} (add an onError to the handler that is passed to serve)`, error)
  }
  const letGo = keepAlive()
  try {
    await runHandler(consumer, handler, {
      name,
      onError: onError === 'function' ? explain : onError,
      blocking: options.blocking,
      restartable,
      holdsProcess: true,
      onStarted: () => port.postMessage({ type: 'started' }),
      onHalt(cause) {
        if (!failConsumer(consumer, cause, replaceable))
          port.postMessage({ type: 'failing', error: encodeError(cause) })
      },
    })
  } catch (error) {
    failConsumer(consumer, error, replaceable)
    throw error
  } finally {
    running = false
    letGo()
  }
}
