import { execFile } from 'node:child_process'
import { readFileSync, readdirSync } from 'node:fs'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'

async function run(source, ...flags) {
  const args = [...flags, '--input-type=module', '--eval', source]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname })
  return JSON.parse(stdout)
}

describe('the bus in a process of its own', { timeout: 60_000 }, () => {
  test('a delivered message can be collected, while others idle and with no further publish', async () => {
    const source = `
      import { createBus } from '@ring/bus'
      const bus = createBus()
      const [first, second, leaver, idle] = ['a', '*', 'a', 'quiet'].map((topic) => bus.subscribe(topic))
      bus.on('a', () => {})
      const sent = (topic, message = {}) => (bus.tryPublish(topic, message), new WeakRef(message))
      const waiting = first.recv().then(() => {})
      const refs = [sent('a'), sent('b')]
      async function alive() {
        for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate), gc()
        return refs.map((ref) => ref.deref() !== undefined)
      }
      await waiting
      const before = await alive()
      void (second.tryRecv(), second.tryRecv(), leaver.close())
      console.log(JSON.stringify([before, await alive(), idle.missed]))`
    expect(await run(source, '--expose-gc')).toEqual([[true, true], [false, false], 0])
  })

  test("without onError, a listener's error is uncaught, and the other listeners still run", async () => {
    const source = `
      import { createBus } from '@ring/bus'
      const [bus, log] = [createBus(), []]
      process.on('uncaughtException', (error, origin) => log.push(error.message, origin))
      process.on('exit', () => console.log(JSON.stringify(log)))
      bus.on('a', () => { throw new Error('A') })
      bus.on('a', () => log.push('B'))
      bus.tryPublish('a', 1)`
    expect(await run(source)).toEqual(['B', 'A', 'uncaughtException'])
  })

  test('importing touches no host global, and the local bus needs no shared memory', async () => {
    const source = `
      const touched = []
      await import('@ring/core')
      for (const name of ['TextEncoder', 'TextDecoder', 'Buffer', 'SharedArrayBuffer', 'ReadableStream', 'require'])
        Object.defineProperty(globalThis, name, { get: () => void touched.push(name) })
      const { createBus } = await import('@ring/bus')
      const { createSharedBus } = await import('@ring/bus/threads')
      const bus = createBus()
      const subscriber = bus.subscribe('a')
      await bus.publish('a', 1)
      const results = [[...touched], await subscriber.recv()]
      try { createSharedBus() } catch ({ code }) { results.push(code) }
      console.log(JSON.stringify(results))`
    expect(await run(source)).toEqual([[], 1, 'UNSUPPORTED'])
  })

  test('the shared bus works without Buffer or code generation, and gives text codecs no shared view', async () => {
    const source = `
      import { createSharedBus } from '@ring/bus/threads'
      for (const [{ prototype }, name] of [[TextDecoder, 'decode'], [TextEncoder, 'encodeInto']]) {
        const real = prototype[name]
        prototype[name] = function (...args) {
          if (args.some((arg) => arg.buffer instanceof SharedArrayBuffer)) throw new TypeError('shared')
          return real.apply(this, args)
        }
      }
      delete globalThis.Buffer
      const bus = createSharedBus()
      const subscriber = bus.subscribe('a')
      const text = 'é'.repeat(400)
      const carry = (message) => (bus.tryPublish('a', message), subscriber.tryRecv())
      console.log(Array.from({ length: 9 }, () => carry({ text }).text + carry(text)).every((both) => both === text + text))`
    expect(await run(source, '--disallow-code-generation-from-strings')).toBe(true)
  })

  test.each([
    ['frozen intrinsics', '', ['--frozen-intrinsics', '--disallow-code-generation-from-strings']],
    ['frozen prototypes', 'for (const { prototype } of [Object, Error, Array]) Object.freeze(prototype)', []],
  ])('the shared bus and events work with %s', async (_, freeze, flags) => {
    const source = `
      ${freeze}
      const { createSharedBus } = await import('@ring/bus/threads')
      const { createSharedRing, f64, struct } = await import('@ring/threads')
      const bus = createSharedBus()
      const subscriber = bus.subscribe('a')
      const carry = (message) => (bus.tryPublish('a', message), subscriber.tryRecv())
      const event = createSharedRing({ size: 1, event: struct({ valueOf: f64 }) }).producer().tryWait(1).at(0)
      const objects = Array.from({ length: 5 }, () => carry({ constructor: 1, toString: 2 }))
      console.log(JSON.stringify([objects, carry(new DOMException('stop', 'AbortError')).name, event]))`
    const objects = Array(5).fill({ constructor: 1, toString: 2 })
    expect(await run(source, ...flags)).toEqual([objects, 'AbortError', { valueOf: 0 }])
  })

  test('the shared bus works where the globals come from two realms, or Date is replaced', async () => {
    const source = `
      import { runInNewContext } from 'node:vm'
      import { createSharedBus } from '@ring/bus/threads'
      const RealDate = Date
      globalThis.Float64Array = runInNewContext('Float64Array')
      globalThis.Date = class extends RealDate {}
      const bus = createSharedBus()
      const subscriber = bus.subscribe('a')
      const carry = (message) => (bus.tryPublish('a', message), subscriber.tryRecv())
      const results = [...carry(Float64Array.of(1.5)), carry(new RealDate(5)).getTime()]
      globalThis.Date = RealDate
      console.log(JSON.stringify([...results, carry(new Date(6)).getTime()]))`
    expect(await run(source)).toEqual([1.5, 5, 6])
  })

  test('the built entries import only their peers', () => {
    const dist = new URL('../../dist/', import.meta.url)
    const importsOf = (file) =>
      [
        ...readFileSync(new URL(file, dist), 'utf8').matchAll(
          /(?:from |import |\brequire\()["']([^."'][^"']*)/g,
        ),
      ].map(([, name]) => name.replace(/\/(adapter|internal)$/, ''))
    const local = readdirSync(dist).filter((file) => /^(index|chunk-.*)\.js$/.test(file))
    expect(new Set(local.flatMap(importsOf))).toEqual(new Set(['@ring/core']))
    expect(importsOf('threads.js').filter((name) => name !== '@ring/core')).toEqual(['@ring/threads'])
  })
})
