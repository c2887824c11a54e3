export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  )
}

/** A promise with the functions that settle it. */
export interface Deferred<V = void> {
  readonly promise: Promise<V>
  resolve(value: V): void
  reject(error: unknown): void
}

export function deferred<V = void>(): Deferred<V> {
  let settle!: Omit<Deferred<V>, 'promise'>
  const promise = new Promise<V>((resolve, reject) => (settle = { resolve, reject }))
  return { promise, ...settle }
}
