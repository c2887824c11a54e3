import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { attachBus, createSharedBus } from '@ring/bus/threads'
import { array, createSharedRing, struct, text } from '@ring/threads'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { code, drain, range } from './forms.js'

/** Two views of one bus, as two threads would have. */
function pair(options = {}) {
  const bus = createSharedBus(options)
  const other = attachBus(structuredClone(bus.share()), { codec: options.codec })
  const subscriber = other.subscribe('a')
  function carry(message, from = bus) {
    assert(from.tryPublish('a', message))
    return subscriber.tryRecv()
  }
  return { bus, other, subscriber, carry }
}

describe.each(['wait', 'overwrite'])('a shared bus that does "%s"', { timeout: 60_000 }, (whenFull) => {
  test('text and bytes of every length arrive whole at every offset', () => {
    const { carry } = pair({ bytes: 2048, whenFull })
    const message = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 128, size: 'max' }),
      fc.uint8Array({ maxLength: 512, size: 'max' }),
    )
    fc.assert(
      fc.property(message, (sent) => assert.deepEqual(carry(sent), sent)),
      { seed: 5, numRuns: 500 },
    )
    expect(carry('\ufeffa\ud800')).toBe('\ufeffa\ufffd')
  })

  test('lengths on either side of each threshold, up to a quarter of the bus', () => {
    const { bus, carry } = pair({ bytes: 1 << 17, whenFull })
    const idle = bus.subscribe('quiet')
    for (const edge of [32, 256, 512, 5461, 8191, 16384, 32767]) {
      for (const length of [edge - 1, edge, edge + 1]) {
        const bytes = Uint8Array.from({ length }, (_, index) => index * 7)
        assert.deepEqual(carry(bytes), bytes)
        assert.equal(carry('x'.repeat(length - 3) + '€'), 'x'.repeat(length - 3) + '€')
      }
    }
    expect([idle.tryRecv(), idle.missed]).toEqual([undefined, 0])
  })

  test('a refused message leaves the bus unharmed', async () => {
    const { bus, carry } = pair({ bytes: 1024, whenFull })
    for (const large of ['x'.repeat(257), '€'.repeat(86), new Uint8Array(257), range(300)]) {
      expect(() => bus.tryPublish('a', large)).toThrow(RangeError)
    }
    const throwing = {
      get fresh() {
        throw new Error('no')
      },
    }
    for (const bad of [() => {}, { f() {} }, Symbol(), [Promise.resolve()], { w: new WeakMap() }, throwing]) {
      await expect(bus.publish('a', bad)).rejects.toThrow(TypeError)
    }
    expect([carry({ fresh: 1 }), carry({ f: 2 }), carry({ w: 3 })]).toEqual([
      { fresh: 1 },
      { f: 2 },
      { w: 3 },
    ])
  })
})

