import type { SupervisedStage } from '@ring/core/internal'
import type { Pool } from '../step/wrappers.js'

/** Whatever has a place in a graph: a node, or a consumer that the application reads by hand. */
export interface Placed {
  readonly name: string
  /** The fields that it may write. */
  writes: readonly PropertyKey[] | 'all'
  /** The pool, if it is one. The graph itself reads a pool's key. */
  readonly pool?: Pool<unknown, unknown> | undefined
  after: readonly Node[]
}

/** One step as it is wired: a single stage, or a pool with a stage for each member. */
export interface Node extends Placed {
  /** The step, and the one inside it if it is `mutating`. */
  readonly steps: readonly unknown[]
  /** With the members that have left the pool, whose gate entries the others still read. */
  readonly stages: SupervisedStage[]
}

/** The stages of some nodes that have not been detached. */
export function stagesOf(nodes: readonly Node[]): SupervisedStage[] {
  return nodes.flatMap((node) => node.stages).filter(({ control }) => control.status !== 'detached')
}
