// A message must cost nothing for the subscribers of other topics. These tests count work, and read no clock.
import { describe, expect, test } from 'vitest'
import { code, drain, forms, range, turn } from './forms.js'

/** Counts the calls of some methods while `work` runs. One on an array counts once for each element. */
function countWork(methods, work) {
  let count = 0
  const originals = methods.map(([owner, name]) => owner[name])
  methods.forEach(([owner, name], index) => {
    owner[name] = function (...args) {
      count += Array.isArray(this) ? this.length : 1
      return originals[index].apply(this, args)
    }
  })
  try {
    work()
  } finally {
    methods.forEach(([owner, name], index) => (owner[name] = originals[index]))
  }
  return count
}

const LOADS = [[Atomics, 'load']]
const SEARCHES = [
  [Set.prototype, 'add'],
  [Array.prototype, 'includes'],
  [Array.prototype, 'filter'],
]

describe.each(forms)('a $form bus', ({ make }) => {
  /** A bus that counts how often its waits are about to park, which they are after each wake-up in vain. */
  function watched(size) {
    const counts = { parks: 0 }
    return { counts, bus: make(size, { waitStrategy: { idle: () => (counts.parks++, 'park') } }) }
  }

  test('wakes no subscriber or listener of another topic, through many laps', async () => {
    const { bus, counts } = watched(8)
    const waiting = range(100).map((index) => bus.subscribe(`t${index}`).recv())
    const heard = new Promise((resolve) => bus.on(['x', 'y'], resolve))
    await turn()
    counts.parks = 0
    for (const message of range(50)) {
      expect(bus.tryPublish('other', message)).toBe(true)
      await turn()
    }
    expect(counts.parks).toBe(0)

    // Subscribers 1 and 33 share a bit of the shared bus's flags.
    bus.tryPublish('t33', 33)
    expect(await waiting[33]).toBe(33)
    await turn()
    expect(counts.parks).toBe(0)

    for (const index of range(100)) if (index !== 33) await bus.publish(`t${index}`, index)
    await bus.publish('y', 'last')
    expect(await Promise.all([...waiting, heard])).toEqual([...range(100), { topic: 'y', message: 'last' }])
    bus.close()
  })

  test.each([
    ['one topic', 't0'],
    ['a few topics', ['t1', 't0']],
    ['more topics than it would flag', range(100).map((index) => `t${index}`)],
    ['all topics', '*'],
  ])('wakes every subscriber of %s, each time', async (_, selection) => {
    const { bus } = watched(8)
    const subscribers = range(40).map(() => bus.subscribe(selection))
    for (const message of range(3)) {
      const waiting = subscribers.map((subscriber) => subscriber.recv())
      await turn()
      bus.tryPublish('t0', message)
      const received = await Promise.all(waiting)
      expect(received.map((value) => value.message ?? value)).toEqual(subscribers.map(() => message))
    }
    const ended = subscribers.map((subscriber) => expect(subscriber.recv()).rejects.toEqual(code('CLOSED')))
    await turn()
    bus.close()
    await Promise.all(ended)
  })

  test('subscribes, delivers and closes at the same cost for each of any number', () => {
    const bus = make(8, { maxSubscribers: 400 })
    let delivered = 0
    const work = countWork(SEARCHES, () => {
      const all = range(400).map((index) => bus.subscribe(index < 200 ? `t${index}` : '*'))
      bus.tryPublish('t0', 1)
      for (const subscriber of all) delivered += drain(subscriber).length
      for (const subscriber of all) subscriber.close()
    })
    expect(delivered).toBe(201)
    expect(work / 400).toBeLessThan(20)
  })

  test('adds and removes a listener at the same cost for each of any number', async () => {
    const bus = make(8)
    const called = []
    const removers = range(1000).map((index) => bus.on('t', () => called.push(index)))
    const work = countWork(SEARCHES, () => removers.forEach((remove, index) => index % 400 === 1 || remove()))
    // A second call of a remover must not count against the listeners that are left.
    for (let again = 0; again < 10; again++) removers[0]()
    await bus.publish('t', 1)
    await bus.flush()
    bus.close()
    expect(called).toEqual([1, 401, 801])
    expect(work / 1000).toBeLessThan(20)
  })
})

describe('a publisher on a shared bus', () => {
  const { make } = forms[1]

  test('reads each message once for all the idle subscribers, and skips none that is wanted', () => {
    const bus = make(1024)
    const subscribers = range(100).map((index) => bus.subscribe(`t${index}`))
    const received = []
    const loads = countWork(LOADS, () => {
      for (let message = 0; message < 5000; message++) {
        // The ring is full only when the rare subscriber's message is the oldest.
        const publish = () => bus.tryPublish(message % 1500 === 700 ? 't50' : 'other', message)
        if (!publish()) received.push(...drain(subscribers[50]), publish())
      }
    })
    expect([...received, ...drain(subscribers[50])]).toEqual([700, true, 2200, true, 3700, true])
    expect(loads / 5000).toBeLessThan(15)
  })

  test('does not read all the gates for each one that is in its way', () => {
    const bus = make(128)
    const subscribers = range(256).map((index) => bus.subscribe(`t${index}`))
    let loads = 0
    for (const message of range(1024)) {
      loads += countWork(LOADS, () => bus.tryPublish(`t${message % 256}`, message))
      expect(subscribers[message % 256].tryRecv()).toBe(message)
    }
    expect(loads / 1024).toBeLessThan(250)
  })
})
