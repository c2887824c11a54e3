import { runInNewContext } from 'node:vm'
import { spsc } from '@ring/core'
import { array, bool, bytes, createSharedRing, f64, i64, oneOf, struct, text, u8 } from '@ring/threads'
import { describe, expect, it } from 'vitest'

const Point = struct({ x: f64, tag: text(3) })
const Order = struct({
  id: i64,
  live: bool,
  side: oneOf('buy', 'sell'),
  raw: bytes(4),
  levels: array(u8, 2),
  at: Point,
  path: array(Point, 1),
})
const order = () => ({
  id: 1n,
  live: true,
  side: 'sell',
  raw: Uint8Array.of(1, 2),
  levels: [3, 4],
  at: { x: 5, tag: 'é' },
  path: [{ x: 6, tag: 'abc' }],
})

describe.each([true, false])('an object published on a shared ring, with codegen %s', (codegen) => {
  function open(options) {
    const ring = createSharedRing({ size: 2, event: Order, producers: 'multi', codegen, ...options })
    return { consumer: ring.consumer(), producer: ring.producer() }
  }

  it.each([-1, 2 ** 32 - 3])('reaches its own slot, from sequence %d on', (initialSequence) => {
    const { producer, consumer } = open({ initialSequence })
    for (const id of [1n, 2n, 3n, 4n]) {
      producer.publishSync({ ...order(), id })
      const batch = consumer.tryWait(1)
      expect(batch.at(0).toJSON()).toStrictEqual({ ...order(), id })
      batch.commit()
    }
  })

  it('arrives as it was at the call, in every part', async () => {
    const { producer, consumer } = open()
    producer.tryWait(2).commit()
    const value = order()
    const published = producer.publish(value)
    value.raw[0] = value.levels[0] = value.at.x = value.path[0].x = 9
    consumer.tryWait(2).commit()
    await published
    expect(consumer.tryWait(1).at(0).toJSON()).toStrictEqual(order())
  })

  it.each([
    [{ id: 1 }, TypeError, 'Field id takes a bigint'],
    [{ live: undefined }, TypeError, 'Field live'],
    [{ side: 'hold' }, RangeError, 'Field side'],
    [{ raw: new Uint8Array(5) }, RangeError, 'Field raw'],
    [{ levels: [1] }, RangeError, 'Field levels'],
    [{ levels: [1, '2'] }, TypeError, 'Field levels[] takes a number'],
    [{ at: null }, TypeError, 'Field at'],
    [{ at: new Date() }, TypeError, 'Field at'],
    [{ at: { x: undefined, tag: '' } }, TypeError, 'Field at.x'],
    [{ at: { x: 1 } }, TypeError, '"at.tag" is missing'],
    [{ path: [{ x: 1, tag: '', y: 2 }] }, TypeError, '"path[].y" is not one of them'],
    [{ path: [{ x: 1, tag: 'éé' }] }, RangeError, 'Field path[].tag'],
  ])('is refused by the name of its bad part, and uses no sequence (%#)', (change, Refusal, words) => {
    const { producer } = open()
    const publish = () => producer.tryPublish({ ...order(), ...change })
    expect(publish).toThrow(Refusal)
    expect(publish).toThrow(words)
    expect(producer.publishSync(order())).toBe(0)
  })

  it('may be an event of another ring, have views as parts, or come from another realm', () => {
    const source = open()
    source.producer.publishSync(order())
    const event = source.consumer.tryWait(1).at(0)
    const { at, path, levels, raw } = event
    const far = runInNewContext('({ ...order, at: { ...order.at } })', { order: order() })
    for (const value of [event, { ...order(), at, path, levels, raw }, far]) {
      const { producer, consumer } = open()
      producer.publishSync(value)
      expect(consumer.tryWait(1).at(0).toJSON()).toStrictEqual(order())
    }
    const local = spsc(1, () => ({ at: null, path: null }))
    local.producer.publishSync({ at, path })
    expect(local.consumer.tryWait(1).at(0)).toStrictEqual({ at: order().at, path: order().path })
  })
})
