import type { Child, OnMessage } from './child.js'
import { nodeChild, type NodeWorker } from './node-child.js'
import { webChild, type WebWorker } from './web-child.js'

/** Node's or the web's `Worker`. */
export type AnyWorker = NodeWorker | WebWorker

export function adopt(worker: AnyWorker, onMessage: OnMessage): Child {
  if (typeof worker?.terminate !== 'function' || !('on' in worker || 'addEventListener' in worker)) {
    throw new TypeError(`The function given to worker() must return a new Worker, got ${typeof worker}`)
  }
  return 'on' in worker ? nodeChild(worker, onMessage) : webChild(worker, onMessage)
}
