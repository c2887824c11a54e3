import { runInNewContext } from 'node:vm'
import { createRing, spsc } from '@ring/core'
import { openRing, planRing } from '@ring/core/adapter'
import { describe, expect, it } from 'vitest'

/** Publishes a value on a full ring, lets `change` run while it waits, and gives the event that arrives. */
async function carry(factory, value, change = () => {}) {
  const { producer, consumer } = spsc(1, factory)
  producer.tryPublish(() => {})
  const published = producer.publish(value)
  change()
  consumer.tryWait(1).commit()
  await published
  return consumer.tryWait(1).at(0)
}

const holder = () => ({ data: null })

describe.each([
  ['this realm', (source) => new Function(`return ${source}`)()],
  ['another realm', runInNewContext],
])('data from %s', (_, evaluate) => {
  it.each([
    ['({ at: { x: 1 } })', (data) => data.at.x++],
    ['[[1], 2]', (data) => data[0].push(3)],
    ['new Map([[{ key: 1 }, [1]]])', (data) => data.forEach((list, key) => list.push(key.key++))],
    ['new Set([[1]])', (data) => data.forEach((list) => list.push(2))],
    ['new Date(5)', (data) => data.setTime(6)],
    ['Float64Array.of(1, 2).subarray(1)', (data) => data[0]++],
    ['new ArrayBuffer(2)', (data) => new Uint8Array(data).fill(1)],
    ['new DataView(new ArrayBuffer(2), 1)', (data) => data.setUint8(0, 1)],
  ])('is copied as it was at the call: %s', async (source, change) => {
    const value = evaluate(`({ data: ${source} })`)
    const before = structuredClone(value)
    expect(structuredClone(await carry(holder, value, () => change(value.data)))).toEqual(before)
  })
})

it('copies a Buffer, whose own slice would not', async () => {
  const data = Buffer.from('ab')
  expect((await carry(holder, { data }, () => data.fill(0))).data).toEqual(Buffer.from('ab'))
})

it('keeps cycles, a field named __proto__, and the lack of a prototype', async () => {
  const data = JSON.parse('{ "__proto__": { "x": 1 } }')
  Object.assign(data, { self: data, bare: Object.create(null) })
  const { data: copy } = await carry(holder, { data })
  expect([copy === data, copy.self === copy, copy.x]).toEqual([false, true, undefined])
  expect([Object.keys(copy), Object.getPrototypeOf(copy.bare)]).toEqual([['__proto__', 'self', 'bare'], null])
})

it('passes functions and instances of other classes as they are', async () => {
  const data = [() => {}, new URL('a:b'), new (class extends Map {})(), Promise.resolve(), new Error()]
  const copy = (await carry(holder, { data })).data
  expect(copy.map((each, i) => each === data[i])).toEqual(data.map(() => true))
})

it("writes into an instance of the factory's class, through its setters if it has no fields", async () => {
  class Open {
    price = 0
    double = undefined
  }
  class Closed {
    #price = 0
    get price() {
      return this.#price
    }
    set price(price) {
      this.#price = price
    }
  }
  expect(await carry(() => new Open(), { price: 1, double: 2 })).toStrictEqual(
    Object.assign(new Open(), { price: 1, double: 2 }),
  )
  expect((await carry(() => new Closed(), { price: 3 })).price).toBe(3)
  expect(() => spsc(1, () => new Closed()).producer.tryPublish(new Closed())).toThrow('no fields of its own')
})

it('goes by the fields that the factory gave, whatever a fill has added', () => {
  const { producer } = spsc(4, () => ({ price: 0 }))
  producer.tryPublish((event) => (event.note = 'added'))
  expect(producer.tryPublish({ price: 1 })).toBe(true)
  expect(() => producer.tryPublish({ price: 1, note: '' })).toThrow('"note" is not one of them')
})

it("writes through the setters of an adapter's view", () => {
  const prices = [0, 0]
  class Row {
    constructor(index) {
      this.index = index
    }
    set price(price) {
      prices[this.index] = price
    }
  }
  const producer = openRing(planRing({ size: 2 }), { slots: { at: (index) => new Row(index) } }).producer()
  for (const price of [5, 6]) producer.tryPublish({ price })
  expect(prices).toEqual([5, 6])
})

it("copies a class's setters along with its own fields, and leaves its methods alone", () => {
  class Quote {
    id = 0
    #price = 0
    describe = () => `${this.id} at ${this.#price}`
    get price() {
      return this.#price
    }
    set price(value) {
      this.#price = value
    }
  }
  const ring = createRing({ size: 2, factory: () => new Quote() })
  const [consumer, producer] = [ring.consumer(), ring.producer()]
  producer.tryPublish({ id: 1, price: 2 })
  expect(consumer.tryWait(1).at(0).describe()).toBe('1 at 2')
})
