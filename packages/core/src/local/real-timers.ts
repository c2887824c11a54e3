/*
 * The host's real event loop and clock, even while a test has replaced the timers with fakes.
 *
 * A user's timeouts follow the fake clock; see `scheduler.ts`. But Ring also uses the event loop for its own ends: to
 * let other tasks run, and to keep the process alive. No test would advance a fake clock for those.
 */
import { builtinModule, hostProcess } from './host.js'

export interface Timers {
  setTimeout(callback: () => void, ms: number): unknown
  clearTimeout(timer: unknown): void
  setInterval(callback: () => void, ms: number): unknown
  clearInterval(timer: unknown): void
}

interface Port {
  onmessage: (() => void) | null
  postMessage(value: 0): void
  close(): void
}

/** What hosts add to the language. An AudioWorklet has none of it. */
interface Host extends Timers {
  performance?: { now(): number }
  setImmediate?(callback: () => void): unknown
  MessageChannel?: new () => Record<'port1' | 'port2', Port>
  Event?: new (type: string) => { timeStamp: number }
}

export const host = (): Host => globalThis as unknown as Host

/** Hosts keep a timer's delay in 32 bits, and fire a longer one at once. */
export const LONGEST_TIMER = 0x7fffffff

/**
 * Whether a function is the host's own of that name. Fake timers have other names, or carry their `clock`. To take a
 * real function for a fake is harmless: the ways round a fake are only slower.
 */
export function isReal(method: unknown, name: string): boolean {
  return typeof method === 'function' && method.name === name && !('clock' in method || 'mock' in method)
}

/** The functions as they are now. Browsers refuse a call whose `this` is another object, so each is wrapped. */
function copyOf({ setTimeout, clearTimeout, setInterval, clearInterval }: Timers): Timers {
  return {
    setTimeout: (callback, ms) => setTimeout(callback, ms),
    clearTimeout: (timer) => clearTimeout(timer),
    setInterval: (callback, ms) => setInterval(callback, ms),
    clearInterval: (timer) => clearInterval(timer),
  }
}

/** Real timers, if any can be reached. */
export function realTimers(): Timers | undefined {
  const areReal = (timers: Partial<Timers> | undefined): timers is Timers =>
    isReal(timers?.setTimeout, 'setTimeout') && isReal(timers?.setInterval, 'setInterval')
  if (areReal(host())) return copyOf(host())
  // Jest fakes the globals of each test file, and leaves Node's module alone.
  const module = builtinModule<Timers>('timers')
  if (areReal(module)) return copyOf(module)
  // The fake-timers package, which vitest uses, keeps what it has replaced on its clock.
  const { clock } = (host().setTimeout ?? {}) as { clock?: Record<string, unknown> }
  const names = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] as const
  const replaced = Object.fromEntries(names.map((name) => [name, clock?.[`_${name}`] ?? host()[name]]))
  return areReal(replaced) ? copyOf(replaced) : undefined
}

/** Lets the process end although this timer is pending, on the hosts where a timer would prevent that. */
function unref(timer: unknown): void {
  ;(timer as { unref?(): void } | undefined)?.unref?.()
}

function newChannel(): Record<'port1' | 'port2', Port> | undefined {
  const MessageChannel = host().MessageChannel ?? builtinModule<Host>('worker_threads')?.MessageChannel
  return MessageChannel && new MessageChannel()
}

/** Calls back in a later turn of the real event loop. */
export function nextTurn(callback: () => void): void {
  const { setImmediate, setTimeout } = host()
  if (isReal(setImmediate, 'setImmediate')) return void setImmediate!(callback)
  // No test fakes a message. And browsers hold nested timers back by 4 ms, but messages not at all.
  const channel = newChannel()
  if (!channel) return void (setTimeout ? setTimeout(callback, 0) : Promise.resolve().then(callback))
  channel.port1.onmessage = () => {
    channel.port1.close()
    callback()
  }
  channel.port2.postMessage(0)
}

/** What is used of Node's `net` module. */
interface Net {
  Socket: new () => { setTimeout(ms: number, callback: () => void): unknown; destroy(): unknown }
}

/**
 * Calls back after `ms` of real time, and returns the function that cancels that. A delay in the `background` does
 * not keep the process alive. Any other may end early, if no real timer can be reached.
 */
export function realDelay(ms: number, callback: () => void, background = false): () => void {
  let timers = realTimers()
  if (!timers && background) {
    // `node:test` fakes every timer that a program can reach, but not the idle timer of a socket. This one is never opened.
    const net = builtinModule<Net>('net')
    if (net) {
      const socket = new net.Socket()
      socket.setTimeout(Math.max(ms, 1), callback)
      return () => void socket.destroy()
    }
    // In a browser, a timer that is not the host's own is most likely a wrapper round it, as monitoring tools install.
    if (typeof host().setTimeout === 'function') timers = copyOf(host())
  }
  if (!timers) {
    let cancelled = false
    nextTurn(() => cancelled || callback())
    return () => void (cancelled = true)
  }
  const timer = timers.setTimeout(callback, ms)
  if (background) unref(timer)
  return () => timers.clearTimeout(timer)
}

/** Keeps the process, or the worker, alive until the function that it returns is called. */
export function keepAlive(): () => void {
  const timers = realTimers()
  if (timers) {
    const timer = timers.setInterval(() => {}, LONGEST_TIMER)
    return () => timers.clearInterval(timer)
  }
  // A port that is listened to holds the process, as a timer does.
  const port = newChannel()?.port1
  if (port) port.onmessage = () => {}
  return () => port?.close()
}

/** Real milliseconds, for when `performance.now` is a fake. */
export function realNow(): number {
  const uptime = hostProcess()?.uptime?.()
  const { Event } = host()
  return uptime !== undefined ? uptime * 1000 : Event ? new Event('').timeStamp : Date.now()
}
