import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { publint } from 'publint'
import { beforeAll, describe, expect, it } from 'vitest'
import { command, pnpm } from '../rig/command.js'
import { manifestOf, PACKAGES, PROGRAMS, ROOT, scratch, write } from '../rig/folders.js'

const tarballOf = (name) =>
  join(ROOT, 'tarballs', `ring-${name}-${manifestOf(join(ROOT, 'packages', name)).version}.tgz`)

/** Offline, so that a dependency on anything else would fail. */
async function install(names) {
  const cwd = scratch({ 'package.json': { private: true, type: 'module' } })
  await command('npm', ['install', '--offline', '--no-audit', '--no-fund', ...names.map(tarballOf)], { cwd })
  return cwd
}

let project
beforeAll(async () => {
  await pnpm(['pack:all'], { cwd: ROOT })
  project = await install(PACKAGES)
})

it('runs a program with a worker after npm has installed the tarballs', async () => {
  cpSync(join(PROGRAMS, 'installed'), project, { recursive: true })
  expect(await command(process.execPath, ['main.js'], { cwd: project })).toEqual({
    stdout: '338350\n',
    stderr: '',
  })
})

describe.each(PACKAGES)('the tarball of %s', (name) => {
  it('has a README, a licence, types, and source maps that hold their sources', () => {
    const folder = join(project, 'node_modules/@ring', name)
    const files = readdirSync(folder, { recursive: true })
    expect(files).toEqual(
      expect.arrayContaining(['README.md', 'LICENSE', 'dist/index.d.ts', 'dist/index.js']),
    )
    expect(files.filter((file) => /^(src|test|api)\b/.test(file))).toEqual([])
    for (const file of files.filter((file) => file.endsWith('.js'))) {
      const { sources, sourcesContent } = JSON.parse(readFileSync(join(folder, `${file}.map`), 'utf8'))
      expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length)
    }
  })

  it('passes publint', async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer
    expect((await publint({ pack: { tarball }, strict: true, level: 'warning' })).messages).toEqual([])
  })

  it('passes Are The Types Wrong, as a package of ES modules', async () => {
    const attw = join(PROGRAMS, '../node_modules/.bin/attw')
    const { stdout } = await command(attw, [
      tarballOf(name),
      '--profile',
      'esm-only',
      '--no-definitely-typed',
    ])
    expect(stdout).toContain(`@ring/${name}`)
  })
})

/** Each prints 42, given `core` and `layer`. */
const USES = {
  core: `const { producer, consumer } = layer.spsc(2, () => ({ n: 0 }))
    producer.publishSync((event) => void (event.n = 42))
    consumer.poll((event) => console.log(event.n))`,
  threads: `const ring = layer.createSharedRing({ size: 2, event: layer.struct({ n: layer.f64 }) })
    core.processEvents(ring.consumer(), (event) => console.log(event.n))
    ring.producer().publishSync((event) => void (event.n = 42))
    ring.close()`,
  dsl: `const graph = layer.disruptor(core.createRing({ size: 2, factory: () => ({ n: 0 }) }))
    graph.handleEventsWith((event) => console.log(event.n))
    graph.ring.producer().publishSync((event) => void (event.n = 42))
    graph.start().then(() => graph.shutdown())`,
  bus: `const bus = layer.createBus({ size: 2 })
    bus.on('answer', (n) => console.log(n))
    bus.publish('answer', 42).then(() => bus.close())`,
  journal: `import('@ring/threads').then(async ({ createSharedRing, f64, struct }) => {
    const event = struct({ n: f64 })
    const journal = await layer.openJournal('journal', event)
    const ring = createSharedRing({ size: 2, event, initialSequence: journal.sequence })
    const stored = journal.stage().run(ring.consumer())
    ring.producer().publishSync({ n: 42 })
    ring.close()
    await stored
    await journal.replay(({ n }) => console.log(n), { from: journal.sequence })
    await journal.close()
  })`,
  testing: `layer
    .explore((sim) => sim.spawn('a', () => sim.sleep(60_000)), { strategy: layer.random({ seed: 1, runs: 42 }) })
    .then((report) => console.log(report.schedules))`,
}

it.each(PACKAGES)('runs %s with only the peers that it needs, from import and from require', async (name) => {
  const names = [...new Set(['core', name]), ...(name === 'journal' ? ['threads'] : [])]
  const cwd = await install(names)
  expect(readdirSync(join(cwd, 'node_modules/@ring')).sort()).toEqual(names.sort())
  write(cwd, {
    'use.mjs': `import * as core from '@ring/core'\nimport * as layer from '@ring/${name}'\n${USES[name]}`,
    'use.cjs': `const core = require('@ring/core')\nconst layer = require('@ring/${name}')\n${USES[name]}`,
  })
  for (const file of ['use.mjs', 'use.cjs'])
    expect((await command(process.execPath, [file], { cwd })).stdout).toBe('42\n')
})

it.each([
  ['a browser', 'ts', { module: 'ESNext', moduleResolution: 'Bundler', lib: ['ES2022', 'DOM'], types: [] }],
  [
    'Node, from CommonJS',
    'cts',
    { module: 'NodeNext', lib: ['ES2022'], types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] },
  ],
])('has declarations that a strict project for %s can check', async (_, extension, options) => {
  const entries = [...PACKAGES, 'core/adapter', 'bus/threads']
  write(project, {
    [`all.${extension}`]: entries
      .map((entry, index) => `export * as entry${index} from '@ring/${entry}'`)
      .join('\n'),
    'tsconfig.json': {
      files: [`all.${extension}`],
      compilerOptions: { target: 'ES2022', strict: true, noEmit: true, ...options },
    },
  })
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  expect((await command(process.execPath, [tsc], { cwd: project })).stdout).toBe('')
})
