import { Entry, isPlain, type Log } from '../log.js'

/*
 * The textbook lost wake-up: a thread checks its condition, and only then reads the counter that it will wait on.
 * If the other side sets the condition, moves the counter and notifies in between, the thread waits on the new count.
 * Reading that count orders the change before the wait, so happens-before shows nothing wrong. What shows it is that
 * the thread parked on a reading that was already out of date, after the notify for the change had come and gone.
 */

/** A read that the thread has made since it last woke. */
interface Look {
  start: number
  end: number
  /** The entry at which another thread changed what was read, or -1, and the places notified since. */
  change: number
  notified: number[]
}

/** A change that a thread parked without having seen. */
interface Miss {
  look: Look
  /** Where the thread parked, whether time has had to pass since, and the entry of its timeout or -1. */
  place: number
  slept: boolean
  timeout: number
}

/** Returns the entries of the change and of the timeout that stood in for its notify. */
export function findLateLook(log: Log, threads: number): [number, number] | undefined {
  const looks = Array.from({ length: threads }, () => new Map<number, Look>())
  const misses = Array.from({ length: threads }, (): Miss[] => [])

  for (let entry = 0; entry < log.length; entry++) {
    const kind = log.kind(entry)
    const thread = log.thread(entry)
    const start = log.place(entry)
    const end = start + log.size(entry)
    const overlaps = (look: Look): boolean => look.start < end && start < look.end
    const own = looks[thread]!

    if (kind === Entry.Tick) {
      if (start === 1) break
      for (const miss of misses.flat()) miss.slept = true
    } else if (kind === Entry.Unheard || kind === Entry.QueueWrite) {
      // A wait writes its queue too, just before it parks or times out.
      const next = entry + 1 < log.length ? log.kind(entry + 1) : -1
      if (kind === Entry.QueueWrite && (next === Entry.Parked || next === Entry.TimedOut)) continue
      for (const others of looks)
        for (const look of others.values()) if (look.change >= 0) look.notified.push(start)
    } else if (kind === Entry.Parked) {
      const stale = [...own.values()].filter((look) => look.notified.includes(start))
      misses[thread] = stale.map((look) => ({ look, place: start, slept: false, timeout: -1 }))
      own.clear()
    } else if (kind === Entry.Woken || kind === Entry.TimedOut) {
      misses[thread] = misses[thread]!.filter(
        (miss) => miss.place !== start || (kind === Entry.TimedOut && miss.slept),
      )
      for (const miss of misses[thread]) if (miss.place === start) miss.timeout = entry
    } else if ((kind >= Entry.Load && kind <= Entry.Update) || isPlain(kind)) {
      const miss = misses[thread]!.find(({ look, timeout }) => timeout >= 0 && overlaps(look))
      if (miss) return [miss.look.change, miss.timeout]
      // Looking again while an awaited wait is pending makes up for a miss.
      misses[thread] = misses[thread]!.filter(({ look }) => !overlaps(look))
      for (const look of own.values()) if (overlaps(look)) own.delete(look.start)
      const changes = kind === Entry.PlainWrite || (kind !== Entry.PlainRead && log.detail(entry) === 1)
      if (!changes && kind !== Entry.Store) own.set(start, { start, end, change: -1, notified: [] })
      if (!changes) continue
      for (const others of looks) {
        for (const look of others.values()) if (look.change < 0 && overlaps(look)) look.change = entry
      }
    }
  }
  // A thread that never parks again after such a timeout has given up on a condition that was true.
  const miss = misses.flat().find(({ timeout }) => timeout >= 0)
  return miss && [miss.look.change, miss.timeout]
}
