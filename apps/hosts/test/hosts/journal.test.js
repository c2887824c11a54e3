import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findRuntime, installRuntime } from '@ring/bench/runtime'
import { expect, it, onTestFinished } from 'vitest'
import { command } from '../rig/command.js'
import { PROGRAMS, scratch } from '../rig/folders.js'

const PROGRAM = join(PROGRAMS, 'runtime/journal.js')
const DENO = ['run', '--no-remote', '--no-lock']

const node = (major, ...flags) => [findRuntime(`node${major}`, '.').executable, ...flags]
const RUNTIMES = {
  'Node 22': () => node(22),
  'Node 24': () => node(24),
  'Node 26': () => node(26),
  'Node without code generation': () => [process.execPath, '--disallow-code-generation-from-strings'],
  Bun: () => [installRuntime('bun'), '--no-install'],
  Deno: () => [installRuntime('deno'), ...DENO, '--allow-all'],
}

/** The process must also end by itself. */
async function add([executable, ...flags], folder) {
  return JSON.parse((await command(executable, [...flags, PROGRAM, folder, 'add'])).stdout)
}

it.each(Object.keys(RUNTIMES))('keeps a journal on %s, through a kill and a torn frame', async (name) => {
  const folder = scratch()
  const runtime = RUNTIMES[name]()
  expect(await add([process.execPath], folder)).toEqual({ torn: 0, replayed: 0, read: 100 })

  const holder = spawn(runtime[0], [...runtime.slice(1), PROGRAM, folder, 'hold'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void holder.kill('SIGKILL'))
  const exited = once(holder, 'exit')
  const [line] = await Promise.race([once(holder.stdout, 'data'), exited])
  expect(JSON.parse(line)).toEqual({ torn: 0, replayed: 100, read: 200 })
  expect((await add(runtime, folder)).refused).toContain('one writer')

  // An executable from npm may be a launcher, so the process to kill is the one in the lock's name.
  const names = readdirSync(folder).sort()
  process.kill(parseInt(names.find((file) => file.endsWith('.lock'))), 'SIGKILL')
  await exited
  appendFileSync(
    join(
      folder,
      names.findLast((file) => file.endsWith('.segment')),
    ),
    'torn',
  )
  expect(await add(runtime, folder)).toEqual({ torn: 4, replayed: 200, read: 300 })
})

it('keeps a journal on Deno that may only read and write its folder', async () => {
  const folder = join(scratch(), 'journal')
  const deno = [installRuntime('deno'), ...DENO, `--allow-read=${folder}`, `--allow-write=${folder}`]
  await add(deno, folder)
  expect(await add(deno, folder)).toEqual({ torn: 0, replayed: 100, read: 200 })
})
