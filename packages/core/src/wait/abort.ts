import type { Signal } from '../local/host.js'

interface Listeners {
  readonly callbacks: Set<() => void>
  readonly onAbort: () => void
}

const listenersBySignal = /* @__PURE__ */ new WeakMap<Signal, Listeners>()

/**
 * Calls back when a signal aborts, and returns the function that cancels that. All the waits on one signal share a
 * listener, because Node warns of more than ten, and takes longer to add each than the last.
 */
export function onAbort(signal: Signal, callback: () => void): () => void {
  const listeners = listenersBySignal.get(signal) ?? listenTo(signal)
  listeners.callbacks.add(callback)
  return () => {
    if (!listeners.callbacks.delete(callback) || listeners.callbacks.size > 0) return
    listenersBySignal.delete(signal)
    signal.removeEventListener('abort', listeners.onAbort)
  }
}

function listenTo(signal: Signal): Listeners {
  const callbacks = new Set<() => void>()
  const listeners = { callbacks, onAbort: () => callbacks.forEach((callback) => callback()) }
  signal.addEventListener('abort', listeners.onAbort)
  listenersBySignal.set(signal, listeners)
  return listeners
}
