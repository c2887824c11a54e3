// The sides by name. Only types are imported: a side's code runs in its own process.
import { javaMissing } from '../harness/java.js'
import type { JavaSide, Rival, ScriptSide } from '../harness/scenario.js'
import type { MessageKind } from '../workload/messages.js'
import type { Params as Atomic } from './ceiling/atomics.js'
import type { Params as Batches } from './ceiling/batches.js'
import type { Params as PostMessage } from './post-message.js'
import type { Params as Ringbuf } from './ringbuf.js'
import type { Params as Graph } from './ring/graph.js'
import type { Params as Idle } from './ring/idle.js'
import type { Params as Latency } from './ring/latency.js'
import type { Params as Numbers } from './ring/numbers.js'
import type { Params as Stages } from './ring/stages.js'

interface RingParams {
  numbers: Numbers
  graph: Graph
  record: object
  'round-trip': object
  stages: Stages
  latency: Latency
  idle: Idle
}

/** A side whose code is in `file`, relative to this folder. */
export function script(id: string, label: string, file: string, params?: unknown): ScriptSide {
  return { id, label, module: new URL(file, import.meta.url).href, params }
}

export function ring<K extends keyof RingParams>(file: K, params: RingParams[K]): ScriptSide {
  return script('ring', 'Ring', `./ring/${file}.js`, params)
}

export function ringbuf(work: Ringbuf['work']): ScriptSide {
  return script('ringbuf', 'ringbuf.js', './ringbuf.js', { work })
}

export function postMessage(work: PostMessage['work']): ScriptSide {
  return script('postmessage', 'postMessage', './post-message.js', { work })
}

/** `postMessage` as a user would call it for a dense stream: with 100 events in each message. */
export function postMessageBatched(work: 'numbers' | MessageKind): ScriptSide {
  const params: PostMessage = work === 'numbers' ? { work: 'batch' } : { work, arrays: true }
  return script('postmessage-arrays', 'postMessage, arrays of 100', './post-message.js', params)
}

type Work = 'one' | Batches['work'] | Atomic['work']

export function ceiling(work: Work): ScriptSide {
  const file = work === 'one' ? 'publish' : work.endsWith('batch') ? 'batches' : 'atomics'
  return script('ceiling', 'Hand-written ceiling', `./ceiling/${file}.js`, { work })
}

/** Batches are held to a bad round, because they may be fast while the cores are near and slow otherwise. */
export function batchCeiling(work: Batches['work']): Rival {
  return { ...ceiling(work), required: 0.7, goal: 1, heldTo: 'second worst' }
}

export function lmax(
  work: Work | Stages['shape'] | 'multicast' | 'three-producers',
  wait: 'blocking' | 'yielding' | 'busy-spin' = 'blocking',
): JavaSide {
  const id = wait === 'blocking' ? 'lmax' : `lmax-${wait}`
  return { id, label: `LMAX, ${wait}`, java: [work, wait], missing: javaMissing }
}

/** LMAX with each of its two waits that never park. Which is the faster depends on the work. */
export function lmaxSpinning(work: Work): JavaSide[] {
  return [lmax(work, 'yielding'), lmax(work, 'busy-spin')]
}
