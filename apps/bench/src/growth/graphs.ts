import assert from 'node:assert/strict'
import { createRing } from '@ring/core'
import { disruptor, pool, type Graph } from '@ring/dsl'
import { times, turn, type Timed, type Workload } from './workload.js'

interface Event {
  key: number
}

/** A way to arrange handlers, and how many of `count` handlers then get each event. */
interface Shape {
  readonly name: string
  wire(graph: Graph<Event>, handlers: (() => void)[]): void
  callsPerEvent(count: number): number
}

const SHAPES: Shape[] = [
  {
    name: 'stages side by side',
    wire: (graph, handlers) => void graph.handleEventsWith(...handlers),
    callsPerEvent: (count) => count,
  },
  {
    name: 'stages in a chain',
    wire: (graph, [first, ...rest]) =>
      void rest.reduce((group, handler) => group.andThen(handler), graph.handleEventsWith(first!)),
    callsPerEvent: (count) => count,
  },
  {
    name: 'members of a pool',
    wire: (graph, handlers) => void graph.handleEventsWith(pool(handlers)),
    callsPerEvent: () => 1,
  },
  {
    name: 'members of a keyed pool',
    wire: (graph, handlers) => void graph.handleEventsWith(pool(handlers, { key: 'key' })),
    callsPerEvent: () => 1,
  },
]

const EVENTS = 2000

/** Takes a graph through its life, and gives the calls of its handlers. `part` is the one that is measured. */
async function live(shape: Shape, count: number, part: 'life' | 'events', timed: Timed): Promise<number> {
  const measure = (name: string, work: () => Promise<void>): Promise<void> =>
    name === part ? timed(work) : work()
  const ring = createRing({ size: 1024, factory: () => ({ key: 0 }), maxConsumers: 4096 })
  const [graph, producer] = [disruptor(ring), ring.producer()]
  const events = part === 'events' ? EVENTS : 1
  let calls = 0
  await measure('life', async () => {
    shape.wire(
      graph,
      times(count, () => () => void calls++),
    )
    await graph.start()
    assert.equal(graph.stats().stages.length, count)
  })
  await turn()
  await measure('events', async () => {
    for (let key = 0; key < events; key++) await producer.publish((event) => void (event.key = key))
    await graph.flush()
  })
  await measure('life', () => graph.shutdown())
  assert.equal(calls, events * shape.callsPerEvent(count))
  return calls
}

const pendingFlushes: Workload = {
  name: 'graph, pending calls: a flush that waits for its own event',
  count: 200,
  async run(count, timed) {
    const ring = createRing({ size: 4096, factory: () => ({ key: 0 }) })
    const [graph, producer] = [disruptor(ring), ring.producer()]
    let handled = 0
    graph.handleEventsWith({ maxBatchSize: 1, onEvent: () => turn().then(() => handled++) })
    await graph.start()
    await timed(() => Promise.all(times(count, (key) => (producer.tryPublish({ key }), graph.flush()))))
    assert.equal(handled, count)
    await graph.shutdown()
    return count
  },
}

const ofEachShape = SHAPES.flatMap((shape): Workload[] => [
  {
    name: `graph, ${shape.name}: wire, start and shut down`,
    count: 100,
    run: (count, timed) => live(shape, count, 'life', timed).then(() => count),
  },
  {
    name: `graph, ${shape.name}: a call of a handler`,
    count: 25,
    run: (count, timed) => live(shape, count, 'events', timed),
  },
])

export const graphWorkloads: Workload[] = [...ofEachShape, pendingFlushes]
