import { isMainThread } from 'node:worker_threads'
import type { Ring } from '@ring/core'
import { onExit } from 'signal-exit'

/**
 * Waits for the ring's consumers when the process ends: by itself, or by process.exit, an uncaught error or a signal.
 * Other code may still publish after that, and be the last to run. So call the returned function after each publish.
 */
export function flushAtEnd(ring: Pick<Ring<unknown>, 'flushSync'>): () => void {
  if (!isMainThread)
    throw new Error('Open the log on the main thread. A worker is not told when the process ends.')
  let ending = false
  let failed = false

  function flushIfEnding(): void {
    if (!ending || failed) return
    try {
      ring.flushSync({ timeout: 30_000 })
    } catch (error) {
      failed = true
      console.error('Some lines could not be written to the log.', error)
      process.exitCode ||= 1
    }
  }

  function mayEnd(): void {
    ending = true
    flushIfEnding()
    // If the event loop turns again, the application has handled the error and goes on.
    setImmediate(() => (ending = failed = false)).unref()
  }

  process.prependListener('exit', mayEnd).on('uncaughtExceptionMonitor', mayEnd)
  onExit(mayEnd)
  return flushIfEnding
}
