// The host is the application's: its async context, its signals, its proxies, its frozen objects and its other copies.
import { AsyncLocalStorage } from 'node:async_hooks'
import { getEventListeners, once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { Worker } from 'node:worker_threads'
import { createBus } from '@ring/bus'
import { attachBus, createSharedBus } from '@ring/bus/threads'
import { MultiProducerSequencer, Tokens, createRing, eventChannel, spsc } from '@ring/core'
import { disruptor, mutating, pool } from '@ring/dsl'
import { attachConsumer, attachRing, createSharedRing, f64, struct } from '@ring/threads'
import { ref } from '@vue/reactivity'
import { describe, expect, it } from 'vitest'
import { command } from '../rig/command.js'
import { PROGRAMS, projectFrom } from '../rig/folders.js'

const range = (length) => Array.from({ length }, (_, index) => index)
const Entry = struct({ n: f64 })

describe('a callback runs in the async context of the call that gave it', () => {
  const storage = new AsyncLocalStorage()

  it('a fill that waited, whether a wake-up or a later publish makes it run', async () => {
    const { producer, consumer } = spsc(1, () => ({ n: 0 }))
    const contexts = []
    const fill = () => void contexts.push(storage.getStore())
    const calls = range(3).map((id) => storage.run(id, () => producer.publish(fill)))
    consumer.poll(() => {})
    storage.run('other', () => producer.tryPublish(fill))
    consumer.poll(() => {})
    await Promise.all(calls)
    expect(contexts).toEqual([0, 1, 2])
  })

  it("a graph's handler, and a ring's clear", async () => {
    const contexts = []
    const note = () => void contexts.push(storage.getStore())
    const ring = storage.run('made', () => createRing({ size: 1, factory: () => ({}), clear: note }))
    const graph = disruptor(ring)
    storage.run('wired', () => graph.handleEventsWith(note))
    ring.producer().tryPublish(() => {})
    await storage.run('ended', () => graph.shutdown())
    expect(contexts).toEqual(['wired', 'made'])
  })
})

it('thousands of waits share one listener on a signal, and its abort ends them all', async () => {
  const stop = new AbortController()
  const { producer } = spsc(1, () => ({}))
  producer.tryPublish(() => {})
  const subscriber = createBus().subscribe('t')
  const barrier = new MultiProducerSequencer(1).newBarrier()
  const waits = range(2000).flatMap(() => [
    producer.publish(() => {}, stop),
    subscriber.recv(stop),
    barrier.waitFor(0, stop),
    producer.ring.flush(stop),
  ])
  expect(getEventListeners(stop.signal, 'abort')).toHaveLength(1)
  stop.abort('enough')
  expect(new Set((await Promise.allSettled(waits)).map(({ reason }) => reason))).toEqual(new Set(['enough']))
  expect(getEventListeners(stop.signal, 'abort')).toHaveLength(0)
})

it("a failure's message has that of a cause from another realm", () => {
  const { producer } = spsc(1, () => ({}))
  producer.ring.fail(runInNewContext('new Error("disk full")'))
  expect(() => producer.tryPublish(() => {})).toThrow('disk full')
})

describe("inside Vue's ref()", () => {
  const held = (value) => ref({ value }).value.value

  it("each of Ring's objects stays itself", async () => {
    const ring = createSharedRing({ size: 2, event: Entry })
    const [bus, graph, sequencer] = [createSharedBus(), disruptor(ring), new MultiProducerSequencer(1)]
    const subscriber = bus.subscribe('t')
    const objects = [
      ...[ring, ring.share(), ring.producer(), ring.consumer(), ring.consumer().tryWait(0)],
      ...[bus, bus.publisher('t'), subscriber, subscriber[Symbol.asyncIterator]()],
      ...[graph, graph.handleEventsWith(() => {}), pool([() => {}]), mutating(() => {})],
      ...[sequencer, sequencer.newBarrier(), sequencer.addGatingSequence()],
      ...[...Object.values(eventChannel(1)), new Tokens()],
    ]
    expect(objects.filter((object) => held(object) !== object).map(String)).toEqual([])
    await graph.halt()
  })

  it('a schema, a ticket and a published value work', () => {
    const ring = createSharedRing({ size: 2, event: held(Entry) })
    const consumer = attachRing(structuredClone(held(ring.share())), held(Entry)).consumer()
    ring.producer().tryPublish(held({ n: 3 }))
    expect(held(consumer.tryWait(1).at(0)).n).toBe(3)
  })
})

it.each([
  ['flags', ['--frozen-intrinsics', '--disable-proto=throw', '--no-warnings']],
  ['freeze', []],
  ['ses', []],
])('works on a host that is hardened by %s', async (mode, flags) => {
  const { stdout } = await command(process.execPath, [...flags, join(PROGRAMS, 'hardened/main.js'), mode])
  expect(stdout).toBe('RingError TIMEOUT\ntrue bad 7\n')
})

describe('with two copies installed', () => {
  const [a, b] = range(2).map(() => {
    const require = createRequire(join(projectFrom('installed'), 'main.js'))
    return { ...require('@ring/core'), ...require('@ring/dsl'), ...require('@ring/threads') }
  })
  const ringOf = (copy, options) =>
    copy.createSharedRing({ size: 2, event: copy.struct({ n: copy.f64 }), ...options })

  it("instanceof RingError holds for the other's errors, but not for a subclass", () => {
    class Mine extends a.RingError {}
    const error = new b.RingError('CLOSED', '')
    expect([error instanceof a.RingError, error instanceof Mine, new Error() instanceof a.RingError]).toEqual(
      [true, false, false],
    )
  })

  it("a deadlock on the other's consumer, or on its open claim, is seen", () => {
    const deadlock = expect.objectContaining({ code: 'WOULD_DEADLOCK' })
    const ring = ringOf(a, { producers: 'multi' })
    const other = b.attachRing(ring.share(), b.struct({ n: b.f64 }))
    const consumer = other.consumer()
    const producer = ring.producer()
    const claim = producer.tryWait(2)
    expect(() => consumer.waitSync(1, { timeout: 5000 })).toThrow(deadlock)
    claim.commit()
    expect(() => producer.publishSync({ n: 1 }, { timeout: 5000 })).toThrow(deadlock)
  })

  it.each([
    ['ring', () => a.disruptor(ringOf(b))],
    ['consumer', () => a.processEvents(ringOf(b).consumer(), () => {})],
    ['upstream', () => ringOf(a).consumer({ after: [ringOf(b).consumer()] })],
    ['pool', () => a.disruptor(ringOf(a)).handleEventsWith(b.pool([() => {}]))],
    ['writer', () => a.aggregate(b.mutating(() => {}))],
    ['Tokens', () => a.eventChannel(1).receiver.tryRecv(new b.Tokens())],
    [
      'worker',
      () => {
        const graph = a.disruptor(ringOf(a))
        graph.handleEventsWith(b.worker(() => {}))
        return graph.start()
      },
    ],
  ])("the other's %s is refused, with the reason", async (_, call) => {
    await expect((async () => call())()).rejects.toThrow('Two copies are installed')
  })
})

describe('flushSync', () => {
  const deadlock = (name) =>
    expect.objectContaining({ code: 'WOULD_DEADLOCK', message: expect.stringContaining(name) })

  it.each([
    () => createRing({ size: 2, factory: () => ({ n: 0 }) }),
    () => createSharedRing({ size: 2, event: Entry }),
  ])('names a stage on this thread that is behind, and returns once none is (%#)', async (create) => {
    const ring = create()
    const graph = disruptor(ring)
    ring.share?.()
    graph.handleEventsWith({ name: 'journal', onEvent() {} })
    await graph.start()
    ring.producer().tryPublish({ n: 1 })
    for (const target of [graph, ring]) expect(() => target.flushSync()).toThrow(deadlock('"journal"'))
    await ring.flush()
    expect([graph.flushSync(), ring.flushSync(), graph.stats().stages[0].lag]).toEqual([
      undefined,
      undefined,
      0,
    ])
    ring.fail(new Error('boom'))
    for (const target of [graph, ring]) expect(() => target.flushSync()).toThrow('boom')
    await graph.halt()
  })

  it('times out on a consumer that is elsewhere, and names it', () => {
    const ring = createSharedRing({ size: 2, event: Entry })
    ring.consumer({ name: 'away' }).transfer()
    ring.producer().tryPublish({ n: 1 })
    expect(() => ring.flushSync({ timeout: 1 })).toThrow(/Timed out.*"away"/)
  })

  it('waits for the consumers and subscribers of other threads before it gives up on one of its own', async () => {
    const ring = createSharedRing({ size: 2, event: Entry })
    const here = ring.consumer({ name: 'here' })
    ring.consumer({ after: [here] }).transfer()
    const away = ring.consumer().transfer()
    ring.producer().tryPublish({ n: 1 })
    expect(() => ring.flushSync({ timeout: 1 })).toThrow('Timed out')
    attachConsumer(away, Entry).close()
    expect(() => ring.flushSync()).toThrow(deadlock('"here"'))

    const bus = createSharedBus()
    const taken = new Int32Array(new SharedArrayBuffer(4))
    const thread = new Worker(join(PROGRAMS, 'exit/subscriber.js'), {
      workerData: { ticket: bus.share(), taken },
    })
    await once(thread, 'message')
    bus.subscribe('t')
    for (const n of range(20)) bus.tryPublish('t', n)
    expect(() => bus.flushSync()).toThrow(deadlock('this thread'))
    expect(Atomics.load(taken, 0)).toBeGreaterThanOrEqual(19)
    await once(thread, 'exit')
  })

  it('on a bus, passes subscribers of other topics, and refuses to wait for this thread', async () => {
    const bus = createSharedBus()
    const other = attachBus(bus.share())
    other.subscribe('other')
    bus.tryPublish('t', 1)
    bus.flushSync()
    other.on('t', () => {})
    bus.tryPublish('t', 2)
    expect(() => bus.flushSync()).toThrow(deadlock('this thread'))
    await other.flush()
    bus.flushSync()
    bus.close()
  })
})
