import { hostScheduler, realDelay } from '@ring/core/internal'

/**
 * Calls back once after `ms`, by the host's timers or in real time, whichever is first. Gives the way to cancel.
 *
 * A link's pauses and polls wait for a real server, so they must end even if timers are faked and never advanced.
 * The host's timer is set as well, because it keeps the process alive and exists on every host.
 */
export function startTimer(ms: number, callback: () => void): () => void {
  const fire = (): void => {
    cancel()
    callback()
  }
  const cancels = [hostScheduler.delay(ms, fire), realDelay(ms, fire, true)]
  const cancel = (): void => cancels.forEach((cancelOne) => cancelOne())
  return cancel
}

/** Calls back every `ms`, on the same clocks as `startTimer`. Gives the way to stop. */
export function repeat(ms: number, callback: () => void): () => void {
  const start = (): (() => void) =>
    startTimer(ms, () => {
      cancel = start()
      callback()
    })
  let cancel = start()
  return () => cancel()
}
