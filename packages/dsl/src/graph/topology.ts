import type { Consumer, Ring, RingError } from '@ring/core'
import {
  SupervisedStage,
  hasCode,
  isStage,
  misuse,
  type StageBody,
  type StageOwner,
} from '@ring/core/internal'
import { checkMember } from '../step/member.js'
import { namesOf, ownName, quote } from '../step/names.js'
import { Mutating, Pool } from '../step/wrappers.js'
import { stagesOf, type Node, type Placed } from './node.js'
import { Roster } from './roster.js'
import { findRace } from './writers.js'

/** A node that has no stages yet, with what they will run. */
type Draft = Node & { members: { name: string; body: StageBody }[] }

/** What the drafts of one call have taken. */
interface Drafted {
  readonly names: Set<string>
  /** For a name that is repeated, the number to try next. */
  readonly nextNumber: Map<string, number>
  readonly nameOfBody: Map<StageBody, string>
}

/** Where a step is. It has `members` if it is a member of a pool, which it may be more than once. */
export interface Location {
  readonly node: Node
  readonly members?: SupervisedStage[]
}

/** A consumer's name holds 128 units, and a repeated one gains a number. */
const MAX_NAME = 120

/** Which stages a graph has, and which follows which. */
export class Topology {
  /** Each comes after all that it follows. */
  nodes: Node[] = []
  readonly roster = new Roster()
  /** The consumers that `group.consumer()` gave. */
  #readers: (Placed & { consumer: Consumer<unknown, unknown> })[] = []
  #anonymous = 0
  /** Whether any step has been a writer. Until then nothing can race. */
  #hadWriter = false

  constructor(
    private readonly ring: Ring<unknown>,
    private readonly owner: StageOwner,
  ) {}

  /** Every stage, with the members that have left a pool and may yet be in `onShutdown`. */
  get allStages(): SupervisedStage[] {
    return this.nodes.flatMap(({ stages }) => stages)
  }

