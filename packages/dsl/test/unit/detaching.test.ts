// A detach that gives up changes nothing, or else says that it is too late and can be awaited again.
import { pool } from '@ring/dsl'
import { describe, expect, test } from 'vitest'
import { latch, newLog, range, recorder, remote, setUp, turn, until } from '../fixtures/graphs.js'

const states = (graph) => graph.stats().stages.map(({ state }) => state)
const ascending = (values) => values.toSorted((a, b) => a - b)

describe.each(['local', 'shared'])('on a %s ring', (kind) => {
  test.each([undefined, 'key'])('a member of a pool with key %s stays after a timeout', async (key) => {
    const { graph, publish } = setUp(kind)
    const held = latch()
    const members = ['a', 'b'].map((name) => recorder(name, () => held.opened))
    graph.handleEventsWith(pool(members, { key }))
    await graph.start()
    await publish(7)
    await turn()
    await expect(graph.detach(members[0], { timeout: 1 })).rejects.toThrow(/^Timed out[^;]*$/)
    expect(states(graph)).toEqual(['running', 'running'])
    held.open()
    await publish(30)
    await graph.shutdown()
    expect(ascending(members.flatMap(({ seen }) => seen))).toEqual(range(0, 36))
    expect(members[0].seen.at(-1)).toBeGreaterThan(7)
  })

  test('a stage that has handled what it owed, and is in a later batch, stays after an abort', async () => {
    const { graph, publish } = setUp(kind)
    const [first, second] = [latch(), latch()]
    const handler = recorder('a', ({ value }) => [first.opened, second.opened][value])
    graph.handleEventsWith(Object.assign(handler, { maxBatchSize: 1 }))
    await graph.start()
    await publish(1)
    const stop = new AbortController()
    const detached = graph.detach(handler, stop).catch((error) => error)
    await publish(1)
    first.open()
    await until(() => states(graph)[0] === 'leaving')
    stop.abort('enough')
    second.open()
    await publish(2)
    await graph.shutdown()
    expect([await detached, handler.seen]).toEqual(['enough', [0, 1, 2, 3]])
  })

  test.each([1, 3])(
    'one that is in onShutdown goes on leaving, and is removed once (of %d)',
    async (count) => {
      const { graph } = setUp(kind)
      const held = latch()
      const handler = { onEvent() {}, onShutdown: () => held.opened }
      graph.handleEventsWith(count === 1 ? handler : pool(Array(count).fill(handler)))
      await graph.start()
      await turn()
      const stop = new AbortController()
      const detached = graph.detach(handler, stop).catch((error) => error)
      await until(() => graph.stats().stages.length === count - 1)
      stop.abort('enough')
      expect(await detached).toBe('enough')
      await expect(graph.detach(handler, { timeout: 1 })).rejects.toThrow('it is still leaving')
      held.open()
      await turn()
      await graph.detach(handler)
      expect(graph.stats().stages).toHaveLength(count - 1)
      await graph.shutdown()
    },
  )

  test('a step that is attached again after an abandoned detach can be detached again', async () => {
    const { graph } = setUp(kind)
    const held = latch()
    const stage = { run: (_, { signal }) => until(() => signal.aborted).then(() => held.opened) }
    graph.handleEventsWith(stage)
    await graph.start()
    await expect(graph.detach(stage, { timeout: 1 })).rejects.toThrow('it is still leaving')
    held.open()
    await until(() => graph.stats().stages.length === 0)
    await graph.attach(stage)
    await graph.detach(stage)
    expect(graph.stats().stages).toEqual([])
    await graph.shutdown()
  })

  test("a member's signal is aborted as soon as it owes nothing", async () => {
    const { graph } = setUp(kind)
    const member = {
      run: (consumer, { signal }) => consumer.wait(1).catch(() => until(() => signal.aborted)),
    }
    graph.handleEventsWith(pool([member, recorder('other')]))
    await graph.start()
    await graph.detach(member)
    expect(graph.stats().stages).toMatchObject([{ name: 'other' }])
    await graph.shutdown()
  })
})

test.each([undefined, 'key'])('a worker stays in a pool with key %s if it has not accepted', async (key) => {
  const { graph, publish } = setUp('shared')
  const log = newLog()
  const members = range(0, 1).map((id) => remote({ id }, { log }))
  graph.handleEventsWith(
    pool(
      members.map(({ stage }) => stage),
      { key },
    ),
  )
  const started = graph.start()
  // The worker has yet to load, so it cannot accept.
  const stop = new AbortController()
  const detached = graph.detach(members[0].stage, stop).catch((error) => error)
  stop.abort('enough')
  await Promise.all([started, publish(100)])
  expect([await detached, states(graph)]).toEqual(['enough', ['running', 'running']])
  await graph.shutdown()
  expect(ascending(members[0].seen().map((entry) => entry % 100_000))).toEqual(range(0, 99))
})

test.each([
  ['one stage', (a) => [a, [a, a]]],
  ['both members of a pool', (a, b) => [pool([a, b]), [a, b]]],
])('two detaches of %s that both give up change nothing', async (_, arrange) => {
  const { graph, publish } = setUp('local')
  const [ready, stop] = [latch(), new AbortController()]
  const [a, b] = ['a', 'b'].map((name) => ({ ...recorder(name), onStart: () => ready.opened }))
  const [step, leavers] = arrange(a, b)
  graph.handleEventsWith(step)
  const started = graph.start()
  const detached = leavers.map((leaver) => graph.detach(leaver, stop).catch((error) => error))
  await turn()
  stop.abort('enough')
  expect(await Promise.all(detached)).toEqual(['enough', 'enough'])
  ready.open()
  await Promise.all([started, publish(4)])
  await graph.shutdown()
  expect([ascending([...a.seen, ...b.seen]), states(graph).length]).toEqual([
    range(0, 3),
    new Set(leavers).size,
  ])
})

test('a detach with a timeout still terminates a worker after haltTimeout', async () => {
  const { graph } = setUp('shared')
  const { stage, gone } = remote({ load: 1e6 }, { haltTimeout: 1 })
  graph.handleEventsWith(stage)
  const started = graph.start()
  await Promise.all([graph.detach(stage, { timeout: 1e6 }), started])
  expect([gone(), states(graph)]).toEqual([true, []])
  await graph.shutdown()
})
