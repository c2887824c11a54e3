import { hasCode, misuse } from '../errors.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import { BUSY, LENT, MOVED, OPEN, WAITING } from '../ring/state.js'
import type { Events } from '../ring/types.js'
import { BatchRunner } from './batch-runner.js'
import { HandlerCalls, anyDefined, type CallOptions, type Steps } from './calls.js'
import { checkHandler, checkPolicy } from './check.js'
import { partsFor, partsStartedByHand, shareRelease } from './combine.js'
import { Halt } from './policy.js'
import { Replay } from './replay.js'
import type { Handler, HandlerObject } from './types.js'

export interface LoopOptions<E> extends CallOptions<E> {
  /** Whether this run may replace one whose thread died, or be replaced itself. See `replay.ts`. */
  readonly restartable?: boolean | undefined
  /** Called once `onStart` has succeeded. */
  onStarted?(): void
  /** Called with the cause if the handler halts, before `onShutdown`. It should fail the ring. */
  onHalt(cause: unknown): void
}

/** The options, with those that the released `runHandler` does not offer. */
export interface InternalLoopOptions<E> extends LoopOptions<E> {
  /** Whether the caller keeps the process alive for the whole run. Otherwise each park does, which costs a timer. */
  readonly holdsProcess?: boolean
}

/**
 * One run of a handler on a consumer: `onStart`, then batch after batch, then `onShutdown`. All the state of the
 * run is here and in the objects that this makes, so one handler can be in any number of runs at a time.
 */
export class HandlerLoop<T> {
  private readonly calls: HandlerCalls<T>
  private readonly batches: BatchRunner<T>
  private readonly errors: unknown[] = []

  /** Without `canAwait`, a handler that returns a promise halts. */
  constructor(
    private readonly consumer: ConsumerHandle<T>,
    handler: Handler<T>,
    private readonly options: InternalLoopOptions<T>,
    canAwait: boolean,
  ) {
    consumer.refuseIf(MOVED | BUSY | WAITING | LENT)
    // A loop whose signal is aborted, and that has no batch in hand, will never read again.
    if (consumer.loop && !consumer.loop.signal?.aborted)
      throw misuse('This consumer has a handler running: give each handler its own consumer')
    if (options.blocking) consumer.waiter.checkSync(undefined)
    if (options.holdsProcess) consumer.waiter.background = true
    this.calls = new HandlerCalls(consumer, checkHandler(handler), options, canAwait)
    checkPolicy(options.onError)
    const onEvent = typeof handler === 'function' ? handler : undefined
    const replay = options.restartable ? new Replay(consumer.gate) : undefined
    this.batches = new BatchRunner(consumer, this.calls, options.blocking === true, onEvent, replay)
  }

  /** Runs from `onStart` to `onShutdown`. Throws the cause of a halt, or the error of a wait. */
  *run(): Steps {
    const { consumer, errors } = this
    const running = (consumer.loop = { signal: this.options.signal })
    const started = yield* this.start()
    // If one part of the handler has failed to start, the others must still be shut down.
    const shutDown = errors.length === 0 ? [this.calls.handler] : started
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
    yield* this.shutDown(shutDown)
    if (errors.length > 0) throw errors[0]
  }

  /** Starts every part, even after one has failed, and gives those that have started. */
  private *start(): Steps<HandlerObject<T>[]> {
    const { calls, batches } = this
    const hooks = calls.hooks('onStart')
    const releases = shareRelease(hooks.length, (sequence) => batches.release(sequence))
    const started = []
    for (const [index, hook] of hooks.entries()) {
      const release = releases[index]!
      // Only a handler that may call `release` pays for it: one that declares the parameter, or reads it anyway.
      if (hook.part.onStart?.length) batches.watchProgress()
      const controls = {
        get release() {
          batches.watchProgress()
          return release
        },
      }
      try {
        yield* calls.run([hook], this.consumer.sequence, controls)
        started.push(hook.part)
      } catch (error) {
        started.push(...partsStartedByHand<T>(release))
        this.record(error)
      }
    }
    return started
  }

  /** Shuts every part of these handlers down, even after one has failed. */
  private *shutDown(handlers: readonly HandlerObject<T>[]): Steps {
    const parts = handlers.flatMap((handler) => partsFor(handler, 'onShutdown'))
    for (const hook of this.calls.hooks('onShutdown', parts)) {
      try {
        yield* this.calls.run([hook], this.consumer.sequence)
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
    const onTimeout = calls.hooks('onTimeout')
    const limits = { signal, timeout: Infinity }
    /** When `onTimeout` is due. It is unset by each arrival, and set again by the next wait. */
    let deadline: number | undefined
    for (;;) {
      if (pacer.overdueTurn && !blocking) yield pacer.overdueTurn
      if (signal?.aborted) throw signal.reason
      if (anyDefined(onTimeout)) {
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
      const max = batches.limit
      let events: Events<T> | undefined
      try {
        if (blocking) events = consumer.waitRangeSync(1, max, limits)
        else {
          // Events known to be ready need no promise, however small the batches are.
          if (consumer.reader.available > consumer.sequence) events = consumer.tryWaitRange(1, max)
          if (events) void pacer.spend(events.size)
          else {
            events = (yield consumer.waitRange(1, max, limits)) as Events<T>
            // While the promise was on its way here, the consumer may have been closed or told to stop.
            if (!(consumer.state & OPEN) || calls.stopsHere()) continue
          }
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
