import { checkFunction, checkInteger, refuse } from '../arguments.js'
import type { Handler, HandlerObject } from './types.js'

const METHODS = [
  'onEvent',
  'onBatch',
  'onStart',
  'onShutdown',
  'onBatchStart',
  'onBatchEnd',
  'onTimeout',
] as const

export function checkPolicy(policy: unknown, name = 'onError'): void {
  if (policy === undefined || policy === 'halt' || policy === 'skip' || typeof policy === 'function') return
  refuse(name, 'a function, "halt" or "skip"', policy)
}

/** Refuses what is not a handler, and gives one in its object form. */
export function checkHandler<E>(handler: Handler<E>): HandlerObject<E> {
  if (typeof handler === 'function') {
    if (!handler.prototype?.onEvent && !handler.prototype?.onBatch)
      return { name: handler.name, onEvent: handler }
    throw new TypeError(`A handler must be a function or an object, got the class ${handler.name}: use new`)
  }
  if (!handler?.onEvent === !handler?.onBatch) {
    refuse('A handler', 'a function, or an object with either onEvent or onBatch', handler)
  }
  for (const method of METHODS) if (handler[method] !== undefined) checkFunction(method, handler[method])
  const { name = '', maxBatchSize = Infinity, idleTimeout = 1 } = handler
  if (typeof name !== 'string') refuse("A handler's name", 'a string', name)
  if (maxBatchSize !== Infinity) checkInteger('maxBatchSize', maxBatchSize, 1, Infinity)
  if (!(typeof idleTimeout === 'number' && idleTimeout > 0)) {
    refuse('idleTimeout', 'more than 0 milliseconds', idleTimeout, 'number')
  }
  checkPolicy(handler.onError)
  return handler
}
