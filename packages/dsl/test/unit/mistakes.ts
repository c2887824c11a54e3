// Compiled, not run. Each line after a `@ts-expect-error` is a mistake that the compiler must refuse.
import { createRing, type Consumer, type Fill, type Handler, type Producer, type Ring } from '@ring/core'
import type { Outcome, Verdict, Visitor } from '@ring/core'
import { aggregate, disruptor, mutating, pool } from '@ring/dsl'
import { array, bytes, createSharedRing, f64, serve, struct, text, worker } from '@ring/threads'
import { attachConsumer, attachProducer, attachReceiver, attachRing, attachSequencer } from '@ring/threads'
import type { Infer, Plain, Ticket } from '@ring/threads'
import { Worker, workerData } from 'node:worker_threads'

const Point = struct({ x: f64 })
const Order = struct({
  symbol: text(8),
  at: Point,
  path: array(Point, 2),
  levels: array(f64, 2),
  raw: bytes(2),
})
const ring = createSharedRing({ size: 2, event: Order })
const graph = disruptor(ring)
const remote = worker(() => new Worker('./stage.js'))
declare function use<T>(value: T): void

// A reader writes no part of a shared event, but can pass each part on.
ring.consumer().poll((order) => {
  // @ts-expect-error a nested struct
  order.at.x = 1
  // @ts-expect-error an element
  order.path[0] = { x: 1 }
  // @ts-expect-error a field of an element
  for (const point of order.path) point.x = 1
  // @ts-expect-error a typed array
  order.levels[0] = 1
  // @ts-expect-error a field of bytes
  order.raw[0] = 1
  use<Infer<typeof Order>>(order)
  use<Float64Array>(order.levels)
  order.toJSON().at.x = order.levels.slice()[0] = 1
})
// @ts-expect-error in a graph
graph.handleEventsWith((order) => (order.at.x = 1))
// @ts-expect-error in a pool's member
graph.handleEventsWith(pool([(order) => (order.at.x = 1)]))
// @ts-expect-error in an aggregate
graph.handleEventsWith(aggregate((order) => (order.at.x = 1)))
// @ts-expect-error in a worker
void serve(Order, (order) => (order.at.x = 1))
// @ts-expect-error a field that is not listed
graph.handleEventsWith(mutating((order) => (order.at.x = 1), ['symbol']))
graph.handleEventsWith(mutating((order) => (order.at.x = 1), ['at']))
ring.consumer({ mutable: true }).poll((order) => (order.at.x = 1))

// An object that a local event refers to is no part of its slot.
const requests = createRing({ size: 2, factory: () => ({ response: { status: 0 } }) })
requests.consumer().poll((request) => (request.response.status = 200))

// Generic code may use Readonly<T> or T for what a consumer reads.
export function generic<T extends { price: number }, K extends keyof T>(
  ring: Ring<T>,
  key: K,
  handler: Handler<Readonly<T>>,
): Consumer<T, Readonly<T>> {
  ring.consumer().poll((event) => use<[T, T[K], number]>([event, event[key], event.price * 2]))
  use<Consumer<T>>(ring.consumer({ mutable: true }))
  disruptor(ring).handleEventsWith(handler, pool([remote], { key: 'price' }))
  return ring.consumer()
}

// A publish takes a fill that is not async, or exactly the event's data.
const points = createSharedRing({ size: 2, event: Point }).producer()
declare const order: Plain<typeof Order>
ring.producer().tryPublish(order)
ring.consumer().poll((event) => use<Plain<typeof Order>>(event.toJSON()))
ring.consumer().poll((event) => ring.producer().tryPublish(event))
createRing({
  size: 2,
  factory: () =>
    new (class {
      x = 0
      reset(): void {}
    })(),
})
  .producer()
  .tryPublish({ x: 1 })
// @ts-expect-error an unknown field
points.tryPublish({ x: 1, y: 2 })
// @ts-expect-error a missing field
points.publishSync({})
// @ts-expect-error an async fill
void points.publish(async (point) => void (point.x = 1))
// @ts-expect-error a fill that returns a promise
points.publishSync((point) => Promise.resolve((point.x = 1)))
// @ts-expect-error an async fill with no parameter
points.tryPublish(async () => {})
points.tryPublish((point) => (point.x = workerData))
export function publishes<T, R>(
  producer: Producer<T>,
  fill: Fill<T>,
  write: (event: T) => R,
  value: T,
): void {
  for (const given of [fill, write, value]) producer.tryPublish(given)
  producer.tryPublish((event) => write(event))
}
use<Parameters<typeof points.publish>[0]>((point) => (point.x = 1))
use<Ring<unknown>>(ring)
use<Ring<{ symbol: string }>>(ring)
export type Importable = [Visitor<unknown>, Outcome, Verdict]

// A ticket is refused only if it is known to be of another kind.
// @ts-expect-error a consumer's
attachRing(ring.consumer().transfer(), Order)
// @ts-expect-error a producer's
attachConsumer(ring.producer().transfer(), Order)
// @ts-expect-error a ring's ticket
attachProducer(ring.share(), Order)
// @ts-expect-error a ring's ticket
attachSequencer(ring.share())
// @ts-expect-error a ring's ticket
attachReceiver(ring.share())
attachRing(ring.share(), Order)
attachRing(workerData, Order)
export function attaches<Kind extends string>(
  plain: Ticket,
  either: Ticket<'ring' | 'bus'>,
  open: Ticket<Kind>,
): Ticket {
  attachRing(plain, Order)
  attachRing(either, Order)
  attachRing(open, Order)
  return ring.share()
}

// A pool's key is checked where the pool is wired, unless it is just a string.
const misspelt = pool([remote], { key: 'symbl' })
// @ts-expect-error written in place
graph.handleEventsWith(pool([remote], { key: 'symbl' }))
// @ts-expect-error made earlier
graph.handleEventsWith(misspelt)
// @ts-expect-error within mutating
graph.handleEventsWith(mutating(misspelt))
graph.handleEventsWith(
  pool([remote]),
  pool([remote], { key: 'symbol' }),
  pool([remote], { key: String(workerData) }),
)
disruptor<unknown>(ring).handleEventsWith(misspelt)
