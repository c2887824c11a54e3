import { hostScheduler, setLimits } from '@ring/core/internal'

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function unlessAborted<T>(work: PromiseLike<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason)
    // Through core, which lets all the waits on one signal share a listener.
    const stopListening = signal.aborted
      ? undefined
      : setLimits(hostScheduler, Infinity, signal, () => {}, reject)
    Promise.resolve(work).then(resolve, reject).finally(stopListening)
  })
}
