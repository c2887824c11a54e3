// Runs each release's own tests, taken unchanged from git, against the packages as they are built now.
// The arguments name the suites to run, such as "unit" or "stress". Without any, it runs them all.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { RELEASES } from './released.js'

const SUITES = ['unit', 'interleavings', 'stress', 'nats']
const suites = process.argv.length > 2 ? process.argv.slice(2) : SUITES
const unknown = suites.find((suite) => !SUITES.includes(suite))
if (unknown) throw new RangeError(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`)

/** Makes a workspace of the release's tests and settings, in which each package is today's. */
function checkOut(commit, folder) {
  const archive = execFileSync('git', ['archive', commit, 'packages', 'tsconfig.base.json'], {
    maxBuffer: 2 ** 28,
  })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'))
  const names = readdirSync(join(folder, 'packages'))
  for (const name of names) {
    for (const part of ['src', 'package.json'])
      rmSync(join(folder, 'packages', name, part), { recursive: true })
    for (const part of ['dist', 'package.json', 'node_modules']) {
      if (existsSync(join('packages', name, part)))
        symlinkSync(resolve('packages', name, part), join(folder, 'packages', name, part))
    }
  }
  return names
}

function runSuite(cwd, name, suite, leftOut) {
  const files = leftOut
    .filter(({ file }) => file?.startsWith(`${name}/`))
    .map(({ file }) => file.slice(name.length + 1))
  const tests = leftOut.flatMap(({ test }) => test?.replace(/[^\w ]/g, '\\$&') ?? [])
  const args = [
    ...['run', `test/${suite}`, '--reporter=dot', '--maxWorkers=2', '--hookTimeout=60000'],
    ...(suite === 'nats' ? ['--testTimeout=120000'] : []),
    ...files.map((file) => `--exclude=${file}`),
    ...(tests.length > 0 ? [`--testNamePattern=^(?!.*(${tests.join('|')})$)`] : []),
  ]
  const vitest = resolve('node_modules/vitest/vitest.mjs')
  return spawnSync(process.execPath, [vitest, ...args], { cwd, stdio: 'inherit' }).status === 0
}

const failed = []
for (const { commit, leftOut } of RELEASES) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ring-released-')))
  try {
    for (const name of checkOut(commit, folder)) {
      const cwd = join(folder, 'packages', name)
      for (const suite of suites.filter((suite) => existsSync(join(cwd, 'test', suite)))) {
        console.log(`\nThe ${suite} tests of ${name}, as released in ${commit}`)
        if (!runSuite(cwd, name, suite, leftOut)) failed.push(`${commit} ${name} ${suite}`)
      }
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
if (failed.length > 0) {
  console.error(`A program written against a release may no longer work. Failed: ${failed.join(', ')}.`)
  process.exitCode = 1
}
