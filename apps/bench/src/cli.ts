import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { againstBaseline } from './harness/baseline.js'
import { CACHE } from './harness/folders.js'
import { javaVersions } from './harness/java.js'
import { createLab } from './harness/lab.js'
import { choose, readSettings, runCommand, select, SETTING_FLAGS } from './harness/options.js'
import { runRow } from './harness/rounds.js'
import { findRuntime, type Runtime } from './harness/runtime.js'
import type { Lab, Scenario } from './harness/scenario.js'
import { SCENARIOS } from './registry.js'
import { showProgress } from './report/progress.js'
import {
  loadResults,
  merge,
  packageVersions,
  saveResults,
  thisMachine,
  type Result,
} from './report/results.js'
import { showResult, showSummary } from './report/table.js'

const USAGE = `pnpm bench [SCENARIO...] [options]

  --list             Print the scenarios and their rivals
  --skip ID,...      Leave out these scenarios
  --rival ID,...     Compare with these rivals only
  --baseline DIR     Compare with Ring as another checkout has built it, and with nothing else
  --pairs N          Alternating rounds (${SETTING_FLAGS.pairs.default})
  --duration S       Seconds measured in each turn (${SETTING_FLAGS.duration.default})
  --warm-up S        Seconds of warm-up, tripled for the JVM (${SETTING_FLAGS['warm-up'].default})
  --runtime NAME,... node (this one), node24, bun, or the path of an executable
  --out FILE         Merge the results into this JSON file`

function list(): string {
  return SCENARIOS.map((scenario) => {
    const rivals = 'rivals' in scenario ? ` [${scenario.rivals.map(({ id }) => id).join(', ')}]` : ''
    return `${scenario.id.padEnd(22)}${scenario.title}${rivals}`
  }).join('\n')
}

async function measure(scenario: Scenario, runtime: Runtime, lab: Lab): Promise<Result> {
  const common = {
    id: scenario.id,
    title: scenario.title,
    runtime: runtime.id,
    date: new Date().toISOString(),
    settings: lab.settings,
    versions: {
      [runtime.id === 'bun' ? 'bun' : 'node']: runtime.version,
      ...javaVersions(),
      ...packageVersions(),
    },
  }
  const found =
    'rivals' in scenario
      ? { kind: 'row' as const, ...(await runRow(lab, scenario)) }
      : { kind: 'study' as const, columns: scenario.columns, points: await scenario.run(lab) }
  return { ...common, otherLoad: lab.otherLoad(), ...found }
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...SETTING_FLAGS,
      skip: { type: 'string', multiple: true, default: [] },
      rival: { type: 'string', multiple: true, default: [] },
      runtime: { type: 'string', multiple: true, default: ['node'] },
      baseline: { type: 'string' },
      out: { type: 'string' },
      list: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return console.log(USAGE)
  if (values.list) return console.log(list())

  const split = (lists: string[]): string[] => lists.flatMap((item) => item.split(','))
  const typedIn = process.env.INIT_CWD ?? process.cwd()
  const settings = readSettings(values)
  const skipped = split(values.skip).map((id) => choose('scenario', SCENARIOS, id).id)
  const selected = select(SCENARIOS, split(positionals), split(values.rival)).filter(
    ({ id }) => !skipped.includes(id),
  )
  const scenarios =
    values.baseline === undefined ? selected : againstBaseline(selected, resolve(typedIn, values.baseline))
  const machine = thisMachine()
  const out = values.out === undefined ? join(CACHE, 'last-run.json') : resolve(typedIn, values.out)
  let file = values.out === undefined ? { machine, results: [] } : loadResults(out, machine)
  const runtimes = split(values.runtime).map((name) => findRuntime(name, typedIn))
  const order = SCENARIOS.map(({ id }) => id)
  // A path that cannot be written should fail now, not after the first scenario.
  saveResults(out, file)

  console.log(`${machine.cpu}, ${machine.cores} cores, ${machine.os}`)
  console.log(
    `Medians of ${settings.pairs} alternating turns of ${settings.duration} s. Every value is checked.\n`,
  )
  const results: Result[] = []
  const total = runtimes.length * scenarios.length
  let started = 0
  const failed: string[] = []
  for (const runtime of runtimes) {
    for (const scenario of scenarios) {
      const place = `[${++started}/${total}] ${scenario.id}`
      const lab = createLab(runtime.executable, settings, (text) => showProgress(`${place}: ${text}`))
      try {
        const result = await measure(scenario, runtime, lab).finally(showProgress)
        results.push(result)
        file = merge(file, result, order)
        saveResults(out, file)
        console.log(`${showResult(result)}\n`)
        for (const side of result.kind === 'row' ? result.leftOut : []) {
          if (side.failed) failed.push(`${side.label} in ${scenario.id} (${runtime.id})`)
        }
      } catch (error) {
        console.error(`${scenario.id} (${runtime.id}) FAILED: ${(error as Error).message}\n`)
        failed.push(`${scenario.id} (${runtime.id})`)
      }
    }
  }
  if (failed.length > 0) process.exitCode = 1
  const closing = [showSummary(results), ...failed.map((name) => `FAILED: ${name}`), `Results are in ${out}`]
  console.log(closing.filter(Boolean).join('\n'))
})
