import { join } from 'node:path'
import { findRuntime, installRuntime } from '@ring/bench/runtime'
import { describe, expect, it } from 'vitest'
import { command } from '../rig/command.js'
import { PACKAGES, PROGRAMS } from '../rig/folders.js'
import { expectPassed } from '../rig/results.js'

const COMMON = [
  'contract',
  'node workers',
  'typescript',
  'terminated',
  'ended threads',
  'blocked',
  'node workers stopping',
]

/** The process must also end by itself, so nothing of Ring's keeps it alive. */
async function check(host, executable, flags, suites) {
  const { stdout } = await command(executable, [...flags, join(PROGRAMS, 'runtime/suites.js'), ...suites])
  expectPassed(host, JSON.parse(stdout))
}

describe('the built packages', () => {
  it.each([20, 22, 24, 26])('pass on Node %i', (major) => {
    const { executable, version } = findRuntime(`node${major}`, '.')
    return check(`Node ${version}`, executable, [], COMMON)
  })

  it.each([
    ['bun', ['--no-install']],
    ['deno', ['run', '--allow-read', '--allow-env', '--no-remote', '--no-lock']],
  ])('pass on %s, with both kinds of worker', async (name, flags) => {
    const executable = installRuntime(name)
    const [version] = /[\d.]+/.exec((await command(executable, ['--version'])).stdout)
    await check(`${name} ${version}`, executable, flags, [...COMMON, 'web workers', 'web workers stopping'])
  })
})

// With so low a limit, the callback is inlined only if the loop itself is not.
it("allocates no view for a batch's events on Bun, even if its engine inlines only three calls deep", async () => {
  const env = { BUN_JSC_maximumInliningDepth: '3', BUN_JSC_useConcurrentJIT: '0', DO_NOT_TRACK: '1' }
  const args = ['--no-install', join(PROGRAMS, 'runtime/bun-views.js')]
  const { stdout } = await command(installRuntime('bun'), args, { env })
  expect(parseFloat(stdout)).toBeLessThan(0.1)
})

describe('a Node that lacks something', () => {
  const preload = (name) => ['--require', join(PROGRAMS, `runtime/${name}.cjs`)]

  it.each([
    ['SharedArrayBuffer', preload('no-shared-memory'), ['local contract', 'unshared']],
    ['Atomics.waitAsync', preload('no-wait-async'), ['shared contract', 'node workers', 'idle']],
    ['a Math.random that varies', preload('fixed-random'), ['shared contract', 'node workers', 'blocked']],
    ['code generation', ['--disallow-code-generation-from-strings'], ['contract', 'node workers']],
  ])('passes without %s', (what, flags, suites) =>
    check(`Node without ${what}`, process.execPath, flags, suites),
  )

  it.each(PACKAGES)('imports @ring/%s without SharedArrayBuffer', async (name) => {
    const code = `import('@ring/${name}').then((api) => console.log(Object.keys(api).length))`
    const { stdout } = await command(process.execPath, [...preload('no-shared-memory'), '-e', code], {
      cwd: PROGRAMS,
    })
    expect(Number(stdout)).toBeGreaterThan(0)
  })
})
