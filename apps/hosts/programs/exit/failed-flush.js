// Ends by an uncaught error, with an event that the flush in its 'exit' listener cannot get handled.
import { createBus } from '@ring/bus'
import { createRing } from '@ring/core'
import { disruptor } from '@ring/dsl'

const ring = createRing({ size: 4, factory: () => ({ n: 0 }) })
const graph = disruptor(ring)
graph.handleEventsWith({ name: 'save', onEvent() {} })
await graph.start()
const bus = createBus()
bus.subscribe('n')

process.on('exit', () => ({ ring, graph, bus })[process.argv[2]].flushSync())
setTimeout(() => {
  ring.producer().tryPublish({ n: 1 })
  bus.tryPublish('n', 1)
  throw new Error('on purpose')
})
