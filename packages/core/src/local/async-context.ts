import { builtinModule } from './host.js'

interface AsyncHooks {
  AsyncResource: new (type: string) => {
    runInAsyncScope<A extends unknown[], R>(callback: (...args: A) => R, self: undefined, ...args: A): R
  }
}

/** `null` on a host that has no `AsyncLocalStorage`. */
let hooks: AsyncHooks | null | undefined

/** Gives a function that runs `callback` in the present async context, whoever calls it later. */
export function bindAsyncContext<A extends unknown[], R>(callback: (...args: A) => R): (...args: A) => R {
  if (hooks === undefined) hooks = builtinModule<AsyncHooks>('async_hooks') ?? null
  if (!hooks) return callback
  const resource = new hooks.AsyncResource('RingCallback')
  return (...args) => resource.runInAsyncScope(callback, undefined, ...args)
}
