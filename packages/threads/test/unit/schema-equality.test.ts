import assert from 'node:assert'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as schema from '../../src/schema/index.js'

const { array, bool, bytes, f64, i64, oneOf, struct, text } = schema

const Point = struct({ x: f64 })
const Order = struct({
  price: f64,
  id: i64,
  live: bool,
  side: oneOf('buy', 'sell'),
  raw: bytes(2),
  levels: array(f64, 2),
  names: array(text(8), 2),
  at: Point,
  path: array(Point, 2),
})
const order = {
  price: 0,
  id: 1n,
  live: true,
  side: 'buy',
  raw: Uint8Array.of(1),
  levels: [1, 2],
  names: ['a', 'b, c'],
  at: { x: 1 },
  path: [{ x: 1 }, { x: 2 }],
}

const assertions = Object.entries({
  'assert.deepEqual': assert.deepEqual,
  'assert.deepStrictEqual': assert.deepStrictEqual,
  toEqual: (a, b) => expect(a).toEqual(b),
  toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
})
const failed = expect.objectContaining({ name: 'AssertionError' })

describe.each([true, false])('with codegen %s', (codegen) => {
  /** The events of one ring that hold these values. */
  function eventsOf(type, ...values) {
    const slots = schema.structSlots(type, new SharedArrayBuffer(2 * schema.strideOf(type)), 0, 2, codegen)
    return values.map((value, i) => Object.assign(slots.at(i), value))
  }

  describe.each(assertions)('%s', (_, assertEqual) => {
    it.each([
      ['price', 2],
      ['price', -0],
      ['price', NaN],
      ['id', 2n],
      ['live', false],
      ['side', 'sell'],
      ['raw', Uint8Array.of(1, 0)],
      ['levels', [1, 3]],
      ['names', ['a, b', 'c']],
      ['at', { x: 2 }],
      ['path', [{ x: 1 }, { x: 3 }]],
    ])('tells events apart by %s (%#)', (name, value) => {
      const [a, b] = eventsOf(Order, order, { ...order, [name]: value })
      expect(() => assertEqual(a, b)).toThrow(failed)
      expect(() => assertEqual({ list: [a] }, { list: [b] })).toThrow(failed)
      if (typeof value === 'object') expect(() => assertEqual(a[name], b[name])).toThrow(failed)
    })

    it('tells apart the same slot of two rings', () => {
      const [[a], [b]] = [eventsOf(Point, { x: 1 }), eventsOf(Point, { x: 2 })]
      expect(() => assertEqual(a, b)).toThrow(failed)
    })

    it('passes equal events of one ring, and their parts', () => {
      const [a, b] = eventsOf(Order, order, order)
      assertEqual(a, b)
      for (const name of Object.keys(order)) assertEqual(a[name], b[name])
      assertEqual(a.toJSON(), order)
    })

    it('fails in the ordinary way against a plain object', () => {
      const [event] = eventsOf(Order, order)
      for (const view of [event, event.at, event.path, event.names]) {
        for (const plain of [{}, { ...order, price: 5 }, [{ x: 5 }]]) {
          expect(() => assertEqual(view, plain)).toThrow(failed)
          expect(() => assertEqual(plain, view)).toThrow(failed)
        }
      }
    })
  })

  it('finds two events equal only if their texts are, whatever those hold', () => {
    const Pair = struct({ a: text(32), b: text(32) })
    const part = fc.string({ unit: fc.constantFrom('"', ', b: ', '\\', ''), maxLength: 3 })
    const pair = fc.record({ a: part, b: part })
    const agrees = fc.property(pair, pair, (one, other) => {
      const [a, b] = eventsOf(Pair, one, other)
      expect(String(a) === String(b)).toBe(one.a === other.a && one.b === other.b)
    })
    fc.assert(agrees, { seed: 1, numRuns: 100 })
  })

  it('matches some of its fields', () => {
    expect(eventsOf(Order, order)[0]).toMatchObject({ side: 'buy', at: { x: 1 } })
  })

  it('lets an inspector read its prototype, or a clone that has no slot', () => {
    const prototype = Object.getPrototypeOf(eventsOf(Point, { x: 1 })[0])
    const clone = Object.create(prototype, { x: { value: 5, enumerable: true } })
    expect([prototype, clone].map((each) => [String(each), each.toJSON()])).toEqual([
      ['[object Object]', {}],
      ['[object Object]', { x: 5 }],
    ])
  })
})
