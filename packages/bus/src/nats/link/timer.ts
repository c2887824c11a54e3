/**
 * Calls back once after `ms`, by the host's timers or by real time, whichever is first. Gives the way to cancel.
 *
 * A link's pauses and polls wait for a real server, so they must end even if timers are faked and never advanced,
 * or are restored meanwhile. The timeout of `Atomics.waitAsync` is a clock that fake timers do not replace. It
 * does not keep a process alive, so the host's timer is set as well.
 */
export function startTimer(ms: number, callback: () => void): () => void {
  let running = true
  const fire = (): void => {
    if (!running) return
    cancel()
    callback()
  }
  // Taken now, since a timer can be cleared only by the partner of the function that set it.
  const clear = clearTimeout
  const timer = setTimeout(fire, ms)
  const wake = waitInRealTime(ms, fire)
  function cancel(): void {
    running = false
    clear(timer)
    wake?.()
  }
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

interface AsyncAtomics {
  waitAsync?(cell: Int32Array, index: number, value: number, ms: number): { value: string | Promise<string> }
}

/** Calls back after `ms`, or sooner if the function that it gives is called. Does nothing without shared memory. */
function waitInRealTime(ms: number, callback: () => void): (() => void) | undefined {
  if (typeof SharedArrayBuffer !== 'function') return undefined
  const cell = new Int32Array(new SharedArrayBuffer(4))
  const wait = (Atomics as AsyncAtomics).waitAsync?.(cell, 0, 0, ms)
  if (wait === undefined) return undefined
  void Promise.resolve(wait.value).then(callback)
  return () => void Atomics.notify(cell, 0)
}
