import { hostProcess, realDelay } from '@ring/core/internal'

/** How a thread ends: by an uncaught error, or else with an exit code. */
export type ThreadEnd = { error: unknown } | { code: number }

/** What is used of `process` in a worker. */
interface WorkerProcess {
  on(event: string, listener: (value: never) => void): unknown
  off(event: string, listener: (value: never) => void): unknown
  reallyExit?(code: number): unknown
}

const callbacks: ((end: ThreadEnd) => void)[] = []
let listening = false

/**
 * Calls back as the last thing that this worker does, unless it is terminated. The application's own `'exit'`
 * listeners have run by then, so they can still use their rings. The host must have Node's workers.
 */
export function onThreadEnd(callback: (end: ThreadEnd) => void): void {
  callbacks.push(callback)
  if (!listening) listen(hostProcess() as unknown as WorkerProcess)
  listening = true
}

function listen(process: WorkerProcess): void {
  let uncaught: { error: unknown } | undefined
  const end = (code: number): void => {
    for (const callback of callbacks.splice(0)) callback(uncaught ?? { code })
  }
  process.on('uncaughtExceptionMonitor', (error: unknown) => {
    uncaught = { error }
    // If the thread lives to run this, the application dealt with the error.
    realDelay(0, () => (uncaught = undefined))
  })

  // `process.exit` ends in this function, after the listeners. So does an uncaught error, for which Node emits no
  // 'exit' at all if a listener for 'uncaughtException' throws.
  const { reallyExit } = process
  const wrapped =
    reallyExit !== undefined &&
    Reflect.set(process, 'reallyExit', (code: number) => {
      try {
        end(code)
      } finally {
        reallyExit.call(process, code)
      }
    })

  // A worker that runs out of work only emits 'exit'. It has then run its microtasks, so this listener is the last.
  const onExit = (code: number): void => {
    if (!wrapped || !addedLater) end(code)
  }
  let addedLater = false
  const moveToEnd = (): void => {
    addedLater = false
    process.off('exit', onExit)
    process.on('exit', onExit)
  }
  process.on('exit', Object.assign(onExit, { [Symbol.for('@ring/internal')]: true }))
  const onNewListener = (event: string, listener?: object): void => {
    // Another copy of this package has such a listener too, and the two must not take turns at being last for ever.
    if (event !== 'exit' || addedLater || Symbol.for('@ring/internal') in listener!) return
    addedLater = true
    void Promise.resolve().then(moveToEnd)
  }
  process.on('newListener', onNewListener)
}
