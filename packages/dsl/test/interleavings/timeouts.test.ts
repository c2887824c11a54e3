// Each of a graph's timeouts may fire at any step. Whichever side wins, no event is lost and no hook runs twice.
import assert from 'node:assert/strict'
import { pool } from '@ring/dsl'
import { explore } from '@ring/testing'
import { expect, test } from 'vitest'
import { fill, recorder, setUp } from '../fixtures/graphs.js'

const limit = { timeout: 100 }
const outcome = (promise) =>
  promise.then(
    () => 'ok',
    ({ code }) => code,
  )

/** Every value that `body` returns in some schedule. The search must be complete. */
async function outcomesOf(body) {
  const outcomes = new Set()
  const report = await explore(async (sim) => outcomes.add(await body(sim)), { earlyTimeouts: true })
  expect(report.gaps).toEqual([])
  return [...outcomes].sort()
}

/** Two slow stages in a row, with two events waiting. */
function chain(sim) {
  const { graph, producer } = setUp('local', 2, { scheduler: sim })
  const stages = [recorder('a', () => sim.yield()), recorder('b', () => sim.yield())]
  stages[0].onStart = () => sim.yield().then(() => stages[0].hooks.push('start'))
  graph.handleEventsWith(stages[0]).andThen(stages[1])
  for (let event = 0; event < 2; event++) producer.tryPublish(fill)
  return { graph, stages }
}

function assertHandledAll(stages) {
  for (const { seen, hooks } of stages)
    assert.deepEqual({ seen, hooks }, { seen: [0, 1], hooks: ['start', 'shutdown'] })
}

test.each(['start', 'flush', 'shutdown'])('%s can be called again after its timeout', async (method) => {
  const outcomes = await outcomesOf(async (sim) => {
    const { graph, stages } = chain(sim)
    if (method !== 'start') await graph.start()
    const end = await outcome(graph[method](limit))
    if (end === 'ok' && method !== 'start') assert.deepEqual(stages[1].seen, [0, 1])
    if (end !== 'ok') await graph[method]()
    await graph.shutdown()
    assertHandledAll(stages)
    return end
  })
  expect(outcomes).toEqual(['TIMEOUT', 'ok'])
})

test('a stage whose detach times out is detached by the next, or has left already', async () => {
  const outcomes = await outcomesOf(async (sim) => {
    const { graph, stages } = chain(sim)
    await graph.start()
    const end = await outcome(graph.detach(stages[0], limit))
    if (end !== 'ok') await graph.detach(stages[0])
    assert.deepEqual(stages[0].hooks, ['start', 'shutdown'])
    await graph.shutdown()
    assertHandledAll(stages)
    return end
  })
  expect(outcomes).toEqual(['TIMEOUT', 'ok'])
})

test.each([undefined, 'key'])('a pool with key %s loses nothing when a detach times out', async (key) => {
  const outcomes = await outcomesOf(async (sim) => {
    const { graph, producer } = setUp('local', 4, { scheduler: sim })
    const members = [recorder('a', () => sim.yield()), recorder('b', () => sim.yield())]
    graph.handleEventsWith(pool(members, { key }))
    await graph.start()
    for (let event = 0; event < 2; event++) producer.tryPublish(fill)
    await sim.yield()
    const end = await outcome(graph.detach(members[0], limit))
    producer.tryPublish(fill)
    await graph.shutdown()
    assert.deepEqual(members.flatMap(({ seen }) => seen).sort(), [0, 1, 2])
    for (const { hooks } of members) assert.deepEqual(hooks, ['start', 'shutdown'])
    return end
  })
  expect(outcomes).toEqual(['TIMEOUT', 'ok'])
})
