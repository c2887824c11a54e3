// Holds the JSON format to the manual's list of what it changes or refuses. All else must arrive as it left.
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { receive, send } from './buses.js'
import { startNats } from './server.js'

const MANUAL = readFileSync(new URL('../../../../apps/docs/reference/nats.md', import.meta.url), 'utf8')

/** The rows of the manual's table. */
const ROWS = {
  toJson: ['Any other object with a `toJSON` method', 'Changed'],
  subclass: ['A subclass of `Array`, `Date` or `Uint8Array`, such as `Buffer`', 'Changed'],
  instance: ['An instance of your own class, or an object with no prototype', 'Changed'],
  hidden: ['A property that has a symbol key or is not enumerable', 'Changed'],
  named: ['A named property of an array, `Date` or `Uint8Array`', 'Changed'],
  accessor: ['A getter, or a read-only property', 'Changed'],
  hole: ['A hole in an array', 'Changed'],
  shared: ['An object that occurs twice', 'Changed'],
  code: ['A function or a symbol', 'Refused'],
  builtIn: ['Any other built-in object, or one with a `Symbol.toStringTag`', 'Refused'],
  invalidDate: ['An invalid `Date`', 'Refused'],
  deep: ['A cycle, or objects nested more than 256 deep', 'Refused'],
}
const REFUSED = Symbol()

/** What the manual says will arrive. It adds each row that it uses to `used`. */
function predict(message, used) {
  const met = new Set()
  function refuse(row) {
    used.add(row)
    throw REFUSED
  }
  function arrival(value, depth) {
    if (typeof value === 'function' || typeof value === 'symbol') refuse('code')
    if (typeof value !== 'object' || value === null) return value
    if (depth > 256) refuse('deep')
    if (met.has(value)) used.add('shared')
    met.add(value)
    const base = [Array, Date, Uint8Array].find((type) => value instanceof type)
    if (!base && typeof value.toJSON === 'function') {
      used.add('toJson')
      return arrival(value.toJSON(), depth + 1)
    }
    if (!base && Object.prototype.toString.call(value) !== '[object Object]') refuse('builtIn')
    if (Object.getPrototypeOf(value) !== (base ?? Object).prototype) used.add(base ? 'subclass' : 'instance')
    for (const key of Reflect.ownKeys(value)) {
      if (base === Array && key === 'length') continue
      const { enumerable, writable } = Object.getOwnPropertyDescriptor(value, key)
      if (typeof key === 'symbol' || !enumerable) used.add('hidden')
      else if (base && !/^\d+$/.test(key)) used.add('named')
      else if (!writable) used.add('accessor')
    }
    if (base === Uint8Array) return Uint8Array.from(value)
    if (base === Date)
      return Number.isNaN(value.getTime()) ? refuse('invalidDate') : new Date(value.getTime())
    if (!base)
      return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, arrival(field, depth + 1)]))
    return Array.from(value, (element, index) => {
      if (!(index in value)) used.add('hole')
      return arrival(element, depth + 1)
    })
  }
  try {
    return arrival(message, 1)
  } catch (error) {
    if (error !== REFUSED) throw error
    return REFUSED
  }
}

class Point {
  #secret = 1
  constructor(x) {
    this.x = x
  }
  get secret() {
    return this.#secret
  }
}
const nest = (value, depth) => (depth === 0 ? value : [nest(value, depth - 1)])
const withProperty = (object, key, settings) =>
  Object.defineProperty(object, key, { enumerable: true, ...settings })

const key = fc.oneof(
  fc.string(),
  fc.constantFrom('$', '$$', '$bigint', '$date', '$ref', '__proto__', 'toJSON'),
)
const primitive = fc.oneof(
  fc.double(),
  fc.bigInt(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(null, undefined, true, '\ud800', '\n', '"12345678901234567', 2 ** 60, 1e21),
)
const WRAPPERS = [
  (value) => ({ toJSON: () => value }),
  (value) => new Point(value),
  (value) => Object.assign(Object.create(null), { value }),
  (value) => class extends Array {}.of(value),
  (value) => ({ [Symbol('key')]: value, $only: 1 }),
  (value) => withProperty({}, 'hidden', { value, enumerable: false }),
  (value) => withProperty({}, 'getter', { get: () => value }),
  (value) => Object.freeze({ value }),
  (value) => Object.assign([1], { value }),
  (value) => Object.assign(new Date(0), { value }),
  (value) => Object.assign(new Uint8Array(1), { value }),
  (value) => Object.assign([], { 2: value }),
  (value) => [value, value],
]
const ODDITIES = [
  () => Buffer.from('ab'),
  () => new (class extends Date {})(5),
  () => new URL('nats://127.0.0.1'),
  () => () => {},
  () => Symbol(),
  () => new Map(),
  () => new Set(),
  () => /a/,
  () => new Error('a'),
  () => Promise.resolve(),
  () => new ArrayBuffer(1),
  () => new Float32Array(1),
  () => new Uint8ClampedArray(1),
  () => Object(1),
  () => ({ [Symbol.toStringTag]: 'Mine' }),
  () => new Date(NaN),
  () => nest(1, 255),
  () => nest(1, 256),
  () => ((cycle) => Object.assign(cycle, { cycle }))({}),
]
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    primitive,
    fc.oneof(fc.uint8Array(), fc.date({ noInvalidDate: true })),
    fc.constantFrom(...ODDITIES).map((make) => make()),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 2 }).map(Object.fromEntries),
    fc.tuple(fc.constantFrom(...WRAPPERS), tie('value')).map(([wrap, value]) => wrap(value)),
  ),
}))

test('the manual has the rows that are tested here, and no others', () => {
  const rows = MANUAL.matchAll(/^\| (.+?) +\| (Changed|Refused)\b/gm)
  expect(Array.from(rows, (row) => row.slice(1))).toEqual(Object.values(ROWS))
})

test.each([false, true])('a value is changed or refused only as the manual says (pack: %s)', async (pack) => {
  const nats = await startNats()
  const messages = fc.sample(fc.noBias(anyValue), { seed: 16, numRuns: 1500 }).map((value) => [value])
  const aside = []
  const pairs = messages.map((message) => ['any', message])
  await send(nats, pairs, { pack, onSetAside: ({ message }) => aside.push(messages.indexOf(message)) })
  const heard = await receive(nats, messages.length - aside.length)

  const everUsed = new Set()
  for (const [index, message] of messages.entries()) {
    const used = new Set()
    const predicted = predict(message, used)
    const arrived = aside.includes(index) ? REFUSED : heard.shift()[1]
    const isRight = isDeepStrictEqual(arrived, used.size === 0 ? message : predicted)
    if (!isRight) expect.fail(`${fc.stringify(message)} came as ${fc.stringify(arrived)}`)
    for (const row of used) everUsed.add(row)
  }
  expect(everUsed).toEqual(new Set(Object.keys(ROWS)))
})
