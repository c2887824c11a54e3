import { onAbort } from '@ring/core/internal'
import { Condition } from './condition.js'

/** The longest wait for a round trip while closing, in milliseconds. */
const ROUND_TRIP = 1000

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function unlessAborted<T>(work: PromiseLike<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    const stopListening = signal.aborted ? undefined : onAbort(signal, abort)
    Promise.resolve(work).then(resolve, reject).finally(stopListening)
  })
}

/** Waits for a round trip, however it ends, but not for an absent server. */
export async function briefly(trip: Promise<unknown>): Promise<void> {
  const changed = new Condition()
  const notify = (): void => changed.notify()
  trip.then(notify, notify)
  await changed.wait(ROUND_TRIP)
}
