import { setImmediate as nextTurn } from 'node:timers/promises'
import { phased, withTimeout } from '@ring/core'
import { createSharedRing } from '@ring/threads'
import { describe, expect, it } from 'vitest'
import { Pair } from '../contract/kinds.js'
import { stamp } from '../contract/probes.js'

/** A consumer on a clock that the test moves. `event(gap)` gives how often it idled before it parked for that event. */
function stream(strategy) {
  let time = 0
  let yields = 0
  let rounds = 0
  const defer = (callback) => {
    yields++
    setImmediate(callback)
  }
  const scheduler = { now: () => time, defer, delay: () => () => {} }
  const idle = (round, lastPark) => strategy.idle((rounds = round), lastPark)
  const ring = createSharedRing({ size: 8, event: Pair, scheduler, waitStrategy: { ...strategy, idle } })
  const [consumer, producer] = [ring.consumer(), ring.producer()]

  async function event(gap) {
    rounds = 0
    const waiting = consumer.wait(1)
    for (let seen = -1; seen !== yields; await nextTurn()) seen = yields
    time += gap
    producer.tryPublish(stamp)
    ;(await waiting).commit()
    return rounds
  }

  return async (count, gap) => {
    const idled = []
    while (idled.length < count) idled.push(await event(gap))
    return idled
  }
}

const FULL_SPIN = 400
const spunInFull = (idled) => idled.filter((rounds) => rounds >= FULL_SPIN).length

describe('the default wait', () => {
  it.each([phased(), withTimeout(phased(), 60_000)])(
    'stops spinning at 5,000 events a second',
    async (strategy) => {
      const idled = await stream(strategy)(40, 0.2)
      expect(idled[0]).toBeGreaterThanOrEqual(FULL_SPIN)
      expect(idled.slice(20)).toEqual(Array(20).fill(0))
    },
  )

  it('spins again when events come quickly', async () => {
    const events = stream(phased())
    await events(30, 1)
    expect(spunInFull((await events(30, 0.01)).slice(20))).toBe(10)
  })

  it('tries a full spin now and then, in case the other side is parking too', async () => {
    const events = stream(phased())
    await events(20, 0.1)
    const trials = spunInFull(await events(300, 0.1))
    expect(trials).toBeGreaterThan(0)
    expect(trials).toBeLessThan(10)
  })
})

it('a strategy that is not adaptive is obeyed', async () => {
  expect(spunInFull(await stream({ ...phased(), adaptive: false })(20, 0.2))).toBe(20)
})
