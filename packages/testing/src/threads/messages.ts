import type { MessagePort } from 'node:worker_threads'
import { RingError } from '@ring/core'
import { show } from '../arguments.js'
import type { Frame } from '../report/site.js'
import type { Rules } from '../search/replay.js'
import type { CutLoop } from '../search/search.js'
import type { Recipe } from '../search/strategy.js'
import type { Coverage, Scope } from '../search/survey.js'
import type { Use } from './uses.js'

/** The `workerData` of every worker. */
export interface Briefing {
  url: string
  buffer: SharedArrayBuffer
  rules: Rules
  seat: number
  /** How many threads there are. The director is hired to find out, and gets 0. */
  threads: number
  /** Between a thread and the director. */
  port?: MessagePort
  /** Where a thread sends its notes, when the schedule is being traced. */
  notes?: MessagePort
}

/** From the main thread to the director, once every thread has loaded. After a `replace`, it has the one new port. */
export interface Start {
  recipe: Recipe
  scope: Scope
  ports: MessagePort[]
}

/** From a worker to the main thread. */
export type Notice =
  | { type: 'loaded'; names: string[] }
  | { type: 'passed'; coverage: Coverage }
  | { type: 'progress'; coverage: Coverage }
  /** From here on the schedules are probes. However the job ends, unless it is `passed`, this is its result. */
  | { type: 'probing'; coverage: Coverage }
  /** The worker in this seat must be replaced. The director waits for the new one's port. */
  | { type: 'replace'; seat: number }
  /** The board holds a schedule that failed. `thrower` is a seat. */
  | { type: 'failed'; thrower?: number; thrown?: Packed; gaps?: string[] }
  /** The search could not be carried out. */
  | { type: 'error'; error: Packed }

/** From a thread to the director. */
export type Dispatch =
  | { result: unknown }
  | { thrown: Packed }
  | { error: Packed }
  /** Memory that the checker cannot see, and async work that it does not control. */
  | { gap: string }
  | { outside: string }
  | { loop: CutLoop }
  | { use: Use }
  /** A place in the code that made a shared buffer, which the thread then wrote to. */
  | { maker: string }

/** A line of the trace, made when `entry` was the last in the log. */
export interface Note {
  entry: number
  /** Orders the notes of different threads. */
  order: number
  thread: number
  text: string
  frames: Frame[]
}

/** A thrown value in a form that can always be cloned. */
export type Packed =
  | { value: unknown }
  | { name: string; message: string; stack?: string; fields: Record<string, unknown>; cause?: Packed }

function cloneable(value: unknown): unknown {
  try {
    return structuredClone(value)
  } catch {
    return show(value)
  }
}

export function pack(thrown: unknown, depth = 0): Packed {
  if (!(thrown instanceof Error)) return { value: cloneable(thrown) }
  const { name, message, stack, cause } = thrown
  const fields = Object.fromEntries(Object.entries(thrown).map(([key, value]) => [key, cloneable(value)]))
  const packed = { name: String(name), message: String(message), stack, fields }
  return cause === undefined || depth === 8 ? packed : { ...packed, cause: pack(cause, depth + 1) }
}

export function unpack(packed: Packed): unknown {
  if ('value' in packed) return packed.value
  const { name, message, stack, fields, cause } = packed
  const type = [TypeError, RangeError, SyntaxError, ReferenceError].find((known) => known.name === name)
  const error = name === 'RingError' ? new RingError('MISUSE', message) : new (type ?? Error)(message)
  Object.assign(error, fields, cause && { cause: unpack(cause) })
  return Object.defineProperties(error, {
    name: { value: name, writable: true, configurable: true },
    stack: { value: stack, writable: true, configurable: true },
  })
}
