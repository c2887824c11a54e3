import { disruptor, pool } from '@ring/dsl'
import { worker } from '@ring/threads'
import { describe, expect, test, vi } from 'vitest'
import { boom, fail, fill, range, recorder, remote, setUp, turn, until } from '../fixtures/graphs.js'

/** A stage that returns when a wait throws. */
function quiet(name, seen) {
  return {
    name,
    async run(consumer, { signal }) {
      this.signal = signal
      try {
        for (;;) (await consumer.waitRange(1)).forEach(({ value }) => void seen.push(value))
      } catch {
        return
      }
    },
  }
}

describe.each(['local', 'shared'])('on a %s ring', (kind) => {
  test.each([undefined, 'key'])('a stage may return when it leaves a pool with key %s', async (key) => {
    const { graph, publish } = setUp(kind)
    const seen = []
    const [a, b] = [quiet('a', seen), quiet('b', seen)]
    graph.handleEventsWith(pool([a, b], { key }))
    await graph.start()
    await publish(10)
    await graph.detach(a)
    expect([a.signal.aborted, b.signal.aborted]).toEqual([true, false])
    await publish(10)
    await graph.shutdown()
    expect(seen.sort((x, y) => x - y)).toEqual(range(0, 19))
  })

  test('a stage that returns before it may leave its pool fails the graph', async () => {
    const { graph } = setUp(kind)
    const early = { name: 'early', run: turn }
    graph.handleEventsWith(pool([early, recorder('other')]))
    await graph.start()
    await expect(graph.detach(early)).rejects.toMatchObject({ code: 'FAILED', cause: { code: 'MISUSE' } })
  })

  test.each(['close', 'fail'])('done follows ring.%s when every stage has been detached', async (end) => {
    const { graph, ring } = setUp(kind)
    const only = recorder('only')
    graph.handleEventsWith(only)
    const done = graph.done.catch(({ cause }) => cause)
    await graph.start()
    await graph.detach(only)
    ring[end](boom)
    expect(await done).toBe(end === 'fail' ? boom : undefined)
  })

  test('ring.fail aborts a stage that is not reading', async () => {
    const { graph, ring } = setUp(kind)
    graph.handleEventsWith({
      run: (_, { signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve)),
    })
    await graph.start()
    const { done } = graph
    ring.fail(boom)
    await expect(done).rejects.toMatchObject({ code: 'FAILED', cause: boom })
  })

  test.each([
    ['a pool', (a, b) => [pool([a, b])]],
    ['two stages', (a, b) => [a, b]],
  ])('a follower of %s sees nothing that they missed while they were wired', async (_, stepsOf) => {
    const { ring, producer } = setUp(kind)
    const graph = disruptor(ring)
    // As another thread would, this publishes between one join and the next.
    const join = ring.consumer.bind(ring)
    ring.consumer = (options) => {
      producer.tryPublish(fill)
      return join(options)
    }
    const [a, b, last] = ['a', 'b', 'last'].map((name) => recorder(name))
    const steps = stepsOf(a, b)
    graph.handleEventsWith(...steps).andThen(last)
    await graph.shutdown()
    expect(last.seen).toEqual([2])
    expect([...a.seen, ...b.seen]).toEqual(steps.map(() => 2))
  })
})

test.each(['done', 'shutdown'])('ring.fail ends %s when the only worker cannot notice', async (call) => {
  const { graph, ring, publish } = setUp('shared')
  const { stage, messages, gone } = remote({ at: 0, act: 'hang' }, { haltTimeout: 0 })
  graph.handleEventsWith(stage)
  await publish(1)
  await graph.start()
  await until(() => messages.includes('hanging'))
  const ended = call === 'done' ? graph.done : graph.shutdown()
  ring.fail(boom)
  await expect(ended).rejects.toMatchObject({ code: 'FAILED', cause: boom })
  expect(gone()).toBe(true)
})

test('a worker that has left its pool and hangs in onShutdown is named by a shutdown that times out', async () => {
  const { graph } = setUp('shared')
  const { stage, messages, threads } = remote({ act: 'linger' }, { haltTimeout: Infinity })
  graph.handleEventsWith(pool([stage, recorder('other')]))
  await graph.start()
  const detached = graph.detach(stage).catch(({ code }) => code)
  await until(() => messages.includes('hanging'))
  await expect(graph.shutdown({ timeout: 1 })).rejects.toThrow('"remote" (its end)')
  await threads[0].terminate()
  expect(await detached).toBe('FAILED')
})

test('a worker that has left its pool and hangs in onShutdown is terminated after haltTimeout', async () => {
  const { graph } = setUp('shared')
  const { stage, gone } = remote({ act: 'linger' }, { haltTimeout: 20 })
  graph.handleEventsWith(pool([stage, recorder('other')]))
  await graph.start()
  await expect(graph.detach(stage)).rejects.toThrow('"remote" did not stop within 20 ms')
  expect(gone()).toBe(true)
})

test('a worker may exit as soon as serve resolves, while its parent is busy', async () => {
  const { graph, publish } = setUp('shared')
  const exits = new Int32Array(new SharedArrayBuffer(4))
  const { stage, seen } = remote({ exits })
  graph.handleEventsWith(stage)
  await graph.start()
  await publish(3)
  await turn()
  const ended = graph.shutdown()
  Atomics.wait(exits, 0, 0)
  // The outcome must not depend on this: it lets the exit be queued along with the worker's last message.
  Atomics.wait(exits, 0, 1, 300)
  await ended
  expect(seen()).toEqual([0, 1, 2])
})

test('the event loop turns between restarts of a worker that cannot be created', async () => {
  const { graph } = setUp('shared')
  let spawns = 0
  graph.handleEventsWith(worker(() => fail(spawns++), { restart: 10_000, onRestart() {} }))
  const starting = graph.start().catch(({ code }) => code)
  await turn()
  await graph.halt()
  expect(await starting).toBe('FAILED')
  expect(spawns).toBeLessThan(10_000)
})

test('a failed graph is idle while it waits for a worker that hangs', async () => {
  const { graph, ring, publish } = setUp('shared')
  const { stage, messages, threads } = remote({ at: 0, act: 'hang' }, { haltTimeout: 600_000 })
  graph.handleEventsWith(stage)
  await publish(1)
  await graph.start()
  await until(() => messages.includes('hanging'))
  const ended = graph.done.catch(({ code }) => code)
  const notify = vi.spyOn(Atomics, 'notify')
  ring.fail(boom)
  const turns = async () => {
    for (let left = 50; left > 0; left--) await turn()
    return notify.mock.calls.length
  }
  const counts = [await turns(), await turns()]
  notify.mockRestore()
  await threads[0].terminate()
  expect([counts[1], await ended]).toEqual([counts[0], 'FAILED'])
})
