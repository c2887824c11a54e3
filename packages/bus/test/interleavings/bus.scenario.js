import assert from 'node:assert/strict'
import { attachBus, createSharedBus } from '@ring/bus/threads'
import { blocking } from '@ring/core'
import { attempt, chosen, retried } from './cases.js'

/** Two slots, with the topics already numbered, unless a case is about that. */
function setUp(options = {}, topics = ['a', 'b']) {
  const bus = createSharedBus({ bytes: 64, maxSubscribers: 2, maxTopics: 2, ...options })
  if (topics.length > 0) bus.subscribe(topics).close()
  return { ticket: bus.share(), gate: new Int32Array(new SharedArrayBuffer(4)) }
}

const attach = ({ ticket }) => attachBus(ticket, { waitStrategy: blocking() })

/** Two words that must arrive together. */
const message = (id) => `${id}`.repeat(8)

function idOf(text) {
  assert.equal(text, message(text[0]), 'torn')
  return Number(text[0])
}

function open({ gate }) {
  Atomics.store(gate, 0, 1)
  Atomics.notify(gate, 0)
}

/** Publishes once the gate is open. Each of `topics` is a letter, and the ids count from `first`. */
const publisher =
  (topics, { first = 0, gated = true, closes = true } = {}) =>
  (state) => {
    const bus = attach(state)
    if (gated) Atomics.wait(state.gate, 0, 0)
    for (const [index, topic] of [...topics].entries()) bus.publishSync(topic, message(first + index))
    if (closes) bus.close()
  }

/** Reads until the close or `count`, giving each id with `missed` as it stood then. */
function readAll(subscriber, count = Infinity) {
  const seen = []
  while (seen.length < count && attempt(() => seen.push([idOf(subscriber.recvSync()), subscriber.missed])));
  return seen
}

const reader = (count) => (state) => {
  const subscriber = attach(state).subscribe('a')
  open(state)
  return { seen: readAll(subscriber, count), missed: subscriber.missed }
}

const idsOf = (seen) => seen.map(([id]) => id)

const timedRead = (form) => ({
  setup: () => setUp(),
  threads: {
    publisher: publisher('ba', { closes: false }),
    subscriber(state) {
      const subscriber = attach(state).subscribe('a')
      open(state)
      return retried((options) => subscriber[form](options))
    },
  },
  check: (_, { subscriber }) => assert.equal(idOf(subscriber), 1),
})

const timedPublish = (form) => ({
  setup: () => setUp(),
  threads: {
    async publisher(state) {
      const bus = attach(state)
      Atomics.wait(state.gate, 0, 0)
      for (const id of [0, 1, 2]) await retried((options) => bus[form]('a', message(id), options))
    },
    subscriber: reader(3),
  },
  check: (_, { subscriber }) => assert.deepEqual(idsOf(subscriber.seen), [0, 1, 2]),
})

