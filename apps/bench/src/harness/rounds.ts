import { median } from './median.js'
import type { Lab, Rival, Row, Side } from './scenario.js'

function rethrow(_side: Side, error: Error): never {
  throw error
}

/**
 * Warms the sides, then gives each a turn per round, every other round backwards. Gives each side's turns.
 * If a side fails and `onFailure` returns, the others go on without it.
 */
export function alternate(
  lab: Lab,
  sides: Side[],
  { measure, warmUps = 1 }: Pick<Row, 'measure' | 'warmUps'> = {},
  onFailure: (side: Side, error: Error) => void = rethrow,
): Promise<number[][]> {
  const { pairs, duration, warmUp } = lab.settings
  return lab.withSides(sides, async (pacers) => {
    const failed = new Set<number>()
    async function attempt(i: number, work: () => Promise<unknown>): Promise<void> {
      try {
        if (!failed.has(i)) await work()
      } catch (error) {
        failed.add(i)
        onFailure(sides[i]!, error as Error)
      }
    }
    for (const [i, pacer] of pacers.entries()) {
      lab.progress(`warming up ${pacer.label}`)
      await attempt(i, () => pacer.warmUp(warmUp * warmUps))
    }
    const turns = sides.map((): number[] => [])
    const order = [...pacers.keys()]
    for (let round = 1; round <= pairs; round++, order.reverse()) {
      lab.progress(`round ${round} of ${pairs}`)
      for (const i of order)
        await attempt(i, async () => turns[i]!.push(await pacers[i]!.turn(duration, measure)))
    }
    return turns
  })
}

export interface SideResult {
  id: string
  label: string
  median: number
  /** One figure per round. */
  turns: number[]
}

export interface RivalResult extends SideResult {
  /** The median, over the rounds, of the subject's figure divided by this rival's. */
  ratio: number
  ratios: number[]
  required?: number
  goal?: number
  /** What was compared with `required` and `goal`, if it was not the median. */
  held?: { to: NonNullable<Rival['heldTo']>; ratio: number }
  /** The best that the ratio reached. Absent if it is held to nothing. */
  reached?: 'goal' | 'required' | 'neither'
}

export const UNITS = { rate: 'events/s', time: 'µs', cpu: 'µs of CPU' } as const

export type Unit = (typeof UNITS)[keyof typeof UNITS]

export const lessIsBetter = (unit: Unit): boolean => unit !== UNITS.rate

export interface RowResult {
  unit: Unit
  /** Absent if it could not run here. */
  subject?: SideResult
  rivals: RivalResult[]
  leftOut: { id: string; label: string; reason: string; failed?: true }[]
  note?: string
}

function compare(subject: SideResult, result: SideResult, rival: Rival, unit: Unit): RivalResult {
  const { required, goal, heldTo } = rival
  const ratios = result.turns.map((figure, round) => subject.turns[round]! / figure)
  const ratio = median(ratios)
  const worstFirst = [...ratios].sort((a, b) => (lessIsBetter(unit) ? b - a : a - b))
  const held = heldTo && { to: heldTo, ratio: worstFirst[1] ?? worstFirst[0]! }
  const judged = held?.ratio ?? ratio
  const meets = (bar?: number): boolean =>
    bar !== undefined && (lessIsBetter(unit) ? judged <= bar : judged >= bar)
  const best = meets(goal) ? 'goal' : meets(required) ? 'required' : 'neither'
  return { ...result, ratio, ratios, required, goal, held, reached: (required ?? goal) ? best : undefined }
}

/** Runs a row, leaving out the sides that this machine cannot run and the rivals that fail. */
export async function runRow(lab: Lab, row: Row): Promise<RowResult> {
  const leftOut: RowResult['leftOut'] = []
  function present({ id, label, missing }: Side): boolean {
    const reason = missing?.(lab.executable)
    if (reason) leftOut.push({ id, label, reason })
    return !reason
  }
  const unit = UNITS[row.measure ?? 'rate']
  if (!present(row.subject)) return { unit, rivals: [], leftOut }
  const rivals = row.rivals.filter(present)

  // The machine's speed drifts, so the subject runs between its first two rivals.
  const sides = [...rivals.slice(0, 1), row.subject, ...rivals.slice(1)]
  const turns = await alternate(lab, sides, row, (side, error) => {
    if (side === row.subject) throw error
    leftOut.push({ id: side.id, label: side.label, reason: error.message.replace(/\.$/, ''), failed: true })
  })
  function resultOf(side: Side): SideResult {
    const own = turns[sides.indexOf(side)]!
    return { id: side.id, label: side.label, median: median(own), turns: own }
  }

  const subject = resultOf(row.subject)
  const compared = rivals
    .filter((rival) => !leftOut.some(({ id }) => id === rival.id))
    .map((rival) => compare(subject, resultOf(rival), rival, unit))
  return { unit, subject, rivals: compared, leftOut, note: row.note }
}
