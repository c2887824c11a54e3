import { checkObject } from '../arguments.js'
import { RingError } from '../errors.js'
import { consumerHandleOf } from '../ring/consumer.js'
import type { Consumer } from '../ring/types.js'
import { checkWaitOptions, type Signal } from '../wait/options.js'
import { HandlerLoop, type InternalLoopOptions, type LoopOptions } from './loop.js'
import type { ErrorPolicy, Handler } from './types.js'

/** Options of `processEvents`. */
interface ProcessOptions<E> {
  /**
   * Stops the loop after the current batch. The call then fails with the signal's reason, and the consumer stays
   * open.
   */
  signal?: Signal
  /** What to do when the handler throws, unless the handler has its own `onError`. Default `'halt'`. */
  onError?: ErrorPolicy<E>
}

function loopOf<T, E>(
  consumer: Consumer<T, E>,
  handler: Handler<E>,
  options: LoopOptions<E>,
  canAwait: boolean,
): HandlerLoop<E> {
  return new HandlerLoop(
    consumerHandleOf(consumer as Consumer<unknown, unknown> as Consumer<E, E>),
    handler,
    options,
    canAwait,
  )
}

/** The handler loop, for a stage: a halt goes to `onHalt`, and the promise rejects with its bare cause. */
export async function runHandler<T, E>(
  consumer: Consumer<T, E>,
  handler: Handler<E>,
  options: InternalLoopOptions<E>,
): Promise<void> {
  const steps = loopOf(consumer, handler, options, true).run()
  for (let step = steps.next(); !step.done;) {
    let value
    try {
      value = await step.value
    } catch (error) {
      step = steps.throw(error)
      continue
    }
    step = steps.next(value)
  }
}

/** Makes a halt fail the ring, and gives the error that the loop's caller should then see. */
function failOnHalt<T, E>(
  consumer: Consumer<T, E>,
  handler: Handler<E>,
  options: ProcessOptions<E>,
): LoopOptions<E> & { errorFor(thrown: unknown): unknown } {
  checkObject('options', options)
  const { signal, onError } = options
  checkWaitOptions({ signal })
  const { gate } = consumerHandleOf(consumer)
  let halted = false
  return {
    signal,
    onError,
    onHalt(cause) {
      halted = true
      gate.failRing(cause)
    },
    errorFor(thrown) {
      if (!halted) return thrown
      const failure = gate.sequencer.refusal()
      if (!handler.name) return failure
      const message = `Handler ${JSON.stringify(handler.name)} failed. ${failure.message}`
      return new RingError('FAILED', message, { cause: failure.cause })
    },
  }
}

/**
 * Calls a handler for each event of a consumer. Once the ring is closed and every event has been handled, it closes
 * the consumer and resolves.
 *
 * By default, an error in the handler fails the ring. This call then rejects with `FAILED`, with that error as the
 * `cause`.
 */
export async function processEvents<T, E>(
  consumer: Consumer<T, E>,
  handler: Handler<NoInfer<E>>,
  options: ProcessOptions<NoInfer<E>> = {},
): Promise<void> {
  const { pacer } = consumerHandleOf(consumer).context
  let settings
  try {
    settings = failOnHalt(consumer, handler, options)
    await runHandler(consumer, handler, settings)
  } catch (error) {
    throw settings ? settings.errorFor(error) : error
  } finally {
    const turn = pacer.spend(1)
    if (turn) await turn
  }
}

/** Like `processEvents`, but blocks the thread. No method of the handler may return a promise. */
export function processEventsSync<T, E>(
  consumer: Consumer<T, E>,
  handler: Handler<NoInfer<E>>,
  options: ProcessOptions<NoInfer<E>> = {},
): void {
  const settings = failOnHalt(consumer, handler, options)
  const loop = loopOf(consumer, handler, { ...settings, blocking: true }, false)
  try {
    loop.run().next()
  } catch (error) {
    throw settings.errorFor(error)
  }
}