describe('a shared bus', { timeout: 60_000 }, () => {
  test('a message takes the room it needs', () => {
    const { bus, subscriber } = pair({ bytes: 1 << 20 })
    bus.tryPublish('a', 'x'.repeat(200 * 1024))
    let lines = 0
    while (bus.tryPublish('a', 'y'.repeat(60))) lines++
    expect([lines, drain(subscriber).length]).toEqual([(824 * 1024) / 64, lines + 1])
  })

  test('a long message overwrites as many short ones as it must, and each is counted', () => {
    const { bus, subscriber } = pair({ bytes: 512, whenFull: 'overwrite' })
    for (const value of range(16)) bus.tryPublish(value === 1 ? 'b' : 'a', value)
    bus.tryPublish('a', 'x'.repeat(128))
    expect([drain(subscriber), subscriber.missed]).toEqual([[...range(12, 4), 'x'.repeat(128)], 3])
  })

  test('plain data keeps what structured clone keeps', () => {
    const { carry } = pair()
    const cycle = JSON.parse('{ "__proto__": { "polluted": 1 } }')
    cycle.self = [cycle]
    const values = [
      { nested: { list: [1, -0, NaN, 2 ** 53, null, undefined] }, missing: undefined },
      new Map([[{ key: 1 }, new Set([1n, -(2n ** 200n)])]]),
      new (class extends Map {})([[1, 2]]),
      new (class {
        field = 1
        toJSON() {
          return 'ignored'
        }
      })(),
      [new Date(-1), new Date(1766000000123), /a/giu],
      [Float64Array.of(1, 2, 3).subarray(1), BigInt64Array.of(-1n), Buffer.from('ab'), new ArrayBuffer(3)],
      [{ a: 1, __keys__: 2 }, { a: 1 }, { constructor: 1, toJSON: 2, hasOwnProperty: 3, '"}': 4 }],
      Object.assign(Object.create(null), { text: '\ufeff' + 'x'.repeat(100) }),
      JSON.parse('{ "__proto__": { "polluted": 1 } }'),
      cycle,
    ]
    // The codec changes its way of reading a shape once it has met it a few times.
    const received = range(6).map(() => values.map((value) => carry(value)))
    for (const round of received) assert.deepEqual(round, structuredClone(values))
  })

  test('a typed array of a subclass or of another realm arrives as one of its kind', () => {
    const { carry } = pair()
    const vector = new (class Vector extends Float32Array {})([1, 2, 3]).subarray(1)
    const foreign = runInNewContext('Uint8Array.of(1, 2)')
    for (const value of [vector, foreign, [vector, vector, new (class extends Uint8Array {})([4])]]) {
      assert.deepEqual(carry(value), structuredClone(value))
    }
  })

  test.each([
    '({ list: [1, [2]], at: new Date(5) })',
    'new Map([[new Set([1]), /a/g]])',
    'new (class extends Set {})([1])',
    'Uint8Array.of(1, 2, 3).buffer',
    'new DataView(Uint8Array.of(1, 2, 3).buffer, 1)',
    '[BigInt64Array.of(-1n), Float64Array.of(1, 2).subarray(1)]',
    'new RangeError("outer", { cause: new Error("inner", { cause: 1 }) })',
    'const map = new Map(), set = new Set([map]), date = new Date(1); map.set(date, [map, set, date])',
  ])('%s from another realm arrives as structured clone gives it', (source) => {
    const value = runInNewContext(source)
    assert.deepEqual(pair().carry(value), structuredClone(value))
  })

  test('an error from another realm keeps its name, and the errors that it holds', () => {
    const { carry } = pair()
    const named = carry(runInNewContext('Object.assign(new Error("no"), { name: "Refusal" })'))
    expect([named instanceof Error, named.name, named.message]).toEqual([true, 'Refusal', 'no'])
    const all = carry(runInNewContext('new AggregateError([new TypeError("one")], "all")'))
    expect([all.constructor, all.message, all.errors.map(String)]).toEqual([
      AggregateError,
      'all',
      ['TypeError: one'],
    ])
  })

  test('a codec may give bytes from another realm', () => {
    const codec = { encode: () => runInNewContext('Uint8Array.of(7)'), decode: (bytes) => bytes[0] }
    expect(pair({ codec }).carry({})).toBe(7)
  })

  test("a shared ring's event arrives as its plain copy", () => {
    const ring = createSharedRing({ size: 1, event: struct({ names: array(text(4), 1) }) })
    const event = Object.assign(ring.producer().tryWait(1).at(0), { names: ['a'] })
    assert.deepEqual(pair().carry([event, event.names]), [{ names: ['a'] }, ['a']])
  })

  test('any plain data arrives equal, from publishers that meet new shapes in turn', () => {
    const { bus, other, carry } = pair()
    const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true }
    let turn = 0
    const property = fc.property(fc.array(fc.anything({ ...kinds, maxDepth: 3 })), (value) => {
      const invalid = JSON.stringify(fc.stringify(value)).includes('Date(NaN)')
      fc.pre(!invalid)
      assert.deepEqual(carry(value, turn++ % 2 ? bus : other), structuredClone(value))
    })
    fc.assert(property, { seed: 5, numRuns: 200 })
  })

  test.each([
    ['more shapes than are shared', 1300, (index) => `k${index}`],
    ['longer keys than there is room to share', 40, (index) => `${index}`.padEnd(3000, 'k')],
  ])('%s still arrive', (_, count, keyOf) => {
    const { bus, other, carry } = pair()
    const values = range(count).map((index) => ({ [keyOf(index)]: { index } }))
    const table = Object.fromEntries(range(100).map((index) => [`t${index}`, values[index % count]]))
    for (const [index, value] of [table, ...values, values, table, ...values].entries()) {
      assert.deepEqual(carry(value, index % 50 ? bus : other), value)
    }
  })

  test('a message is copied when it is published or fed, even if it has to wait', async () => {
    const { bus, subscriber } = pair({ bytes: 64 })
    const publisher = bus.publisher('a')
    const [bytes, object] = [Buffer.of(1), { n: 1 }]
    await publisher.feed(object)
    const published = ['first', 'second', bytes, object, 'last'].map((message) => bus.publish('a', message))
    bytes[0] = object.n = 2
    published.push(publisher.flush())
    const received = []
    while (received.length < 6) received.push(await subscriber.recv())
    await Promise.all(published)
    expect(received).toEqual(['first', 'second', Uint8Array.of(1), { n: 1 }, 'last', { n: 1 }])
  })

  test('a getter may publish while its own message is encoded', () => {
    const { bus, subscriber } = pair()
    bus.tryPublish('a', {
      before: 'outer',
      get sent() {
        return bus.tryPublish('a', { inner: 1 })
      },
    })
    expect(drain(subscriber)).toEqual([{ inner: 1 }, { before: 'outer', sent: true }])
  })

  test('a codec replaces the built-in one, on every thread, and sees no text or bytes', async () => {
    const encoded = []
    const codec = {
      encode: (message) => (encoded.push(message), message.raw),
      decode: (raw) => (raw[0] ? { raw } : assert.fail('undecodable')),
    }
    const { bus, subscriber, carry } = pair({ codec })
    const sent = ['text', Uint8Array.of(1), { raw: Uint8Array.of(2) }, { raw: Uint8Array.of(3) }]
    expect(sent.map((message) => carry(message))).toEqual(sent)
    expect(encoded).toEqual(sent.slice(2))
    expect(() => bus.tryPublish('a', {})).toThrow(/must return a Uint8Array/)
    expect(() => attachBus(bus.share())).toThrow(code('LAYOUT_MISMATCH'))
    bus.tryPublish('a', { raw: Uint8Array.of(0) })
    await expect(subscriber.recv()).rejects.toThrow('undecodable')
    expect(carry('next')).toBe('next')
  })

  test('topics are bounded, and a refused subscriber holds nothing', () => {
    const { bus, carry } = pair({ bytes: 64, maxTopics: 2, maxSubscribers: 2 })
    expect(() => bus.tryPublish('x'.repeat(100_000), 1)).toThrow(code('LIMIT'))
    expect(() => bus.subscribe(['a', 'b', 'c'])).toThrow(code('LIMIT'))
    expect(() => bus.on(['a', 'c'], () => {})).toThrow(code('LIMIT'))
    const second = bus.subscribe('b')
    expect(range(9).map((value) => carry(value))).toEqual(range(9))
    expect(second.tryRecv()).toBeUndefined()
  })

  test('any number of threads may attach and publish', () => {
    const { bus, carry } = pair({ bytes: 128 })
    expect(range(300).map((value) => carry(value, attachBus(bus.share())))).toEqual(range(300))
  })

  test('bad options and tickets are refused', () => {
    for (const bytes of [32, 1000, 2 ** 30, NaN]) expect(() => createSharedBus({ bytes })).toThrow(RangeError)
    expect(() => createSharedBus({ maxTopics: '1' })).toThrow(TypeError)
    expect(() => createSharedBus({ codec: {} })).toThrow(TypeError)
    expect(() => attachBus({})).toThrow(TypeError)
  })
})
