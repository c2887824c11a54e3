/*
 * The life of a whole graph. Each stage has a state machine of its own, `SupervisedStage` in core.
 *
 *                start, shutdown               the ring is closed and
 *     wiring ──────────────────────► started ─────────────────────────► finished
 *        │                                     every stage has ended       ▲
 *        └─────────────────────────────────────────────────────────────────┘
 *                        halt, or the ring fails
 *
 * `started` and `#finished` say where it is. The ring is the one record of a failure. A stage that fails, on any thread, fails the ring. `#update` then
 * stops the other stages, and rejects the calls that are waiting.
 */
import { RingError, type ErrorPolicy, type Ring, type SyncWaitOptions, type WaitOptions } from '@ring/core'
import {
  RingSupervisor,
  SupervisedStage,
  deferred,
  hasCode,
  misuse,
  type Signal,
  type StageOwner,
} from '@ring/core/internal'
import { namesOf, quote } from '../step/names.js'
import { stagesOf, type Node } from './node.js'
import { ProcessHold, type HeldGraph } from './process-hold.js'
import { shortOf, waitingFor } from './progress.js'
import type { Roster } from './roster.js'
import { Topology } from './topology.js'

/**
 * How long a `done` that nobody has asked for holds back its rejection, in milliseconds. A producer may be
 * woken by the failure after the last stage has ended, and must be able to reach its `shutdown` first.
 */
const UNHANDLED_AFTER = 100

/** Starts a graph's stages, watches them end, and reports what went wrong. */
export class Lifecycle implements StageOwner, HeldGraph {
  readonly supervisor: RingSupervisor
  readonly topology: Topology
  defaultPolicy: ErrorPolicy<unknown> | undefined
  /** Whether `halt` has been called. */
  halted = false
  /** Whether a call has rejected with the graph's failure. */
  reported = false
  /** Resolves when the stages of the first start have started. It is unset until that start. */
  #starting: Promise<void> | undefined
  /** Whether the last call to `start` timed out or was aborted, so that the next one waits for the same start. */
  #startAbandoned = false
  /** Whether the stages have been ordered to stop, by a halt or a failure. */
  #stopped = false
  #finished = false
  /** The ring's failure, with the name of the stage that caused it. */
  #failure: RingError | undefined
  readonly #done = deferred()
  readonly #doneWanted = deferred()
  /** Resolves with `done`, and never rejects. */
  readonly #ended = deferred()
  readonly #rejectOnFailure = new Set<(error: unknown) => void>()
  /** For each node that is being attached, what to do if its worker turns out to be a writer that is refused. */
  readonly #onRefused = new Map<Node, (error: RingError) => void>()
  #stopObserving: (() => void) | undefined
  readonly #hold: ProcessHold

  constructor(private readonly ring: Ring<unknown>) {
    this.supervisor = new RingSupervisor(ring)
    this.topology = new Topology(ring, this)
    this.#hold = new ProcessHold(ring, this)
  }

  get started(): boolean {
    return this.#starting !== undefined
  }

  get roster(): Roster {
    return this.topology.roster
  }

  get done(): Promise<void> {
    this.#doneWanted.resolve()
    this.#hold.doneWanted = true
    this.#observe()
    return this.#done.promise
  }

