import { AsyncLocalStorage, createHook, executionAsyncId } from 'node:async_hooks'
import { installCleanups, type Cleanups } from '../host/cleanups.js'
import { installClock } from '../host/clock.js'
import { installOutsideWork, MICROTASKS, type OutsideWork } from '../host/outside.js'
import { Patches } from '../host/patches.js'
import { installRandom, type RandomStream } from '../host/random.js'
import { installTimers, type TimerQueue } from '../host/timers.js'
import { countNativeCalls } from '../loops/native.js'

/*
 * `explore` shares its thread with the test runner, and perhaps with other searches. So the host's timers and clocks
 * are virtual only in the async context of a schedule that is running, and are put back when the last search ends.
 */

/** A schedule, as the host sees it. */
export interface Guest {
  readonly over: boolean
  readonly timers: TimerQueue
  readonly outside: OutsideWork
  readonly cleanups: Cleanups
  readonly random: RandomStream
  /** How often it has called a function of the host that keeps a state of its own. */
  nativeCalls: number
  readClock(): number
  /** The thread has been blocked for `ms`. */
  block(ms: number): void
  /** A task has made a promise, or has asked for a microtask. `continues` says that a callback will run under `id`. */
  queued(id: number, task: number, continues: boolean): void
  /** The callback of any async resource is about to run. */
  calling(id: number): void
  /** An error has reached the top of the event loop. */
  escaped(task: number, thrown: unknown, how: 'unhandledRejection' | 'uncaughtException'): void
}

/** Whose code is running. */
export const context = new AsyncLocalStorage<{ guest: Guest; task: number } | undefined>()

/** The schedules that are running. */
export const guests = new Set<Guest>()

let searches = 0
let installed: { patches: Patches; hook: { disable(): void } } | undefined

function current(): Guest | undefined {
  const guest = context.getStore()?.guest
  return guest?.over ? undefined : guest
}

/** Runs a search with the host under control. The search is given a gap for each part that could not be taken over. */
export async function withHost<T>(search: (gaps: string[]) => Promise<T>): Promise<T> {
  searches++
  try {
    const { refused } = (installed ??= install()).patches
    const frozen = `The host is frozen, so these could not be made virtual: ${refused.join(', ')}.`
    return await search(refused.length > 0 ? [frozen] : [])
  } finally {
    if (--searches === 0) {
      installed?.patches.undo()
      installed?.hook.disable()
      installed = undefined
      context.disable()
    }
  }
}

function install(): NonNullable<typeof installed> {
  const patches = new Patches()
  installTimers(patches, () => current()?.timers)
  installClock(patches, () => current()?.readClock())
  installOutsideWork(patches, () => current()?.outside)
  installCleanups(patches, () => current()?.cleanups)
  installRandom(patches, () => current()?.random)
  countNativeCalls(patches, () => {
    const guest = current()
    if (guest) guest.nativeCalls++
  })
  patches.intercept(Atomics, 'wait', (real, self, args) => {
    const result: unknown = Reflect.apply(real, self, args)
    if (result === 'timed-out' && Number(args[3]) > 0) current()?.block(Number(args[3]))
    return result
  })
  patches.intercept(Atomics, 'waitAsync', (real, self, args) => {
    current()?.outside.note('Atomics.waitAsync')
    return Reflect.apply(real, self, args)
  })

  // Node has left the callback's async context by the time that it reports an error from one of these.
  patches.intercept(globalThis, 'queueMicrotask', (real, self, [callback]) => {
    const [guest, store] = [current(), context.getStore()]
    if (!guest || typeof callback !== 'function') return real.call(self, callback)
    return real.call(self, () => {
      try {
        callback()
      } catch (thrown) {
        guest.escaped(store!.task, thrown, 'uncaughtException')
      }
    })
  })
  // A listener would not do: the test runner has its own, and would fail the whole file without a replay.
  patches.intercept(process, 'emit', (real, self, args) => {
    const [event, thrown] = args
    const guest = current()
    if (!guest || (event !== 'unhandledRejection' && event !== 'uncaughtException')) {
      return Reflect.apply(real, self, args)
    }
    guest.escaped(context.getStore()!.task, thrown, event)
    return true
  })
  patches.publish()

  const hook = createHook({
    init(id, type, trigger, resource) {
      const store = context.getStore()
      if (!store || store.guest.over) return
      if (!MICROTASKS.has(type)) return store.guest.outside.created(id, type, resource)
      // A promise from `then` or `await` is triggered by the promise that it waits for.
      store.guest.queued(id, store.task, type !== 'PROMISE' || trigger !== executionAsyncId())
    },
    before(id) {
      for (const guest of guests) guest.calling(id)
    },
  })
  return { patches, hook: hook.enable() }
}
