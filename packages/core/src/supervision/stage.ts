/*
 * The life of one stage of a graph, or of one member of a pool.
 *
 *                 start            its onStart is over
 *     wired ───────────► starting ───────────────► running ◄──────────► restarting
 *       │                   │                         │    its worker fails │
 *       │                   └────────────┬────────────┴─────────────────────┘
 *       │                                │  from any of these three
 *       │              ┌─────────────────┼──────────────────────┐
 *       │   askToLeave │  ▲ withdraw     │ stop                 │ its run ends
 *       │              ▼  │              ▼                      │
 *       │             leaving ───────► stopping                 │
 *       │                │   it accepts, │                      │
 *       │ stop           │   or stop     │ its run ends         │
 *       │                ▼               ▼                      │
 *       └──────────────────────────────► ended ◄────────────────┘
 *
 * `state` is the only record of where a stage is, and only this file changes it. The stage's consumer may be on
 * another thread, so orders reach it through its counters; `ConsumerControl` reads and writes those.
 *
 * When the run ends, `endingOf` gives the reason. It goes by what has happened to the consumer and the ring. An
 * error that the run threw fails the graph, unless it is one by which this stage was told to stop.
 */
import { show } from '../arguments.js'
import { RingError, hasCode, misuse } from '../errors.js'
import { newAbortController } from '../local/host.js'
import { runHandler } from '../processor/process.js'
import type { ErrorPolicy, Handler } from '../processor/types.js'
import { deferred } from '../promises.js'
import { consumerHandleOf } from '../ring/consumer.js'
import { MOVED } from '../ring/state.js'
import type { Consumer } from '../ring/types.js'
import { ConsumerControl, type Order } from './control.js'
import { failConsumer } from './recovery.js'
import type { RingSupervisor } from './supervisor.js'
import type { Stage, StageContext } from './types.js'

/** Why a stage ended. */
export type Ending =
  /** It handled all the events of a closed ring. */
  | 'drained'
  | 'halted'
  | 'detached'
  /** A stage that it follows closed early. That stage reports the fault. */
  | 'upstreamClosed'
  /** It threw, or returned while it still owed events, and so failed the ring. */
  | 'failed'
  /** Something else failed the ring. */
  | 'ringFailed'

/** The states in which a stage reads, or is about to. */
type Active = 'starting' | 'running' | 'restarting'

export type State =
  | { readonly name: 'wired' | Active | 'stopping' }
  /** It has been asked to leave. If the request is withdrawn, it is `otherwise` again. */
  | { readonly name: 'leaving'; readonly otherwise: Active }
  | { readonly name: 'ended'; readonly ending: Ending }

/** What one consumer of a graph can run, with its types erased. */
export type StageBody = Handler<unknown> | Stage<unknown, unknown>

/** What a stage needs of its graph. */
export interface StageOwner {
  readonly supervisor: RingSupervisor
  readonly defaultPolicy: ErrorPolicy<unknown> | undefined
  /** The stage has turned out to write to events. If it may not, this must stop it or fail the ring. */
  foundWriter(stage: SupervisedStage): void
  stageEnded(stage: SupervisedStage): void
}

export function isStage(body: unknown): body is Stage<unknown, unknown> {
  const { run, onEvent, onBatch } = Object(body) as Record<string, unknown>
  return typeof body === 'object' && typeof run === 'function' && !onEvent && !onBatch
}

const stagesByConsumer = /* @__PURE__ */ new WeakMap<object, SupervisedStage>()

/** The stage to which a graph gave this consumer, if one did. A worker reports its restarts there. */
export function stageOf(consumer: object): SupervisedStage | undefined {
  return stagesByConsumer.get(consumer)
}

/** One handler or `Stage`, with its consumer. */
export class SupervisedStage {
  readonly control: ConsumerControl
  /** The policy that was set for this stage alone. */
  onError: ErrorPolicy<unknown> | undefined
  /** Whether the body has read its policy. A worker does that once, as it starts. */
  policyWasRead = false
  /** Whether the body may be waiting on its signal, rather than its consumer. A request to leave would not reach it. */
  needsSignal: boolean
  restarts = 0
  #state: State = { name: 'wired' }
  readonly #ended = deferred()
  readonly #abort = newAbortController()
  /** Set from `start` until the body has started or ended. */
  #onStarted: (() => void) | undefined
  /** Set in the state 'leaving'. */
  #stopObserving: (() => void) | undefined

  constructor(
    readonly name: string,
    readonly body: StageBody,
    readonly consumer: Consumer<unknown, unknown>,
    private readonly owner: StageOwner,
  ) {
    this.control = new ConsumerControl(consumerHandleOf(consumer))
    this.needsSignal = isStage(body)
    stagesByConsumer.set(consumer, this)
  }

  get state(): State {
    return this.#state
  }

  /** Resolves when it has ended, for whatever reason. */
  get ended(): Promise<void> {
    return this.#ended.promise
  }

  /** Whether it runs on another thread. */
  get remote(): boolean {
    return isStage(this.body) && this.body.remote === true
  }

  /** Whether it has been asked or ordered to leave the graph, or has left. */
  get departing(): boolean {
    return this.#state.name === 'leaving' || this.control.order === 'detach'
  }

  /** Whether it has yet to get through its `onStart`. */
  get notStarted(): boolean {
    return this.#state.name === 'wired' || this.#onStarted !== undefined
  }

