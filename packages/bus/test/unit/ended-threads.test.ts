import { once } from 'node:events'
import { setFlagsFromString } from 'node:v8'
import { Worker } from 'node:worker_threads'
import { createSharedBus } from '@ring/bus/threads'
import { watch } from '@ring/threads'
import { describe, expect, test } from 'vitest'
import { drain } from './forms.js'

/** Runs `role(bus, say)` on a worker, which is terminated when it says `'ready'`. Resolves when it has ended. */
function run(bus, role, watched = false) {
  const ticket = bus.share()
  const worker = new Worker(new URL('../workers/role.js', import.meta.url), {
    workerData: { ticket, source: `${role}` },
  })
  if (watched) watch(worker, ticket)
  worker.on('message', (message) => message === 'ready' && worker.terminate())
  return once(worker, 'exit')
}

describe('a thread that ends', { timeout: 60_000 }, () => {
  test.each([
    ['returns', (bus) => void bus.subscribe('a'), false],
    ['exits', (bus) => (bus.on('a', () => {}), process.exit()), false],
    [
      'closes its subscriber after Ring has done so',
      (bus) => {
        const subscriber = bus.subscribe('a')
        process.on('exit', async () => {
          for (let left = 5000; left > 0; left--) await undefined
          subscriber.close()
        })
      },
      false,
    ],
    ['is terminated', (bus, say) => (bus.on('a', () => {}), say('ready')), true],
  ])('holds no publisher and no entry once it %s', async (_, role, watched) => {
    const bus = createSharedBus({ bytes: 64, maxSubscribers: 1 })
    await run(bus, role, watched)
    const subscriber = bus.subscribe('b')
    for (const topic of ['a', 'a', 'a', 'b']) expect(bus.tryPublish(topic, topic)).toBe(true)
    expect(drain(subscriber)).toEqual(['b'])
    await bus.flush()
  })

  test('does not keep a closed bus alive for a subscriber that it has dropped', async () => {
    setFlagsFromString('--expose-gc')
    const worker = new Worker(new URL('../workers/dropped-buses.js', import.meta.url))
    expect(await once(worker, 'exit')).toEqual([0])
  })

  test('leaves no gap and no torn message when it is terminated as it publishes', async () => {
    const bus = createSharedBus({ bytes: 1 << 14, whenFull: 'overwrite' })
    const subscriber = bus.subscribe('a')
    for (let round = 0; round < 4; round++) {
      const publishForEver = (bus, say) => {
        for (let count = 0; ; count++) {
          bus.publishSync('a', 'x'.repeat(3000))
          if (count === 10) say('ready')
        }
      }
      await run(bus, publishForEver, true)
      bus.publishSync('a', 'last', { timeout: 20_000 })
      expect(new Set(drain(subscriber))).toEqual(new Set(['x'.repeat(3000), 'last']))
    }
  })
})
