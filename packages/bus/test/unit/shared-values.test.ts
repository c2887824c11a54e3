import assert from 'node:assert/strict'
import { Worker } from 'node:worker_threads'
import { runInNewContext } from 'node:vm'
import { attachBus, createSharedBus } from '@ring/bus/threads'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { drain, range } from './forms.js'
import { build, outline, plans } from './value-graphs.js'

const same = (received, expected) => assert.deepEqual(outline(received), outline(expected))

/** A bus, and a function that takes a message to a subscriber with a codec of its own, as on another thread. */
function open(options = {}) {
  const bus = createSharedBus({ bytes: 1 << 22, ...options })
  const subscriber = attachBus(bus.share()).subscribe('a')
  function carry(message, from = bus) {
    assert(from.tryPublish('a', message))
    return subscriber.tryRecv()
  }
  return { bus, subscriber, carry }
}

/** A function that takes a message to a worker with a small stack, and back. */
async function echo() {
  const bus = createSharedBus({ bytes: 1 << 23 })
  const replies = bus.subscribe('reply')
  const role = async (bus) => {
    const requests = bus.subscribe('request')
    await bus.publish('reply', 'ready')
    for await (const message of requests) await bus.publish('reply', message)
  }
  const worker = new Worker(new URL('../workers/role.js', import.meta.url), {
    workerData: { ticket: bus.share(), source: `${role}` },
    resourceLimits: { stackSizeMb: 0.4 },
  })
  onTestFinished(() => worker.terminate().then(() => {}))
  await replies.recv()
  return (message) => bus.publish('request', message).then(() => replies.recv())
}

/**
 * What structured clone gives for a plan's graph. Node 20 cannot clone an error that its own cause leads back to, so
 * each cause is cloned beside its error, and put back.
 */
function cloneOf(objects, plan) {
  const caused = objects.filter((_, index) => plan[index].kind === 'error' && plan[index].items.length > 0)
  const causes = caused.map((error) => [error, error.cause])
  for (const error of caused) delete error.cause
  const [clone, clonedCauses] = structuredClone([objects, causes])
  for (const [error, value] of [...causes, ...clonedCauses]) {
    Object.defineProperty(error, 'cause', { value, writable: true, configurable: true })
  }
  return clone
}

describe('a value on a shared bus arrives as structured clone gives it', { timeout: 120_000 }, () => {
  test.each([
    ['this realm', build, 'wait'],
    ['another realm', runInNewContext(`(${build})`), 'overwrite'],
  ])('any graph from %s, whoever has published what before', (_, build, whenFull) => {
    const { bus, carry } = open({ whenFull })
    const publishers = [bus, attachBus(bus.share()), attachBus(bus.share())]
    const property = fc.property(plans, fc.constantFrom(0, 1, 2), (plan, publisher) => {
      const objects = build(plan)
      same(carry(objects, publishers[publisher]), cloneOf(objects, plan))
    })
    fc.assert(property, { seed: 15, numRuns: 400 })
  })

  test('any graph, to a worker and back', async () => {
    const carry = await echo()
    const property = fc.asyncProperty(plans, async (plan) => {
      const objects = build(plan)
      same(await carry(objects), cloneOf(objects, plan))
    })
    await fc.assert(property, { seed: 16, numRuns: 100 })
  })

  test('at any depth, on a thread with a small stack', async () => {
    const carry = await echo()
    const [chain] = build([{ kind: 'chain', depth: 20_000, items: ['end'] }])
    const causes = range(3000).reduce(
      (cause) => Object.assign(new Error('', { cause }), { stack: '' }),
      chain,
    )
    same(await carry(causes), causes)
  })

  test('with thousands of shapes, to a subscriber that has seen none', () => {
    const { bus, carry } = open()
    const row = (width, id) => Object.fromEntries(range(width).map((index) => [`${id}.${index}`, index]))
    const tables = range(3000).map((id) =>
      [row(id % 50 ? 1 : 62 + (id % 7), id)].flatMap((row) => [row, { ...row }]),
    )
    for (const table of tables) assert.deepEqual(carry(table), table)
    const late = attachBus(bus.share()).subscribe('a')
    assert.deepEqual([carry(tables, attachBus(bus.share())), late.tryRecv()], [tables, tables])
  })

  test('when its shape has come often enough to be compiled', () => {
    const { carry } = open()
    const value = JSON.parse('{ "__proto__": { "toString": 1.5 }, "2": {}, "`${\\"}": [] }')
    value.self = value
    for (const copy of range(300).map(() => carry(value))) same(copy, structuredClone(value))
  })

  test('when getters change it as it is copied', () => {
    const changing = () => {
      const map = new Map()
      const list = [
        {
          get cut() {
            return (list.length = 2)
          },
        },
        1,
        2,
        3,
      ]
      map.set('first', {
        get added() {
          return map.set('late', 1).size
        },
      })
      return {
        get deletes() {
          this.added = true
          return delete this.deleted
        },
        deleted: 1,
        list,
        map,
      }
    }
    same(open().carry(changing()), structuredClone(changing()))
  })

  test('when its getters publish, and some of those publishes fail', () => {
    const { bus, subscriber } = open()
    const common = { text: 'x'.repeat(2000) }
    const nested = (level) => ({
      [`before${level}`]: common,
      get sent() {
        expect(() => bus.tryPublish('a', { common, bad: Symbol() })).toThrow(TypeError)
        return level > 0 && bus.tryPublish('a', nested(level - 1))
      },
      after: common,
    })
    bus.tryPublish('a', nested(3))
    const expected = range(4).map((level) =>
      structuredClone({ [`before${level}`]: common, sent: level > 0, after: common }),
    )
    same(drain(subscriber), expected)
  })

  test('whatever a subclass overrides', () => {
    const fail = { get: () => assert.fail('It was read') }
    const overridden = (value, ...keys) => {
      for (const key of keys) Object.defineProperty(value, key, fail)
      return Object.defineProperty(value, Symbol.toStringTag, { value: 'Custom' })
    }
    const values = [
      overridden(new Map([[1, 2]]), 'forEach', 'size', Symbol.iterator),
      overridden(new Date(1), 'getTime', 'valueOf'),
      overridden(/a/g, 'source', 'flags'),
      overridden(Int16Array.of(1, 2), 'length', 'byteLength', 'buffer', 'constructor'),
      overridden(Object(1), 'valueOf'),
    ]
    same(open().carry(values), structuredClone(values))
  })
})

