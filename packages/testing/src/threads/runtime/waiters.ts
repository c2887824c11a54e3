import { ANY_WAITER, MOST_WAITERS, Outcome, Run, Status } from '../board.js'
import { Entry } from '../log.js'
import { MOST_THREADS } from '../scenario.js'
import type { Baton } from './baton.js'
import type { TimeoutSite } from './early.js'

/** A call of `Atomics.wait` or `Atomics.waitAsync` that has not returned. */
export interface Waiter {
  id: number
  place: number
  deadline: number
  /** Whether the value is no longer the one waited on. */
  changed(): boolean
  /** Only an awaited wait has it. */
  resolve?: (result: 'ok' | 'timed-out') => void
  /** Set for a timed wait, if timeouts may fire early. */
  site?: TimeoutSite
  /** For the trace. */
  label: string
}

/** This thread's side of the table of waiters. As in the language, the first to wait is the first woken. */
export class Waiters {
  /** This thread's awaited waits, oldest first. */
  awaited: Waiter[] = []
  /** Whether the running callback is a timer's. One that notifies its own thread's wait is timing it out. */
  inTimer = false
  private ids = 0

  constructor(private readonly baton: Baton) {}

  reset(): void {
    this.awaited = []
    this.ids = 0
  }

  add(wait: Omit<Waiter, 'id'>): Waiter {
    const { baton } = this
    const { board } = baton
    const waiter = { id: ++this.ids, ...wait }
    const row = board.run[Run.Waiters]!++
    if (row === MOST_WAITERS) baton.stop(Outcome.Overflow)
    board.waiterPlace[row] = waiter.place
    board.waiterKey[row] = waiter.id * MOST_THREADS + baton.thread
    board.waiterNotified[row] = -1
    baton.record(Entry.QueueWrite, waiter.place)
    baton.record(Entry.Parked, waiter.place)
    if (waiter.resolve) this.awaited.push(waiter)
    return waiter
  }

  /** Wakes up to `count` waiters on `place`, and returns how many it did. */
  notify(place: number, count: number): number {
    const { baton } = this
    const { run, waiterPlace, waiterKey, waiterNotified, wakeOn, status } = baton.board
    let woken = 0
    for (let row = 0; row < run[Run.Waiters]! && woken < count; row++) {
      if (waiterPlace[row] !== place || waiterNotified[row]! >= 0) continue
      const thread = waiterKey[row]! % MOST_THREADS
      const id = Math.floor(waiterKey[row]! / MOST_THREADS)
      waiterNotified[row] = Math.max(baton.lastStep, 0)
      if (wakeOn[thread] === id || wakeOn[thread] === ANY_WAITER) status[thread] = Status.Ready
      if (thread === baton.thread && this.inTimer) {
        const changed = this.awaited.find((waiter) => waiter.id === id)!.changed()
        baton.record(Entry.TimedOut, place, 0, changed ? 1 : 0)
      }
      woken++
    }
    baton.record(woken > 0 ? Entry.QueueWrite : Entry.Unheard, place)
    return woken
  }

  notified(waiter: Waiter): boolean {
    return this.baton.board.waiterNotified[this.rowOf(waiter)]! >= 0
  }

  /** Records that what this thread does next depends on whether its awaited waits have been notified. */
  consult(): void {
    for (const { place } of this.awaited) this.baton.record(Entry.QueueRead, place)
  }

  /** Ends a wait that was notified or is due. `alone` says that nothing but its notify could have woken the thread. */
  finish(waiter: Waiter, alone: boolean): 'ok' | 'timed-out' {
    const { baton } = this
    const { board } = baton
    const row = this.rowOf(waiter)
    const notifier = board.waiterNotified[row]!
    this.remove(row)
    this.awaited = this.awaited.filter((other) => other !== waiter)
    if (notifier >= 0) {
      if (!alone) baton.record(Entry.QueueRead, waiter.place)
      baton.record(Entry.Woken, waiter.place, notifier, alone ? 1 : 0)
    } else {
      if (waiter.site) waiter.site.fired++
      baton.record(Entry.QueueWrite, waiter.place)
      baton.record(Entry.TimedOut, waiter.place, 0, waiter.changed() ? 1 : 0)
    }
    if (baton.traced) baton.note(`${notifier >= 0 ? 'is woken' : 'times out'} on ${waiter.label}`)
    return notifier >= 0 ? 'ok' : 'timed-out'
  }

  /** Takes away every wait of this thread, which has been killed. */
  abandon(): void {
    const { board, thread } = this.baton
    for (let row = board.run[Run.Waiters]! - 1; row >= 0; row--) {
      if (board.waiterKey[row]! % MOST_THREADS !== thread) continue
      this.baton.record(Entry.QueueWrite, board.waiterPlace[row]!)
      this.remove(row)
    }
    this.awaited = []
  }

  private remove(row: number): void {
    const { board } = this.baton
    const rows = board.run[Run.Waiters]!--
    for (const column of [board.waiterPlace, board.waiterKey, board.waiterNotified]) {
      column.copyWithin(row, row + 1, rows)
    }
  }

  private rowOf(waiter: Waiter): number {
    return this.baton.board.waiterKey.indexOf(waiter.id * MOST_THREADS + this.baton.thread)
  }
}
