import type { Consumer, Stage, StageContext } from '@ring/core'
import {
  checkDuration,
  checkInteger,
  checkObject,
  failConsumer,
  recoverConsumer,
  refuse,
  stageOf,
} from '@ring/core/internal'
import type { SharedConsumer } from '../ring/types.js'
import type { AnyWorker } from './child.js'
import { nextTimer } from './protocol.js'
import { runWorker } from './run-worker.js'

/** Options of `worker`. */
export interface WorkerOptions {
  /** Shown by `stats` and in errors. */
  name?: string
  /** How many times a worker that fails is replaced. The new one resumes after the last commit. Default 0. */
  restart?: number
  /** How many milliseconds it has to stop after a halt, a detach or a failure, before it is terminated. Default 5,000. */
  haltTimeout?: number
}

/** A stage that runs in the worker that `spawn` makes, which must call `serve`. */
export function worker(spawn: () => AnyWorker, options: WorkerOptions = {}): Stage<unknown, unknown> {
  if (typeof spawn !== 'function') {
    throw new TypeError(`worker takes a function, as in worker(() => new Worker(...)), got ${typeof spawn}`)
  }
  checkObject('options', options)
  const { name = 'worker', restart = 0, haltTimeout = 5000 } = options
  if (typeof name !== 'string') refuse('name', 'a string', name)
  if (restart !== Infinity) checkInteger('restart', restart, 0, Infinity)
  checkDuration('haltTimeout', haltTimeout)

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
    for (let left = restart; ; left--) {
      try {
        return await runWorker({
          spawn,
          consumer,
          context,
          replaceable: left > 0,
          haltTimeout,
          stage,
          onStarted,
        })
      } catch (error) {
        if (failConsumer(consumer, error, left > 0 && !context.signal.aborted)) throw error
        recoverConsumer(consumer)
        stage?.noteRestart()
        // If `spawn` throws, nothing else here would let the event loop turn.
        await nextTimer()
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
