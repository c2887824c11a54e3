import {
  RingError,
  type Consumer,
  type ErrorPolicy,
  type ReadonlyEvent,
  type Ring,
  type SyncWaitOptions,
  type WaitOptions,
} from '@ring/core'
import { asyncDispose, checkPolicy, misuse, printIfExiting, withTag } from '@ring/core/internal'
import { namesOf, namesOfSteps, quote } from '../step/names.js'
import type { Step } from '../step/wrappers.js'
import { Changes } from './changes.js'
import { Lifecycle } from './lifecycle.js'
import { toMermaid } from './mermaid.js'
import type { Node } from './node.js'
import { statsOf } from './progress.js'
import type { Topology } from './topology.js'
import type { Graph, GraphStats, Group, Wired } from './types.js'

/**
 * Creates an empty graph over a local or shared ring. Add stages with `handleEventsWith`, and then call `start`.
 */
export function disruptor<T, R extends Ring<T> = Ring<T>>(ring: R & Ring<T>): Graph<T, R> {
  // Keep this more than a bare `new StageGraph(ring)`. The minifier of webpack 5.114 inlines that wrongly, and drops
  // the call in `disruptor(createSharedRing(...))`.
  return new StageGraph<T, R>(ring, new Lifecycle(ring as Ring<unknown>))
}

function requirePolicy<E>(onError: ErrorPolicy<E>): ErrorPolicy<unknown> {
  checkPolicy(onError ?? null, 'An exception handler')
  return onError as ErrorPolicy<unknown>
}

/** The methods of a graph. They check their arguments, and leave the work to the topology and the lifecycle. */
class StageGraph<T, R extends Ring<T>> implements Graph<T, R> {
  readonly #topology: Topology
  readonly #lifecycle: Lifecycle
  readonly #changes: Changes
  readonly #groups = new WeakMap<Group<T>, readonly Node[]>()

  constructor(
    readonly ring: R,
    lifecycle: Lifecycle,
  ) {
    this.#lifecycle = lifecycle
    this.#topology = this.#lifecycle.topology
    this.#changes = new Changes(ring as Ring<unknown>, this.#lifecycle)
  }

  get [Symbol.toStringTag](): string {
    return 'RingGraph'
  }

  get done(): Promise<void> {
    return this.#lifecycle.done
  }

  handleEventsWith(...steps: Step<T>[]): Group<T> {
    return this.#wire(steps, [])
  }

  after(...steps: Wired[]): Group<T> {
    if (steps.length === 0) throw new RangeError('after needs at least one stage, got none')
    return this.#group(this.#topology.toFollow(steps))
  }

  setDefaultExceptionHandler(onError: ErrorPolicy<ReadonlyEvent<T>>): this {
    const policy = requirePolicy(onError)
    if (this.#lifecycle.started) {
      throw misuse(
        `${namesOf(this.#topology.nodes)} started already: call setDefaultExceptionHandler before start`,
      )
    }
    this.#lifecycle.defaultPolicy = policy
    return this
  }

  handleExceptionsFor(step: Wired): { with(onError: ErrorPolicy<ReadonlyEvent<T>>): void } {
    const { node, members = node.stages } = this.#topology.find(step, 'handleExceptionsFor')
    return {
      with(onError) {
        const policy = requirePolicy(onError)
        for (const { name, policyWasRead } of members.filter(({ remote }) => remote)) {
          if (typeof policy === 'function') {
            const remedy =
              'use "halt" or "skip", or add an onError to the handler that the worker passes to serve'
            throw new TypeError(
              `${quote(name)} runs on another thread, and a function cannot be sent there: ${remedy}`,
            )
          }
          if (policyWasRead)
            throw misuse(
              `${quote(name)} has its policy already: call handleExceptionsFor before the worker starts`,
            )
        }
        for (const stage of members) stage.onError = policy
      },
    }
  }

  start(options?: WaitOptions): Promise<void> {
    return this.#lifecycle.start(options)
  }

  flush(options?: WaitOptions): Promise<void> {
    return this.#lifecycle.flush(options)
  }

  flushSync(options?: SyncWaitOptions): void {
    printIfExiting(() => this.#lifecycle.flushSync(options))
  }

  shutdown(options?: WaitOptions): Promise<void> {
    return this.#lifecycle.shutdown(options)
  }

  halt(): Promise<void> {
    return this.#lifecycle.halt()
  }

  async [asyncDispose](): Promise<void> {
    // The block may be ending because of that very failure.
    await (this.#lifecycle.reported ? this.halt() : this.shutdown())
  }

  async attach(step: Step<T>, options: { after?: readonly Wired[] } = {}): Promise<void> {
    const { after = [] } = options ?? { after: null }
    if (typeof options !== 'object' || !Array.isArray(after)) {
      throw new TypeError("attach's options must be an object, in which after is an array of stages")
    }
    return this.#changes.attach(step, after)
  }

  detach(step: Wired, options?: WaitOptions): Promise<void> {
    return this.#changes.detach(step, options)
  }

  stats(): GraphStats {
    return statsOf(this.ring as Ring<unknown>, this.#topology.nodes, this.#lifecycle.supervisor.published)
  }

  toMermaid(): string {
    return toMermaid(this.#topology.nodes)
  }

  #wire(steps: readonly unknown[], after: readonly Node[]): Group<T> {
    if (this.#lifecycle.halted)
      throw new RingError('CLOSED', `The graph was halted, so ${namesOfSteps(steps)} cannot be wired`)
    if (this.#lifecycle.started)
      throw misuse(`The graph has started, so ${namesOfSteps(steps)} cannot be wired: use attach`)
    return this.#group(this.#topology.add(steps, after))
  }

  #group(nodes: readonly Node[]): Group<T> {
    const andThen = (...steps: Step<T>[]): Group<T> => this.#wire(steps, nodes)
    const group: Group<T> = {
      andThen,
      handleEventsWith: andThen,
      and: (other) => {
        const others = this.#groups.get(other)
        if (others) return this.#group([...new Set([...nodes, ...others])])
        throw new TypeError(
          `${namesOf(nodes)} can be joined only with a group of the same graph: use graph.after(stage)`,
        )
      },
      consumer: (options) => this.#topology.addReader(nodes, options?.name) as Consumer<T>,
    }
    this.#groups.set(withTag(group, 'RingGroup'), nodes)
    return group
  }
}
