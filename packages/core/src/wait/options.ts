import { checkDuration, checkFunction, checkObject } from '../arguments.js'
import type { Signal } from '../local/host.js'
import type { Scheduler } from '../port/scheduler.js'
import { onAbort } from './abort.js'

export type { Signal }

/** Options of a call that blocks. */
export interface SyncWaitOptions {
  /** Gives `TIMEOUT` after this many milliseconds. */
  timeout?: number
}

/** Options of a call that is awaited. */
export interface WaitOptions extends SyncWaitOptions {
  /** Ends the wait, which rejects with the signal's reason. */
  signal?: Signal
}

/** Throws if the options are bad or their signal has been aborted. */
export function checkWaitOptions(options: WaitOptions | undefined): void {
  if (options === undefined) return
  checkObject('options', options)
  const { timeout = 0, signal } = options
  checkDuration('timeout', timeout)
  if (signal === undefined) return
  checkFunction('signal.addEventListener', signal?.addEventListener)
  if (signal.aborted) throw signal.reason
}

/** Calls back when the timeout passes or the signal aborts. Returns the function that cancels both. */
export function setLimits(
  scheduler: Scheduler,
  timeout: number,
  signal: Signal | undefined,
  onTimeout: () => void,
  onAborted: (reason: unknown) => void,
): () => void {
  const cancel = timeout < Infinity ? scheduler.delay(timeout, onTimeout) : undefined
  const stopListening = signal && onAbort(signal, () => onAborted(signal.reason))
  return () => {
    cancel?.()
    stopListening?.()
  }
}
