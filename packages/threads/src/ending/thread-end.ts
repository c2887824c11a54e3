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

/** How many steps of an async 'exit' listener run before the thread lets go. */
const MICROTASKS = 1000

/** Marks the 'exit' listener of each installed copy of this package. */
const OWN_LISTENER = /* @__PURE__ */ Symbol.for('@ring/exit-listener')

/**
 * Calls back as this worker ends, unless it is terminated. The application's own `'exit'` listeners have run by then,
 * so they can still use their rings. The host must have Node's workers.
 */
export function onThreadEnd(callback: (end: ThreadEnd) => void): void {
  callbacks.push(callback)
  const process = hostProcess() as unknown as WorkerProcess
  // A frozen `process` takes no listeners. The worker's parent can still watch it.
  if (!listening && !Object.isFrozen(process)) listen(process)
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

  // `process.exit` ends in this function, after the listeners. On Node so does an uncaught error, for which there is
  // no 'exit' event at all if a listener for 'uncaughtException' throws.
  const { reallyExit } = process
  process.reallyExit = (code) => {
    try {
      end(code)
    } finally {
      reallyExit?.call(process, code)
    }
  }

  // A worker that runs out of work only emits 'exit'. After that Node runs the microtasks, and Bun and Deno do not.
  if ('Bun' in globalThis || 'Deno' in globalThis) return listenLast(process, end)
  process.on('exit', async (code: number) => {
    for (let left = MICROTASKS; left > 0; left--) await undefined
    end(code)
  })
}

/** Adds an 'exit' listener, and moves it behind each that is added later. */
function listenLast(process: WorkerProcess, listener: (code: number) => void): void {
  let isLast = true
  const onExit = (code: number): void => {
    // If it has had no time to move, the thread is in `process.exit`, which goes on to `reallyExit`.
    if (isLast) listener(code)
  }
  process.on('exit', Object.assign(onExit, { [OWN_LISTENER]: true }))
  process.on('newListener', (event: string, added?: object) => {
    if (event !== 'exit' || !isLast || OWN_LISTENER in added!) return
    isLast = false
    void Promise.resolve().then(() => {
      isLast = true
      process.off('exit', onExit)
      process.on('exit', onExit)
    })
  })
}
