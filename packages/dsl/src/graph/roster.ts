import { isStage, type StageBody, type SupervisedStage } from '@ring/core/internal'

/** A graph's stages, indexed so that wiring or ending one need not look at all the others. */
export class Roster {
  /** The stages that have not ended. */
  readonly live = new Set<SupervisedStage>()
  /** How many stages have ever been added. */
  added = 0
  /** Those of `live` whose body is a `Stage`, and so may be a worker. */
  readonly #liveCustom = new Set<SupervisedStage>()
  /** The stage that was last given each name. */
  readonly #byName = new Map<string, SupervisedStage>()
  readonly #byBody = new Map<StageBody, Set<SupervisedStage>>()

  get hasLiveWorker(): boolean {
    for (const { worker } of this.#liveCustom) if (worker) return true
    return false
  }

  add(stage: SupervisedStage): void {
    const { name, body } = stage
    this.added++
    this.live.add(stage)
    if (isStage(body)) this.#liveCustom.add(stage)
    this.#byName.set(name, stage)
    this.#byBody.set(body, (this.#byBody.get(body) ?? new Set<SupervisedStage>()).add(stage))
  }

  noteEnded(stage: SupervisedStage): void {
    this.live.delete(stage)
    this.#liveCustom.delete(stage)
  }

  /** Forgets a stage that has ended. */
  remove(stage: SupervisedStage): void {
    const { name, body } = stage
    if (this.#byName.get(name) === stage) this.#byName.delete(name)
    const twins = this.#byBody.get(body)
    if (twins?.delete(stage) && twins.size === 0) this.#byBody.delete(body)
  }

  /** Whether a stage that has not been detached has this name. */
  hasName(name: string): boolean {
    const stage = this.#byName.get(name)
    return stage !== undefined && stage.control.status !== 'detached'
  }

  /** The first stage that runs `body` and has not left the graph. */
  running(body: StageBody): SupervisedStage | undefined {
    for (const stage of this.#byBody.get(body) ?? []) if (!stage.departed) return stage
  }
}
