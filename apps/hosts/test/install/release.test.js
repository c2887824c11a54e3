import { appendFileSync, cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'
import { describe, expect, it } from 'vitest'
import { command } from '../rig/command.js'
import { manifestOf, PACKAGES, ROOT, scratch, write } from '../rig/folders.js'

const script = (name) => join(ROOT, 'apps/hosts/release', name)
const CHANGESETS = [join(ROOT, 'node_modules/@changesets/cli/bin.js'), 'version']

/** The workspace's manifests and release settings, with every package at `version`. */
function workspaceAt(version) {
  const cwd = scratch()
  for (const file of ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json'])
    cpSync(join(ROOT, file), join(cwd, file))
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  for (const name of PACKAGES) {
    const manifest = { ...manifestOf(join(ROOT, 'packages', name)), version }
    for (const peer of ownPeers(manifest)) manifest.peerDependencies[peer] = `^${semver.major(version)}`
    write(cwd, { [`packages/${name}/package.json`]: manifest })
  }
  return cwd
}

const ownPeers = (manifest) =>
  Object.keys(manifest.peerDependencies ?? {}).filter((name) => name.startsWith('@ring/'))
const rangeOf = (cwd, name) => manifestOf(join(cwd, 'packages', name)).peerDependencies['@ring/core']

/** Each package's version, once it is known that every peer is in range and its next major is not. */
function checkedVersions(cwd) {
  const manifests = PACKAGES.map((name) => manifestOf(join(cwd, 'packages', name)))
  for (const manifest of manifests) {
    for (const peer of ownPeers(manifest)) {
      const [range, { version }] = [
        manifest.peerDependencies[peer],
        manifests.find(({ name }) => name === peer),
      ]
      const accepts = [version, `${semver.major(version) + 1}.0.0`].map((each) =>
        semver.satisfies(each, range),
      )
      expect(accepts, `${manifest.name} takes ${peer} ${range}`).toEqual([true, false])
    }
  }
  return manifests.map(({ version }) => version).join(' ')
}

async function release(cwd, bumps, args = [script('version.js')]) {
  const lines = Object.entries(bumps).map(([name, bump]) => `'@ring/${name}': ${bump}`)
  write(cwd, { '.changeset/change.md': ['---', ...lines, '---', '', 'A change.', ''].join('\n') })
  await command(process.execPath, args, { cwd })
  return checkedVersions(cwd)
}

// Versions are in the order core, threads, dsl, bus, testing, journal.
describe('a release', () => {
  it('starts from peer ranges that are right', () => {
    expect(checkedVersions(ROOT).split(' ')).toHaveLength(6)
  })

  it('bumps only what changed, under changesets alone', async () => {
    const cwd = workspaceAt('0.1.0')
    expect(await release(cwd, { core: 'minor' }, CHANGESETS)).toBe('0.2.0 0.1.0 0.1.0 0.1.0 0.1.0 0.1.0')
    expect(await release(cwd, { core: 'major' }, CHANGESETS)).toBe('1.0.0 1.0.0 1.0.0 1.0.0 1.0.0 1.0.0')
    expect(await release(cwd, { core: 'minor', bus: 'patch' }, CHANGESETS)).toBe(
      '1.1.0 1.0.0 1.0.0 1.0.1 1.0.0 1.0.0',
    )
  })

  it('makes a new version ask for the core that it was tested with, and leaves the others alone', async () => {
    const cwd = workspaceAt('0.0.0')
    const all = Object.fromEntries(PACKAGES.map((name) => [name, 'minor']))
    const floors = () => ['dsl', 'bus'].map((name) => semver.minVersion(rangeOf(cwd, name)).version)
    expect(await release(cwd, all)).toBe('0.1.0 0.1.0 0.1.0 0.1.0 0.1.0 0.1.0')
    expect(await release(cwd, { core: 'minor', dsl: 'minor' })).toBe('0.2.0 0.1.0 0.2.0 0.1.0 0.1.0 0.1.0')
    expect(floors()).toEqual(['0.2.0', '0.1.0'])
    expect(await release(cwd, { core: 'major' })).toBe('1.0.0 1.0.0 1.0.0 1.0.0 1.0.0 1.0.0')
    expect(await release(cwd, { core: 'minor', dsl: 'patch' })).toBe('1.1.0 1.0.0 1.0.1 1.0.0 1.0.0 1.0.0')
    expect(floors()).toEqual(['1.1.0', '1.0.0'])
  })
})

it('fails the API check on a change to the surface, until the report is updated', async () => {
  const cwd = scratch({
    'packages/one/package.json': { name: 'one', type: 'module', exports: { '.': { types: './index.d.ts' } } },
    'packages/one/index.d.ts': 'export declare function kept(): void\n',
  })
  const api = (...args) => command(process.execPath, [script('api.js'), ...args], { cwd })
  await api('--update')
  appendFileSync(join(cwd, 'packages/one/index.d.ts'), 'export declare function added(): void\n')
  await expect(api()).rejects.toThrow(/api:update[^]*\+export function added/)
  await api('--update')
  await api()
  expect(readFileSync(join(cwd, 'packages/one/api/index.api.md'), 'utf8')).toContain('added')
})
