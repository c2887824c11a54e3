// What threads seem to share outside the shared memory is a gap. What a thread keeps to itself is not.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { exploreThreads } from '@ring/testing'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { moduleOf } from '../scenarios/inline.js'

/** The gaps of two threads that both run `code`, each with its own `id`. They share `state.words`. */
async function gapsOf({ top = '', state = '', code, check = '' }) {
  const scenario = moduleOf(`import assert from 'node:assert/strict'
    import fs from 'node:fs'
    ${top}
    const run = (id) => async (state) => { ${code} }
    export default {
      setup: () => ({ words: new Int32Array(new SharedArrayBuffer(8)), ${state} }),
      threads: { a: run(0), b: run(1) },
      check(state) { ${check} },
    }`)
  return (await exploreThreads(scenario)).gaps
}

function gapsAndTwins(gaps, twins) {
  test.each(Object.entries(gaps))('%s is a gap', async (_, [text, program]) => {
    expect(await gapsOf(program)).toEqual([expect.stringContaining(text)])
  })
  test.each(Object.entries(twins))('%s is no gap', async (_, program) => {
    expect(await gapsOf(program)).toEqual([])
  })
}

describe('memory', () => {
  const MODULE = 'a buffer that a module made'
  const lock = (view) => `const own = ${view}; while (own[0]); own[0] = 1; own[0] = 0`
  const shared = 'new Int32Array(new SharedArrayBuffer(4))'
  const wasm = 'new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true })'

  gapsAndTwins(
    {
      'a lock in an unshared array': [
        'state.own',
        { state: 'own: new Int32Array(1)', code: lock('state.own') },
      ],
      'a lock in an unshared buffer': [
        'state.own',
        {
          state: 'own: new ArrayBuffer(4)',
          code: 'const v = new DataView(state.own); v.setInt8(0, 1); v.setInt8(0, 0)',
        },
      ],
      'a lock in blank unshared bytes': [
        'state.own',
        { state: 'own: new Uint8Array(1)', code: lock('state.own') },
      ],
      'a lock in other unshared bytes': [
        'state.own',
        {
          state: 'own: Uint8Array.of(0, 7)',
          code: 'state.own[0] = 1; Atomics.load(state.words, 0); state.own[0] = 0',
        },
      ],
      "a lock in a module's buffer": [
        MODULE,
        { top: `const view = ${shared}`, code: lock('view.subarray(0)') },
      ],
      "a method's write to a module's buffer": [
        MODULE,
        {
          top: 'const bytes = Buffer.from(new SharedArrayBuffer(4))',
          code: `bytes.write('a'); bytes.fill(0)`,
        },
      ],
      "a module's WebAssembly.Memory": [
        MODULE,
        { top: `const memory = ${wasm}`, code: lock('new Int32Array(memory.buffer)') },
      ],
      'a buffer made on first use': [MODULE, { top: 'let view', code: lock(`view ??= ${shared}`) }],
      'an atomic write to a buffer made on first use': [
        MODULE,
        { code: `Atomics.add(globalThis.view ??= ${shared}, 0, 1)` },
      ],
      'a flag that is set once, in a buffer made on first use': [
        MODULE,
        { top: 'let view', code: `(view ??= ${shared})[0] ||= 1` },
      ],
      'a buffer that a second run would trip over': [
        MODULE,
        { top: 'let view', code: `assert.equal((view ??= ${shared})[0]++, 0)` },
      ],
      'a WebAssembly.Memory made on first use': [
        MODULE,
        { top: 'let memory', code: lock(`new Int32Array((memory ??= ${wasm}).buffer)`) },
      ],
    },
    {
      'a table that a module fills as it loads': {
        top: `const table = ${shared}; table[0] = 7; Atomics.add(table, 0, 1); Atomics.wait(table, 0, 0)`,
        code: 'assert.deepEqual([...table, Atomics.load(table, 0)], [8, 8]); return table',
      },
      'a buffer made on first use to sleep on': {
        top: 'let view',
        code: `Atomics.wait(view ??= ${shared}, 0, 0, 1)`,
      },
      'a buffer that a thread makes, writes and drops': {
        code: `${lock(shared)}; await Atomics.waitAsync(own, 0, 0, 1).value
          await new Promise((done) => setTimeout(() => done(own[0]++), 1)); return own.length`,
      },
      'a buffer that a thread makes and returns': { code: `${lock(shared)}; return own` },
      'a WebAssembly.Memory that a thread makes and drops': { code: lock(`new Int32Array(${wasm}.buffer)`) },
      'input in unshared arrays': {
        state: 'wasm: Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0), input: Float64Array.of(1, 2)',
        code: 'new WebAssembly.Module(state.wasm); return state.input.map((x) => 2 * x).sort()',
      },
    },
  )
})

