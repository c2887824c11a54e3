/* The rule that keeps stages from racing on an event: no stage may write what one that runs beside it reads. */

import type { RingError } from '@ring/core'
import { misuse } from '@ring/core/internal'
import { quote } from '../step/names.js'
import type { Placed } from './node.js'

/** The error if `placed` could race with one of `others` that is neither before nor after it. */
export function findRace(placed: Placed, others: readonly Placed[]): RingError | undefined {
  const before = new Set<Placed>(placed.after)
  for (const node of before) for (const earlier of node.after) before.add(earlier)
  // Each of `others` comes after all that it follows, so one pass finds those that follow `placed`.
  const behind = new Set<Placed>([placed])
  for (const other of others) {
    if (other.after.some((node) => behind.has(node))) behind.add(other)
    if (before.has(other) || behind.has(other)) continue
    const conflict = writeConflict(other, placed) ?? keyConflict(other, placed) ?? keyConflict(placed, other)
    if (conflict) return misuse(conflict)
  }
}

const REORDER = 'put one after the other with andThen'

function writeConflict(a: Placed, b: Placed): string | undefined {
  const { writes } = b
  if (a.writes === 'all' || writes === 'all') {
    const [writer, other] = a.writes === 'all' ? [a, b] : [b, a]
    const remedy = `${REORDER}, or list its fields, as in mutating(stage, ['price'])`
    return `${quote(writer.name)} writes to events while ${quote(other.name)} runs beside it: ${remedy}`
  }
  const both = a.writes.filter((field) => writes.includes(field)).map(String)
  if (both.length === 0) return undefined
  return `${quote(a.name)} and ${quote(b.name)} run beside each other and both write ${quote(...both)}: ${REORDER}`
}

function keyConflict(writer: Placed, { name, pool }: Placed): string | undefined {
  if (pool?.key === undefined || writer.writes === 'all' || !writer.writes.includes(pool.key))
    return undefined
  return `${quote(writer.name)} writes ${quote(pool.key)}, the key of ${quote(name)}, and runs beside it: ${REORDER}`
}
