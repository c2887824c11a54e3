import { afterEach, describe, expect, it, vi } from 'vitest'
import * as schema from '../../src/schema/index.js'

const { array, bool, bytes, f32, f64, oneOf, struct, text, u8 } = schema
const Tick = struct({ price: f64, at: struct({ venue: text(4) }) })
const slotsOf = (codegen = true) =>
  schema.structSlots(Tick, new SharedArrayBuffer(4 * schema.strideOf(Tick)), 0, 4, codegen)

afterEach(() => vi.unstubAllGlobals())

describe('generated loops', () => {
  it.each([2, 2 ** 31 - 2, 2 ** 32 - 2, 2 ** 53 - 6])('fill and visit round the ring from %d', (first) => {
    const slots = slotsOf()
    const { fill, visit } = slots.loops()
    for (let i = 0; i < 3; i++) {
      expect(fill((event, sequence) => (event.price = sequence), { first: first + i, count: 1 })).toBe(
        first + i,
      )
    }
    expect(slots.at(0).price).toBe(first + 2)
    for (const ends of [true, false]) {
      const calls = []
      const span = { first, count: 3 }
      expect(visit((...call) => calls.push(call), span, ends)).toBeUndefined()
      expect(span).toEqual({ first, count: 3 })
      expect(calls.map(([event, ...rest]) => [event.price, ...rest])).toEqual(
        [0, 1, 2].map((i) => [first + i, first + i, ends && i === 2]),
      )
    }
  })

  it('stop at false or a thenable, counting that call', () => {
    const { visit } = slotsOf().loops()
    for (const stop of [false, Promise.resolve(), Object.assign(() => {}, { then() {} })]) {
      const span = { first: 0, count: 4 }
      expect(visit((_, sequence) => [null, { then: 1 }, stop][sequence], span, true)).toBe(stop)
      expect(span.count).toBe(3)
    }
  })

  it('do not count a call that throws', () => {
    const span = { first: 0, count: 4 }
    const throwOnTwo = (_, sequence) => {
      if (sequence === 2) throw new Error('two')
    }
    expect(() => slotsOf().loops().visit(throwOnTwo, span, true)).toThrow('two')
    expect(span.count).toBe(2)
  })

  it('never share a source', () => {
    const sources = []
    vi.stubGlobal(
      'Function',
      new Proxy(Function, { construct: (F, args) => (sources.push(args[1]), new F(...args)) }),
    )
    const slots = slotsOf()
    slots.loops()
    slots.loops()
    slotsOf()
    expect(new Set(sources).size).toBe(6)
  })
})

describe('without code generation', () => {
  function forbid() {
    const attempts = vi.fn(function () {
      throw new EvalError('forbidden')
    })
    vi.stubGlobal('Function', attempts)
    return attempts
  }

  it.each([
    ['when told not to', 0, false, false],
    ['when forbidden from the start', 1, true, false],
    ['when forbidden later', 1, true, true],
  ])('slots work %s, after %i attempts', (_, count, codegen, later) => {
    const early = later ? slotsOf() : undefined
    const attempts = forbid()
    const slots = early ?? slotsOf(codegen)
    const loops = [slots.loops(), slots.loops()]
    Object.assign(slots.at(1), { price: 2, at: { venue: 'X' } })
    vi.unstubAllGlobals()
    expect(loops).toEqual([undefined, undefined])
    expect(slots.at(1).toJSON()).toEqual({ price: 2, at: { venue: 'X' } })
    expect(attempts).toHaveBeenCalledTimes(count)
  })
})

