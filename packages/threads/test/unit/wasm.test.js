// On Node, a large ring publishes through WebAssembly. It must behave the same with or without that.
import { execFileSync } from 'node:child_process'
import { attachRing, createSharedRing } from '@ring/threads'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { onThread } from '../actors/start.js'
import { Pair } from '../contract/kinds.js'
import { publishMany, readReady, run, throwCode } from '../contract/probes.js'

afterEach(() => {
  // The rings of one test must not count against those of the next.
  globalThis[Symbol.for('@ring/wasm-memories')].live = 0
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

/** Publishes and reads three events, and says whether a publish went through `Atomics`. */
function usesAtomics(ring) {
  const [consumer, producer] = [ring.consumer(), ring.producer()]
  publishMany(producer, 1)
  const spy = vi.spyOn(Atomics, 'compareExchange')
  publishMany(producer, 2)
  const used = spy.mock.calls.length > 0
  spy.mockRestore()
  expect(readReady(consumer)).toEqual([0, 1, 2])
  return used
}

const refusing = (name) => () =>
  vi.spyOn(WebAssembly, name).mockImplementation(function () {
    throw new RangeError('refused')
  })

describe.each(['single', 'multi'])('a large %s-producer ring', (producers) => {
  const create = (options) => createSharedRing({ size: 1024, event: Pair, producers, ...options })

  it('uses WebAssembly, also when attached, unless codegen is off', () => {
    expect(usesAtomics(create())).toBe(false)
    expect(usesAtomics(attachRing(structuredClone(create().share()), Pair))).toBe(false)
    expect(usesAtomics(create({ codegen: false }))).toBe(true)
    expect(usesAtomics(attachRing(create().share(), Pair, { codegen: false }))).toBe(true)
  })

  it('carries events from a thread that uses it to one that does not, and sees a close', async () => {
    const ring = attachRing(create().share(), Pair, { codegen: false })
    const consumer = ring.consumer()
    const sent = onThread('produce', { ticket: ring.producer().transfer(), count: 5000, blocking: true })
    const values = []
    while (values.length < 5000) (await consumer.waitRange(1)).forEach(({ a }) => void values.push(a))
    expect([values, await sent]).toEqual([run(0, 5000), run(0, 5000)])
    const producer = attachRing(ring.share(), Pair).producer()
    await onThread('closeRing', { ticket: ring.share() })
    expect(throwCode(() => publishMany(producer, 1))).toBe('CLOSED')
  })

  it("ignores another ring's memory in a ticket", () => {
    expect(usesAtomics(attachRing({ ...create().share(), wasm: create().share().wasm }, Pair))).toBe(true)
  })

  it.each([
    ['is missing', () => vi.stubGlobal('WebAssembly', undefined)],
    ['refuses an instance', refusing('Instance')],
  ])('falls back on Atomics where WebAssembly %s', (_, arrange) => {
    arrange()
    expect(usesAtomics(create())).toBe(true)
  })
})

describe('the address space', () => {
  const create = () => createSharedRing({ size: 1024, event: Pair })

  it('is reserved for at most eight rings at a time', () => {
    expect(run(0, 9).map(create).map(usesAtomics)).toEqual([...Array(8).fill(false), true])
  })

  it.runIf(process.platform === 'linux')('is not reserved where it is limited', () => {
    const program = `import { createSharedRing, f64, struct } from '@ring/threads'
      console.log(createSharedRing({ size: 1024, event: struct({ a: f64 }) }).share().wasm === undefined)`
    const args = [
      '-c',
      'ulimit -v 40000000 && exec "$0" --input-type=module -e "$1"',
      process.execPath,
      program,
    ]
    expect(execFileSync('sh', args, { encoding: 'utf8' })).toContain('true')
  })

  it('is asked for only once if it is refused', () => {
    const Memory = refusing('Memory')()
    expect([usesAtomics(create()), usesAtomics(create()), Memory.mock.calls.length]).toEqual([true, true, 1])
  })
})
