import { NO_WAITER, Run, Status } from '../board.js'
import { Entry } from '../log.js'
import type { Baton } from './baton.js'
import type { EarlyTimeouts } from './early.js'
import type { Memory, SharedView } from './memory.js'
import type { Spin } from './spin.js'
import type { Views } from './views.js'
import type { Waiter, Waiters } from './waiters.js'

type Value = number | bigint
/** The shape that all of `Atomics` has, once the element type is put aside. */
type Operation = (view: unknown, index: unknown, a?: unknown, b?: unknown) => Value
type Scratch = { [index: number]: Value }

const UPDATES = ['add', 'sub', 'and', 'or', 'xor', 'exchange', 'compareExchange', 'store'] as const
type Name = (typeof UPDATES)[number] | 'load' | 'wait' | 'waitAsync' | 'notify'

interface Parts {
  baton: Baton
  memory: Memory
  spin: Spin
  waiters: Waiters
  early: EarlyTimeouts
  views: Views
}

/** Replaces the functions of `Atomics` with ones that take a step first. The real ones still check the arguments. */
export function replaceAtomics({ baton, memory, spin, waiters, early, views }: Parts): void {
  const real: Record<Name, Operation> = Object.create(null, Object.getOwnPropertyDescriptors(Atomics))
  const scratches = new Map<unknown, Scratch>()

  /** A private element of the same type as `view`'s, set to `value`, which is thereby converted as `view` would. */
  function scratch(view: ArrayBufferView, value: unknown): Scratch {
    let cell = scratches.get(view.constructor)
    if (!cell) scratches.set(view.constructor, (cell = Reflect.construct(view.constructor, [1]) as Scratch))
    cell[0] = value as Value
    return cell
  }

  /** Logs an access that has been made, unless the running spin already has. Returns whether it did. */
  function settle(view: SharedView, index: number, kind: number, before: Value, changed: boolean): boolean {
    const place = view.place + index * view.size
    if (spin.running && !changed) {
      const reading = spin.reading(place)
      if (reading?.watched && reading.logged & (1 << kind)) return false
      if (reading) reading.logged |= 1 << kind
    }
    baton.record(kind, place, view.size, changed ? 1 : 0)
    if (changed) {
      spin.leave()
      baton.changed(place, view.size)
    } else spin.saw(place, view.size, before, () => real.load(view.raw, index))
    return true
  }

  const load: Operation = (target, position) => {
    const view = memory.find(target)
    if (!view) return real.load(views.unwrap(target), position)
    const index = indexIn(view, position)
    const reading = spin.reading(view.place + index * view.size)
    // The bulk of a spin comes this way, and nobody else has run since it began.
    if (reading && spin.skips(reading, view.size)) return view.raw[index]!
    spin.approach(reading)
    const value = real.load(view.raw, index)
    if (settle(view, index, Entry.Load, value, false) && baton.traced) {
      baton.note(`load ${memory.label(view, index)} -> ${value}`)
    }
    return value
  }

  function indexIn(view: SharedView, position: unknown): number {
    if (typeof position === 'number' && position >>> 0 === position && position < view.atomicLength)
      return position
    real.load(view.raw, position)
    return Math.trunc(Number(position)) || 0
  }

  function update(name: (typeof UPDATES)[number]): Operation {
    const operation = real[name]
    return (target, position, a, b) => {
      const view = memory.find(target)
      if (!view) {
        const result = operation(views.unwrap(target), position, a, b)
        views.copies.wrote(views.unwrap(target) as ArrayBufferView, true)
        return result
      }
      const { raw } = view
      const index = indexIn(view, position)
      const reading = spin.reading(view.place + index * view.size)
      let idle = false
      if (reading?.size === view.size && typeof reading.value === typeof raw[index]) {
        const cell = scratch(raw, reading.value)
        operation(cell, 0, a, b)
        idle = cell[0] === reading.value
      }
      spin.approach(idle ? reading : undefined)
      const before = real.load(raw, index)
      const result = operation(raw, index, a, b)
      const after = real.load(raw, index)
      const failed = name === 'compareExchange' && before === after && scratch(raw, a)[0] !== before
      const kind = failed ? Entry.Load : name === 'store' ? Entry.Store : Entry.Update
      if (settle(view, index, kind, before, before !== after) && baton.traced) {
        const effect = failed
          ? `fails on ${before}`
          : name === 'store'
            ? `= ${after}`
            : `${before} -> ${after}`
        baton.note(`${name} ${memory.label(view, index)} ${effect}`)
      }
      return result
    }
  }

  /** The common start of both waits. Returns their result if they do not wait. */
  function beginWait(
    [target, position, expected, timeout]: unknown[],
    resolve?: Waiter['resolve'],
  ): Waiter | 'not-equal' | 'timed-out' {
    baton.checkAlive()
    const view = memory.find(target)
    const raw = view?.raw ?? (views.unwrap(target) as SharedView['raw'])
    const equal = (): boolean => real.load(raw, position) === scratch(raw, expected)[0]
    // This throws for a view that cannot be waited on. Waiting for a value that is not there costs nothing.
    real.wait(raw, position, ~real.load(raw, position))
    const index = Math.trunc(Number(position)) || 0
    const ms = Number.isNaN(Number(timeout)) ? Infinity : Math.max(Number(timeout), 0)
    const place = view ? view.place + index * view.size : memory.privatePlace(raw, index)
    const label = !baton.traced ? '' : view ? memory.label(view, index) : 'a buffer of its own'
    if (view) {
      const reading = spin.reading(place)
      spin.approach(
        reading && (ms === 0 || reading.value !== scratch(raw, expected)[0]) ? reading : undefined,
      )
      const value = real.load(raw, index)
      if (settle(view, index, Entry.Load, value, false) && baton.traced && (ms === 0 || !equal())) {
        baton.note(`wait ${label} finds ${value}`)
      }
    }
    if (!equal()) return 'not-equal'
    if (ms === 0) return 'timed-out'
    spin.leave()
    const site = ms < Infinity ? early.site() : undefined
    const waiter = waiters.add({
      place,
      deadline: baton.now + ms,
      changed: () => !equal(),
      resolve,
      site,
      label,
    })
    if (baton.traced) {
      const limit = ms < Infinity ? `, up to ${ms} ms` : ''
      baton.note(`${resolve ? 'waitAsync' : 'wait'} while ${label} is ${expected}${limit}`)
    }
    return waiter
  }

  function wait(...args: unknown[]): string {
    const waiter = beginWait(args)
    if (typeof waiter === 'string') return waiter
    const earlyAt = early.allows(waiter.site) ? waiter.deadline : Infinity
    baton.block(Status.Waiting, waiter.deadline, waiter.id, earlyAt)
    baton.board.wakeOn[baton.thread] = NO_WAITER
    return waiters.finish(waiter, earlyAt === Infinity && waiter.deadline > baton.board.run[Run.Now]!)
  }

  function waitAsync(...args: unknown[]): { async: boolean; value: string | Promise<string> } {
    let resolve: Waiter['resolve']
    const promise = new Promise<string>((settled) => (resolve = settled))
    const waiter = beginWait(args, resolve)
    return typeof waiter === 'string' ? { async: false, value: waiter } : { async: true, value: promise }
  }

  const notify: Operation = (target, position, count) => {
    const view = memory.find(target)
    const raw = view?.raw ?? (views.unwrap(target) as SharedView['raw'])
    real.notify(raw, position, 0)
    const index = Math.trunc(Number(position)) || 0
    const most = count === undefined ? Infinity : Math.trunc(Number(count)) || 0
    if (!view) return waiters.notify(memory.privatePlace(raw, index), most)
    spin.approach(undefined)
    const woken = waiters.notify(view.place + index * view.size, most)
    if (woken > 0) spin.leave()
    if (baton.traced) baton.note(`notify ${memory.label(view, index)} wakes ${woken}`)
    return woken
  }

  /** A wait is real while modules load. */
  function onceLive(virtual: (...args: unknown[]) => unknown, native: Operation): typeof virtual {
    return (target, ...rest) =>
      memory.live ? virtual(target, ...rest) : Reflect.apply(native, Atomics, [views.unwrap(target), ...rest])
  }

  const replacements = {
    ...Object.fromEntries(UPDATES.map((name) => [name, update(name)])),
    load,
    notify,
    wait: onceLive(wait, real.wait),
    waitAsync: onceLive(waitAsync, real.waitAsync),
    pause: () => spin.pause(),
  }
  for (const [name, value] of Object.entries(replacements)) {
    Object.defineProperty(Atomics, name, { value, writable: true, configurable: true })
  }
}
