import { builtinModule } from './host.js'

interface AsyncHooks {
  AsyncResource: new (type: string) => { runInAsyncScope<R>(callback: () => R): R }
}

/** `null` on a host that has no `AsyncLocalStorage`. */
let hooks: AsyncHooks | null | undefined

/** Gives a function that runs `callback` in the present async context, whoever calls it later. */
export function bindAsyncContext<R>(callback: () => R): () => R {
  if (hooks === undefined) hooks = builtinModule<AsyncHooks>('async_hooks') ?? null
  if (!hooks) return callback
  const resource = new hooks.AsyncResource('RingCallback')
  return () => resource.runInAsyncScope(callback)
}