describe('declaring a schema', () => {
  it('packs fields without gaps', () => {
    expect(schema.strideOf(struct({ a: u8, b: f64, c: bool, d: f32 }))).toBe(16)
    expect(schema.strideOf(struct({ a: u8 }))).toBe(1)
  })

  it.each([
    [() => struct({ toJSON: f64 }), TypeError, 'toJSON'],
    [() => struct({ a: f64, __proto__: f64 }), TypeError, '__proto__'],
    [() => struct({ ['__proto__']: f64 }), TypeError, '__proto__'],
    [() => struct({ [Symbol('s')]: f64 }), TypeError, 'Symbol(s)'],
    [() => struct({ symbol: text }), TypeError, 'Field symbol'],
    [() => struct([f64]), TypeError, 'named fields'],
    [() => struct(Tick), TypeError, 'named fields'],
    [() => struct({}), RangeError, 'at least one'],
    [() => text(0), RangeError, 'got 0'],
    [() => text('8'), TypeError, 'got "8"'],
    [() => bytes(1.5), RangeError, 'got 1.5'],
    [() => array(f64, NaN), RangeError, 'got NaN'],
    [() => array(3, f64), TypeError, 'got 3'],
    [() => array(u8, 2 ** 31 + 1), RangeError, '2 GiB'],
    [() => oneOf(), RangeError, 'got 0'],
    [() => oneOf(...Array.from({ length: 65537 }, (_, i) => `${i}`)), RangeError, 'got 65537'],
    [() => oneOf('a', 'a'), RangeError, 'twice'],
    [() => oneOf(['a', 'b']), TypeError, 'an array'],
    [() => schema.strideOf(f64), TypeError, 'must be a struct'],
    [() => schema.strideOf({ price: f64 }), TypeError, 'must be a struct'],
    [() => schema.strideOf(undefined), TypeError, 'got undefined'],
  ])('refuses %s', (declare, Refusal, words) => {
    expect(declare).toThrow(Refusal)
    expect(declare).toThrow(words)
  })
})

describe('a schema from a second copy of the package', () => {
  it('works, alone or within a schema of this copy', async () => {
    vi.resetModules()
    const other = await import('../../src/schema/index.js')
    expect(other.f64).not.toBe(f64)
    const Mixed = struct({ inner: other.struct({ price: f64, venue: other.text(4) }) })
    const event = other.structSlots(Mixed, new SharedArrayBuffer(16), 0, 1, true).at(0)
    event.inner = { price: 1, venue: 'X' }
    expect(event.toJSON()).toEqual({ inner: { price: 1, venue: 'X' } })
  })

  it('says that there are two copies if it has a kind of field that this one lacks', () => {
    const newer = { fieldKind: 'decimal', size: 8, align: 8 }
    expect(() => schema.describe(struct({ price: newer }))).toThrow(/"decimal". Two copies/)
  })
})

describe('comparing schemas', () => {
  const compare = (a, b) => schema.difference(schema.describe(struct(a)), schema.describe(struct(b)))

  it.each([
    [{ a: text(4) }, { a: text(4) }, undefined],
    [{ a: f64 }, { a: f32 }, 'field a is f32 where f64 was expected'],
    [{ a: f64, b: f64 }, { b: f64 }, 'field a is missing'],
    [{ a: f64, b: f64 }, { a: f64 }, 'field b is missing'],
    [{ a: f64 }, { a: f64, 'b c': f64 }, 'field "b c" was not expected'],
    [{ a: f64, b: f64 }, { b: f64, a: f64 }, 'field b stands where field a was expected'],
    [
      { a: oneOf('x', 'y') },
      { a: oneOf('y', 'x') },
      'field a is oneOf("y", "x") where oneOf("x", "y") was expected',
    ],
    [{ a: array(u8, 2) }, { a: array(u8, 3) }, 'field a is an array of 3 where an array of 2 was expected'],
    [
      { a: array(struct({ b: text(3) }), 2) },
      { a: array(struct({ b: text(4) }), 2) },
      'field a[].b is text(4) where text(3) was expected',
    ],
  ])('names the first difference (%#)', (a, b, words) => {
    expect(compare(a, b)).toBe(words)
  })

  it.each(['', '[["price"', 'null', '[1]', '[[1,2]]', undefined])('calls %j damaged', (actual) => {
    expect(schema.difference(schema.describe(Tick), actual)).toMatch('damaged')
  })
})
