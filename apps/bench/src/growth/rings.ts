import assert from 'node:assert/strict'
import { MultiProducerSequencer, createRing, processEvents, type Ring } from '@ring/core'
import { createSharedRing, f64, struct } from '@ring/threads'
import { nothing, times, turn, type Workload } from './workload.js'

const Event = struct({ value: f64 })
const LIMITS = { producers: 'multi', maxConsumers: 4096, maxProducers: 16384 } as const

type Numbers = Ring<{ value: number }>

const local = (size: number): Numbers => createRing({ size, factory: () => ({ value: 0 }), ...LIMITS })
const shared = (size: number): Numbers => createSharedRing({ size, event: Event, ...LIMITS })

/** The least size of a ring that holds `count` events. */
const sizeFor = (count: number): number => 2 ** Math.ceil(Math.log2(count))

function onEitherRing(form: string, make: (size: number) => Numbers): Workload[] {
  return [
    {
      name: `${form} ring, backlog: remainingCapacity and a publish`,
      count: 2000,
      async run(count, timed) {
        const ring = make(sizeFor(count))
        const producer = ring.producer()
        ring.consumer()
        await timed(() => {
          for (let sent = 0; sent < count; sent++) {
            assert.equal(ring.remainingCapacity, ring.size - sent)
            producer.tryPublish(nothing)
          }
        })
        return count
      },
    },
    {
      name: `${form} ring, backlog: a publish that times out`,
      count: 2000,
      async run(count, timed) {
        const ring = make(sizeFor(count))
        const producer = ring.producer()
        ring.consumer()
        while (producer.tryPublish(nothing));
        const timesOut = (): Promise<void> =>
          assert.rejects(producer.publish(nothing, { timeout: 1 }), { code: 'TIMEOUT' })
        await timed(() => Promise.all(times(1000, timesOut)))
        return 1000
      },
    },
    {
      name: `${form} ring, producers: open, publish and close`,
      count: 1000,
      async run(count, timed) {
        const ring = make(1024)
        await timed(() => {
          const producers = times(count, () => ring.producer())
          for (const producer of producers) producer.tryPublish(nothing)
          for (const producer of producers) producer.close()
        })
        assert.equal(ring.cursor, count - 1)
        return count
      },
    },
    {
      name: `${form} ring, consumers: open, read and close`,
      count: 400,
      async run(count, timed) {
        const ring = make(16)
        await timed(() => {
          const consumers = times(count, () => ring.consumer())
          ring.producer().tryPublish(nothing)
          for (const consumer of consumers) assert.equal(consumer.poll(nothing), 'processing')
          for (const consumer of consumers) consumer.close()
        })
        return count
      },
    },
    {
      name: `${form} ring, voids: give up a claim and read past it`,
      count: 5000,
      async run(count, timed) {
        const ring = make(sizeFor(count + 1))
        const [producer, consumer] = [ring.producer(), ring.consumer()]
        const seen: number[] = []
        await timed(() => {
          for (let index = 0; index < count; index++) producer.tryWait(1)!.commit(0)
          producer.tryPublish(nothing)
          consumer.poll((_, sequence) => void seen.push(sequence))
        })
        assert.deepEqual(seen, [count])
        return count
      },
    },
  ]
}

const skips: Workload = {
  name: 'handler, skips in one batch: skip an event',
  count: 2000,
  async run(count, timed) {
    const ring = local(sizeFor(count))
    const consumer = ring.consumer()
    ring.producer().tryWait(count)!.commit()
    ring.close()
    const error = new Error('A bad event')
    let skipped = 0
    const handler = (): never => {
      throw error
    }
    await timed(() => processEvents(consumer, handler, { onError: () => (skipped++, 'skip') }))
    assert.equal(skipped, count)
    return count
  },
}

const pendingPublishes: Workload = {
  name: 'producer, pending calls: a publish that waits',
  count: 5000,
  async run(count, timed) {
    const ring = local(16)
    const producer = ring.producer()
    let handled = 0
    const reading = processEvents(ring.consumer(), () => void handled++)
    const { signal } = new AbortController()
    await timed(() => Promise.all(times(count, () => producer.publish(nothing, { signal }))))
    ring.close()
    await reading
    assert.equal(handled, count)
    return count
  },
}

const pendingFlushes: Workload = {
  name: 'ring, pending calls: a flush that waits for its own event',
  count: 200,
  async run(count, timed) {
    const ring = local(sizeFor(count))
    const [producer, consumer] = [ring.producer(), ring.consumer()]
    await timed(async () => {
      for (const flushed of times(count, () => (producer.tryPublish(nothing), ring.flush()))) {
        await turn()
        consumer.tryWait(1)!.commit()
        await flushed
      }
    })
    return count
  },
}

const pendingBarrierWaits: Workload = {
  name: 'barrier, pending calls: a wait for its own sequence',
  count: 200,
  async run(count, timed) {
    const sequencer = new MultiProducerSequencer(1024)
    const barrier = sequencer.newBarrier()
    await timed(async () => {
      for (const [sequence, reached] of times(count, (index) => barrier.waitFor(index)).entries()) {
        await turn()
        sequencer.publish(sequencer.tryNext()!)
        assert.equal(await reached, sequence)
      }
    })
    return count
  },
}

export const ringWorkloads: Workload[] = [
  ...onEitherRing('local', local),
  ...onEitherRing('shared', shared),
  skips,
  pendingPublishes,
  pendingFlushes,
  pendingBarrierWaits,
]
