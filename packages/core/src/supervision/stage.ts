/*
 * The life of one stage of a graph, or of one member of a pool.
 *
 *                 start              its onStart is over               its worker fails
 *     wired ───────────► starting ─────────────────────► running ◄─────────────────────► restarting
 *       │                   │                               │      the new one has started   │
 *       │                   └───────────────┬───────────────┴────────────────────────────────┘
 *       │                                   │ from any of these three
 *       │                 ┌─────────────────┼──────────────────────┐
 *       │      askToLeave │  ▲ withdraw     │ stop                 │ its run ends
 *       │                 ▼  │              ▼                      │
 *       │                leaving ───────► stopping                 │
 *       │ stop, or          │   it accepts, │                      │
 *       │ askToLeave        │   or stop     │ its run ends         │
 *       │                   ▼               ▼                      │
 *       └─────────────────────────────────► ended ◄────────────────┘
 *
 * Only this file changes `state`. The stage's consumer may be on another thread, so the stage tells it what to do
 * through its counters, with `ConsumerControl`. `stop` gives it an order, which is final. `askToLeave` makes a
 * request, which can be withdrawn until the consumer accepts it. The counters are also the record of which order
 * it had, as the consumer may have accepted on its own thread before this one has heard.
 *
 * When the run ends, `#endingOf` gives the reason. It goes by what has happened to the consumer and the ring. An
 * error that the run threw fails the graph, unless it is one by which this stage was told to stop.
 */
import { show } from '../arguments.js'
import { RingError, hasCode, misuse } from '../errors.js'
import { bindAsyncContext } from '../local/async-context.js'
import { newAbortController } from '../local/host.js'
import { runHandler } from '../processor/process.js'
import type { ErrorPolicy, Handler } from '../processor/types.js'
import { deferred, type Deferred } from '../promises.js'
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

interface LeaveRequest {
  /** The state to go back to if the request is withdrawn. */
  otherwise: Active
  /** How many calls are asking. The request is withdrawn only when all of them have given up. */
  callers: number
  readonly decided: Deferred
  readonly stopObserving: () => void
}

/** What a stage tells the `worker()` that it runs. */
export interface WorkerLink {
  /** The stage has been asked to leave the graph, or that request has been withdrawn. */
  onLeaveRequest(pending: boolean): void
}

export type State =
  | { readonly name: 'wired' | Active | 'stopping' }
  | { readonly name: 'leaving'; readonly request: LeaveRequest }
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
export function stageOf(consumer: Consumer<unknown, unknown>): SupervisedStage | undefined {
  return stagesByConsumer.get(consumerHandleOf(consumer))
}

/** One handler or `Stage`, with its consumer. */
export class SupervisedStage {
  readonly control: ConsumerControl
  /** The policy that was set for this stage alone. */
  onError: ErrorPolicy<unknown> | undefined
  /** Whether the body has read its policy. A worker does that once, as it starts. */
  policyWasRead = false
  /** Set by a body that is a `worker()`, as it starts. */
  worker: WorkerLink | undefined
  restarts = 0
  #state: State = { name: 'wired' }
  readonly #ended = deferred()
  readonly #abort = newAbortController()
  /** The body runs in the async context of the call that wired it, and not of the one that happens to start it. */
  readonly #run = bindAsyncContext(() => this.#runToEnd())
  /** Set from `start` until the body has started or ended. */
  #onStarted: (() => void) | undefined

  constructor(
    readonly name: string,
    readonly body: StageBody,
    readonly consumer: Consumer<unknown, unknown>,
    private readonly owner: StageOwner,
  ) {
    this.control = new ConsumerControl(consumerHandleOf(consumer))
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

  /** Whether it has been detached, and has ended. */
  get departed(): boolean {
    return this.#state.name === 'ended' && this.control.order === 'detach'
  }

  /** Whether the body may be waiting on its signal rather than its consumer, where no request to leave would reach it. */
  get needsSignal(): boolean {
    return isStage(this.body) && !this.worker
  }

  /** In the state 'leaving', a promise that resolves when the request has been accepted or withdrawn. */
  get leaveDecided(): Promise<void> | undefined {
    return this.#state.name === 'leaving' ? this.#state.request.decided.promise : undefined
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
    for (const stage of stages) void stage.#run()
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
    const state = this.#state
    if (state.name === 'leaving') return void state.request.callers++
    const { name } = state
    if (name !== 'starting' && name !== 'running' && name !== 'restarting') return this.detach()
    const stopObserving = this.owner.supervisor.observeOrders(this.control, () => {
      if (this.#state.name === 'leaving' && this.control.order === 'detach') this.detach()
    })
    this.#enter({
      name: 'leaving',
      request: { otherwise: name, callers: 1, decided: deferred(), stopObserving },
    })
    this.control.askToLeave(fromPool)
    if (!fromPool) this.worker?.onLeaveRequest(true)
  }

  detach(): void {
    this.stop('detach', 'it was detached')
  }

  /** Takes back one call of `askToLeave`. Gives `false` if it is too late. */
  withdraw(): boolean {
    if (this.#state.name !== 'leaving') return false
    const { request } = this.#state
    if (--request.callers > 0) return true
    if (!this.control.withdraw()) return false
    this.#enter({ name: request.otherwise })
    this.worker?.onLeaveRequest(false)
    return true
  }

  /** The body's worker has failed, and another is taking its place. */
  noteRestart(): void {
    this.restarts++
    if (!this.notStarted) this.#becomeActive('restarting')
  }

  /** A worker has started. That ends a restart, if there was one. */
  noteWorkerReady(): void {
    if (!this.notStarted) this.#becomeActive('running')
  }

  /** The body's worker has said that it writes to events. */
  noteWriter(): void {
    this.owner.foundWriter(this)
  }

  /** Says whether the process may end while this stage waits for events on this thread. */
  waitInBackground(background: boolean): void {
    const { waiter } = this.control.consumer
    if (waiter.background === background) return
    waiter.background = background
    waiter.retryNow()
  }

  /** Fails the ring in this stage's name. */
  fail(cause: unknown): void {
    failConsumer(this.consumer, cause)
  }

  #enter(state: State): void {
    if (this.#state.name === 'leaving') {
      this.#state.request.stopObserving()
      this.#state.request.decided.resolve()
    }
    this.#state = state
  }

  #becomeActive(active: Active): void {
    const state = this.#state
    if (state.name === 'leaving') state.request.otherwise = active
    else if (state.name !== 'stopping' && state.name !== 'ended') this.#enter({ name: active })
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
      if (!this.#isStopError(error)) this.fail(error)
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
    // Node's own functions do not throw a signal's reason, but an AbortError that has it as its cause.
    const { name, cause } = Object(error) as Partial<Error>
    if (signal.aborted && (name === 'AbortError' ? cause : error) === signal.reason) return true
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
