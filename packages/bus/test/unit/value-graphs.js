// Random graphs of every kind of value, and a way to compare two graphs that sees identity, order and holes.
import { types } from 'node:util'
import fc from 'fast-check'

const VIEWS = [
  'Int8',
  'Uint8',
  'Uint8Clamped',
  'Int16',
  'Uint16',
  'Int32',
  'Uint32',
  'Float32',
  'Float64',
  'BigInt64',
  'BigUint64',
]
  .map((type) => `${type}Array`)
  .concat('DataView')
const ERRORS = ['Error', 'EvalError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError']
const ODD_KEYS = [
  '__proto__',
  'constructor',
  'toString',
  'toJSON',
  'then',
  'length',
  '',
  '0',
  '7',
  '"]',
  '\ud800',
  '\udc00',
]

const text = fc.oneof(
  fc.string(),
  fc.string({ maxLength: 300, size: 'max' }),
  fc.string({ unit: 'binary', maxLength: 90, size: 'max' }),
  fc.string({
    unit: fc.constantFrom('a', 'é', '\ud83d', '\ude00', '\ufeff', '\0'),
    maxLength: 60,
    size: 'max',
  }),
)
const nearPowerOfTwo = fc
  .tuple(
    fc.constantFrom(1, -1),
    fc.constantFrom(5, 8, 16, 31, 32, 53, 63, 64),
    fc.integer({ min: -4, max: 1 }),
  )
  .map(([sign, power, offset]) => BigInt(sign) * (2n ** BigInt(power) + BigInt(offset)))
const boxable = fc.oneof(
  text,
  fc.double(),
  fc.integer(),
  fc.constantFrom(0, -0, NaN),
  fc.boolean(),
  fc.bigInt(),
  nearPowerOfTwo,
  nearPowerOfTwo.map(Number),
)
const key = fc.oneof(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(...ODD_KEYS), text)
/** A primitive, or a link to any node of the graph. */
const item = fc.oneof(boxable, fc.constantFrom(null, undefined), {
  arbitrary: fc.record({ link: fc.nat(20) }),
  weight: 3,
})
const pairs = (first, maxLength = 5) => fc.array(fc.tuple(first, item), { maxLength, size: 'max' })
const kind = (name, fields) => fc.record({ kind: fc.constant(name), subclass: fc.boolean(), ...fields })

const node = fc.oneof(
  { arbitrary: kind('object', { fields: pairs(key), getters: fc.boolean() }), weight: 4 },
  kind('object', {
    fields: pairs(
      fc.nat(999).map((index) => `k${index}`),
      140,
    ),
  }),
  kind('dictionary', { fields: pairs(key) }),
  kind('array', { items: fc.array(item, { maxLength: 40 }) }),
  kind('sparse', {
    fields: pairs(fc.oneof(fc.nat(8), fc.nat(2 ** 32 - 2))),
    length: fc.constantFrom(0, 9, 5000, 2 ** 32 - 1),
  }),
  kind('map', { entries: pairs(item) }),
  kind('set', { items: fc.array(item, { maxLength: 5 }) }),
  kind('error', {
    type: fc.constantFrom(...ERRORS),
    message: fc.option(text, { nil: undefined }),
    items: fc.array(item, { maxLength: 1 }),
  }),
  kind('chain', { depth: fc.nat(200), items: fc.tuple(item) }),
  kind('date', { time: fc.oneof(fc.date().map(Number), fc.constant(NaN)) }),
  kind('regExp', {
    source: fc.constantFrom('', 'a/b', '\n', '(?<x>é)+', '\ud800'),
    flags: fc.subarray([...'dgimsuy']),
  }),
  kind('box', { primitive: boxable }),
  kind('buffer', { bytes: fc.array(fc.nat(255), { maxLength: 40 }) }),
  kind('view', {
    type: fc.constantFrom(...VIEWS),
    bytes: fc.array(fc.nat(255), { minLength: 32, maxLength: 32 }),
    offset: fc.constantFrom(0, 8, 32),
    length: fc.nat(3),
  }),
)

/** The plans of graphs, for `build`. */
export const plans = fc.array(node, { minLength: 1, maxLength: 20, size: 'max' })

/** An array of a plan's nodes. It uses nothing from outside, so that its source can be run in another realm. */
export function build(plan) {
  function make({ kind, subclass, ...node }) {
    const create = (Class, ...args) => new (subclass ? class extends Class {} : Class)(...args)
    if (kind === 'object') return create(Object)
    if (kind === 'dictionary') return Object.create(null)
    if (kind === 'array' || kind === 'chain') return create(Array)
    if (kind === 'sparse') return create(Array, node.length)
    if (kind === 'map') return create(Map)
    if (kind === 'set') return create(Set)
    if (kind === 'error') return create(globalThis[node.type], node.message)
    if (kind === 'date') return create(Date, node.time)
    if (kind === 'regExp') return create(RegExp, node.source, node.flags.join(''))
    if (kind === 'box') return Object(node.primitive)
    const { buffer } = Uint8Array.from(node.bytes)
    if (kind === 'buffer') return buffer
    return create(globalThis[node.type], buffer, node.offset, node.offset === 32 ? 0 : node.length)
  }
  const objects = Array.from(plan, make)
  const resolve = (item) => (item?.link === undefined ? item : objects[item.link % objects.length])
  for (const [index, { kind, fields = [], entries = [], items = [], getters, depth }] of plan.entries()) {
    const object = objects[index]
    for (const [key, item] of fields) {
      const field = getters ? { get: () => resolve(item) } : { value: resolve(item), writable: true }
      Object.defineProperty(object, key, { ...field, enumerable: true, configurable: true })
    }
    for (const [key, item] of entries) object.set(resolve(key), resolve(item))
    for (let value of items.map(resolve)) {
      for (let level = 0; level < depth; level++) {
        value = [{ value }, [value], new Set([value]), new Map([[value, level]])][level % 4]
      }
      if (kind === 'set') object.add(value)
      else if (kind === 'error') Object.defineProperty(object, 'cause', { value, configurable: true })
      else object.push(value)
    }
  }
  return objects
}

/** A flat list of each object's class and contents, in which objects stand as their numbers. It does not recurse. */
export function outline(root) {
  const numbers = new Map()
  function name(value) {
    if (typeof value !== 'object' || value === null) return value
    if (!numbers.has(value)) numbers.set(value, numbers.size)
    return { object: numbers.get(value) }
  }
  const lines = [name(root)]
  for (const object of numbers.keys())
    lines.push([Object.getPrototypeOf(object), ...contentsOf(object).map(name)])
  return lines
}

function contentsOf(object) {
  // The bus copies only the bytes that a view shows, where structured clone copies its whole buffer.
  if (ArrayBuffer.isView(object))
    return [...new Uint8Array(object.buffer, object.byteOffset, object.byteLength)]
  if (types.isArrayBuffer(object)) return [...new Uint8Array(object)]
  if (types.isDate(object) || types.isBoxedPrimitive(object)) return [object.valueOf()]
  if (types.isRegExp(object)) return [object.source, object.flags]
  if (types.isMap(object)) return [...object].flat()
  if (types.isSet(object)) return [...object]
  // Engines give an error its fields in different orders.
  const keys = types.isNativeError(object) ? Reflect.ownKeys(object).sort() : Reflect.ownKeys(object)
  return keys.flatMap((key) => {
    // Some engines make an error's stack an accessor.
    const { enumerable, writable = true, configurable } = Object.getOwnPropertyDescriptor(object, key)
    return [key, object[key], `${[enumerable, writable, configurable]}`]
  })
}
