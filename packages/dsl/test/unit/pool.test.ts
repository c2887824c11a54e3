import { disruptor, mutating, pool } from '@ring/dsl'
import { createSharedRing, struct, u8 } from '@ring/threads'
import { describe, expect, test } from 'vitest'
import { fail, latch, newLog, range, recorder, remote, setUp, turn, until } from '../fixtures/graphs.js'

const ascending = (values) => values.toSorted((a, b) => a - b)

function expectOrderPerKey(values) {
  for (const key of range(0, 6)) {
    const ofKey = values.filter((value) => value % 7 === key)
    expect(ofKey).toEqual(ascending(ofKey))
  }
}

describe.each(['local', 'shared'])('on a %s ring', (kind) => {
  test('a slow member keeps no work from the others, and followers wait for it', async () => {
    const { graph, publish } = setUp(kind)
    const held = latch()
    const members = ['a', 'b'].map((name) => recorder(name, ({ value }) => value === 1 && held.opened))
    const follower = recorder('follower')
    graph.handleEventsWith(pool(members)).andThen(follower)
    await graph.start()
    await publish(10)
    await until(() => members.flatMap(({ seen }) => seen).length === 9 && follower.seen.length > 0)
    await turn()
    expect(follower.seen).toEqual([0])
    held.open()
    await graph.flush()
    expect(follower.seen).toEqual(range(0, 9))
    await graph.shutdown()
  })

  test.each(['key', 'symbol'])(
    'equal values of %s go to one member, and every member gets some',
    async (key) => {
      const { graph, publish } = setUp(kind)
      const members = ['a', 'b', 'c'].map((name) => recorder(name))
      const ends = []
      const collector = {
        onBatch: (events) => events.forEach((_event, sequence, end) => end && ends.push(sequence)),
      }
      graph.handleEventsWith(pool(members, { key }), pool([collector, { ...collector }], { key }))
      await publish(14)
      await graph.shutdown()
      const keys = members.map(({ seen }) => [...new Set(seen.map((value) => value % 7))])
      expect(ascending(keys.flat())).toEqual(range(0, 6))
      expect(keys.filter(({ length }) => length > 0).length).toBeGreaterThan(1)
      expect(ends).toHaveLength(2)
    },
  )

  test.each([
    [undefined, -1],
    ['symbol', -1],
    [undefined, 2 ** 32 - 300],
    ['key', 2 ** 32 - 300],
  ])(
    'of 1,000 events each is handled once while members leave (key %s, after %d)',
    async (key, initialSequence) => {
      const { graph, publish } = setUp(kind, 16, { initialSequence })
      const order = []
      const members = [3, 1, 5].map((every) =>
        recorder('member', async ({ value }) => {
          if (value % every === 0) await turn()
          order.push(value)
        }),
      )
      graph.handleEventsWith(pool(members, { key }))
      await graph.start()
      await publish(200)
      await Promise.all([graph.detach(members[1]), publish(300)])
      await Promise.all([graph.detach(members[0]), publish(500)])
      await graph.shutdown()
      expect(ascending(order)).toEqual(range(initialSequence + 1, initialSequence + 1000))
      expect(members[1].seen.at(-1)).toBeLessThan(initialSequence + 201)
      expect(graph.stats().stages).toHaveLength(1)
      if (key) expectOrderPerKey(order)
    },
  )

  test.each([undefined, 'key'])(
    'with key %s, voids and retries lose nothing, and a whole pool detaches',
    async (key) => {
      const { graph, publish, producer } = setUp(kind, 8, { producers: 'multi' })
      const tried = new Set()
      const seen = []
      function member(event) {
        if (!tried.has(event.value)) fail(tried.add(event.value))
        event.doubled = event.value * 2
      }
      const workers = mutating(pool([member, member, member], { key }))
      graph.handleEventsWith(workers).andThen(({ doubled }) => seen.push(doubled))
      graph.handleExceptionsFor(workers).with((_error, { sequence }) => (sequence % 2 ? 'retry' : 'rewind'))
      await graph.start()
      await publish(2)
      ;(await producer.wait(2)).commit(0)
      await publish(2)
      await graph.detach(workers)
      await publish(1)
      await graph.shutdown()
      expect(seen).toEqual([0, 2, 8, 10, 0])
    },
  )

  test('a member that writes the key fails the graph, rather than have an event handled twice', async () => {
    const { graph, publish } = setUp(kind)
    const rekey = (event) => event.key++
    graph.setDefaultExceptionHandler('skip').handleEventsWith(mutating(pool([rekey, rekey], { key: 'key' })))
    await publish(7)
    await expect(graph.shutdown()).rejects.toThrow(/key, "key", was written/)
  })

  test('a member may be a stage, and may leave before the start', async () => {
    const { graph, publish } = setUp(kind)
    const seen = []
    const gone = recorder('gone')
    const stage = {
      async run(consumer) {
        for await (const events of consumer.batches()) events.forEach(({ value }) => seen.push(value))
      },
    }
    graph.handleEventsWith(pool([gone, stage, stage], { key: 'key' }))
    await publish(10)
    await graph.detach(gone)
    await graph.shutdown()
    expect([ascending(seen), gone.hooks]).toEqual([range(0, 9), []])
  })
})

// With 65, the pool's counter has no room to name the member that won an event.
test.each([64, 65])('on the largest ring, %i members without a key handle each event once', async (count) => {
  const ring = createSharedRing({
    size: 2 ** 24,
    event: struct({ value: u8 }),
    initialSequence: 2 ** 25 - 50,
  })
  const graph = disruptor(ring)
  const seen = []
  graph.handleEventsWith(pool(range(1, count).map(() => async (event) => seen.push(event.value))))
  const producer = ring.producer()
  for (const value of range(0, 99)) await producer.publish({ value })
  await graph.shutdown()
  expect(ascending(seen)).toEqual(range(0, 99))
})

describe.each([undefined, 'symbol'])('a pool of workers with key %s', (key) => {
  test('handles each of 1,000 events once while one of 3 leaves', async () => {
    const { graph, publish } = setUp('shared')
    const log = newLog()
    const members = range(0, 2).map((id) => remote({ id, blocking: id === 2 }, { log }))
    const follower = recorder('follower')
    graph
      .handleEventsWith(
        pool(
          members.map(({ stage }) => stage),
          { key },
        ),
      )
      .andThen(follower)
    await graph.start()
    await publish(300)
    await Promise.all([graph.detach(members[0].stage), publish(700)])
    expect(members[0].gone()).toBe(true)
    await graph.shutdown()
    const values = members[0].seen().map((entry) => entry % 100_000)
    expect([ascending(values), follower.seen]).toEqual([range(0, 999), range(0, 999)])
    if (key) expectOrderPerKey(values)
  })

  test('does not lose the event that a dead member had in hand', async () => {
    const { graph, publish } = setUp('shared')
    const log = newLog()
    const data = (generation) => ({ maxBatchSize: 1, ...(generation === 0 && { at: 20, act: 'exit' }) })
    const members = range(0, 1).map(() => remote(data, { log, restart: 1 }))
    graph.handleEventsWith(
      pool(
        members.map(({ stage }) => stage),
        { key },
      ),
    )
    await graph.start()
    await publish(100)
    await graph.shutdown()
    expect(ascending(members[0].seen())).toEqual(range(0, 99))
    expect(members.flatMap(({ threads }) => threads)).toHaveLength(3)
  })
})
