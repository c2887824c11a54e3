/*
 * A handler that is made of several others, its parts. This is what `aggregate` gives.
 *
 * The handler loop does not call such a handler's methods. It asks `partsFor` and `eventCallbackOf` what stands
 * behind them, so that each run has state of its own, and the policy hears of each part's error. The methods are
 * there for code that wraps the handler, or calls it by hand.
 */
import { isThenable } from '../promises.js'
import type { Visitor } from '../ring/types.js'
import type { HandlerObject } from './types.js'

export type HookName = 'onStart' | 'onBatchStart' | 'onBatchEnd' | 'onTimeout' | 'onShutdown'

type Release = (sequence: number) => void

/** The parts behind each method of a combined handler. The method is the key, so that a copy of the handler works. */
const partsByMethod = /* @__PURE__ */ new WeakMap<object, readonly HandlerObject<never>[]>()

/** The handlers to call in place of one method of `handler`: its parts, or else itself. They may lack the method. */
export function partsFor<E>(
  handler: HandlerObject<E>,
  name: HookName | 'onEvent',
): readonly HandlerObject<E>[] {
  const method = handler[name]
  return (method && (partsByMethod.get(method) as HandlerObject<E>[] | undefined)) ?? [handler]
}

/** Gives each event to the parts in turn. If one throws, a retry of that event starts at that part. */
class EventChain<E> {
  /** Where the last call failed. */
  private failed: { sequence: number; index: number } | undefined

  constructor(private readonly parts: readonly HandlerObject<E>[]) {}

  readonly onEvent: Visitor<E> = (event, sequence, endOfBatch) => {
    const start = this.failed?.sequence === sequence ? this.failed.index : 0
    this.failed = undefined
    return this.callFrom(start, event, sequence, endOfBatch)
  }

  /** After a skip or a rewind, every part sees the first event of the new batch. */
  readonly onBatchStart = (): void => {
    this.failed = undefined
  }

  private callFrom(index: number, event: E, sequence: number, endOfBatch: boolean): unknown {
    try {
      for (; index < this.parts.length; index++) {
        const result = this.parts[index]!.onEvent!(event, sequence, endOfBatch)
        if (isThenable(result)) return this.continueAfter(result, index, event, sequence, endOfBatch)
      }
    } catch (error) {
      this.fail(error, sequence, index)
    }
  }

  private async continueAfter(
    pending: PromiseLike<unknown>,
    index: number,
    event: E,
    sequence: number,
    endOfBatch: boolean,
  ): Promise<unknown> {
    try {
      await pending
    } catch (error) {
      this.fail(error, sequence, index)
    }
    return this.callFrom(index + 1, event, sequence, endOfBatch)
  }

  private fail(error: unknown, sequence: number, index: number): never {
    this.failed = { sequence, index }
    throw error
  }
}

/** What one run calls for each event and, if it must be told, at the start of each batch. */
export interface EventCallback<E> {
  readonly onEvent: Visitor<E>
  onBatchStart?(): void
}

export function eventCallbackOf<E>(handler: HandlerObject<E>): EventCallback<E> {
  const parts = partsFor(handler, 'onEvent')
  return parts[0] === handler ? { onEvent: handler.onEvent!.bind(handler) } : new EventChain(parts)
}

/** A `release` for each of `count` parts. An event is released when all of them have released it. */
export function shareRelease(count: number, release: Release): Release[] {
  const released = new Array<number>(count).fill(-1)
  return released.map((_, index) => (sequence) => {
    released[index] = sequence
    release(count === 1 ? sequence : Math.min(...released))
  })
}

/** Makes the calls in turn, even after one has failed, and then throws the first error. */
function callAll(calls: readonly (() => unknown)[], errors: unknown[] = []): unknown {
  for (const [index, call] of calls.entries()) {
    try {
      const result = call()
      if (!isThenable(result)) continue
      const settled = Promise.resolve(result).catch((error) => errors.push(error))
      return settled.then(() => callAll(calls.slice(index + 1), errors))
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 0) throw errors[0]
}

/** As `callAll`, for a hook that runs once. A retry makes only the calls whose index is not yet in `done`. */
function callRest(done: Set<number>, count: number, call: (index: number) => unknown): unknown {
  if (done.size === count) done.clear()
  const rest = Array.from({ length: count }, (_, index) => index).filter((index) => !done.has(index))
  return callAll(
    rest.map((index) => () => {
      const result = call(index)
      return isThenable(result) ? result.then(() => done.add(index)) : done.add(index)
    }),
  )
}

/** How far each `onStart` that was called by hand has got. Each run has its own `release`, so that is the key. */
const startsByRelease = /* @__PURE__ */ new WeakMap<
  Release,
  { parts: readonly unknown[]; done: Set<number>; releases: Release[] }
>()

/** The parts that have started, if a wrapper passed this `release` to a combined handler's `onStart`. */
export function partsStartedByHand<E>(release: Release): HandlerObject<E>[] {
  const start = startsByRelease.get(release)
  return (start?.parts.filter((_, index) => start.done.has(index)) ?? []) as HandlerObject<E>[]
}

/** The methods of one handler that does all that `handlers` do. Each of those must have an `onEvent`. */
export function combineHandlers<E>(handlers: readonly HandlerObject<E>[]): HandlerObject<E> {
  const partsWith = (name: HookName | 'onEvent'): HandlerObject<E>[] =>
    handlers.flatMap((handler) => partsFor(handler, name))

  function hook<A extends unknown[]>(
    name: HookName,
    first: HandlerObject<E>[] = [],
  ): (...args: A) => unknown {
    const parts = [...first, ...partsWith(name)]
    const callOf = (part: HandlerObject<E>, args: A) => () =>
      (part[name] as ((...args: A) => unknown) | undefined)?.(...args)
    return register((...args: A) => callAll(parts.map((part) => callOf(part, args))), parts)
  }

  function register<M extends object>(method: M, parts: readonly HandlerObject<E>[]): M {
    partsByMethod.set(method, parts as readonly HandlerObject<never>[])
    return method
  }

  const starting = partsWith('onStart')
  function onStart({ release }: { release: Release }): unknown {
    const releases = shareRelease(starting.length, release)
    const earlier = startsByRelease.get(release)
    const start =
      earlier?.parts === starting ? earlier : { parts: starting, done: new Set<number>(), releases }
    startsByRelease.set(release, start)
    return callRest(start.done, starting.length, (index) =>
      starting[index]!.onStart?.({ release: start.releases[index]! }),
    )
  }

  const ending = partsWith('onShutdown')
  const ended = new Set<number>()
  const onShutdown = (): unknown => callRest(ended, ending.length, (index) => ending[index]!.onShutdown?.())

  const byHand = new EventChain(partsWith('onEvent'))
  return {
    onEvent: register(byHand.onEvent, partsWith('onEvent')),
    onStart: register(onStart, starting),
    onBatchStart: hook('onBatchStart', [{ onBatchStart: byHand.onBatchStart }]),
    onBatchEnd: handlers.some((handler) => handler.onBatchEnd) ? hook('onBatchEnd') : undefined,
    onTimeout: handlers.some((handler) => handler.onTimeout) ? hook('onTimeout') : undefined,
    onShutdown: register(onShutdown, ending),
  }
}
