import type { Scenario, Settings } from './scenario.js'

/** The flags that set `Settings`, for `parseArgs`. */
export const SETTING_FLAGS = {
  pairs: { type: 'string', default: '7' },
  duration: { type: 'string', default: '0.2' },
  'warm-up': { type: 'string', default: '0.6' },
} as const

export function readSettings(values: Partial<Record<keyof typeof SETTING_FLAGS, string>>): Settings {
  function read(flag: keyof typeof SETTING_FLAGS, rule: string, valid: (value: number) => boolean): number {
    const value = Number(values[flag])
    if (value > 0 && valid(value)) return value
    throw new RangeError(`--${flag} takes ${rule} above 0; got "${values[flag]}".`)
  }
  return {
    pairs: read('pairs', 'a whole number', Number.isInteger),
    duration: read('duration', 'a number of seconds', Number.isFinite),
    warmUp: read('warm-up', 'a number of seconds', Number.isFinite),
  }
}

/** The one of `choices` with this id. */
export function choose<T extends { id: string }>(kind: string, choices: T[], id: string): T {
  const found = choices.find((choice) => choice.id === id)
  if (found) return found
  const ids = [...new Set(choices.map((choice) => choice.id))].join(', ')
  throw new RangeError(`There is no ${kind} "${id}". ${ids ? `Choose from: ${ids}.` : 'This has none.'}`)
}

/** The scenarios named, or all; with `rivals`, only the rows that have one of them, and only with those. */
export function select(all: Scenario[], ids: string[], rivals: string[]): Scenario[] {
  const named = ids.length > 0 ? [...new Set(ids)].map((id) => choose('scenario', all, id)) : all
  if (rivals.length === 0) return named
  const rows = named.filter((scenario) => 'rivals' in scenario)
  const offered = rows.flatMap((row) => row.rivals)
  for (const id of rivals) choose('rival', offered, id)
  return rows
    .map((row) => ({ ...row, rivals: row.rivals.filter(({ id }) => rivals.includes(id)) }))
    .filter((row) => row.rivals.length > 0)
}

/** Runs a command, and turns its failure into a message and an exit code. */
export async function runCommand(main: () => Promise<void>): Promise<void> {
  try {
    await main()
  } catch (error) {
    // An error from a worker or from the library is worth its stack. One in the arguments is not.
    const usage =
      error instanceof RangeError || (error as { code?: string }).code?.startsWith('ERR_PARSE_ARGS')
    console.error(usage ? (error as Error).message : error)
    process.exit(1)
  }
}
