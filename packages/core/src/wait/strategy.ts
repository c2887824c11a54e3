import { checkDuration, checkFunction, checkObject, refuse } from '../arguments.js'

/** How a producer or consumer spends the time until it can go on. One strategy may serve many handles. */
export interface WaitStrategy {
  /**
   * What to do before looking again: `'spin'` for some tens of nanoseconds, `'yield'` for a turn of the event
   * loop (a few microseconds in a `Sync` call), `'park'` until woken, or sleep for a number of milliseconds.
   *
   * @param round How many times this wait has idled, from 0.
   * @param lastPark How many milliseconds the handle's previous wait was parked: 0 if it never was, and
   * `Infinity` on a ring that no other thread can reach, where polling cannot help.
   */
  idle(round: number, lastPark: number): 'spin' | 'yield' | 'park' | number
  /** The timeout of waits that give none of their own. */
  readonly timeout?: number
  /** Lets a consumer of a fast stream hold off for up to about 60 µs, to take fewer and larger batches. */
  readonly backOff?: boolean
  /** Lets a handle park without asking `idle`, while its recent waits have been too long for spinning to pay. */
  readonly adaptive?: boolean
}

/** With the yields, about 100 µs: longer than a parked thread takes to wake and answer. */
const SPINS = 400
const YIELDS = 24
/** After a park of this many milliseconds, polling would not have helped and is unlikely to help now. */
const LONG_PARK = 0.25

/** The default: polls, backs off, then parks. A handle that learns that its traffic is sparse parks at once. */
export function phased(): WaitStrategy {
  return {
    backOff: true,
    adaptive: true,
    idle(round, lastPark) {
      if (lastPark === Infinity) return 'park'
      if (lastPark > LONG_PARK) return round === 0 ? 'spin' : 'park'
      return round < SPINS ? 'spin' : round < SPINS + YIELDS ? 'yield' : 'park'
    },
  }
}

/** Parks at once. The least CPU, and tens of microseconds to wake. */
export function blocking(): WaitStrategy {
  return { backOff: true, idle: () => 'park' }
}

/** Looks again every `ms` (default 1). The other side never pays for waking it. */
export function sleeping(ms = 1): WaitStrategy {
  if (checkDuration('ms', ms) === Infinity) refuse('ms', 'finite', ms, 'number')
  return { backOff: true, idle: () => ms }
}

/** Polls, then yields between polls. On a shared ring it never parks, so it keeps a core busy. */
export function yielding(): WaitStrategy {
  return { idle: (round, lastPark) => (lastPark === Infinity ? 'park' : round < SPINS ? 'spin' : 'yield') }
}

/** Polls without rest. The lowest latency, for a thread with a core of its own. On a local ring it parks. */
export function busySpin(): WaitStrategy {
  return { idle: (_round, lastPark) => (lastPark === Infinity ? 'park' : 'spin') }
}

/** Waits as `strategy` does, but gives `TIMEOUT` after `ms` unless the call has a timeout of its own. */
export function withTimeout(strategy: WaitStrategy, ms: number): WaitStrategy {
  return {
    backOff: checkStrategy(strategy).backOff,
    adaptive: strategy.adaptive,
    timeout: checkDuration('ms', ms),
    idle: (round, lastPark) => strategy.idle(round, lastPark),
  }
}

export function checkStrategy(strategy: WaitStrategy): WaitStrategy {
  checkObject('waitStrategy', strategy)
  checkFunction('waitStrategy.idle', strategy.idle)
  checkDuration('waitStrategy.timeout', strategy.timeout ?? 0)
  return strategy
}