export default chosen(import.meta.url, {
  'a blocked read times out against a publish': timedRead('recvSync'),
  'an awaited read times out against a publish': timedRead('recv'),
  'a blocked publish times out against a read': timedPublish('publishSync'),
  'an awaited publish times out against a read': timedPublish('publish'),

  'subscribe against publish': {
    setup: () => setUp(),
    threads: {
      publisher: publisher('aaa', { gated: false }),
      subscriber: (state) => idsOf(readAll(attach(state).subscribe('a'))),
    },
    check: (_, { subscriber }) => assert.deepEqual(subscriber, [0, 1, 2].slice(3 - subscriber.length)),
  },

  'subscribe against an overwriting publish': {
    setup: () => setUp({ whenFull: 'overwrite' }),
    threads: {
      publisher: publisher('aaaa', { gated: false }),
      subscriber: (state) => readAll(attach(state).subscribe('a')),
    },
    check(_, { subscriber }) {
      if (subscriber.length === 0) return
      // Only after the last message is `missed` final, and then it accounts for all from some start.
      const [last, missed] = subscriber.at(-1)
      const start = 4 - subscriber.length - missed
      assert(last === 3 && start >= 0 && start <= subscriber[0][0], JSON.stringify(subscriber))
    },
  },

  'a push past other topics against read': {
    setup: () => setUp(),
    threads: { publisher: publisher('babba'), subscriber: reader() },
    check: (_, { subscriber }) => assert.deepEqual(idsOf(subscriber.seen), [1, 4]),
  },

  'overwrite against read': {
    setup: () => setUp({ whenFull: 'overwrite' }),
    threads: { publisher: publisher('aaaa'), subscriber: reader() },
    check(_, { subscriber: { seen, missed } }) {
      // By the time a message is given, every one before it has been given or counted.
      seen.forEach(([id, missed], index) => assert(id <= index + missed && id > (seen[index - 1]?.[0] ?? -1)))
      assert.deepEqual([idsOf(seen).slice(-2), seen.length + missed], [[2, 3], 4])
    },
  },

  'two overwriters count each loss once': {
    setup: () => setUp({ whenFull: 'overwrite' }),
    threads: {
      first: publisher('aa', { first: 2, closes: false }),
      second(state) {
        const bus = attach(state)
        const subscriber = bus.subscribe('a')
        for (const id of [0, 1]) bus.publishSync('a', message(id))
        open(state)
        bus.publishSync('a', message(4))
        return new Promise((resolve) => setTimeout(resolve, 1000)).then(() => readAll(subscriber, 2))
      },
    },
    check: (_, { second }) =>
      assert.deepEqual(
        second.map(([, missed]) => missed),
        [3, 3],
      ),
  },

  'a publisher waits behind an open claim that an idle subscriber will not want': {
    setup: () => setUp(),
    threads: {
      first: publisher('b', { closes: false }),
      second(state) {
        attach(state).subscribe('a')
        open(state)
        publisher('bb', { closes: false })(state)
      },
    },
  },

  'a subscriber leaves against a parked publisher': {
    setup: () => setUp(),
    threads: {
      publisher: publisher('aaa'),
      subscriber(state) {
        const subscriber = attach(state).subscribe('a')
        open(state)
        subscriber.close()
      },
    },
  },

  'a listener is added against a push': {
    setup: () => setUp(),
    threads: {
      publisher: publisher('aaaa'),
      async listener(state) {
        const [bus, seen] = [attach(state), []]
        bus.on('b', () => {})
        open(state)
        bus.on('a', (text) => seen.push(idOf(text)))
        await new Promise((resolve) => setTimeout(resolve, 1000))
        return seen
      },
    },
    check: (_, { listener }) => assert.deepEqual(listener, [0, 1, 2, 3].slice(4 - listener.length)),
  },

  'a listener is added against an overwrite of its topic': {
    setup: () => setUp({ whenFull: 'overwrite', maxTopics: 3 }, ['a', 'b', 'c']),
    threads: {
      publisher: publisher('cc'),
      async listener(state) {
        const [bus, seen] = [attach(state), []]
        bus.on('a', (text) => seen.push(idOf(text)))
        bus.publishSync('a', message(7))
        bus.publishSync('b', message(8))
        open(state)
        bus.on('b', (text) => seen.push(idOf(text)))
        await new Promise((resolve) => setTimeout(resolve, 1000))
        return { seen, missed: bus.missed }
      },
    },
    check: (_, { listener: { seen, missed } }) =>
      assert.deepEqual([seen, missed], seen.length > 0 ? [[7], 0] : [[], 1]),
  },

  'a parked subscriber against two publishers of its topic': {
    setup: () => setUp(),
    threads: {
      first: publisher('a', { closes: false }),
      second: publisher('a', { first: 1, closes: false }),
      subscriber: reader(2),
    },
    check: (_, { subscriber }) => assert.deepEqual(idsOf(subscriber.seen).sort(), [0, 1]),
  },

  'a message is published behind an open claim of another topic': {
    setup: () => ({ ...setUp(), published: { gate: new Int32Array(new SharedArrayBuffer(4)) } }),
    threads: {
      first: publisher('b', { closes: false }),
      second(state) {
        publisher('a', { first: 1, closes: false })(state)
        open(state.published)
      },
      subscriber(state) {
        const subscriber = attach(state).subscribe('a')
        open(state)
        // It flags its topic too late for the second publisher, so only the first one's commit can wake it.
        Atomics.wait(state.published.gate, 0, 0)
        return idOf(subscriber.recvSync())
      },
    },
    check: (_, { subscriber }) => assert.equal(subscriber, 1),
  },

  'a parked listener takes up another topic': {
    setup: () => setUp(),
    threads: {
      publisher: publisher('b', { closes: false }),
      async listener(state) {
        const bus = attach(state)
        bus.on('a', () => {})
        await new Promise((resolve) => setTimeout(resolve, 1000))
        const text = await new Promise((resolve) => {
          bus.on('b', resolve)
          open(state)
        })
        bus.close()
        return idOf(text)
      },
    },
    check: (_, { listener }) => assert.equal(listener, 0),
  },

  'one survey serves two subscribers': {
    setup: () => setUp({ maxTopics: 3 }, ['a', 'b', 'c']),
    threads: {
      publisher: publisher('cacc', { closes: false }),
      subscribers(state) {
        const bus = attach(state)
        const [idle, busy] = [bus.subscribe('b'), bus.subscribe('a')]
        open(state)
        return [idOf(busy.recvSync()), idle.tryRecv()]
      },
    },
    check: (_, { subscribers }) => assert.deepEqual(subscribers, [1, undefined]),
  },

  'a blocked subscriber finds that its thread holds up another topic': {
    setup: () => setUp(),
    threads: {
      publisher: publisher('bb', { closes: false }),
      subscribers(state) {
        const bus = attach(state)
        const blocked = bus.subscribe('a')
        bus.subscribe('b')
        open(state)
        assert.throws(() => blocked.recvSync(), { code: 'WOULD_DEADLOCK' })
      },
    },
  },

  'flush against read': {
    setup: () => ({ ...setUp(), reading: new Int32Array(new SharedArrayBuffer(4)) }),
    threads: {
      async publisher(state) {
        publisher('ab', { closes: false })(state)
        await attach(state).flush()
        return state.reading[0]
      },
      subscriber(state) {
        const subscriber = attach(state).subscribe('a')
        open(state)
        state.reading[0] = 1
        subscriber.recvSync()
      },
    },
    check: (_, { publisher }) => assert.equal(publisher, 1),
  },

  'publish against close': {
    setup: () => setUp(),
    threads: {
      publisher: (state) => attempt(() => publisher('a', { closes: false })(state)),
      subscriber(state) {
        const bus = attach(state)
        const subscriber = bus.subscribe('a')
        open(state)
        bus.close()
        return idsOf(readAll(subscriber))
      },
    },
    check: (_, { publisher, subscriber }) => assert.deepEqual(subscriber, publisher ? [0] : []),
  },

  'two threads name new topics and shapes': {
    setup: () => setUp({}, []),
    threads: {
      publisher(state) {
        const bus = attach(state)
        Atomics.wait(state.gate, 0, 0)
        bus.publishSync('x', { x: 1 })
      },
      subscriber(state) {
        const bus = attach(state)
        const subscriber = bus.subscribe('*')
        open(state)
        bus.publishSync('y', { y: 2 })
        return [subscriber.recvSync(), subscriber.recvSync()].sort((a, b) => a.topic.localeCompare(b.topic))
      },
    },
    check: (_, { subscriber }) =>
      assert.deepEqual(subscriber, [
        { topic: 'x', message: { x: 1 } },
        { topic: 'y', message: { y: 2 } },
      ]),
  },
})
