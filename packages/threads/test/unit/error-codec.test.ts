import { runInNewContext } from 'node:vm'
import { RingError } from '@ring/core'
import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import { decodeError, encodeError } from '../../src/error-codec.js'

function cross(error) {
  const bytes = encodeError(error)
  expect(bytes.length).toBeLessThanOrEqual(8192)
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length))
  shared.set(bytes)
  return decodeError(shared)
}

const chainOf = (error) => (error === undefined ? [] : [error, ...chainOf(error.cause)])
const facts = (error) => chainOf(error).map((e) => [e.constructor, e.name, e.message, e.stack, e.code])

afterEach(() => vi.unstubAllGlobals())

it('keeps the class, name, message, stack, code and causes', () => {
  const root = Object.assign(new Error('disk é 😀 \ud800'), { code: 28 })
  const error = new RingError('FAILED', 'outer', { cause: new RangeError('middle', { cause: root }) })
  expect(facts(cross(error))).toEqual(facts(error))
  for (const Type of [TypeError, SyntaxError, URIError, EvalError, ReferenceError, AggregateError]) {
    expect(cross(new Type([]))).toBeInstanceOf(Type)
  }
})

it('gives a subclass its own name and its built-in base', () => {
  class Refusal extends TypeError {
    name = 'Refusal'
  }
  expect(cross(new Refusal('no'))).toBeInstanceOf(TypeError)
  expect(cross(new Refusal('no')).name).toBe('Refusal')
  expect(cross(new DOMException('stop', 'AbortError'))).toMatchObject({ name: 'AbortError', message: 'stop' })
  expect(cross(runInNewContext('new RangeError("far")'))).toBeInstanceOf(RangeError)
})

it('knows the errors of another realm, and their subclasses', () => {
  const refusal = cross(runInNewContext('new (class extends TypeError { name = "Refusal" })("no")'))
  expect([refusal.constructor, refusal.name, refusal.message]).toEqual([TypeError, 'Refusal', 'no'])
  // As under jest, where DOMException extends the Error of the outer realm.
  const abort = new DOMException('stop', 'AbortError')
  vi.stubGlobal('Error', runInNewContext('Error'))
  const bytes = encodeError(abort)
  vi.unstubAllGlobals()
  expect(decodeError(bytes)).toMatchObject({ name: 'AbortError', message: 'stop' })
})

it.each([undefined, null, 'text', '', 4, NaN, false, 5n, { code: 'E', list: [1] }])(
  'carries a thrown %o',
  (value) => {
    expect(cross(value)).toEqual(value)
    expect(cross(new Error('outer', { cause: value })).cause).toEqual(value)
  },
)

it('cuts stacks first, then messages, then depth', () => {
  const chain = (depth, message) =>
    Object.assign(new Error(message, depth > 1 ? { cause: chain(depth - 1, message) } : {}), {
      stack: 's'.repeat(9000),
    })
  const stacks = chainOf(cross(chain(3, 'm'.repeat(2000))))
  expect(stacks.map((e) => [e.message.length, /^s{500,}…$/.test(e.stack)])).toEqual(
    Array(3).fill([2000, true]),
  )
  const messages = chainOf(cross(chain(3, '😀'.repeat(100_000))))
  expect(messages.map((e) => /^😀{600,}…$/u.test(e.message))).toEqual([true, true, true])
  const deep = chainOf(cross(chain(1000, 'short')))
  expect(deep.length).toBeGreaterThan(100)
  expect(deep.every((e) => e.message === 'short')).toBe(true)
})

it('ends a cycle', () => {
  const error = new Error('a', { cause: new Error('b') })
  error.cause.cause = error
  expect(chainOf(cross(error)).map((e) => e.message)).toEqual(['a', 'b'])
  const loop = { message: 'plain' }
  expect(cross(Object.assign(loop, { loop }))).toBe('plain')
})

it('survives values that throw when read', () => {
  const get = () => {
    throw new Error('no')
  }
  const error = Object.defineProperties(new Error('kept'), { stack: { get }, name: { get }, cause: { get } })
  expect(cross(error).message).toBe('kept')
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect(cross(proxy)).toBe('A value that cannot be read')
  expect(cross(Symbol('s'))).toBe('Symbol(s)')
})

it('fits whatever the text needs to be escaped', () => {
  const long = fc.constantFrom('\0', '"', '\ud800', '€').map((unit) => unit.repeat(9000))
  const fits = fc.property(long, long, long, (name, message, code) => {
    expect(cross(Object.assign(new Error(message), { name, code })).message[0]).toBe(message[0])
  })
  fc.assert(fits, { seed: 1, numRuns: 20 })
})

it('says so when the bytes are damaged', () => {
  for (const bytes of [new Uint8Array(0), new Uint8Array(9), encodeError(new Error('x')).subarray(0, 20)]) {
    expect(decodeError(bytes).message).toMatch('damaged')
  }
})

it('needs no TextEncoder or TextDecoder', async () => {
  vi.resetModules()
  const codec = await import('../../src/error-codec.js')
  vi.stubGlobal('TextEncoder', undefined).stubGlobal('TextDecoder', undefined)
  const error = new TypeError('é€😀'.repeat(50))
  expect(facts(codec.decodeError(codec.encodeError(error)))).toEqual(facts(error))
})
