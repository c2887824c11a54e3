import { onAbort } from '@ring/core/internal'

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function unlessAborted<T>(work: PromiseLike<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    const stopListening = signal.aborted ? undefined : onAbort(signal, abort)
    Promise.resolve(work).then(resolve, reject).finally(stopListening)
  })
}
