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
import type { SupervisedStage } from '@ring/core/internal'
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

export class Changes {
  /** By the step that `detach` was given: the departures that are in step 3, and whose call gave up. */
  readonly #unreported = new WeakMap<object, Departure[]>()

  constructor(
    private readonly ring: Ring<unknown>,
    private readonly lifecycle: Lifecycle,
  ) {}

  async attach(step: unknown, after: readonly unknown[]): Promise<void> {
    const { lifecycle } = this
    const { topology } = lifecycle
    await lifecycle.call(
      undefined,
      () => '',
      async () => {
        if (this.ring.closed)
          throw new RingError('CLOSED', `The ring is closed, so ${namesOfSteps([step])} cannot be attached`)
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
      },
    )
  }

  detach(step: object, wait: WaitOptions | undefined): Promise<void> {
    const { lifecycle } = this
    let stages: readonly SupervisedStage[] = []
    let tooLate = false
    const describeWait = (): string =>
      waitingFor(stages, this.ring.cursor) +
      (tooLate ? '; it is still leaving: call detach again to wait for it' : '')

    return lifecycle.call(wait, describeWait, async (givingUp) => {
      let departure = this.#takeUnreported(step)
      if (!departure) {
        const location = lifecycle.topology.find(step, 'detach')
        stages = stagesOf([location.node])
        if (lifecycle.started && !leavesPool(location)) {
          await lifecycle.flushNodes([location.node], { signal: givingUp })
          // The last member that would stay takes the pool with it, but only if the others really do leave.
          for (const other of location.members ? stages : [])
            if (other !== location.members!.at(-1)) await other.leaveDecided
          if (givingUp.aborted) return
        }
        departure = this.#depart(location, wait?.timeout !== undefined || wait?.signal !== undefined)
      }
      const leaving = departure
      stages = leaving.stages
      let withdrawn = false
      const giveUp = (): void => {
        withdrawn = stages.length === 1 && stages[0]!.withdraw()
        tooLate = !withdrawn
        if (tooLate) this.#unreported.set(step, [...(this.#unreported.get(step) ?? []), leaving])
      }
      givingUp.addEventListener('abort', giveUp)
      if (stages.length === 1 && stages[0]!.leaveDecided) {
        await lifecycle.unlessFailed((callback) => void stages[0]!.leaveDecided!.then(callback))
        if (withdrawn) return
      }
      // Stages that never started have ended already, and must be gone before the caller's next call.
      const ending = leaving.whole ? leaving.node.stages : stages
      if (ending.some(({ state }) => state.name !== 'ended')) await this.#allEnded(ending)
      if (leaving.whole) this.#removeNode(leaving.node)
    })
  }

  /** Step 2. If the call is `limited`, by a timeout or a signal, it may want to withdraw its request. */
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
