import { once } from 'node:events'
import { setFlagsFromString } from 'node:v8'
import { Worker } from 'node:worker_threads'
import { Tokens } from '@ring/core'
import { attachConsumer, attachReceiver, sharedEventChannel, watch } from '@ring/threads'
import { describe, expect, it } from 'vitest'
import { Pair, sharedKinds } from '../contract/kinds.js'
import {
  isPending,
  publishMany,
  put,
  readReady,
  readToEnd,
  rejected,
  throwCode,
  thrown,
} from '../contract/probes.js'

const [single, multi] = sharedKinds
const BY_ITSELF = ['returns', 'exits', 'throws', 'rejects', 'rethrows', 'throws in an exit listener']
const BY_FORCE = ['is terminated', 'runs out of heap']

// Workers that start from here on have `gc`.
setFlagsFromString('--expose-gc')

/** Starts a worker of leavers.js. One that ends by itself must need no `watch`. */
function start(takes, ending, ticket, watched = BY_FORCE.includes(ending)) {
  const worker = new Worker(new URL('../actors/leavers.js', import.meta.url), {
    workerData: { takes, ending, ticket },
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 24 },
  })
  const errors = []
  const ended = new Promise((resolve) => worker.on('exit', resolve)).then(() => {
    for (const { message } of errors) expect(message).toMatch(/crashed|memory/)
  })
  worker.on('error', (error) => errors.push(error)).on('message', () => worker.terminate())
  if (watched) watch(worker, ticket)
  return Object.assign(ended, { worker })
}

describe('a producer that is left behind', () => {
  it.each([...BY_ITSELF, ...BY_FORCE])(
    'has its claim voided and its entry freed when its thread %s',
    async (ending) => {
      const ring = multi.ring(8, { maxProducers: 2 })
      const [consumer, producer] = [ring.consumer(), ring.producer()]
      await start('claim', ending, ring.share())
      producer.publishSync(put(2))
      ring.producer().publishSync(put(3))
      ring.close()
      expect(await readToEnd(consumer)).toEqual([1, 2, 3])
    },
  )

  it.each(['returns', 'is terminated'])(
    'can be replaced on a single-producer ring when its thread %s',
    async (ending) => {
      const ring = single.ring(8)
      const consumer = ring.consumer()
      await start('claim', ending, ring.producer().transfer())
      ring.producer().publishSync(put(2))
      expect(readReady(consumer)).toEqual([1, 2])
    },
  )

  it('publishes nothing if it exits in its fill, and wakes a consumer that is blocked behind it', async () => {
    const ring = multi.ring(8)
    const consumer = ring.consumer()
    const ended = start('exitInFill', 'returns', ring.producer().transfer())
    expect(consumer.waitSync(1, { timeout: 20_000 }).at(0)).toBeUndefined()
    await ended
  })

  it.each(['returns', 'exits', 'throws'])(
    "can still be used by an 'exit' listener when its thread %s",
    async (ending) => {
      const ring = multi.ring(8)
      const consumer = ring.consumer()
      await start('lastWords', ending, ring.producer().transfer())
      expect(readReady(consumer)).toEqual([7])
    },
  )

  it.each([
    ["can be used by an async 'exit' listener", 'asyncLastWords'],
    ['is closed to code that runs later still, and spares the one that has taken its place', 'tooLate'],
  ])('%s', async (_, takes) => {
    for (const ring of [single.ring(8), multi.ring(8, { maxProducers: 1 })]) {
      const consumer = ring.consumer()
      await start(takes, 'returns', ring.producer().transfer())
      expect(readReady(consumer)).toEqual([7])
    }
  })

  it("does not keep its ring's memory for as long as its thread lives", async () => {
    const ended = start('manyRings', 'returns')
    const [code] = await once(ended.worker, 'exit')
    expect(code).toBe(0)
  })

  it('is released by watch where process is frozen', async () => {
    const ring = multi.ring(8)
    const consumer = ring.consumer()
    await start('frozen', 'is terminated', ring.share())
    expect([readReady(consumer), consumer.sequence]).toEqual([[1], 2])
  })

  it("leaves alone a living thread's claim, even one made through the same ticket", async () => {
    const ring = multi.ring(16)
    const [consumer, ticket, claim] = [ring.consumer(), ring.share(), ring.producer().waitSync(1)]
    await Promise.all([start('claim', 'is terminated', ticket), start('claim', 'is terminated', ticket)])
    expect(readReady(consumer)).toEqual([])
    claim.forEach(put(5))
    expect(readReady(consumer)).toEqual([5, 1, 1])
    expect(consumer.sequence).toBe(6)
  })
})