  /** Wires steps beside one another. If any is refused, none is wired. */
  add(steps: readonly unknown[], after: readonly Node[]): Node[] {
    if (steps.length === 0) throw new RangeError('At least one stage must be given, got none')
    const drafted: Drafted = { names: new Set(), nextNumber: new Map(), nameOfBody: new Map() }
    const drafts: Draft[] = []
    this.#forgetClosedReaders()
    for (const step of steps) {
      const draft = this.#draft(step, after, drafted)
      this.#check(draft, drafts, drafted)
      drafts.push(draft)
      for (const { name, body } of draft.members) {
        if (!drafted.nameOfBody.has(body)) drafted.nameOfBody.set(body, name)
      }
    }
    try {
      for (const { members, stages } of drafts) {
        for (const { name, body } of members) {
          stages.push(new SupervisedStage(name, body, this.#follow(after, name), this.owner))
        }
      }
    } catch (error) {
      for (const { stages } of drafts) for (const { control } of stages) control.dispose()
      throw error
    }
    // Another thread may have published between one join and the next. A follower starts at the slowest of these
    // stages, so without this it would see events that one of them never had.
    this.owner.supervisor.align(stagesOf(drafts).map(({ control }) => control))
    this.nodes.push(...drafts)
    for (const { stages } of drafts) for (const stage of stages) this.roster.add(stage)
    return drafts
  }

  /** A consumer behind some nodes that the application reads. No writer may be wired beside it while it is open. */
  addReader(after: readonly Node[], name: string | undefined): Consumer<unknown, unknown> {
    const placed = { name: name ?? 'consumer', writes: [], after }
    const race = this.#hadWriter && findRace(placed, this.nodes)
    if (race) throw race
    this.#forgetClosedReaders()
    const consumer = this.#follow(after, name)
    this.#readers.push({ ...placed, consumer })
    return consumer
  }

  /** Makes a node a writer, if it was not wired as one. Gives the error if another stage runs beside it. */
  markWriter(node: Node): RingError | undefined {
    if (node.writes === 'all' || node.writes.length > 0) return undefined
    this.#forgetClosedReaders()
    node.writes = 'all'
    this.#hadWriter = true
    return findRace(node, [...this.nodes, ...this.#readers])
  }

  /** Takes out a node whose stages have ended. Those that followed it follow what it followed. */
  remove(gone: Node): void {
    for (const stage of gone.stages) {
      stage.control.dispose()
      this.roster.remove(stage)
    }
    this.nodes = this.nodes.filter((node) => node !== gone)
    for (const placed of [...this.nodes, ...this.#readers]) {
      placed.after = [...new Set(placed.after.flatMap((other) => (other === gone ? gone.after : other)))]
    }
  }

  locate(step: unknown): Location | undefined {
    for (const node of this.nodes) {
      if (node.steps.includes(step)) return { node }
      const members = node.stages.filter(({ body, departing }) => body === step && !departing)
      if (members.length > 0) return { node, members }
    }
  }

  /** As `locate`, for a step that was given to the method `call`, and must be in the graph. */
  find(step: unknown, call: string): Location {
    const location = this.locate(step)
    if (location) return location
    const name = ownName(step instanceof Mutating ? step.step : step)
    const what = name ? quote(name) : 'a stage'
    throw misuse(`${call} was given ${what}, which is not in this graph: it has ${namesOf(this.nodes)}`)
  }

  /** The nodes of steps that others are to follow. */
  toFollow(steps: readonly unknown[]): Node[] {
    const nodes = steps.map((step) => {
      const { node, members } = this.find(step, 'after')
      if (!members) return node
      throw misuse(
        `${quote(members[0]!.name)} is a pool member, and sees only some of the events: follow all of ${quote(node.name)}`,
      )
    })
    return [...new Set(nodes)]
  }

  /** A new consumer behind some nodes. */
  #follow(after: readonly Node[], name: string | undefined): Consumer<unknown, unknown> {
    const isDetached = ({ control }: SupervisedStage): boolean => control.order === 'detach'
    for (;;) {
      // A detached member owes nothing, and its thread may be closing its consumer, or have died doing so.
      const upstream = after.flatMap((node) => {
        const stages = node.stages.filter((stage) => !isDetached(stage))
        if (stages.length > 0) return stages
        throw misuse(
          `Nothing can follow ${quote(node.name)}, which was detached: follow the stages that came before it`,
        )
      })
      try {
        return this.ring.consumer({ name, after: upstream.map(({ consumer }) => consumer) })
      } catch (error) {
        // One more may have left just now. Each try has fewer, so this ends whatever other threads do.
        if (!(hasCode(error, 'CLOSED') && upstream.some(isDetached))) throw error
      }
    }
  }

  /** A consumer may have been closed on another thread. The way to tell is that nothing can follow it. */
  #forgetClosedReaders(): void {
    this.#readers = this.#readers.filter(({ consumer }) => {
      try {
        this.ring.consumer({ after: [consumer] }).close()
        return true
      } catch (error) {
        return !hasCode(error, 'CLOSED')
      }
    })
  }

  #draft(step: unknown, after: readonly Node[], drafted: Drafted): Draft {
    const inner = step instanceof Mutating ? step.step : step
    const pool = inner instanceof Pool ? inner : undefined
    const members = (pool?.members ?? [checkMember(inner)]).map((body) => {
      const base = ownName(body).slice(0, MAX_NAME) || `stage ${++this.#anonymous}`
      return { name: this.#freeName(base, drafted), body }
    })
    return {
      name: pool ? `pool(${members.map(({ name }) => name).join(', ')})` : members[0]!.name,
      steps: [step, inner],
      pool,
      writes: step instanceof Mutating ? (step.fields ?? 'all') : [],
      after,
      stages: [],
      members,
    }
  }

  /** Takes `base` or, if another stage has that name, `base` with the lowest number that is free. */
  #freeName(base: string, { names, nextNumber }: Drafted): string {
    for (let number = nextNumber.get(base) ?? 1; ; number++) {
      const name = number === 1 ? base : `${base} ${number}`
      if (names.has(name) || this.roster.hasName(name)) continue
      names.add(name)
      nextNumber.set(base, number + 1)
      return name
    }
  }

  /** Refuses a draft that cannot join the graph and the `earlier` drafts of the same call. */
  #check(draft: Draft, earlier: readonly Draft[], { nameOfBody }: Drafted): void {
    const { supervisor } = this.owner
    for (const { name, body } of draft.members) {
      const twin = this.roster.running(body)?.name ?? nameOfBody.get(body)
      if (twin) {
        throw misuse(
          `${quote(twin)} is in this graph already: wire each handler once, and use graph.after(handler) to add stages after it`,
        )
      }
      if (isStage(body) && body.remote && !supervisor.shared) {
        throw misuse(
          `${quote(name)} runs on another thread, which cannot reach this ring: use createSharedRing`,
        )
      }
    }
    const key = draft.pool?.key
    if (key !== undefined && !supervisor.hasField(key)) {
      throw new RangeError(`The key of ${quote(draft.name)} must be a field of the events, got ${quote(key)}`)
    }
    if (key !== undefined && draft.writes !== 'all' && draft.writes.includes(key)) {
      throw misuse(
        `${quote(draft.name)} cannot write its own key, ${quote(key)}, which every member reads: write it in a stage before or after the pool`,
      )
    }
    this.#hadWriter ||= draft.writes === 'all' || draft.writes.length > 0
    const race = this.#hadWriter && findRace(draft, [...this.nodes, ...this.#readers, ...earlier])
    if (race) throw race
  }
}