  /**
   * Starts some stages that are wired, and calls back when each has started or ended. All are marked as starting
   * before any runs, because the first one's `onStart` may call the graph.
   */
  static start(stages: readonly SupervisedStage[], onStarted: () => void): void {
    let left = stages.length + 1
    const countDown = (): void => {
      if (--left === 0) onStarted()
    }
    for (const stage of stages) {
      stage.#enter({ name: 'starting' })
      stage.#onStarted = countDown
    }
    for (const stage of stages) void stage.#runToEnd()
    countDown()
  }

  /** Orders it to stop after its batch, for good. `why` ends the message of its signal's reason. */
  stop(order: Order, why: string): void {
    this.control.stop(order)
    if (this.#state.name === 'wired') return this.#end(order === 'halt' ? 'halted' : 'detached')
    if (this.#state.name !== 'ended') this.#enter({ name: 'stopping' })
    this.#abortSignal(why)
  }

  /** Asks it to leave the graph or, with `fromPool`, its pool. Until it accepts, `withdraw` can undo this. */
  askToLeave(fromPool: boolean): void {
    const { name } = this.#state
    if (name !== 'starting' && name !== 'running' && name !== 'restarting') return this.detach()
    this.#enter({ name: 'leaving', otherwise: name })
    this.#stopObserving = this.owner.supervisor.observeOrders(this.control, () => {
      if (this.#state.name === 'leaving' && this.control.order === 'detach') this.detach()
    })
    this.control.askToLeave(fromPool)
  }

  detach(): void {
    this.stop('detach', 'it was detached')
  }

  /** Withdraws the request to leave. Gives `false` if it is too late. */
  withdraw(): boolean {
    const state = this.#state
    if (state.name !== 'leaving' || !this.control.withdraw()) return false
    this.#enter({ name: state.otherwise })
    return true
  }

  /** The body's worker has failed, and another is taking its place. */
  noteRestart(): void {
    this.restarts++
    if (!this.notStarted) this.#becomeActive('restarting')
  }

  /** A worker has started. That ends a restart, if there was one. */
  noteRestarted(): void {
    if (!this.notStarted) this.#becomeActive('running')
  }

  /** The body's worker has said that it writes to events. */
  noteWriter(): void {
    this.owner.foundWriter(this)
  }

  /** Fails the ring in this stage's name. */
  fail(cause: unknown): void {
    failConsumer(this.consumer, cause)
  }

  #enter(state: State): void {
    this.#state = state
    if (state.name === 'leaving') return
    this.#stopObserving?.()
    this.#stopObserving = undefined
  }

  #becomeActive(active: Active): void {
    const { name } = this.#state
    if (name === 'leaving') this.#enter({ name, otherwise: active })
    else if (name !== 'stopping' && name !== 'ended') this.#enter({ name: active })
  }

  #started(): void {
    this.#becomeActive('running')
    this.#reportStarted()
  }

  #reportStarted(): void {
    const onStarted = this.#onStarted
    this.#onStarted = undefined
    onStarted?.()
  }

  #abortSignal(why: string): void {
    this.#abort.abort(new RingError('ALERTED', `The stage was told to stop: ${why}`))
  }

  async #runToEnd(): Promise<void> {
    try {
      await this.#runBody()
    } catch (error) {
      if (!this.#isStopError(error) && !this.#isStopError((error as Error | undefined)?.cause))
        this.fail(error)
    }
    this.#end(this.#endingOf())
  }

  async #runBody(): Promise<void> {
    const { name, body, consumer } = this
    const policy = (): ErrorPolicy<unknown> | undefined => {
      this.policyWasRead = true
      return this.onError ?? this.owner.defaultPolicy
    }
    if (!isStage(body)) {
      return runHandler(consumer, body, {
        name,
        get onError() {
          return policy()
        },
        onStarted: () => this.#started(),
        onHalt: (cause) => this.fail(cause),
      })
    }
    const context: StageContext = {
      name,
      signal: this.#abort.signal,
      get onError() {
        return policy()
      },
    }
    await body.start?.(consumer, context)
    this.#started()
    await body.run(consumer, context)
  }

  /** Whether this very error told the stage to stop. A `CLOSED` from some other ring is a failure like any other. */
  #isStopError(error: unknown): boolean {
    const { signal } = this.#abort
    const { consumer } = this.control
    if (signal.aborted && error === signal.reason) return true
    // A consumer that the stage has transferred throws on another thread, and only a copy of the error comes back.
    if (consumer.state & MOVED) return hasCode(error, 'CLOSED') || hasCode(error, 'ALERTED')
    return consumer.endErrors.has(error as object)
  }

  /** Why the run has ended. If there is no good reason, this fails the ring. */
  #endingOf(): Ending {
    const { control, consumer } = this
    const { sequence, order } = control
    if (this.owner.supervisor.failure) return control.blamed ? 'failed' : 'ringFailed'
    if (order) return order === 'halt' ? 'halted' : 'detached'
    if (consumer.ring.closed && sequence >= consumer.ring.cursor) return 'drained'
    if (control.drainedUpstream) return 'upstreamClosed'
    const remedy = 'read until a wait throws, or detach it'
    this.fail(
      misuse(`${show(this.name)} ended at sequence ${sequence}, before the ring had drained: ${remedy}`),
    )
    return 'failed'
  }

  #end(ending: Ending): void {
    this.#enter({ name: 'ended', ending })
    this.control.close()
    if (ending === 'detached') this.#abortSignal('it was detached')
    // The graph hears first, so that a start which this stage has failed rejects, rather than resolves.
    this.owner.stageEnded(this)
    this.#reportStarted()
    this.#ended.resolve()
  }
}