describe('the objects of the state', () => {
  gapsAndTwins(
    {
      'a counter': ['state.count', { state: 'count: 0', code: 'state.count++' }],
      'a lock that is released': [
        'state.lock.held',
        {
          state: 'lock: {}',
          code: 'while (state.lock.held); state.lock.held = true; delete state.lock.held',
        },
      ],
      'a queue': [
        'state.queue',
        { state: 'queue: []', code: 'id ? state.queue.push(1) : state.queue.length' },
      ],
      'a map': [
        'state.map',
        { state: 'map: new Map()', code: 'id ? state.map.set(1, 1) : state.map.has(1)' },
      ],
      'a date': ['state.due', { state: 'due: new Date(0)', code: 'state.due.setTime(+state.due + 1)' }],
      'an object in a set': [
        'state.set.0.n',
        { state: 'set: new Set([{ n: 0 }])', code: 'for (const member of state.set) member.n++' },
      ],
      'a list that only check reads': [
        'state.errors',
        {
          state: 'errors: []',
          code: 'if (id) state.errors.push(1)',
          check: 'assert.deepEqual(state.errors, [])',
        },
      ],
      'a set that check reads by another name': [
        'state.mine.seen',
        {
          top: 'let seen',
          state: 'mine: { seen: (seen = new Set()) }, seen',
          code: 'state.mine.seen.add(id)',
          check: 'assert.equal(state.seen.size, 0)',
        },
      ],
    },
    {
      'a list that only one thread uses': {
        state: 'work: [[1, 2], [3]]',
        code: 'while (state.work[id].length > 0) Atomics.add(state.words, 0, state.work[id].pop())',
        check: 'assert.equal(state.words[0], 6)',
      },
      'a member that each thread sets for itself': { code: 'state.id = id; assert.equal(state.id, id)' },
      'reading, freezing, cloning and returning them': {
        top: `import v8 from 'node:v8'; const made = () => ({ list: [1], date: new Date(0), map: new Map([[1, new Set([2])]]) })`,
        state: 'config: made()',
        code: `const config = Object.freeze(state.config)
          for (const copy of [config, structuredClone(config), v8.deserialize(v8.serialize(config))])
            assert.deepEqual(copy, made())
          return state`,
      },
    },
  )
})

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ring-files-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const inFolder = (code) => ({
    top: `const folder = fs.mkdtempSync(${JSON.stringify(join(folder, 'case'))})`,
    state: `folder, file: (fs.writeFileSync(folder + '/count', '0'), folder + '/count')`,
    code: `const { folder, file } = state; ${code}`,
  })
  const SYNC = 'through synchronous fs calls'

  gapsAndTwins(
    {
      'a counter in a file': [SYNC, inFolder('fs.writeFileSync(file, String(+fs.readFileSync(file) + 1))')],
      'a write through a descriptor': [
        SYNC,
        inFolder(
          `const fd = fs.openSync(file, 'r+'); id ? fs.writeSync(fd, '1') : fs.readFileSync(fd); fs.closeSync(fd)`,
        ),
      ],
      'a folder as a lock': [
        SYNC,
        inFolder(`fs.mkdirSync(folder + '/lock'); fs.rmdirSync(folder + '/lock')`),
      ],
      'a listing': [SYNC, inFolder(`id ? fs.writeFileSync(folder + '/new', '') : fs.readdirSync(folder)`)],
      'a child process': [
        'a child process',
        {
          top: `import { execFileSync } from 'node:child_process'`,
          code: `execFileSync(process.execPath, ['-v'])`,
        },
      ],
    },
    {
      'a file that both read, and one for each to write': inFolder(
        `fs.mkdirSync(folder, { recursive: true }); fs.writeFileSync(file + id, fs.readFileSync(file)); fs.writeSync(1, '')`,
      ),
    },
  )
})

describe('cleanups', () => {
  const registry = 'const registry = new FinalizationRegistry(() => {})'
  const core = pathToFileURL(createRequire(import.meta.url).resolve('@ring/core'))

  gapsAndTwins(
    {
      "an 'exit' listener": ["'exit'", { code: `process.once('exit', () => state.words[0]++)` }],
      "a module's 'exit' listener": ["'exit'", { top: `process.on('exit', () => {})`, code: '' }],
      'a finalizer': ['a finalizer', { top: registry, code: 'registry.register({}, 1)' }],
      'a listener that a callback of Ring adds': [
        "'exit'",
        {
          top: `import { createRing } from '${core}'`,
          code: `createRing({ size: 1, factory: () => (process.on('exit', () => {}), {}) })`,
        },
      ],
    },
    {
      'a listener and a finalizer that are taken away': {
        top: registry,
        code: `const undo = () => {}; process.once('exit', undo); registry.register({}, 1, undo)
          Atomics.add(state.words, 0, 1); process.off('exit', undo); registry.unregister(undo)`,
      },
    },
  )

  test.each([
    ['@ring/threads', 0],
    ['another', 1],
  ])("the 'exit' listener of the package %s makes %d gaps", async (name, count) => {
    const root = mkdtempSync(join(tmpdir(), 'ring-package-'))
    onTestFinished(() => rmSync(root, { recursive: true }))
    mkdirSync(join(root, 'dist'))
    writeFileSync(join(root, 'package.json'), JSON.stringify({ name, type: 'module' }))
    writeFileSync(
      join(root, 'dist/index.js'),
      `export const attach = () => void process.once('exit', () => {})`,
    )
    const top = `import { attach } from '${pathToFileURL(join(root, 'dist/index.js'))}'`
    expect(await gapsOf({ top, code: 'attach()' })).toHaveLength(count)
  })
})
