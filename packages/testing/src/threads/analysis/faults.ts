import { Entry, isPlain, type Log } from '../log.js'
import { findLateLook } from './late-look.js'
import { Shadow } from './shadow.js'

/** Two entries of the log that show a fault, in order. */
export interface Fault {
  kind: 'race' | 'lost-wakeup'
  first: number
  second: number
}

/** The latest atomic write to a place. */
interface Release {
  size: number
  clock: readonly number[]
  /** The latest write that changed the value, or -1. */
  change: number
}

/**
 * Finds the first data race or, if asked, lost wake-up, by following happens-before as the JavaScript memory
 * model defines it: an atomic read comes after the write of the same bytes that it reads, and a wake after its
 * notify. A thread's vector clock holds, for each thread, the latest entry known to come before it.
 */
export function findFault(log: Log, threads: number, lostWakeups: boolean): Fault | undefined {
  const fault = followOrder(log, threads, lostWakeups)
  const late = lostWakeups ? findLateLook(log, threads) : undefined
  return late && late[1] < (fault?.second ?? Infinity)
    ? { kind: 'lost-wakeup', first: late[0], second: late[1] }
    : fault
}

function followOrder(log: Log, threads: number, lostWakeups: boolean): Fault | undefined {
  const shadow = new Shadow()
  let plain = false
  for (let entry = 0; entry < log.length; entry++) {
    if (!isPlain(log.kind(entry))) continue
    shadow.cover(log.place(entry), log.place(entry) + log.size(entry))
    plain = true
  }
  if (!plain && !lostWakeups) return undefined

  const clocks = Array.from({ length: threads }, () => new Array<number>(threads).fill(-1))
  const releases = new Map<number, Release>()
  const notifies = new Map<number, readonly number[]>()
  const unheard = new Map<number, number>()
  /** For each thread, the entry of the timeout that it is running on from, or -1. */
  const timeouts = new Array<number>(threads).fill(-1)
  /** The latest park of each thread on each place. A timeout with no tick since then was fired early. */
  const parks = new Map<number, number>()
  let step = -1
  let tick = -1
  /** Whether the entry was made by another thread before time last had to pass. */
  const sleptThrough = (entry: number, thread: number): boolean =>
    entry >= 0 && entry < tick && log.thread(entry) !== thread

  for (let entry = 0; entry < log.length; entry++) {
    const kind = log.kind(entry)
    const thread = log.thread(entry)
    const start = log.place(entry)
    const size = log.size(entry)
    const clock = clocks[thread]!
    clock[thread] = kind === Entry.Tick ? clock[thread]! : entry

    if (kind === Entry.Step || kind === Entry.Decision) step++
    else if (kind === Entry.Tick) {
      tick = entry
      timeouts.fill(-1)
      // Once every thread has returned, nobody is waiting for progress.
      if (start === 1) lostWakeups = false
    } else if (kind === Entry.QueueWrite) notifies.set(step, clock.slice())
    else if (kind === Entry.Woken) join(clock, notifies.get(size))
    else if (kind === Entry.Unheard) unheard.set(start, entry)
    else if (kind === Entry.Parked) {
      timeouts[thread] = -1
      parks.set(start * threads + thread, entry)
    } else if (kind === Entry.TimedOut && lostWakeups && parks.get(start * threads + thread)! < tick) {
      // Either the value changed under the waiter, or a bare notify, the only signal there is, came too early.
      const release = releases.get(start)
      const first = release ? (log.detail(entry) === 1 ? release.change : -1) : (unheard.get(start) ?? -1)
      if (sleptThrough(first, thread)) return { kind: 'lost-wakeup', first, second: entry }
      timeouts[thread] = entry
    }

    const atomic = kind >= Entry.Load && kind <= Entry.Update
    const write = kind === Entry.Store || kind === Entry.Update || kind === Entry.PlainWrite
    if (atomic) {
      const release = releases.get(start)
      if (release && kind !== Entry.Store) {
        const first = release.change
        if (timeouts[thread]! >= 0 && sleptThrough(first, thread) && first > clock[log.thread(first)]!) {
          return { kind: 'lost-wakeup', first, second: entry }
        }
        if (release.size === size) join(clock, release.clock)
      }
      if (write) {
        const change = log.detail(entry) === 1 ? entry : (release?.change ?? -1)
        releases.set(start, { size, clock: clock.slice(), change })
      }
    }
    if (atomic ? shadow.covers(start) : isPlain(kind)) {
      const rival = shadow.add({ entry, thread, start, end: start + size, write, atomic }, clock)
      if (rival) return { kind: 'race', first: rival.entry, second: entry }
    }
  }
  return undefined
}

function join(clock: number[], other: readonly number[] | undefined): void {
  other?.forEach((entry, thread) => (clock[thread] = Math.max(clock[thread]!, entry)))
}
