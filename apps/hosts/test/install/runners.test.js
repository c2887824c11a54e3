import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { command, pnpm } from '../rig/command.js'
import { manifestOf, PROGRAMS, ROOT, scratch, write } from '../rig/folders.js'

const PROJECT = join(PROGRAMS, 'runners')
const PAGE = readFileSync(join(ROOT, 'apps/docs/guide/unit-testing.md'), 'utf8')
/** How many tests there are in the project. */
const TESTS = 26

/** The page's blocks of code. `file` is the name in backticks that ends the sentence before a block, if any does. */
const blocks = [...PAGE.matchAll(/(?:`([\w./]+)`:\n\n)?^```(\w+)\n(.*?)^```$/gms)].map(
  ([, file, language, code]) => ({ file, language, code }),
)

/** The two commands that the page gives for a runner: one installs it, and the other runs the tests. */
function commandsFor(runner) {
  const { code } = blocks.find(({ language, code }) => language === 'sh' && code.includes(` ${runner}@`))
  return code.trim().split('\n')
}

const tarballs = ['core', 'threads', 'dsl', 'bus'].map((name) =>
  join(ROOT, 'tarballs', `ring-${name}-${manifestOf(join(ROOT, 'packages', name)).version}.tgz`),
)

const RUNNERS = {
  vitest: {
    adapt: (source) => source,
    jsdomFlag: '--environment=jsdom',
    flags: '--reporter=default --reporter=json --outputFile=report.json',
  },
  jest: {
    adapt: (source) => source.replace("'vitest'", "'@jest/globals'").replaceAll(/\bvi\b/g, 'jest'),
    jsdomFlag: '--env=jsdom',
    // Jest ends its child processes by force. With none, whatever a test leaves behind keeps jest from exiting.
    flags: '--runInBand --json --outputFile=report.json',
  },
}

it('shows the files of the project in the manual, as they are', () => {
  const shown = blocks.filter(({ language }) => language !== 'sh')
  expect(shown.map(({ file }) => file)).toEqual([
    'tsconfig.json',
    'vitest.config.js',
    'jest.config.js',
    'test/example.test.ts',
    'src/spawn.ts',
  ])
  for (const { file, code } of shown) expect(code).toBe(readFileSync(join(PROJECT, file), 'utf8'))
  for (const { jsdomFlag } of Object.values(RUNNERS)) expect(PAGE).toContain(`\`${jsdomFlag}\``)
})

describe('with the commands in the manual', () => {
  const projects = {}

  async function install(runner) {
    const cwd = (projects[runner] = scratch({ 'package.json': { private: true, type: 'module' } }))
    cpSync(PROJECT, cwd, { recursive: true })
    for (const name of readdirSync(join(cwd, 'test')))
      write(cwd, { [`test/${name}`]: RUNNERS[runner].adapt(readFileSync(join(cwd, 'test', name), 'utf8')) })
    const [npm, ...args] = commandsFor(runner)[0].split(' ')
    await command(npm, [...args, '--no-audit', '--no-fund', '--prefer-offline', ...tarballs], { cwd })
  }

  beforeAll(async () => {
    await pnpm(['pack:all'], { cwd: ROOT })
    await Promise.all(Object.keys(RUNNERS).map(install))
  })

  it.each([
    ['vitest', 'node'],
    ['vitest', 'jsdom'],
    ['jest', 'node'],
    ['jest', 'jsdom'],
  ])('%s passes every test in its %s environment, and exits by itself', async (runner, environment) => {
    const cwd = projects[runner]
    const { jsdomFlag, flags } = RUNNERS[runner]
    const inJsdom = environment === 'jsdom'
    // One more test shows that the runner is in the environment that was asked for.
    write(cwd, {
      'test/environment.test.ts': RUNNERS[runner].adapt(
        `import { expect, test } from 'vitest'
        test('runs in ${environment}', () => expect('document' in globalThis).toBe(${inJsdom}))`,
      ),
      'report.json': {},
    })

    // Both runners allow a test five seconds, which a busy machine can use up.
    const line = `${commandsFor(runner)[1]} ${flags} --testTimeout=60000 ${inJsdom ? jsdomFlag : ''}`
    const { stdout, stderr } = await command('sh', ['-c', line], { cwd })
    expect(stdout + stderr).not.toMatch(/did not exit|close timed out|prevents .* from exiting/)
    expect(JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'))).toMatchObject({
      success: true,
      numTotalTests: TESTS + 1,
      numPassedTests: TESTS + 1,
    })
  })
})
