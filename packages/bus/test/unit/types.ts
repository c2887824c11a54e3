// Compiled by types.test.ts. Each line that ends in "refused" must fail to compile, and no other may.
import { createBus, type Bus, type Envelope, type Subscriber } from '@ring/bus'
import { attachBus, createSharedBus } from '@ring/bus/threads'
import type { Ticket } from '@ring/threads'

interface Topics {
  trade: { price: number }
  alert: string
  maybe?: boolean
  '*': number
}

declare const ringTicket: Ticket<'ring'>
attachBus<Topics>(ringTicket) // refused

export async function use(bus: Bus<Topics>, either: 'trade' | 'alert'): Promise<unknown[]> {
  await bus.publish('trade', { price: 1 })
  bus.publishSync('maybe', true)
  bus.tryPublish('alert', 'text')
  await bus.publish('trades', { price: 1 }) // refused
  await bus.publish('trade', 'text') // refused
  await bus.publish('trade', { price: 1, extra: 2 }) // refused
  bus.publishSync('alert', { price: 1 }) // refused
  bus.tryPublish('maybe', undefined) // refused
  bus.tryPublish('*', 1) // refused
  bus.tryPublish(either, 'text') // refused
  bus.subscribe('trades') // refused
  bus.subscribe(['trade', '*']) // refused
  bus.on('alert', (text) => text.length)
  bus.on('alert', (price: number) => price) // refused
  bus.on('*', (envelope) => envelope.topic === 'trade' && envelope.message.price)
  bus.on(['trade', 'alert'], ({ topic }) => topic === 'maybe') // refused

  await using publisher = bus.publisher('alert', { buffer: 8 })
  await publisher.feed('text')
  publisher.trySend(1) // refused
  using alerts = bus.subscribe('alert')
  await alerts.toReadableStream().pipeTo(publisher.toWritableStream())
  await alerts.toReadableStream().pipeTo(bus.publisher('trade').toWritableStream()) // refused
  const text: string = await alerts.recv()
  const unsure: string = alerts.tryRecv() // refused
  const flag: boolean = bus.subscribe('maybe').recvSync()
  const all: Subscriber<Envelope<Topics>> = bus.subscribe('*')
  for await (const { topic, message } of bus.subscribe(['trade', 'alert'])) {
    if (topic === 'trade') return [message.price]
    return [message.price] // refused
  }
  return [text, unsure, flag, all]
}

const shared = createSharedBus<Topics>({ bytes: 1024 })
await use(createBus<Topics>({ size: 2 }), 'trade')
await use(attachBus<Topics>(shared.share()), 'trade')
shared.tryPublish('alert', 1) // refused
createBus().tryPublish('anything', { at: 'all' })
createBus().on('*', ({ topic }) => topic.length)
createBus<Record<`user:${string}`, number>>().tryPublish('user:1', 1)
createBus<Record<`user:${string}`, number>>().tryPublish('group:1', 1) // refused
createBus<{ mode: 'on' | 'off' }>().tryPublish('mode', 'off')
createBus({ whenFull: 'drop' }) // refused
