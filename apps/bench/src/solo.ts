// One side of one row, in this very process, so that flags such as --cpu-prof and --trace-deopt reach it.
import { parseArgs } from 'node:util'
import { openHere } from './harness/contestant.js'
import { median } from './harness/median.js'
import { choose, readSettings, runCommand, SETTING_FLAGS } from './harness/options.js'
import { Pacer } from './harness/pacer.js'
import { UNITS } from './harness/rounds.js'
import { SCENARIOS } from './registry.js'
import { showFigure } from './report/table.js'

await runCommand(async () => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: SETTING_FLAGS })
  const [rowId, sideId] = positionals
  if (!rowId)
    throw new RangeError('Usage: node [FLAGS] solo.js ROW [SIDE] [--pairs N] [--duration S] [--warm-up S]')
  const { pairs, duration, warmUp } = readSettings(values)
  const rows = SCENARIOS.filter((scenario) => 'rivals' in scenario)
  const row = choose('row', rows, rowId)
  const scripts = [row.subject, ...row.rivals].filter((side) => 'module' in side)
  const side = choose('JavaScript side', scripts, sideId ?? row.subject.id)
  const missing = side.missing?.(process.execPath)
  if (missing) throw new RangeError(`${side.label} cannot run here: ${missing}.`)

  const runner = await openHere(side.module, side.params ?? {})
  const pacer = new Pacer(side.label, runner)
  await pacer.warmUp(warmUp * (row.warmUps ?? 1))
  console.log(`${row.title}: ${side.label} is warm`)
  const turns: number[] = []
  while (turns.length < pairs) turns.push(await pacer.turn(duration, row.measure))
  await runner.close()
  const show = (value: number): string => showFigure(value, UNITS[row.measure ?? 'rate'])
  console.log(`Median ${show(median(turns))}, of ${turns.map(show).join(', ')}`)
})
