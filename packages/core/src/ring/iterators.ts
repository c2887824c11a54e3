type AnyGenerator = Generator<unknown, void, undefined> | AsyncGenerator<unknown, void, undefined>

/**
 * Makes a generator's `return` and `throw` call `onLeave` first.
 *
 * A `finally` block in the generator is not enough. It never runs if the generator has not been started, and an
 * async generator queues `return` behind a pending `next`, which on an idle ring never ends. The generator itself
 * is kept, rather than wrapped, so that it still has the host's iterator helpers and disposal.
 */
export function withLeaveHook<G extends AnyGenerator>(generator: G, onLeave: () => void): G {
  for (const method of ['return', 'throw'] as const) {
    const original = generator[method] as (argument: unknown) => unknown
    const value = (argument: unknown): unknown => {
      onLeave()
      return original.call(generator, argument)
    }
    Object.defineProperty(generator, method, { value, writable: true, configurable: true })
  }
  return generator
}
