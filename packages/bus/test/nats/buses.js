import { createBus } from '@ring/bus'
import { bridgeBus } from '@ring/bus/nats'
import { expect } from 'vitest'
import { until } from './server.js'

export const upperCase = {
  name: 'upper case',
  encode: (message) => new TextEncoder().encode(message.toUpperCase()),
  decode: (data) => new TextDecoder().decode(data).toLowerCase(),
}

/** Sends `[topic, message]` pairs to `app.*`. They are all on the bus before the bridge reads one. */
export async function send({ connection }, messages, options) {
  const bus = createBus({ size: 2048 })
  const link = bridgeBus(bus, { connection, subject: 'app', send: '*', ...options })
  for (const [topic, message] of messages) expect(bus.tryPublish(topic, message)).toBe(true)
  await link.close()
}

/** The first `count` pairs that come from `app.*`. */
export async function receive({ connection }, count, options) {
  const bus = createBus()
  const heard = []
  bus.on('*', ({ topic, message }) => heard.push([topic, message]))
  const link = bridgeBus(bus, { connection, subject: 'app', receive: '*', durable: 'reader', ...options })
  await until(() => expect(heard).toHaveLength(count))
  await link.close()
  return heard
}
