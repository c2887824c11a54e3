import { misuse } from '../errors.js'
import { isThenable } from '../promises.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import type { Signal } from '../wait/options.js'
import { partsFor, type HookName } from './combine.js'
import { Attempts, Halt, checkVerdict } from './policy.js'
import type { ErrorContext, ErrorPolicy, HandlerObject, Verdict } from './types.js'

/**
 * Work that yields each promise that it must wait for, and is given back the promise's value or error. So one
 * generator serves both `processEvents` and `processEventsSync`, and a synchronous handler allocates no promise.
 */
export type Steps<R = void> = Generator<PromiseLike<unknown>, R, unknown>

export interface CallOptions<E> {
  /** Stands for the handler's own name. */
  readonly name?: string | undefined
  /** Read at each error. */
  readonly onError?: ErrorPolicy<E> | undefined
  /** Ends the loop after the batch in hand. */
  readonly signal?: Signal | undefined
  /** Whether it waits for events by blocking the thread. */
  readonly blocking?: boolean | undefined
}

type Phase = ErrorContext<unknown>['phase']

/** One hook of a handler, or of one part of a combined handler, during one run. */
export interface Hook<E> {
  readonly part: HandlerObject<E>
  readonly name: HookName
  readonly attempts: Attempts
}

/** How some work ended: `'stop'` if it was to be tried again, but the loop has been told to stop. */
export type Result = 'done' | 'rewind' | 'stop'

const PHASES: Record<HookName, Phase> = {
  onStart: 'start',
  onBatchStart: 'batchStart',
  onBatchEnd: 'batchEnd',
  onTimeout: 'timeout',
  onShutdown: 'shutdown',
}

/** Whether there is anything to call. Asking first saves a generator for each batch of a handler without the hook. */
export function anyDefined<E>(hooks: readonly Hook<E>[]): boolean {
  for (const { part, name } of hooks) if (part[name]) return true
  return false
}

/** Calls a handler's hooks during one run, and applies its error policy. */
export class HandlerCalls<T> {
  constructor(
    private readonly consumer: ConsumerHandle<T>,
    readonly handler: HandlerObject<T>,
    private readonly options: CallOptions<T>,
    /** Whether the loop's caller can wait for a promise. */
    private readonly canAwait: boolean,
  ) {}

  /** One hook for each of `parts`. A part may lack the method, or gain it later, so each call looks. */
  hooks(name: HookName, parts = partsFor(this.handler, name)): Hook<T>[] {
    return parts.map((part) => ({ part, name, attempts: new Attempts() }))
  }

  /** Calls each hook until it succeeds or is skipped. `sequence` is for the policy. */
  *run(hooks: readonly Hook<T>[], sequence: number, ...args: unknown[]): Steps<Result> {
    for (const { part, name, attempts } of hooks) {
      for (;;) {
        try {
          const result = (part[name] as ((...args: unknown[]) => unknown) | undefined)?.(...args)
          if (isThenable(result)) yield this.awaited(result)
          attempts.reset()
          break
        } catch (error) {
          const verdict = yield* this.askPolicy(error, PHASES[name], attempts, sequence)
          if (verdict === 'skip') break
          if (this.stopsHere()) {
            // The first and the last hook have no later chance, so their error stands.
            if (name === 'onStart' || name === 'onShutdown') throw new Halt(error)
            return 'stop'
          }
          if (verdict === 'rewind' && name === 'onBatchEnd') return 'rewind'
        }
      }
    }
    return 'done'
  }

  /** Asks the policy about an error. Throws a `Halt` unless the handler is to go on. */
  *askPolicy(error: unknown, phase: Phase, attempts: Attempts, sequence: number, event?: T): Steps<Verdict> {
    if (error instanceof Halt) throw error
    const { handler, options } = this
    const attempt = attempts.next(sequence)
    let answer: unknown = handler.onError ?? options.onError
    try {
      if (typeof answer === 'function') {
        const name = options.name || handler.name || 'handler'
        answer = answer.call(handler, error, { handler: name, phase, sequence, event, attempt })
        if (isThenable(answer)) answer = yield this.awaited(answer)
      }
    } catch (thrown) {
      throw thrown instanceof Halt ? thrown : new Halt(thrown)
    }
    const verdict = checkVerdict(answer, error)
    attempts.decided(verdict, sequence)
    // An endless retry must still let timers run, and with them whoever would stop it.
    const turn = options.blocking ? undefined : this.consumer.context.pacer.spend(Infinity)
    if (turn) yield turn
    return verdict
  }

  /** A promise that the handler returned, ready to be yielded. */
  awaited(promise: PromiseLike<unknown>): PromiseLike<unknown> {
    if (this.canAwait) return promise
    throw new Halt(misuse('A handler of processEventsSync returned a promise: use processEvents'))
  }

  /** Whether the loop must end rather than begin a batch or try something again. It accepts a request to leave. */
  stopsHere(): boolean {
    const { gate } = this.consumer
    return this.options.signal?.aborted === true || gate.sequencer.failed || gate.takeStopOrder()
  }
}
