// Run with --expose-gc. Repeats each way of joining and leaving a bus, and prints the bytes that a round leaves behind.
import { createBus } from '@ring/bus'
import { attachBus, createSharedBus } from '@ring/bus/threads'

const ROUNDS = 3000
const turn = () => new Promise((resolve) => setImmediate(resolve))

async function bytesInUse() {
  // Weak references and finalizers let go only in a later turn.
  for (let pass = 0; pass < 3; pass++) {
    await turn()
    globalThis.gc()
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** The least growth of three runs, since a leak shows in each, and the engine's warming up does not. */
async function leftByRound(round) {
  const readings = []
  for (let id = 0; readings.push(await bytesInUse()) < 4;) {
    for (const end = id + ROUNDS; id < end; id++) await round(id)
  }
  return Math.min(...readings.slice(1).map((bytes, index) => bytes - readings[index])) / ROUNDS
}

async function subscribeAndClose(bus, topic) {
  const subscriber = bus.subscribe([topic, 'b'])
  const received = subscriber.recv()
  await bus.publish(topic, { topic })
  await received
  const abandoned = subscriber.recv().catch(() => {})
  subscriber.close()
  await abandoned
}

async function onAndOff(bus, topic) {
  let off
  const heard = new Promise((resolve) => (off = bus.on(topic, resolve)))
  await bus.publish(topic, { topic })
  await heard
  off()
}

/** A local bus may have any number of topics, and a shared bus may not. */
const FORMS = {
  local: { make: () => createBus({ size: 8 }), topicOf: (id) => `topic ${id}` },
  shared: {
    make: () => createSharedBus({ bytes: 1024, maxSubscribers: 4 }),
    topicOf: (id) => `topic ${id % 9}`,
  },
}
const { make, topicOf } = FORMS[process.argv[2]]
const [bus, listened] = [make(), make()]
listened.on('quiet', () => {})

const rounds = {
  'subscribe and close': (id) => subscribeAndClose(bus, topicOf(id)),
  'on and off': (id) => onAndOff(bus, topicOf(id)),
  'on and off, beside a listener that stays': (id) => onAndOff(listened, topicOf(id)),
  async 'make and close'() {
    const another = make()
    another.on('a', () => {})
    await another.publish('a', {})
    another.close()
  },
  ...(bus.share && {
    async attach(id) {
      const attached = attachBus(bus.share())
      await subscribeAndClose(attached, topicOf(id))
      await onAndOff(attached, topicOf(id))
    },
    'new shapes': (id) => bus.publish('a', { [`key ${id}`]: id }),
  }),
}
const left = {}
for (const [name, round] of Object.entries(rounds)) left[name] = await leftByRound(round)
console.log(JSON.stringify(left))
for (const each of [bus, listened]) each.close()
