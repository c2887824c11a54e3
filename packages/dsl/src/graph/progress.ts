/* How far a graph's stages have got, as statistics and as words for an error. */

import type { Ring } from '@ring/core'
import type { SupervisedStage } from '@ring/core/internal'
import { quote } from '../step/names.js'
import { stagesOf, type Node } from './node.js'
import type { GraphStats } from './types.js'

/** `published` is the highest sequence that a stage which follows only the producers could read. */
export function statsOf(ring: Ring<unknown>, nodes: readonly Node[], published: number): GraphStats {
  /** The highest sequence that each node lets its followers read. */
  const passed = new Map<Node, number>()
  const stages = nodes.flatMap((node) => {
    const available = Math.min(published, ...node.after.map((other) => passed.get(other)!))
    const rows = stagesOf([node]).map(({ name, control, state, restarts }) => ({
      name,
      sequence: control.sequence,
      lag: 0,
      backlog: control.backlog(available),
      state: state.name === 'ended' && state.ending === 'failed' ? ('failed' as const) : state.name,
      restarts,
      skipped: control.skipped,
    }))
    passed.set(node, rows.length > 0 ? Math.min(...rows.map(({ sequence }) => sequence)) : available)
    return rows
  })
  // The cursor is read last, so that no stage seems to be ahead of it.
  const { cursor, remainingCapacity } = ring
  for (const stage of stages) stage.lag = cursor - stage.sequence
  return { cursor, remainingCapacity, stages }
}

/** Says what each stage has yet to do, up to the sequence `last`. */
export function waitingFor(stages: readonly SupervisedStage[], last: number): string {
  const parts = stages.map(({ name, control: { sequence }, notStarted }) => {
    const range = sequence < last ? `sequences ${sequence + 1} to ${last}` : 'its end'
    return `${quote(name)} (${range}${notStarted ? ', not started' : ''})`
  })
  return `waiting for ${parts.join(', ')}`
}

/** The stages that have not committed `sequence`. */
export function shortOf(stages: readonly SupervisedStage[], sequence: number): SupervisedStage[] {
  return stages.filter(({ control }) => control.sequence < sequence)
}