  start(wait: WaitOptions | undefined): Promise<void> {
    const describe = (): string => {
      const late = stagesOf(this.topology.nodes).filter(({ notStarted }) => notStarted)
      const hint = late.some(({ remote }) => remote) ? ' (a worker must call serve)' : ''
      return `waiting for ${namesOf(late)} to start${hint}`
    }
    return this.call(wait, describe, (givingUp) => {
      if (this.halted) throw new RingError('CLOSED', 'A graph that was halted cannot start: build a new one')
      if (this.started && !this.#startAbandoned) {
        throw misuse(`This graph of ${namesOf(this.topology.nodes)} has been started already: start it once`)
      }
      this.#startAbandoned = false
      givingUp.addEventListener('abort', () => (this.#startAbandoned = true))
      return this.#startOnce()
    })
  }

  /** Starts a node that has been added to a running graph. If its worker is refused, calls `onRefused`. */
  async startAttached(node: Node, onRefused: (error: RingError) => void): Promise<void> {
    this.#onRefused.set(node, onRefused)
    try {
      await this.#startNodes([node])
    } finally {
      this.#onRefused.delete(node)
    }
  }

  flush(wait: WaitOptions | undefined): Promise<void> {
    return this.report(this.supervisor.allPassed(...this.#flushOf(this.topology.nodes, wait)))
  }

  flushSync(options: SyncWaitOptions | undefined): void {
    const stages = stagesOf(this.topology.nodes)
    const { cursor } = this.ring
    try {
      this.supervisor.passedSync(
        stages.map(({ control }) => control),
        cursor,
        options,
        (here) => {
          const needThisThread = stages.filter(({ control }) => here.includes(control))
          return waitingFor(here.length > 0 ? needThisThread : shortOf(stages, cursor), cursor)
        },
      )
    } catch (error) {
      throw this.#errorToReport(error)
    }
  }

  catchUp(): void {
    this.#update()
    if (this.ring.closed) return
    const { claimOpenHere, published } = this.supervisor
    const sequence = claimOpenHere ? published : this.ring.cursor
    const controls = shortOf(stagesOf(this.topology.nodes), sequence).map(({ control }) => control)
    if (controls.length > 0) {
      // If this wait fails, so has the graph, which reports that through `done`.
      this.supervisor.passed(controls, sequence, { wait: undefined, describe: () => '' }).catch(() => {})
    } else if (claimOpenHere) {
      // Nothing is left to run that could commit the claim, so the events behind it would be lost without a word.
      this.ring.fail(
        misuse(`The process is ending with the claim at sequence ${sequence + 1} open: commit it`),
      )
      this.#update()
    }
  }

  flushNodes(nodes: readonly Node[], wait: WaitOptions | undefined): Promise<void> {
    return this.supervisor.passed(...this.#flushOf(nodes, wait))
  }

  shutdown(wait: WaitOptions | undefined): Promise<void> {
    const { ring, topology } = this
    const begin = async (): Promise<void> => {
      const { halted } = this
      ring.close()
      // What was published before a start is owed too. If a start fails, so does the graph.
      if (!halted) this.#startOnce().catch(() => {})
      this.#update()
      await this.#ended.promise
      if (this.#failure) throw this.#failure
      const short = halted ? [] : shortOf(stagesOf(topology.nodes), ring.cursor)
      if (short.length > 0)
        throw new RingError('CLOSED', `The graph was halted while ${waitingFor(short, ring.cursor)}`)
    }
    const describe = (): string =>
      waitingFor(
        topology.allStages.filter(({ state }) => state.name !== 'ended'),
        ring.cursor,
      )
    return this.report(this.supervisor.within(begin, { wait, describe }))
  }

  halt(): Promise<void> {
    this.halted = true
    this.#stopAll('the graph was halted')
    this.#update()
    return this.report(this.#ended.promise)
  }

  /** Runs one of the graph's awaited calls, within its limits. */
  async call(
    wait: WaitOptions | undefined,
    describe: () => string,
    begin: (givingUp: Signal) => Promise<void>,
  ): Promise<void> {
    this.#hold.calls++
    const work = (givingUp: Signal): Promise<void> => {
      this.#observe()
      if (this.#findFailure()) throw this.#failure
      const outcome = begin(givingUp)
      this.#update()
      return outcome
    }
    try {
      await this.report(this.supervisor.within(work, { wait, describe }))
    } finally {
      this.#hold.calls--
      this.#updateHold()
    }
  }

  /** Resolves when `wait` calls back, unless the graph fails first. Its stages may then never end by themselves. */
  unlessFailed(wait: (callback: () => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure)
      this.#rejectOnFailure.add(reject)
      wait(() => {
        this.#rejectOnFailure.delete(reject)
        resolve()
      })
    })
  }

  /** Settles as a call does, with the error that the caller should see. */
  async report(call: Promise<void>): Promise<void> {
    try {
      await call
    } catch (error) {
      throw this.#errorToReport(error)
    } finally {
      const turn = this.supervisor.pace()
      if (turn) await turn
    }
  }

  foundWriter(stage: SupervisedStage): void {
    const node = this.topology.nodes.find(({ stages }) => stages.includes(stage))!
    const race = this.topology.markWriter(node)
    if (!race) return
    const error = misuse(`${quote(stage.name)} is served as mutable. ${race.message}`)
    const onRefused = this.#onRefused.get(node)
    if (onRefused) return onRefused(error)
    stage.fail(error)
    this.#update()
  }

  stageEnded(stage: SupervisedStage): void {
    this.topology.roster.noteEnded(stage)
    this.#update()
  }

  /** What the supervisor needs to wait until some nodes have handled all that is published now. */
  #flushOf(nodes: readonly Node[], wait: WaitOptions | undefined): Parameters<RingSupervisor['passed']> {
    const stages = stagesOf(nodes)
    const { cursor } = this.ring
    const describe = (): string => waitingFor(shortOf(stages, cursor), cursor)
    return [stages.map(({ control }) => control), cursor, { wait, describe }]
  }

  /** Gives a failure the name of the stage at fault, and notes that somebody has been told of it. */
  #errorToReport(error: unknown): unknown {
    const failure = (hasCode(error, 'FAILED') || hasCode(error, 'TIMEOUT')) && this.#findFailure()
    if (!failure) return error
    this.reported = true
    this.done.catch(() => {})
    return failure
  }

  #startOnce(): Promise<void> {
    if (this.#starting) return this.#starting
    // The graph counts as started before any `onStart` runs, since that may call the graph.
    const starting = deferred()
    this.#starting = starting.promise
    this.#observe()
    this.#startNodes(this.topology.nodes).then(starting.resolve, starting.reject)
    return starting.promise
  }

  #startNodes(nodes: readonly Node[]): Promise<void> {
    return this.unlessFailed((onStarted) => {
      for (const node of nodes) {
        const controls = stagesOf([node]).map(({ control }) => control)
        if (node.pool && controls.length > 0) this.supervisor.formPool(controls, node.pool.key)
      }
      SupervisedStage.start(stagesOf(nodes), onStarted)
    })
  }

  /** From now until the graph has finished, notices a close or a failure even if no stage is reading the ring. */
  #observe(): void {
    if (!this.#finished) this.#stopObserving ??= this.supervisor.observe(() => this.#update(), true)
    this.#update()
  }

  /** Acts on whatever has happened to the ring and the stages. It is safe to call at any time. */
  #update(): void {
    if (this.#finished) return
    const failure = this.#findFailure()
    if (failure) {
      for (const reject of this.#rejectOnFailure) reject(failure)
      this.#stopAll('the graph failed')
    }
    const over = (this.started || this.#stopped) && this.ring.closed
    if (over && this.topology.roster.live.size === 0) this.#finish()
    this.#updateHold()
  }

  #updateHold(): void {
    this.#hold.update(this.started && !this.#finished)
  }

  #findFailure(): RingError | undefined {
    const error = this.#failure ? undefined : this.supervisor.failure
    if (!error) return this.#failure
    const culprit = this.topology.allStages.find(({ control }) => control.blamed)
    const message = culprit && `Stage ${quote(culprit.name)} failed. ${error.message}`
    return (this.#failure = message ? new RingError('FAILED', message, { cause: error.cause }) : error)
  }

  #stopAll(why: string): void {
    if (this.#stopped) return
    this.#stopped = true
    // The orders come before the close, which would let a stage end as if it had drained.
    for (const stage of this.topology.allStages) stage.stop('halt', why)
    this.ring.close()
  }

  #finish(): void {
    if (this.#finished) return
    this.#finished = true
    this.#stopObserving?.()
    for (const { control } of this.topology.allStages) control.dispose()
    this.#ended.resolve()
    const failure = this.#failure
    if (!failure) return this.#done.resolve()
    const reject = (): void => this.#done.reject(failure)
    const limits = { wait: { timeout: UNHANDLED_AFTER }, describe: () => '' }
    this.supervisor.within(() => this.#doneWanted.promise, limits).then(reject, reject)
  }
}
