/*
 * Decides when a graph keeps the process alive.
 *
 * Without workers, each stage's own wait does that if the ring is shared, and so does a caller that waits for the
 * graph until the ring is closed: another thread could end those waits.
 *
 * With workers, it is the application's choice. A `Worker` holds the process unless it has been unref'd, so the
 * graph's other stages wait in the background. The graph holds the process only while a call is pending, while it
 * drains after a close, and while there are events to handle. It looks for those when the process is about to end,
 * so that a publish pays nothing.
 */
import type { Ring } from '@ring/core'
import { beforeExit, keepAlive, type RingSupervisor } from '@ring/core/internal'
import type { Roster } from './roster.js'

/** What a `ProcessHold` needs of its graph. */
export interface HeldGraph {
  readonly supervisor: RingSupervisor
  readonly roster: Roster
  /** Acts on a close or a failure that it has yet to hear of, and waits for the events that are left, if any. */
  catchUp(): void
}

export class ProcessHold {
  /** How many calls of `start`, `attach` and `detach` are pending. A pending `flush` holds the process itself. */
  calls = 0
  doneWanted = false
  #mode: 'none' | 'while shared' | 'always' = 'none'
  /** What the stages were last told, and how many had been added by then. */
  #told = { workers: false, added: 0 }
  #release: (() => void) | undefined
  #stopListening: (() => void) | undefined

  constructor(
    private readonly ring: Ring<unknown>,
    private readonly graph: HeldGraph,
  ) {}

  /** Call it after any change to the graph. `running` is true from its start until it has finished. */
  update(running: boolean): void {
    const { roster, supervisor } = this.graph
    const { closed } = this.ring
    const workers = running && roster.hasLiveWorker
    if (workers !== this.#told.workers || (workers && roster.added !== this.#told.added)) {
      this.#told = { workers, added: roster.added }
      for (const stage of roster.live) stage.waitInBackground(this.#told.workers)
    }
    if (workers) this.#stopListening ??= beforeExit(() => this.graph.catchUp())
    else {
      this.#stopListening?.()
      this.#stopListening = undefined
    }

    const waiting = running && !closed && (this.calls > 0 || this.doneWanted)
    const mode = workers ? (closed || this.calls > 0 ? 'always' : 'none') : waiting ? 'while shared' : 'none'
    if (mode === this.#mode) return
    this.#mode = mode
    this.#release?.()
    this.#release =
      mode === 'none' ? undefined : mode === 'always' ? keepAlive() : supervisor.observe(() => {}, false)
  }
}
