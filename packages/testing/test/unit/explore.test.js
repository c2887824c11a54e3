import { blocking, busySpin, createRing, phased, sleeping, yielding } from '@ring/core'
import { exhaustive, explore, pct, random, replay } from '@ring/testing'
import { expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'

async function lostUpdate(sim) {
  let count = 0
  const increment = async () => {
    const seen = count
    await sim.yield()
    count = seen + 1
  }
  await Promise.all([sim.spawn('a', increment), sim.spawn('b', increment)])
  expect(count).toBe(2)
}

test.each([exhaustive(), random({ seed: 3 }), pct({ seed: 3 })])(
  '%o finds a lost update, and it replays',
  async (strategy) => {
    const found = await failureOf(explore(lostUpdate, { strategy }))
    expect(found).toMatchObject({ kind: 'assertion', cause: { actual: 1, expected: 2 } })
    expect(found.trace).toMatch(/^main +\| a +\| b\n/)
    expect(found.trace).toMatch(/explore\.test\.js:10/)
    expect((await failureOf(explore(lostUpdate, { strategy }))).replay).toBe(found.replay)
    expect((await failureOf(explore(lostUpdate, { strategy: replay(found.replay) }))).replay).toBe(
      found.replay,
    )
  },
)

test('a replay on changed code says that it diverged', async () => {
  const found = await failureOf(explore(lostUpdate))
  await expect(explore((sim) => sim.yield(), { strategy: replay(found.replay) })).rejects.toThrow(
    /replay diverged/,
  )
})

test('exhaustive search runs each order once, those with the fewest switches first', async () => {
  const orders = []
  const report = await explore(async (sim) => {
    let order = ''
    const task = (name) =>
      sim.spawn(name, async () => {
        for (let step = 0; step < 3; step++) {
          if (step > 0) await sim.yield()
          order += name
        }
      })
    await Promise.all([task('a'), task('b')])
    orders.push(order)
  })
  expect(report).toEqual({ schedules: 20, complete: true })
  expect(new Set(orders).size).toBe(20)
  const turns = orders.map((order) => order.match(/a+|b+/g).length)
  expect(turns).toEqual(turns.toSorted())
})

test('time is virtual, and a cancelled delay never fires', async () => {
  const report = await explore(async (sim) => {
    const log = []
    sim.delay(5, () => log.push('cancelled'))()
    sim.delay(10, () => log.push(sim.now()))
    await Promise.all(
      [60_000, 20].map((ms) => sim.spawn(`${ms}`, () => sim.sleep(ms).then(() => log.push(sim.now())))),
    )
    expect(log).toEqual([10, 20, 60_000])
  })
  expect(report.complete).toBe(true)
})

test('a task that throws fails the schedule unless it is awaited', async () => {
  const broken = () => Promise.reject(new Error('broken'))
  const found = await failureOf(explore((sim) => void sim.spawn('a', broken)))
  expect(found.message).toMatch(/^assertion: task a threw Error: broken/)
  expect(await explore((sim) => sim.spawn('a', broken).catch(() => {}))).toEqual({
    schedules: 1,
    complete: true,
  })
})

test('a loop of yields starves neither the other tasks nor the clock', async () => {
  const report = await explore(async (sim) => {
    let done = false
    sim.delay(60_000, () => (done = true))
    while (!done) await sim.yield()
  })
  expect(report).toEqual({ schedules: 1, complete: false })
})

test.each([random(), pct()])(
  'a long schedule from %o has a short replay string, which repeats it',
  async (strategy) => {
    const orders = []
    const endless = (sim) => {
      const order = []
      orders.push(order)
      for (const name of 'ab') {
        sim.spawn(name, async () => {
          for (;;) await (order.push(name) % 7 === 0 ? sim.sleep(0) : sim.yield())
        })
      }
    }
    const found = await failureOf(explore(endless, { strategy, maxSteps: 5000 }))
    expect(found.kind).toBe('livelock')
    expect(found.replay.length).toBeLessThan(2100)
    expect((await failureOf(explore(endless, { strategy: replay(found.replay) }))).replay).toBe(found.replay)
    expect(orders.at(-1)).toEqual(orders[0])
  },
)

test('a bounded spin reaches the faulty wait that follows it', async () => {
  const found = await failureOf(
    explore((sim) => {
      let ready = false
      sim.spawn('setter', () => (ready = true))
      return sim.spawn('spinner', async () => {
        for (let round = 0; round < 500 && !ready; round++) await new Promise((resolve) => sim.defer(resolve))
        if (!ready) await new Promise(() => {})
      })
    }),
  )
  expect(found.kind).toBe('deadlock')
})

const ringOn = (sim, waitStrategy) =>
  createRing({ size: 1, factory: () => ({ value: 0 }), scheduler: sim, waitStrategy })
const strategies = [phased, blocking, sleeping, yielding, busySpin]

test.each(strategies)('a ring under %o delivers in every schedule', async (strategy) => {
  const body = async (sim) => {
    const ring = ringOn(sim, strategy())
    const [producer, consumer] = [ring.producer(), ring.consumer()]
    const seen = []
    await Promise.all([
      sim.spawn('producer', async () => {
        for (const value of [1, 2]) await producer.publish((event) => void (event.value = value))
        await sim.sleep(5)
        ring.close()
      }),
      sim.spawn('consumer', async () => {
        for await (const events of consumer.batches()) events.forEach((event) => void seen.push(event.value))
      }),
    ])
    expect(seen).toEqual([1, 2])
  }
  expect((await explore(body, { spinLimit: 100 })).schedules).toBeGreaterThan(1)
})

test.each(strategies)("a ring's timeout under %o takes virtual time", async (strategy) => {
  const report = await explore(async (sim) => {
    await expect(ringOn(sim, strategy()).consumer().wait(1, { timeout: 500 })).rejects.toMatchObject({
      code: 'TIMEOUT',
    })
    expect(sim.now()).toBe(500)
  })
  expect(report.complete).toBe(true)
})

const neverParking = () => ({ idle: () => 'yield' })

test.each([
  [blocking, 'deadlock'],
  [neverParking, 'livelock'],
])('a wait under %o that nothing ends is a %s', async (strategy, kind) => {
  const found = await failureOf(
    explore((sim) => sim.spawn('reader', () => ringOn(sim, strategy()).consumer().wait(1))),
  )
  expect(found.kind).toBe(kind)
  expect(found.message).toContain('Unfinished: main, reader')
})

test('with lostWakeups, a timeout that had to fire is a failure, and a sleep is not', async () => {
  const timedOut = (sim) => new Promise((resolve) => sim.delay(10, resolve))
  expect((await failureOf(explore(timedOut, { lostWakeups: true }))).kind).toBe('lost-wakeup')
  expect(await explore((sim) => sim.sleep(10), { lostWakeups: true })).toMatchObject({ complete: true })
})
