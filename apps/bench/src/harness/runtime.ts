import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CACHE } from './folders.js'

/** What runs the JavaScript sides. */
export interface Runtime {
  /** Such as `node20` or `bun`: results are kept apart by it. */
  id: string
  version: string
  executable: string
}

const IDENTIFY = 'console.log(JSON.stringify(process.versions))'

/** Finds `node` (this one), `nodeNN`, `nodeNN.N.N` or `bun` (installed from npm on first use), or an executable's path. */
export function findRuntime(name: string, base: string): Runtime {
  const executable = locate(name, base)
  const { bun, node } = JSON.parse(execFileSync(executable, ['-e', IDENTIFY], { encoding: 'utf8' })) as {
    bun?: string
    node: string
  }
  return { id: bun ? 'bun' : `node${parseInt(node)}`, version: bun ?? node, executable }
}

/** The executable of `bun` or `deno`, installed from npm on first use. */
export function installRuntime(name: 'bun' | 'deno'): string {
  return install(name, name, `.bin/${name}`)
}

function locate(name: string, base: string): string {
  if (name === 'node' || name === `node${parseInt(process.versions.node)}`) return process.execPath
  if (name === 'bun') return installRuntime(name)
  const version = /^node(\d+(\.\d+\.\d+)?)$/.exec(name)?.[1]
  if (version) {
    const mac = process.platform === 'darwin' && process.arch === 'arm64'
    const binary = `node-${mac ? 'bin-' : ''}${process.platform}-${process.arch}`
    return install(name, `${binary}@${version}`, `${binary}/bin/node`)
  }
  const path = resolve(base, name)
  if (existsSync(path)) return path
  throw new RangeError(`A runtime is node, nodeNN, bun or the path of an executable; got "${name}".`)
}

function install(name: string, spec: string, file: string): string {
  const folder = join(CACHE, name)
  const executable = join(folder, 'node_modules', file)
  if (!existsSync(executable)) {
    console.error(`Installing ${spec} into ${folder}`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n')
    execFileSync('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', spec], {
      stdio: ['ignore', 2, 2],
    })
  }
  return executable
}