describe.each(sharedKinds)('a consumer that is left open on a $name ring', (kind) => {
  const named = { code: 'FAILED', message: expect.stringContaining('"audit" was left open at sequence 1 by') }

  /** A ring of 4 whose consumer read two events on a thread that has ended. */
  async function abandoned({ ending = 'returns', follow = false } = {}) {
    const ring = kind.ring(4)
    const [audit, producer] = [ring.consumer({ name: 'audit' }), ring.producer()]
    const follower = follow && ring.consumer({ after: [audit] })
    publishMany(producer, 2)
    await start('consumer', ending, audit.transfer())
    return { ring, producer, follower }
  }

  it.each(['exits', 'is terminated'])(
    'fails the ring only once it is full, when its thread %s',
    async (ending) => {
      const { ring, producer } = await abandoned({ ending })
      publishMany(producer, 4)
      expect(ring.closed).toBe(false)
      expect(await rejected(producer.publish(put(1)))).toMatchObject(named)
    },
  )

  it('wakes a producer that is already blocked', async () => {
    const ring = kind.ring(2)
    const [audit, producer] = [ring.consumer({ name: 'audit' }), ring.producer()]
    publishMany(producer, 2)
    const ended = start('consumer', 'throws', audit.transfer())
    const publishForEver = () => {
      for (;;) producer.publishSync(put(1), { timeout: 20_000 })
    }
    expect(thrown(publishForEver).message).toMatch(/"audit" was left open/)
    await ended
  })

  it('fails a flush that would wait for it', async () => {
    const { ring, producer } = await abandoned()
    await ring.flush()
    publishMany(producer, 1)
    expect(thrown(() => ring.flushSync())).toMatchObject(named)
  })

  it('lets a follower drain and end, if it passed on all there was', async () => {
    const { ring, follower } = await abandoned({ follow: true })
    const reading = readToEnd(follower)
    expect(await isPending(reading)).toBe(true)
    ring.close()
    expect(await reading).toEqual([0, 1])
  })

  it('fails a waiting follower at the next event', async () => {
    const { producer, follower } = await abandoned({ follow: true })
    const reading = rejected(readToEnd(follower))
    expect(await isPending(reading)).toBe(true)
    publishMany(producer, 1)
    expect(await reading).toMatchObject(named)
  })

  it.each([
    ['it was collected before its thread ended', 'droppedConsumer', false],
    ['its watched worker never attached', 'nothing', true],
  ])('is found even if %s', async (_, takes, watched) => {
    const ring = kind.ring(1)
    await start(takes, 'returns', ring.consumer({ name: 'audit' }).transfer(), watched)
    const producer = ring.producer()
    publishMany(producer, 1)
    expect(thrown(() => producer.tryPublish(put(1))).message).toMatch(/"audit" was left open/)
  })

  it('can still be attached, if the watched worker never did', async () => {
    const ring = kind.ring(1)
    const [ticket, producer] = [ring.consumer().transfer(), ring.producer()]
    await start('nothing', 'throws', ticket, true)
    const consumer = attachConsumer(ticket, Pair)
    publishMany(producer, 1)
    expect(producer.tryPublish(put(1))).toBe(false)
    expect(readReady(consumer)).toEqual([0])
  })
})

