// Graphs over fields of any length. Each ring has room for a few lines, so room that did not come back would hang it.
import { Worker } from 'node:worker_threads'
import { disruptor, mutating, pool } from '@ring/dsl'
import { createSharedRing, worker } from '@ring/threads'
import { describe, expect, test } from 'vitest'
import { Line } from '../fixtures/line-stage.js'

const lines = Array.from({ length: 200 }, (_, index) => `${index}`.padEnd((index * 37) % 90, 'x'))

describe.each(['single', 'multi'])('with a %s producer', (producers) => {
  /** Sends all the lines through a stage, and gives each line and its `length` as a later stage saw them. */
  async function through(stage) {
    const ring = createSharedRing({ size: 64, event: Line, producers, payloadBytes: 300, maxPayload: 100 })
    const graph = disruptor(ring)
    const seen = []
    graph.handleEventsWith(stage).andThen(({ line, length }) => void seen.push([line, length]))
    await graph.start()
    const producer = ring.producer()
    for (const [index, line] of lines.entries())
      await producer.publish({ topic: `t${index % 3}`, line, length: -1 })
    await graph.shutdown()
    return seen
  }

  const measured = (skipped = []) => lines.map((line) => [line, skipped.includes(line) ? -1 : line.length])

  test.each(['skip', 'retry', 'rewind'])('a stage that answers errors with %s', async (verdict) => {
    const bad = lines.filter((_, index) => index % 7 === 0)
    const failed = new Set()
    const stage = mutating({
      onEvent(event) {
        if (bad.includes(event.line) && !failed.has(event.line))
          throw (failed.add(event.line), new Error('once'))
        event.length = event.line.length
      },
      onError: () => verdict,
    })
    expect(await through(stage)).toEqual(measured(verdict === 'skip' ? bad : []))
  })

  test('a worker that is restarted, and skips the line that kills it', async () => {
    const poison = [lines[50]]
    const spawn = () =>
      new Worker(new URL('../fixtures/line-stage.js', import.meta.url), { workerData: { poison } })
    expect(await through(worker(spawn, { restart: 2, onRestart: () => 'skip' }))).toEqual(measured(poison))
  })

  test.each([undefined, { key: 'topic' }])('a pool with the options %j', async (options) => {
    const measure = async (event) => void (event.length = (await event.line).length)
    expect(await through(mutating(pool([measure, measure, measure], options)))).toEqual(measured())
  })
})
