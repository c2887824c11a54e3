import type { Consumer, Stage, StageContext } from '@ring/core'
import {
  bindAsyncContext,
  checkDuration,
  checkFunction,
  checkInteger,
  checkObject,
  failConsumer,
  prepareForRestarts,
  recoverConsumer,
  refuse,
  skipSuspect,
  stageOf,
  takeSuspect,
} from '@ring/core/internal'
import type { SharedConsumer } from '../ring/types.js'
import type { AnyWorker } from './adopt.js'
import { nextTimer } from './protocol.js'
import { RestartBudget, askOnRestart, logRestart, type OnRestart, type RestartContext } from './restarts.js'
import { runWorker } from './run-worker.js'

/** Options of `worker`. */
export interface WorkerOptions {
  /** The stage's name in `stats()` and in error messages. Default `'worker'`. */
  name?: string
  /**
   * How many times a failed worker is replaced before the graph fails. The new worker resumes after the last
   * commit, so it may repeat events of the batch that was being handled. Default 0.
   */
  restart?: number
  /** A time in milliseconds. Restarts older than this no longer count against `restart`. By default all count. */
  restartWindow?: number
  /**
   * Called for each restart, before the new worker is created. By default the error is logged with `console.error`.
   * If the context has a `sequence`, return `'skip'` to skip that event. It may be async. If it throws, the graph
   * fails.
   */
  onRestart?(error: unknown, context: RestartContext): unknown
  /**
   * How many milliseconds the worker has to stop after a halt, a detach or a failure. After that it is terminated,
   * and the graph fails. Default 5,000.
   */
  haltTimeout?: number
}

/**
 * Creates a stage of a graph that runs on another thread. `spawn` must return a new `Worker`, whose code calls
 * `serve`. The graph's ring must be a shared ring.
 */
export function worker(spawn: () => AnyWorker, options: WorkerOptions = {}): Stage<unknown, unknown> {
  if (typeof spawn !== 'function') {
    throw new TypeError(`worker takes a function, as in worker(() => new Worker(...)), got ${typeof spawn}`)
  }
  checkObject('options', options)
  const { name = 'worker', haltTimeout = 5000 } = options
  const { restart = 0, restartWindow = Infinity, onRestart = logRestart } = options
  if (typeof name !== 'string') refuse('name', 'a string', name)
  if (restart !== Infinity) checkInteger('restart', restart, 0, Infinity)
  checkDuration('restartWindow', restartWindow)
  checkFunction('onRestart', onRestart)
  checkDuration('haltTimeout', haltTimeout)
  const restartable = restart > 0
  const tellOfRestart: OnRestart = bindAsyncContext(onRestart)

  /** Runs one worker after another, until one ends well or the restarts are used up. */
  async function runWithRestarts(
    consumer: SharedConsumer<unknown, unknown>,
    context: StageContext,
    onFirstStart: () => void,
  ): Promise<void> {
    const stage = stageOf(consumer)
    const onStarted = (): void => {
      onFirstStart()
      stage?.noteWorkerReady()
    }
    const { signal } = context
    const budget = new RestartBudget(restart, restartWindow)
    if (restartable) prepareForRestarts(consumer)
    for (;;) {
      try {
        return await runWorker({
          spawn,
          consumer,
          context,
          replaceable: budget.mayHaveRoom,
          restartable,
          haltTimeout,
          stage,
          onStarted,
        })
      } catch (error) {
        if (failConsumer(consumer, error, budget.hasRoom && !signal.aborted)) throw error
        recoverConsumer(consumer)
        budget.spend()
        stage?.noteRestart()
        const sequence = takeSuspect(consumer)
        const about = { name: context.name, restarts: budget.total, sequence }
        const answer = await askOnRestart(tellOfRestart, error, about, signal)
        if (answer === 'skip' && sequence !== undefined) skipSuspect(consumer, sequence)
        // If `spawn` throws, nothing else here would let the event loop turn.
        await nextTimer()
        if (!signal.aborted) continue
        // A stage that has never managed to start must not seem to have stopped in good order.
        if (stage?.notStarted) throw error
        return
      }
    }
  }

  // One stage may stand in several graphs, or several times in a pool.
  const runs = new WeakMap<Consumer<unknown, unknown>, Promise<void>>()
  return {
    name,
    remote: true,
    start: (consumer, context) =>
      new Promise<void>((resolve, reject) => {
        const run = runWithRestarts(consumer as SharedConsumer<unknown, unknown>, context, resolve)
        runs.set(consumer, run)
        run.then(resolve, reject)
      }),
    run: (consumer) => runs.get(consumer)!,
  }
}