describe('a bare sequencer', () => {
  it.each([
    ['bareClaim', 'returns'],
    ['bareClaim', 'is terminated'],
    ['barePartOfClaim', 'returns'],
  ])('with many producers fails by name after %s, when the thread %s', async (takes, ending) => {
    const sequencer = multi.sequencer(4)
    const waiting = rejected(sequencer.newBarrier().waitFor(1))
    await start(takes, ending, sequencer.share())
    expect((await waiting).message).toMatch(/ended.* the claim at sequence [01]/)
    expect(throwCode(() => sequencer.tryNext())).toBe('FAILED')
  })

  it.each([
    [single, 'bareClaim', 0],
    [multi, 'barePublish', 1],
  ])('goes on with a new producer if no claim is in the way', async (kind, takes, next) => {
    const sequencer = kind.sequencer(4, { maxProducers: 1 })
    await start(takes, 'returns', sequencer.share())
    expect(sequencer.nextSync()).toBe(next)
  })

  it("goes on if another thread has published the ended one's claims, and has one of its own open", async () => {
    const sequencer = multi.sequencer(4)
    const ended = start('bareHandOver', 'is terminated', sequencer.share())
    ended.worker.prependListener('message', () => sequencer.publish(0, sequencer.nextSync() - 1))
    await ended
    sequencer.publish(2)
    expect(sequencer.newBarrier().tryWaitFor(2)).toBe(2)
  })

  it('fails once a producer would wait for a gate that was left behind', async () => {
    const sequencer = single.sequencer(2)
    await start('gatingSequence', 'returns', sequencer.share())
    sequencer.publish(0, sequencer.nextSync(2))
    expect(throwCode(() => sequencer.nextSync())).toBe('FAILED')
  })
})

it.each(['returns', 'is terminated'])(
  "a receiver's ticket is good again when its thread %s",
  async (ending) => {
    const { sender, receiver } = sharedEventChannel(4)
    const [ticket, tokens] = [receiver.transfer(), new Tokens()]
    for (const token of [3, 2, 0]) sender.notify(token)
    await start('receiver', ending, ticket)
    const next = attachReceiver(ticket)
    sender.notify(1)
    next.tryRecv(tokens)
    expect([...tokens].sort()).toEqual([0, 1, 2])
  },
)

describe('watch', () => {
  it("has let go before the application's own 'exit' listeners run", async () => {
    const ring = single.ring(4)
    const ticket = ring.producer().transfer()
    const { worker } = start('claim', 'is terminated', ticket, false)
    const replaced = new Promise((resolve) => worker.on('exit', () => resolve(ring.producer())))
    watch(worker, ticket)
    expect((await replaced).publishSync(put(2))).toBe(1)
  })

  it('acts at once on a worker that has already ended', async () => {
    const ring = multi.ring(8)
    const [consumer, ticket] = [ring.consumer(), ring.share()]
    const ended = start('claim', 'is terminated', ticket, false)
    await ended
    watch(ended.worker, ticket)
    expect([readReady(consumer), consumer.sequence]).toEqual([[1], 2])
  })

  it('refuses to guess about an ended worker whose ticket another has used', async () => {
    const ticket = multi.ring(8).share()
    const both = [start('claim', 'returns', ticket), start('claim', 'returns', ticket)]
    await Promise.all(both)
    expect(throwCode(() => watch(both[0].worker, ticket))).toBe('MISUSE')
  })

  it('refuses to take a living worker for one that has ended', async () => {
    const ticket = multi.ring(8).share()
    const [dead, living] = [start('nothing', 'returns', ticket), start('claim', 'is terminated', ticket)]
    living.worker.removeAllListeners('message')
    await Promise.all([dead, once(living.worker, 'message')])
    expect(throwCode(() => watch(dead.worker, ticket))).toBe('MISUSE')
    await living.worker.terminate()
  })

  it('adds one listener to a worker, however often it is called', async () => {
    const ended = start('nothing', 'is terminated', single.ring(1).share())
    const before = ended.worker.listenerCount('exit')
    for (let left = 20; left > 0; left--) watch(ended.worker, single.ring(1).share())
    expect(ended.worker.listenerCount('exit')).toBe(before)
    await ended
  })

  it('refuses bad arguments, and a worker whose host does not tell of its end', () => {
    const ring = single.ring(1)
    const worker = { threadId: 1, terminate() {} }
    for (const call of [() => watch(null, ring.share()), () => watch(worker), () => watch(worker, ring)]) {
      expect(throwCode(call)).toBe('TypeError')
    }
    expect(throwCode(() => watch({ terminate() {}, addEventListener() {} }, ring.share()))).toBe(
      'UNSUPPORTED',
    )
  })
})
