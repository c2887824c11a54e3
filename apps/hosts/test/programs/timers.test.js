import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { createBus } from '@ring/bus'
import { createSharedBus } from '@ring/bus/threads'
import { busySpin, createRing, processEvents, yielding } from '@ring/core'
import { disruptor } from '@ring/dsl'
import { createSharedRing, worker } from '@ring/threads'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { Entry } from '../../programs/exit/schema.js'
import { command } from '../rig/command.js'
import { PROGRAMS, scratch } from '../rig/folders.js'

const rings = {
  local: (options) => createRing({ size: 4, factory: () => ({ n: 0 }), ...options }),
  shared: (options) => createSharedRing({ size: 4, event: Entry, ...options }),
}

describe('under fake timers that nobody advances', { timeout: 30_000 }, () => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => void vi.useRealTimers())

  it.each(Object.keys(rings))('a %s graph handles all, and leaves no fake timer', async (kind) => {
    const graph = disruptor(rings[kind]())
    let count = 0
    graph.handleEventsWith(async () => count++)
    await graph.start()
    const producer = graph.ring.producer()
    for (let n = 0; n < 2000; n++) await producer.publish({ n })
    await graph.flush()
    expect([count, vi.getTimerCount()]).toEqual([2000, 0])
    await graph.shutdown()
  })

  it.each([createBus, createSharedBus])(
    'a bus carries more than a time slice of messages (%#)',
    async (create) => {
      const bus = create()
      let count = 0
      bus.on('t', () => count++)
      for (let n = 0; n < 100_000; n++) await bus.publish('t', n)
      await bus.flush()
      expect([count, vi.getTimerCount()]).toEqual([100_000, 0])
      bus.close()
    },
  )

  it('a worker is restarted, and shuts down', async () => {
    const graph = disruptor(rings.shared())
    const workerData = { file: join(scratch(), 'lines') }
    const files = ['missing.js', 'writer.js']
    const spawn = () => new Worker(join(PROGRAMS, 'exit', files.shift()), { workerData })
    graph.handleEventsWith(worker(spawn, { restart: 1 }))
    await graph.ring.producer().publish({ n: 1 })
    await graph.shutdown()
    expect(graph.stats().stages).toMatchObject([{ restarts: 1, sequence: 0 }])
  })

  it.each([busySpin, yielding])('a local ring parks, whatever its strategy (%#)', async (strategy) => {
    const defer = vi.fn()
    const ring = rings.local({ waitStrategy: strategy(), scheduler: { now: () => 0, defer } })
    const waiting = ring.consumer().wait(1)
    ring.producer().tryPublish({ n: 1 })
    expect([(await waiting).size, defer.mock.calls.length]).toEqual([1, 0])
  })

  it('a blocking call times out in real time', () => {
    const ring = rings.shared()
    ring.share()
    expect(() => ring.consumer().waitSync(1, { timeout: 5 })).toThrow(
      expect.objectContaining({ code: 'TIMEOUT' }),
    )
  })

  it.each(Object.keys(rings))('timeouts on a %s ring follow the fake clock', async (kind) => {
    const ring = rings[kind]()
    const graph = disruptor(ring)
    const events = []
    graph.handleEventsWith({ onStart: () => new Promise(() => {}), onEvent() {} })
    graph.start({ timeout: 5000 }).catch(({ code }) => events.push(code))
    const idle = processEvents(ring.consumer(), {
      onEvent() {},
      idleTimeout: 2000,
      onTimeout: () => events.push('idle'),
    })
    await vi.advanceTimersByTimeAsync(4999)
    expect(events).toEqual(['idle', 'idle'])
    await vi.advanceTimersByTimeAsync(1)
    await vi.waitFor(() => expect(events).toEqual(['idle', 'idle', 'TIMEOUT']))
    ring.close()
    await idle
  })

  it('a timeout that began on the fake clock still fires when that is taken away', async () => {
    const waiting = rings.local().consumer().wait(1, { timeout: 5 })
    vi.useRealTimers()
    await expect(waiting).rejects.toMatchObject({ code: 'TIMEOUT' })
  })
})

it.each(['sinon', 'node'])(
  "swapping %s's fake timers under a wait hangs nothing, and holds no process",
  async (fakes) => {
    const args = ['--no-warnings', join(PROGRAMS, 'timers/main.js'), fakes]
    expect((await command(process.execPath, args, { timeout: 30_000 })).stdout).toBe(
      'TIMEOUT\nserved\nserved\n',
    )
  },
)

it('a wait on shared memory that no other thread can reach holds no process, but is delivered', async () => {
  const program = `import { createSharedBus } from '@ring/bus/threads'
    const bus = createSharedBus()
    bus.on('t', console.log)
    setTimeout(() => bus.tryPublish('t', 'late'), 50)`
  const args = ['--input-type=module', '-e', program]
  expect((await command(process.execPath, args, { cwd: PROGRAMS, timeout: 30_000 })).stdout).toBe('late\n')
})
