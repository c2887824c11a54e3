// Producers contend for payload room, which a consumer frees. Each payload takes a whole `maxPayload`.
import assert from 'node:assert/strict'
import { blocking } from '@ring/core'
import {
  attachConsumer,
  attachProducer,
  attachRing,
  bytes,
  createSharedRing,
  struct,
  watch,
} from '@ring/threads'

const settings = JSON.parse(new URL(import.meta.url).searchParams.get('settings'))
/** `room` is `payloadBytes`, `filled` is how many events the ring starts with, and `plans` has each producer's steps. */
const { room, filled = 0, plans, producers = 'multi', batch = 1, reads = true, killed = false } = settings

const MAX_PAYLOAD = 2
const Event = struct({ body: bytes() })
const options = { waitStrategy: blocking(), codegen: false }
const write = (event, value) => void (event.body = Uint8Array.of(value, value))

/** Each gives the values that it published. */
const steps = {
  publish(producer, value) {
    producer.publishSync((event) => write(event, value))
    return [value]
  },
  try: (producer, value) => (producer.tryPublish((event) => write(event, value)) ? [value] : []),
  /** Writes and then gives up its claim. */
  void(producer) {
    const claim = producer.waitSync(1)
    write(claim.at(0), 0)
    claim.commit(0)
    return []
  },
  /** Reserves room and takes none. */
  empty(producer) {
    producer.publishSync(() => {})
    return ['empty']
  },
  /** Its second event needs more room than was reserved, and may not get it. */
  batch(producer, value) {
    const written = []
    const outcome = producer.waitSync(2).tryCommitEach((event) => {
      write(event, value + 5 * written.length)
      written.push(value + 5 * written.length)
    })
    assert.ok(outcome.ok || (outcome.error.code === 'LIMIT' && written.length === 1))
    return written
  },
}

function readInto(values, events) {
  events.forEach(({ body }) => {
    assert.equal(body[0], body[1])
    values.push(body[0] ?? 'empty')
  })
}

function produce(index) {
  return (state) => {
    const producer = attachProducer(state.producers[index], Event, options)
    const published = plans[index].flatMap((step, count) => steps[step](producer, 10 * (index + 1) + count))
    if (reads && Atomics.add(state.finished, 0, 1) === plans.length - 1) producer.ring.close()
    producer.close()
    return published
  }
}

function consume(state) {
  const consumer = attachConsumer(state.consumer, Event, options)
  const values = []
  try {
    for (;;) readInto(values, consumer.waitRangeSync(batch, batch))
  } catch (error) {
    assert.equal(error.code, 'CLOSED', error)
  }
  return values
}

export default {
  setup() {
    const ring = createSharedRing({
      size: 4,
      producers,
      event: Event,
      payloadBytes: room,
      maxPayload: MAX_PAYLOAD,
      maxConsumers: 1,
      maxProducers: 2,
      codegen: false,
    })
    const consumer = ring.consumer().transfer()
    const handles = plans.map(() => ring.producer())
    for (let value = 1; value <= filled; value++) steps.publish(handles[0], value)
    const finished = new Int32Array(new SharedArrayBuffer(4))
    return { consumer, producers: handles.map((handle) => handle.transfer()), finished, ring: ring.share() }
  },
  threads: {
    ...Object.fromEntries(plans.map((_, index) => [`producer${index}`, produce(index)])),
    ...(reads && { consumer: consume }),
  },
  ...(killed && {
    kill: ['producer0'],
    onKilled: (state) => void watch({ threadId: -1, terminate() {} }, state.producers[0]),
  }),
  check(state, results) {
    const ring = attachRing(state.ring, Event, options)
    let seen = results.consumer
    if (!reads) {
      const consumer = attachConsumer(state.consumer, Event, options)
      readInto((seen = []), consumer.tryWaitRange(0))
      if (killed) {
        // All the room has come back.
        const producer = ring.producer()
        for (let left = room; left >= MAX_PAYLOAD; left -= MAX_PAYLOAD)
          assert.deepEqual(steps.try(producer, 1), [1])
      } else assert.equal(seen.length, Math.floor(room / MAX_PAYLOAD), 'the last room went to one producer')
    }
    assert.deepEqual(seen.slice(0, filled), [1, 2, 3].slice(0, filled))
    const published = plans.map((_, index) => results[`producer${index}`])
    for (const values of published.filter(Boolean)) {
      assert.deepEqual(
        seen.filter((value) => values.includes(value)),
        values,
      )
    }
    if (published.every(Boolean)) assert.equal(seen.length, filled + published.flat().length)
  },
}
