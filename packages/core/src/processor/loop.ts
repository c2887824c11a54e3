import { hasCode, misuse } from '../errors.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import { BUSY, LENT, MOVED, OPEN, WAITING } from '../ring/state.js'
import type { Events } from '../ring/types.js'
import { BatchRunner } from './batch-runner.js'
import { HandlerCalls, type CallOptions, type Steps } from './calls.js'
import { checkHandler, checkPolicy } from './check.js'
import { partsFor, shareRelease } from './combine.js'
import { Halt } from './policy.js'
import type { Handler, HandlerObject } from './types.js'

export interface LoopOptions<E> extends CallOptions<E> {
  /** Called once `onStart` has succeeded. */
  onStarted?(): void
  /** Called with the cause if the handler halts, before `onShutdown`. It should fail the ring. */
  onHalt(cause: unknown): void
}

/**
 * One run of a handler on a consumer: `onStart`, then batch after batch, then `onShutdown`. All the state of the
 * run is here and in the objects that this makes, so one handler can be in any number of runs at a time.
 */
export class HandlerLoop<T> {
  private readonly calls: HandlerCalls<T>
  private readonly batches: BatchRunner<T>
  /** The parts of the handler whose `onStart` has failed for good. They get no `onShutdown`. */
  private readonly notStarted = new Set<HandlerObject<T>>()
  private readonly errors: unknown[] = []

  /** Without `canAwait`, a handler that returns a promise halts. */
  constructor(
    private readonly consumer: ConsumerHandle<T>,
    handler: Handler<T>,
    private readonly options: LoopOptions<T>,
    canAwait: boolean,
  ) {
    consumer.refuseIf(MOVED | BUSY | WAITING | LENT)
    // A loop whose signal is aborted, and that has no batch in hand, will never read again.
    if (consumer.loop && !consumer.loop.signal?.aborted)
      throw misuse('This consumer has a handler running: give each handler its own consumer')
    if (options.blocking) consumer.waiter.checkSync(undefined)
    this.calls = new HandlerCalls(consumer, checkHandler(handler), options, canAwait)
    checkPolicy(options.onError)
    const onEvent = typeof handler === 'function' ? handler : undefined
    this.batches = new BatchRunner(consumer, this.calls, options.blocking === true, onEvent)
  }

  /** Runs from `onStart` to `onShutdown`. Throws the cause of a halt, or the error of a wait. */
  *run(): Steps {
    const { consumer, errors } = this
    const running = (consumer.loop = { signal: this.options.signal })
    yield* this.start()
    try {
      if (errors.length === 0) {
        this.options.onStarted?.()
        yield* this.drain()
        consumer.close()
      }
    } catch (error) {
      this.record(error)
    }
    this.batches.end()
    // From here on the consumer is free, so that `onShutdown` may hand it to another loop.
    if (consumer.loop === running) consumer.loop = undefined
    yield* this.shutDown()
    if (errors.length > 0) throw errors[0]
  }

  /** Every part is started, even after one has failed. */
  private *start(): Steps {
    const { calls, batches } = this
    const parts = partsFor(calls.handler, 'onStart')
    const releases = shareRelease(parts.length, (sequence) => batches.release(sequence))
    const hooks = calls.hooks('onStart')
    // A hook that declares no parameter has no use for `release`.
    if (parts.some((part) => part.onStart?.length)) batches.watchProgress()
    for (const [index, part] of parts.entries()) {
      if (!part.onStart) continue
      try {
        yield* calls.run(hooks.splice(0, 1), this.consumer.sequence, { release: releases[index] })
      } catch (error) {
        this.notStarted.add(part)
        this.record(error)
      }
    }
  }

  /** Every part that has started is shut down, even after one has failed. */
  private *shutDown(): Steps {
    const { calls, notStarted } = this
    if (notStarted.has(calls.handler)) return
    for (const hook of calls.hooks('onShutdown')) {
      try {
        if (!notStarted.has(hook.part)) yield* calls.run([hook], this.consumer.sequence)
      } catch (error) {
        this.record(error)
      }
    }
  }

  private record(error: unknown): void {
    if (error instanceof Halt) this.options.onHalt(error.cause)
    this.errors.push(error instanceof Halt ? error.cause : error)
  }

  /** Waits for batches and runs them, until there are no more or the consumer is told to stop. */
  private *drain(): Steps {
    const { consumer, calls, batches } = this
    const { signal, blocking } = this.options
    const { scheduler, pacer } = consumer.context
    const max = batches.maxBatchSize
    const onTimeout = calls.hooks('onTimeout')
    const limits = { signal, timeout: Infinity }
    /** When `onTimeout` is due. It is unset by each arrival, and set again by the next wait. */
    let deadline: number | undefined
    for (;;) {
      if (onTimeout.length > 0) {
        const now = scheduler.now()
        if (deadline !== undefined && deadline <= now) {
          deadline = undefined
          yield* calls.run(onTimeout, consumer.sequence, consumer.sequence)
          continue
        }
        const period = consumer.waiter.timeoutOf({ timeout: calls.handler.idleTimeout })
        limits.timeout = deadline === undefined ? period : deadline - now
        deadline ??= now + period
      }
      let events: Events<T> | undefined
      try {
        if (blocking) events = consumer.waitRangeSync(1, max, limits)
        else {
          // Events known to be ready need no promise, however small the batches are.
          if (consumer.reader.available > consumer.sequence) events = consumer.tryWaitRange(1, max)
          const turn = events && pacer.spend(events.size)
          if (turn) yield turn
          events ??= (yield consumer.waitRange(1, max, limits)) as Events<T>
        }
      } catch (error) {
        if (signal?.aborted) throw signal.reason
        // Only the consumer's own wait has run here, so these codes are about this consumer.
        if (hasCode(error, 'CLOSED') || hasCode(error, 'ALERTED')) return
        if (!hasCode(error, 'TIMEOUT')) throw error
        deadline = -Infinity
        continue
      }
      if (signal?.aborted) throw signal.reason
      // The consumer may have been closed while the promise of the batch was on its way here.
      if (!(consumer.state & OPEN)) continue
      if (consumer.nextLive(0) < events.size) {
        deadline = undefined
        yield* batches.run(events)
      } else {
        // Voids, and so the events of a pool's other members, are not arrivals and reach no hook.
        consumer.finish(events.size)
      }
    }
  }
}
