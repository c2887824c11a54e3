import { realDelay } from '@ring/core/internal'

interface AsyncAtomics {
  waitAsync?(counters: Int32Array, index: number, value: number): { value: unknown }
}

/** The longest time between looks at a counter, in milliseconds, where the host cannot wait for one. */
const SLOWEST_POLL = 16

/**
 * Calls back when a counter is woken or no longer holds `value`. Returns the function that cancels it.
 * It does not keep the process alive.
 */
export function park(counters: Int32Array, index: number, value: number, callback: () => void): () => void {
  const waited = (Atomics as AsyncAtomics).waitAsync?.(counters, index, value)
  if (!waited) return poll(counters, index, value, callback)

  let parked = true
  const end = (): boolean => {
    if (!parked) return false
    parked = false
    return true
  }
  void Promise.resolve(waited.value).then(() => end() && callback())
  return () => {
    // A `waitAsync` cannot be withdrawn, and would hold the buffer for good. Others that wake park again.
    if (end()) Atomics.notify(counters, index)
  }
}

function poll(counters: Int32Array, index: number, value: number, callback: () => void): () => void {
  let ms = 1
  const look = (): void => {
    if (Atomics.load(counters, index) !== value) return callback()
    ms = Math.min(ms * 2, SLOWEST_POLL)
    cancel = realDelay(ms, look, true)
  }
  let cancel = realDelay(0, look, true)
  return () => cancel()
}