describe('where a shared bus differs from structured clone', () => {
  test.each(['Refusal', 'toString', '__proto__', 'constructor', ''])(
    'an error keeps the name "%s"',
    (name) => {
      const error = open().carry(Object.assign(new TypeError('no'), { name }))
      expect([error.constructor, error.name, error.message, 'cause' in error]).toEqual([
        Error,
        name,
        'no',
        false,
      ])
    },
  )

  test('an error arrives without a name, a stack or a cause that it does not really have', () => {
    class Wrapping extends Error {
      cause() {}
    }
    const stack = {
      get() {
        throw new Error('no stack')
      },
    }
    const error = open().carry(
      Object.defineProperties(new Wrapping('no'), { name: { value: undefined }, stack }),
    )
    expect([error.name, error.message, 'cause' in error]).toEqual(['Error', 'no', false])
  })

  test('a proxy of a built-in object is read through its methods, and refused if they do not work', () => {
    const get = (target, key) => (typeof target[key] === 'function' ? target[key].bind(target) : target[key])
    for (const value of [new Date(5), /a/g, Uint8Array.of(1, 2), new Map([[1, 2]])]) {
      expect(open().carry([new Proxy(value, { get })])).toStrictEqual([value])
      expect(() => open().carry([new Proxy(value, {})])).toThrow(TypeError)
    }
  })

  test.each(['Object', undefined])('an instance whose tag is %s is a plain object', (tag) => {
    const instance = Object.assign(Object.create({ [Symbol.toStringTag]: tag }), { a: 1 })
    expect(open().carry(instance)).toStrictEqual({ a: 1 })
  })

  test('an AggregateError keeps its errors, even if it is one of them', () => {
    const all = new AggregateError([new RangeError('one')], 'all')
    all.errors.push(all)
    same(open().carry(all), all)
  })

  test('a stack that does not fit is left out', () => {
    const errors = ['x'.repeat(40), 'x'.repeat(5000), 'short'].map((stack) =>
      Object.assign(new Error('no'), { stack }),
    )
    const received = open({ bytes: 256 }).carry(errors)
    expect(received.map(({ message, stack }, index) => [message, stack === errors[index].stack])).toEqual([
      ['no', false],
      ['no', false],
      ['no', true],
    ])
  })

  test('a view arrives with a fixed buffer of its own, and an array without its named fields', () => {
    const shared = new Uint8Array(new SharedArrayBuffer(8), 2, 3).fill(7)
    const resizable = new ArrayBuffer(2, { maxByteLength: 4 })
    const [view, buffer, match] = open().carry([shared, resizable, /a/.exec('a')])
    same([view.buffer, buffer.resizable, match], [Uint8Array.of(7, 7, 7).buffer, false, ['a']])
  })

  test('a proxy arrives as what it shows', () => {
    const bound = { get: (target, key) => target[key]?.bind?.(target) ?? target[key] }
    const values = [{ a: 1 }, [1], new Map([[1, 2]]), new Set([1])]
    same(open().carry(values.map((value) => new Proxy(value, bound))), values)
  })
})

describe('a shared bus refuses, and publishes nothing', () => {
  const detached = (viewOf) => {
    const buffer = new ArrayBuffer(8)
    const view = viewOf(buffer)
    structuredClone(buffer, { transfer: [buffer] })
    return view
  }
  const shrunk = (Class) => {
    const view = new Class(new ArrayBuffer(8, { maxByteLength: 8 }), 4, 2)
    view.buffer.resize(1)
    return view
  }

  test.each([
    ['a detached buffer', () => detached((buffer) => buffer)],
    ...[Uint8Array, Int16Array, DataView].flatMap((Class) => [
      [`a detached ${Class.name}`, () => detached((buffer) => new Class(buffer))],
      [`a ${Class.name} beyond its buffer`, () => shrunk(Class)],
    ]),
    ['shared memory', () => new SharedArrayBuffer(8)],
    ['a boxed symbol', () => Object(Symbol())],
    ['a WeakRef', () => new WeakRef({})],
    ['an iterator', () => new Map().keys()],
    ["a host's object", () => new URL('file:///')],
    ['a false Date', () => Object.create({ [Symbol.toStringTag]: 'Date' })],
    ['an error whose cause is a function', () => new Error('', { cause() {} })],
  ])('%s', (_, make) => {
    const { bus, carry } = open({ bytes: 1024 })
    for (const message of [make(), { inside: [make()] }])
      expect(() => bus.tryPublish('a', message)).toThrow(TypeError)
    expect(carry({ inside: [1] })).toEqual({ inside: [1] })
  })

  test('a value that getters make without end', () => {
    const { bus, carry } = open({ bytes: 1 << 16 })
    const endless = () => ({
      get next() {
        return endless()
      },
    })
    expect(() => bus.tryPublish('a', endless())).toThrow(RangeError)
    expect(carry({ next: 1 })).toEqual({ next: 1 })
  })
})
