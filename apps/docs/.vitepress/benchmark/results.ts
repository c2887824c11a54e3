import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { lessIsBetter } from '../../../bench/src/harness/rounds.js'
import type { Result, Results } from '../../../bench/src/report/results.js'

export type Row = Extract<Result, { kind: 'row' }>
export type Rival = Row['rivals'][number]
export type Study = Extract<Result, { kind: 'study' }>

/** The figures that the project publishes. */
export const PUBLISHED = fileURLToPath(new URL('../../../bench/results.json', import.meta.url))

export function readResults(path: string): Results | undefined {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined
}

/** Node's versions from the newest, then the rest. The first gives the headline and the charts. */
export function runtimesOf(results: Result[]): string[] {
  const version = (runtime: string): number => Number(/^node(\d+)$/.exec(runtime)?.[1] ?? 0)
  return [...new Set(results.map(({ runtime }) => runtime))].sort((a, b) => version(b) - version(a))
}

/** The results of each scenario of one kind, with its runtimes in the order of `runtimesOf`. */
export function scenariosOf<K extends Result['kind']>(
  results: Result[],
  kind: K,
): Extract<Result, { kind: K }>[][] {
  const runtimes = runtimesOf(results)
  const ofKind = results.filter((result): result is Extract<Result, { kind: K }> => result.kind === kind)
  return [...new Set(ofKind.map(({ id }) => id))].map((id) =>
    runtimes.flatMap((runtime) => ofKind.filter((result) => result.id === id && result.runtime === runtime)),
  )
}

/** Each rival that ran in any of these rows, once. */
export function rivalsOf(rows: Row[]): Rival[] {
  const all = rows.flatMap(({ rivals }) => rivals)
  return all.filter((rival) => rival === all.find(({ id }) => id === rival.id))
}

export function rivalIn(row: Row | undefined, id: string): Rival | undefined {
  return row?.rivals.find((rival) => rival.id === id)
}

export function showRuntime(runtime: string): string {
  return runtime.replace(/^node/, 'Node ').replace(/^bun/, 'Bun')
}

/** How many times better than a rival Ring was, whether the row measures a rate, a time or CPU. */
export function advantage(ratio: number, { unit }: Row): number {
  return lessIsBetter(unit) ? 1 / ratio : ratio
}

const twoDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 })

/** A narrow loss is shown as 0.99x, so that rounding does not turn it into a draw. */
export function showAdvantage(ratio: number, row: Row): string {
  const times = advantage(ratio, row)
  return `${twoDigits.format(times < 1 ? Math.min(times, 0.99) : times)}x`
}
