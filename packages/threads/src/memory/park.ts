/** What hosts add to the language. An AudioWorklet has no timers, so each is looked up when it is used. */
interface Timers {
  setTimeout(callback: () => void, ms: number): unknown
  clearTimeout(timer: unknown): void
  setInterval?(callback: () => void, ms: number): unknown
  clearInterval?(timer: unknown): void
}

interface AsyncAtomics {
  waitAsync?(counters: Int32Array, index: number, value: number): { value: unknown }
}

/** The longest time between looks at a counter, in milliseconds, where the host cannot wait for one. */
const SLOWEST_POLL = 16

/**
 * Calls back when a counter is woken or no longer holds `value`. Returns the function that cancels it.
 * It keeps the process alive meanwhile, unless it is in the `background`.
 */
export function park(
  counters: Int32Array,
  index: number,
  value: number,
  callback: () => void,
  background: boolean,
): () => void {
  const waited = (Atomics as AsyncAtomics).waitAsync?.(counters, index, value)
  if (!waited) return poll(counters, index, value, callback, background)

  const timers = globalThis as unknown as Timers
  // A pending `waitAsync` does not keep Node alive.
  const keepAlive = background ? undefined : timers.setInterval?.(() => {}, 0x3fffffff)
  let parked = true
  const end = (): boolean => {
    if (!parked) return false
    parked = false
    timers.clearInterval?.(keepAlive)
    return true
  }
  void Promise.resolve(waited.value).then(() => end() && callback())
  return () => {
    // A `waitAsync` cannot be withdrawn, and would hold the buffer for good. Others that wake park again.
    if (end()) Atomics.notify(counters, index)
  }
}

function poll(
  counters: Int32Array,
  index: number,
  value: number,
  callback: () => void,
  background: boolean,
): () => void {
  const timers = globalThis as unknown as Timers
  let ms = 1
  let timer: unknown
  const lookAfter = (delay: number): void => {
    timer = timers.setTimeout(look, delay)
    if (background) (timer as { unref?(): void }).unref?.()
  }
  const look = (): void => {
    if (Atomics.load(counters, index) !== value) return callback()
    ms = Math.min(ms * 2, SLOWEST_POLL)
    lookAfter(ms)
  }
  lookAfter(0)
  return () => timers.clearTimeout(timer)
}
