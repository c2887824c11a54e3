import type { Scheduler } from '../port/scheduler.js'
import { beforeExit } from './host.js'
import { LONGEST_TIMER, host, isReal, nextTurn, realDelay, realNow } from './real-timers.js'

/** The function that the clock was last read from, that reading, and what is added to the function's results. */
let lastSource: unknown
let lastNow = 0
let offset = 0

/** The host's clock, real or fake. When a test swaps one for the other, the time carries on from the last reading. */
function now(): number {
  const clock = host().performance ?? Date
  const reading = clock.now()
  if (clock.now !== lastSource) {
    if (lastSource) offset = Math.ceil(lastNow - reading)
    lastSource = clock.now
  }
  return (lastNow = reading + offset)
}

/**
 * When to look whether a test has taken its fake timers away, in real milliseconds. The looks grow rarer, because a
 * `setTimeout` that a monitoring tool has wrapped cannot be told from a fake, and an idle wait must cost next to nothing.
 */
const FIRST_SWAP_CHECK = 10
const RAREST_SWAP_CHECK = 1000

/** The pending timers that are on a fake clock. Each moves itself if that clock has been taken away. */
const fakeTimers = /* @__PURE__ */ new Set<() => void>()
let stopSwapChecks: (() => void) | undefined

/** A timer on a fake clock would never fire once that clock is uninstalled. These checks hold no process. */
function updateSwapChecks(): void {
  if (fakeTimers.size === 0) {
    stopSwapChecks?.()
    stopSwapChecks = undefined
  } else if (!stopSwapChecks) {
    let interval = FIRST_SWAP_CHECK
    const check = (): void => {
      cancelNext()
      interval = Math.min(interval * 2, RAREST_SWAP_CHECK)
      cancelNext = realDelay(interval, check, true)
      for (const moveIfSwapped of [...fakeTimers]) moveIfSwapped()
    }
    let cancelNext = realDelay(interval, check, true)
    const stopListening = beforeExit(check)
    stopSwapChecks = () => {
      cancelNext()
      stopListening()
    }
  }
}

function delay(ms: number, callback: () => void): () => void {
  let cancel: () => void
  const start = (left: number): void => {
    // A timer can be cleared only by the `clearTimeout` that was installed with its `setTimeout`.
    const { setTimeout, clearTimeout } = host()
    const fake = !isReal(setTimeout, 'setTimeout')
    // Likewise, only the clock that was installed with it knows how much of its time has passed.
    const clock = host().performance ?? Date
    const read = clock.now.bind(clock)
    const due = fake ? read() + left : 0
    const moveIfSwapped = (): void => {
      if (host().setTimeout === setTimeout) return
      cancel()
      // A test's whole environment may have been torn down.
      if (typeof host().setTimeout === 'function') start(Math.max(0, Math.min(left, due - read())))
    }
    const forget = (): void => void (fakeTimers.delete(moveIfSwapped) && updateSwapChecks())
    const fire = (): void => {
      forget()
      if (left > LONGEST_TIMER) start(left - LONGEST_TIMER)
      else callback()
    }
    const timer = setTimeout(fire, Math.min(Math.ceil(left), LONGEST_TIMER))
    cancel = () => {
      forget()
      clearTimeout(timer)
    }
    if (!fake) return
    fakeTimers.add(moveIfSwapped)
    updateSwapChecks()
  }
  start(ms)
  return () => cancel()
}

/** The host's own clock and event loop. Time follows a test's fake timers, but turns are always real. */
export const hostScheduler: Scheduler = { now, delay, defer: nextTurn }

const realClock = { now: realNow }

/** The clock for the timeout of a blocking call. A fake one would stand still, as no test can advance it meanwhile. */
export function blockingClock(scheduler: Scheduler): Pick<Scheduler, 'now'> {
  const { performance } = host()
  return scheduler === hostScheduler && performance && !isReal(performance.now, 'now') ? realClock : scheduler
}
