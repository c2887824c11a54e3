import { fromNats, toNats } from '@ring/bus/nats'
import { createRing } from '@ring/core'
import { disruptor } from '@ring/dsl'

export const numbered = (size = 64, options) => createRing({ size, factory: () => ({ n: 0 }), ...options })

/** A running graph whose one stage publishes to `events`. */
export async function sending(connection, options = {}, ring = numbered()) {
  const graph = disruptor(ring)
  const aside = []
  const onSetAside = (report) => aside.push({ ...report, message: { ...report.message } })
  graph.handleEventsWith(toNats({ connection, subject: 'events', onSetAside, ...options }))
  await graph.start()
  const producer = ring.producer()
  async function publish(values) {
    for (const n of values) await producer.publish((event) => void (event.n = n))
  }
  /** Publishes, and waits until the events are committed. */
  const send = (values) => publish(values).then(() => graph.flush())
  return { graph, ring, producer, publish, send, aside }
}

/** A running graph that is fed from `events`, and keeps each `n` unless it is given another handler. */
export async function receiving(connection, { handler, ...options } = {}, ring = numbered()) {
  const graph = disruptor(ring)
  const seen = []
  const aside = []
  const after = graph.handleEventsWith(() => {}).andThen(handler ?? (({ n }) => void seen.push(n)))
  await graph.start()
  const onSetAside = (report) => aside.push(report)
  const link = fromNats(ring, {
    connection,
    subject: 'events',
    durable: 'reader',
    after,
    onSetAside,
    ...options,
  })
  return { graph, ring, link, seen, aside }
}

/** A ring that is fed from `events`, with one consumer that the test drives by hand. */
export function receivingByHand(connection, ring = numbered()) {
  const last = ring.consumer()
  const link = fromNats(ring, { connection, subject: 'events', durable: 'reader', after: [last] })
  return { last, link }
}
