import assert from 'node:assert/strict'
import { createBus, type Bus } from '@ring/bus'
import { createSharedBus } from '@ring/bus/threads'
import { blocking } from '@ring/core'
import { times, turn, type Workload } from './workload.js'

type AnyBus = Bus<Record<string, unknown>>

const OPTIONS = { maxSubscribers: 4096, waitStrategy: blocking() }

const local = (): AnyBus => createBus({ size: 4096, ...OPTIONS })
const shared = (): AnyBus => createSharedBus({ bytes: 4096 * 32, maxTopics: 4096, ...OPTIONS })

function onEitherBus(form: string, make: () => AnyBus): Workload[] {
  return [
    {
      name: `${form} bus, subscribers: subscribe and close, half of them to "*"`,
      count: 100,
      async run(count, timed) {
        const bus = make()
        await timed(() => {
          const all = times(count, (index) =>
            index < count / 2 ? bus.subscribe(`t${index}`) : bus.subscribe('*'),
          )
          bus.tryPublish('t0', 1)
          assert.equal(all.filter((one) => one.tryRecv() !== undefined).length, 1 + Math.floor(count / 2))
          for (const subscriber of all) subscriber.close()
        })
        return count
      },
    },
    {
      name: `${form} bus, subscribers of one topic: a delivery`,
      count: 400,
      async run(count, timed) {
        const bus = make()
        const subscribers = times(count, () => bus.subscribe('t'))
        await timed(() => {
          for (let message = 0; message < 50; message++) {
            bus.tryPublish('t', message)
            for (const subscriber of subscribers) assert.equal(subscriber.tryRecv(), message)
          }
        })
        return count * 50
      },
    },
    {
      name: `${form} bus, waiting subscribers of other topics: an awaited message`,
      count: 100,
      async run(count, timed) {
        const bus = make()
        const idle = times(count, (index) =>
          assert.rejects(bus.subscribe(`t${index}`).recv(), { code: 'CLOSED' }),
        )
        const subscriber = bus.subscribe('busy')
        await turn()
        await timed(async () => {
          for (let message = 0; message < 2000; message++) {
            const received = subscriber.recv()
            await turn()
            bus.tryPublish('busy', message)
            assert.equal(await received, message)
          }
        })
        bus.close()
        await Promise.all(idle)
        return 2000
      },
    },
    {
      name: `${form} bus, idle subscribers of other topics: a message, flat out`,
      count: 100,
      async run(count, timed) {
        const bus = make()
        times(count, (index) => bus.subscribe(`t${index}`))
        const subscriber = bus.subscribe('busy')
        await timed(() => {
          for (let message = 0; message < 30_000; message++) {
            bus.tryPublish('busy', message)
            assert.equal(subscriber.tryRecv(), message)
          }
        })
        return 30_000
      },
    },
    {
      name: `${form} bus, topics with a subscriber each: a message to each in turn`,
      count: 400,
      async run(count, timed) {
        const bus = make()
        const topics = times(count, (index) => `t${index}`)
        const subscribers = topics.map((topic) => bus.subscribe(topic))
        await timed(() => {
          for (let message = 0; message < 10_000; message++) {
            bus.tryPublish(topics[message % count]!, message)
            assert.equal(subscribers[message % count]!.tryRecv(), message)
          }
        })
        return 10_000
      },
    },
    {
      name: `${form} bus, listeners of one topic: add, call and remove`,
      count: 1000,
      async run(count, timed) {
        const bus = make()
        let calls = 0
        await timed(async () => {
          const removers = times(count, () => bus.on('t', () => calls++))
          bus.tryPublish('t', 1)
          await bus.flush()
          for (const remove of removers) remove()
        })
        assert.equal(calls, count)
        return count
      },
    },
    {
      name: `${form} bus, topics with a listener each: add, call and remove`,
      count: 400,
      async run(count, timed) {
        const bus = make()
        let calls = 0
        await timed(async () => {
          const removers = times(count, (index) => bus.on(`t${index}`, () => calls++))
          for (let index = 0; index < count; index++) await bus.publish(`t${index}`, 1)
          await bus.flush()
          for (const remove of removers) remove()
        })
        assert.equal(calls, count)
        return count
      },
    },
    {
      name: `${form} bus, pending calls: a recv that waits`,
      count: 3000,
      async run(count, timed) {
        const bus = make()
        const subscriber = bus.subscribe('t')
        const messages = times(count, (index) => index)
        await timed(async () => {
          const received = Promise.all(messages.map(() => subscriber.recv()))
          for (const message of messages) await bus.publish('t', message)
          assert.deepEqual(await received, messages)
        })
        return count
      },
    },
  ]
}

export const busWorkloads: Workload[] = [...onEitherBus('local', local), ...onEitherBus('shared', shared)]
