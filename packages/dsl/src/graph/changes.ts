/*
 * Attaching stages to a graph, and detaching them.
 *
 * A detach goes through three steps:
 *
 *   1. The stage handles what was published before the call. A member of a pool skips this step, as the other
 *      members can take its events.
 *   2. The stage is asked to leave, and accepts when it has finished the events in hand.
 *   3. It runs its `onShutdown` and ends.
 *
 * A detach that times out or is aborted in step 1 or 2 changes nothing: the request is withdrawn. In step 3 it is too
 * late for that. The stage goes on leaving, and the next detach of the same step waits for it.
 */
import { RingError, type Ring, type WaitOptions } from '@ring/core'
import type { Signal, SupervisedStage } from '@ring/core/internal'
import { namesOfSteps } from '../step/names.js'
import type { Lifecycle } from './lifecycle.js'
import { stagesOf, type Node } from './node.js'
import { waitingFor } from './progress.js'
import type { Location } from './topology.js'

/** Stages that have been asked or ordered to leave. */
interface Departure {
  readonly node: Node
  readonly stages: readonly SupervisedStage[]
  /** Whether they are all that the node has, so that it goes too. */
  readonly whole: boolean
}

/** One call of `detach`. */
interface DetachCall {
  readonly step: object
  /** Whether it has a timeout or a signal, and so may want to withdraw its request. */
  readonly limited: boolean
  /** The stages that it is waiting for. */
  stages: readonly SupervisedStage[]
  /** Whether it gave up in step 3. */
  tooLate: boolean
}

export class Changes {
  /** By the step that `detach` was given: the departures that are in step 3, and whose call gave up. */
  readonly #unreported = new WeakMap<object, Departure[]>()

  constructor(
    private readonly ring: Ring<unknown>,
    private readonly lifecycle: Lifecycle,
  ) {}

  attach(step: unknown, after: readonly unknown[]): Promise<void> {
    // An attach has no limits, so nothing asks what it is waiting for.
    return this.lifecycle.call(
      undefined,
      () => '',
      () => this.#attach(step, after),
    )
  }

  detach(step: object, wait: WaitOptions | undefined): Promise<void> {
    const limited = wait?.timeout !== undefined || wait?.signal !== undefined
    const call: DetachCall = { step, limited, stages: [], tooLate: false }
    const describe = (): string =>
      waitingFor(call.stages, this.ring.cursor) +
      (call.tooLate ? '; it is still leaving: call detach again to wait for it' : '')
    return this.lifecycle.call(wait, describe, (givingUp) => this.#detach(call, givingUp))
  }

  async #attach(step: unknown, after: readonly unknown[]): Promise<void> {
    const { lifecycle } = this
    const { topology } = lifecycle
    if (this.ring.closed) {
      throw new RingError('CLOSED', `The ring is closed, so ${namesOfSteps([step])} cannot be attached`)
    }
    const node = topology.add([step], topology.toFollow(after))[0]!
    if (!lifecycle.started) return
    let refusal: RingError | undefined
    await lifecycle.startAttached(node, (error) => {
      refusal = error
      for (const stage of node.stages) stage.detach()
    })
    if (!refusal) return
    await this.#allEnded(node.stages)
    this.#removeNode(node)
    throw refusal
  }

  async #detach(call: DetachCall, givingUp: Signal): Promise<void> {
    const { lifecycle } = this
    const earlier = this.#takeUnreported(call.step)
    if (earlier) return this.#seeOut(call, earlier, givingUp)
    const location = lifecycle.topology.find(call.step, 'detach')
    call.stages = stagesOf([location.node])
    if (lifecycle.started && !leavesPool(location)) {
      await this.#handleWhatIsOwed(location, givingUp)
      if (givingUp.aborted) return
    }
    return this.#seeOut(call, this.#depart(location, call.limited), givingUp)
  }

  /** Step 1. */
  async #handleWhatIsOwed({ node, members }: Location, givingUp: Signal): Promise<void> {
    await this.lifecycle.flushNodes([node], { signal: givingUp })
    // The last member takes its pool with it, but only if the others that have been asked to leave really do.
    const others = members ? node.stages.filter((stage) => stage !== members.at(-1)) : []
    for (const other of others) await other.leaveDecided
  }

  /** Begins step 2. */
  #depart(location: Location, limited: boolean): Departure {
    const { node } = location
    // This is decided again after step 1, during which another member's request may have been withdrawn.
    if (leavesPool(location)) {
      const member = location.members!.at(-1)!
      member.askToLeave(true)
      return { node, stages: [member], whole: false }
    }
    const stages = node.stages.filter(({ departed }) => !departed)
    // The members of a pool could not all withdraw together, and a signal that is aborted stays so.
    const reading = stages.filter(({ control }) => control.order !== 'detach')
    if (limited && reading.length === 1 && !reading[0]!.needsSignal) {
      reading[0]!.askToLeave(false)
      return { node, stages: reading, whole: true }
    }
    for (const stage of stages) stage.detach()
    return { node, stages, whole: true }
  }

  /** Waits for the rest of step 2 and for step 3, and withdraws the request if the call gives up in time. */
  async #seeOut(call: DetachCall, departure: Departure, givingUp: Signal): Promise<void> {
    const { node, stages, whole } = departure
    // Only a request to a single stage is ever withdrawn.
    const asked = stages.length === 1 ? stages[0] : undefined
    call.stages = stages
    givingUp.addEventListener('abort', () => {
      call.tooLate = !asked?.withdraw()
      if (call.tooLate)
        this.#unreported.set(call.step, [...(this.#unreported.get(call.step) ?? []), departure])
    })
    const decided = asked?.leaveDecided
    if (decided) await this.lifecycle.unlessFailed((callback) => void decided.then(callback))
    if (givingUp.aborted && !call.tooLate) return
    // Stages that never started have ended already, and must be gone before the caller's next call.
    const ending = whole ? node.stages : stages
    if (ending.some(({ state }) => state.name !== 'ended')) await this.#allEnded(ending)
    if (whole) this.#removeNode(node)
  }

  #allEnded(stages: readonly SupervisedStage[]): Promise<void> {
    return this.lifecycle.unlessFailed(
      (callback) => void Promise.all(stages.map(({ ended }) => ended)).then(callback),
    )
  }

  #takeUnreported(step: object): Departure | undefined {
    const departures = this.#unreported.get(step)
    const now = this.lifecycle.topology.locate(step)
    // If the step has been attached again since, the caller means that one.
    return departures?.at(-1)?.node === now?.node || !now ? departures?.pop() : undefined
  }

  #removeNode(node: Node): void {
    // A stage that is blamed for a failure must stay, to be named.
    if (!this.lifecycle.supervisor.failure) this.lifecycle.topology.remove(node)
  }
}

/** Whether a step is one member of a pool, and others will stay. */
function leavesPool({ node, members }: Location): boolean {
  const member = members?.at(-1)
  return member !== undefined && node.stages.some((other) => other !== member && !other.departing)
}
