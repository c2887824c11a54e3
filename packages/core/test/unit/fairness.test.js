// Timeouts take a last look, and long work lets timers run. A scheduler's own clock stands in for slowness.
import { MultiProducerSequencer, Tokens, createRing, eventChannel, processEvents } from '@ring/core'
import { expect, test } from 'vitest'
import { arrayRing, readReady, stamp } from '../adapter/array-adapter.js'

/** `work` takes a millisecond on the scheduler's clock. `longest` is the most work done without a turn. */
function slowClock() {
  let [time, sinceTurn] = [0, 0]
  const clock = {
    longest: 0,
    work: () => void (time++, (clock.longest = Math.max(clock.longest, ++sinceTurn))),
    scheduler: {
      now: () => time,
      delay: () => () => {},
      defer: (callback) => void setImmediate(() => ((sinceTurn = 0), callback())),
    },
  }
  return clock
}

function fullRing(scheduler, size = 256, options = {}) {
  const ring = createRing({ size, factory: () => ({}), scheduler, ...options })
  const [consumer, producer] = [ring.consumer(), ring.producer()]
  while (producer.tryPublish(() => {}));
  return { ring, consumer, producer }
}

test.each([
  ['a handler', (consumer, work) => processEvents(consumer, work)],
  ['an async handler that never waits', (consumer, work) => processEvents(consumer, async () => work())],
  ['forEachAsync', (consumer, work) => consumer.tryWait(256).forEachAsync(async () => work())],
  [
    'a handler that skips',
    (consumer, work) => processEvents(consumer, () => JSON.parse(work()), { onError: 'skip' }),
  ],
])('a long batch of slow events in %s lets the event loop turn', async (_, read) => {
  const clock = slowClock()
  const { ring, consumer } = fullRing(clock.scheduler)
  ring.close()
  await read(consumer, clock.work)
  expect([consumer.sequence, clock.longest < 16]).toEqual([255, true])
})

test('so do the slow fills of many publishes that get room at once', async () => {
  const clock = slowClock()
  const { consumer, producer } = fullRing(clock.scheduler)
  const published = Array.from({ length: 256 }, () => producer.publish(clock.work))
  consumer.poll(() => {})
  expect([(await Promise.all(published)).at(-1), clock.longest < 16]).toEqual([511, true])
})

test.each(['publish', 'wait', 'next', 'waitFor', 'recv', 'abortedWait', 'abortedLoop'])(
  'so does a loop of %s that is refused',
  async (call) => {
    const clock = slowClock()
    const { scheduler } = clock
    const { producer, consumer } = fullRing(scheduler, 1, { maxPending: 0 })
    const sequencer = new MultiProducerSequencer(1, { scheduler })
    const barrier = sequencer.newBarrier()
    const { sender, receiver } = eventChannel(1, { scheduler })
    const idle = consumer.ring.consumer()
    barrier.alert()
    sender.close()
    const attempt = {
      publish: () => producer.publish(() => {}),
      wait: () => consumer.wait(2),
      next: () => sequencer.next(2),
      waitFor: () => barrier.waitFor(0),
      abortedWait() {
        const stop = new AbortController()
        const waiting = idle.wait(1, stop)
        stop.abort()
        return waiting
      },
      abortedLoop: () => processEvents(idle, () => {}, { signal: AbortSignal.abort() }),
      recv: () => receiver.recv(new Tokens()),
    }[call]
    for (let left = 100; left > 0; left--) await attempt().then(expect.unreachable, clock.work)
    expect(clock.longest).toBeLessThan(16)
  },
)

test('a waiting publish looks once more before it times out', async () => {
  let expire
  const scheduler = { now: () => 0, defer() {}, delay: (_, callback) => ((expire = callback), () => {}) }
  const { consumer, producer } = fullRing(scheduler, 1)
  const published = producer.publish(() => {}, { timeout: 5 })
  consumer.poll(() => {})
  expire()
  expect(await published).toBe(1)
})

test('a blocking wait looks once more if the thread stalls before it reads the clock', () => {
  const open = arrayRing({ size: 1 })
  let readings = 0
  const now = () => (readings++ === 1 ? (producer.publishSync(stamp), 100) : 0)
  const consumer = open({ scheduler: { now, defer() {} } }).ring.consumer()
  const producer = open().ring.producer()
  expect(consumer.waitSync(1, { timeout: 5 }).size).toBe(1)
  expect(readReady(consumer)).toEqual([0])
})

test("a bare sequencer's waiting claims go in order, and none overtakes them", async () => {
  const sequencer = new MultiProducerSequencer(4)
  const gate = sequencer.addGatingSequence()
  sequencer.publish(0, sequencer.tryNext(4))
  const claims = [sequencer.next(3), sequencer.next(1)]
  gate.set(0)
  expect(sequencer.tryNext()).toBe(undefined)
  expect(() => sequencer.nextSync()).toThrow(expect.objectContaining({ code: 'WOULD_DEADLOCK' }))
  gate.set(3)
  expect(await Promise.all(claims)).toEqual([6, 7])
})

test("a stack trace shows core's own names", () => {
  const { producer } = fullRing(undefined, 1)
  expect(() => producer.publishSync(() => {})).toThrow(
    expect.objectContaining({ stack: expect.stringContaining('ProducerHandle.publishBlocking') }),
  )
})

test('a busy producer and consumer on a local ring come to work in whole batches, and then park', async () => {
  let turns = 0
  const scheduler = { now: () => 0, defer: (callback) => void setImmediate(() => callback(turns++)) }
  const ring = createRing({ size: 1024, factory: () => ({}), scheduler })
  let batches = 0
  const ending = processEvents(ring.consumer(), { onBatch: () => batches++ })
  const producer = ring.producer()
  for (let left = 50 * ring.size; left > 0; left--) await producer.publish(() => {})
  const idleFor = async (count) => {
    while (count-- > 0) await new Promise(setImmediate)
    return turns
  }
  expect([await idleFor(5), batches < 250]).toEqual([await idleFor(5), true])
  ring.close()
  await ending
})
