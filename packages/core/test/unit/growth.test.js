// What a call costs must not depend on how many of something there are. These tests count accesses to the counters.
import { SingleProducerSequencer, blocking } from '@ring/core'
import { openSequencer, planRing } from '@ring/core/adapter'
import { describe, expect, it } from 'vitest'
import { arrayRing, pretendThreads, readReady, stamp } from '../adapter/array-adapter.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const turn = () => new Promise((resolve) => setImmediate(resolve))

async function accesses(memory, work) {
  let count = 0
  memory.onAccess = () => count++
  await work()
  memory.onAccess = undefined
  return count
}

describe('the backlog of a multi-producer ring', () => {
  it('is not walked by remainingCapacity or stats', async () => {
    const { ring, memory } = arrayRing({ size: 1024, producers: 'multi' })()
    const producer = ring.producer()
    ring.consumer()
    times(1000, () => producer.tryPublish(stamp))
    const read = () => expect([ring.remainingCapacity, ring.stats().remainingCapacity]).toEqual([24, 24])
    expect(await accesses(memory, read)).toBeLessThan(40)
  })

  it('is walked only once where no gate is behind it, and an open claim still counts', async () => {
    const { ring, memory } = arrayRing({ size: 256, producers: 'multi' })()
    const [producer, slow] = [ring.producer(), ring.producer()]
    const count = await accesses(memory, () =>
      times(1000, () => expect([producer.tryPublish(stamp), ring.remainingCapacity]).toEqual([true, 256])),
    )
    expect(count / 1000).toBeLessThan(15)
    const claim = slow.tryWait(2)
    producer.tryPublish(stamp)
    expect(ring.remainingCapacity).toBe(253)
    claim.commit(1)
    expect(ring.remainingCapacity).toBe(256)
  })

  it('is not walked for the message of each timeout', async () => {
    const { ring, memory } = arrayRing({ size: 1024, producers: 'multi' })({ waitStrategy: blocking() })
    const producer = ring.producer()
    ring.consumer()
    while (producer.tryPublish(stamp));
    const timesOut = () => expect(producer.publish(stamp, { timeout: 0 })).rejects.toThrow('Timed out')
    await timesOut()
    expect(await accesses(memory, timesOut)).toBeLessThan(200)
  })
})

describe('a large table', () => {
  it('of 4,096 consumers takes under 6 MB', () => {
    expect(planRing({ size: 1, maxConsumers: 4096 }).counters * 4).toBeLessThan(6e6)
  })

  it('lets a consumer follow any entries, and waits for each', () => {
    const { ring } = arrayRing({ size: 2, maxConsumers: 97 })()
    const all = times(96, () => ring.consumer())
    const upstream = [95, 0, 31, 32, 63].map((index) => all[index])
    const follower = ring.consumer({ after: upstream })
    ring.producer().tryPublish(stamp)
    for (const consumer of upstream) expect([readReady(follower), readReady(consumer)]).toEqual([[], [0]])
    expect(readReady(follower)).toEqual([0])
  })

  describe.each(['consumer', 'producer'])('of %ss', (role) => {
    const open = () => arrayRing({ size: 2, producers: 'multi', maxConsumers: 1000, maxProducers: 1000 })()

    it('is filled without a search from the top, and is full only when every entry is taken', async () => {
      const { ring, memory } = open()
      let handles
      expect((await accesses(memory, () => (handles = times(1000, () => ring[role]())))) / 1000).toBeLessThan(
        100,
      )
      for (const index of [500, 17, 999]) {
        expect(() => ring[role]()).toThrow(expect.objectContaining({ code: 'LIMIT' }))
        handles[index].close()
        ring[role]()
      }
    })
  })

  it('reuses the entries that are freed, so that the gates to read stay in proportion to the consumers', async () => {
    const { ring, memory } = arrayRing({ size: 2, maxConsumers: 1000 })()
    const consumers = times(200, () => ring.consumer())
    for (let round = 0; round < 2000; round++) {
      const index = (round * 37) % 200
      consumers[index].close()
      consumers[index] = ring.consumer()
    }
    expect(await accesses(memory, () => ring.remainingCapacity)).toBeLessThan(400)
  })
})

describe('of many pending calls, a wake-up tries only the oldest', () => {
  const CALLS = 200

  /** The accesses for each call, when `step` lets one more of them end. */
  async function costOfEach(memory, calls, step) {
    const count = await accesses(memory, async () => {
      for (const call of calls) {
        await turn()
        step()
        await call
      }
    })
    return count / CALLS
  }

  it('flush', async () => {
    const { ring, memory } = arrayRing({ size: 256 })()
    const [producer, consumer] = [ring.producer(), ring.consumer()]
    const calls = times(CALLS, () => (producer.tryPublish(stamp), ring.flush()))
    expect(await costOfEach(memory, calls, () => consumer.tryWait(1).commit())).toBeLessThan(60)
  })

  it("a barrier's waits all hear of an alert that is cleared at once", async () => {
    const barrier = new SingleProducerSequencer(1024).newBarrier()
    const calls = times(1000, (index) => barrier.waitFor(index).catch(({ code }) => code))
    barrier.alert()
    barrier.clearAlert()
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['ALERTED']))
  })

  it("a barrier's later wait hears of a removed gate while an earlier one still waits", async () => {
    const sequencer = new SingleProducerSequencer(1024)
    const [ahead, behind] = [sequencer.addGatingSequence(), sequencer.addGatingSequence()]
    const barrier = sequencer.newBarrier(ahead, behind)
    sequencer.publish(0, sequencer.tryNext(20))
    ahead.set(7)
    const [earlier, later] = [barrier.waitFor(5), barrier.waitFor(10)]
    sequencer.removeGatingSequence(ahead)
    await expect(later).rejects.toMatchObject({ code: 'CLOSED' })
    behind.set(5)
    expect(await earlier).toBe(5)
  })

  it("a barrier's wait, unless it is for an earlier sequence than those before it", async () => {
    const plan = planRing({ size: 256, producers: 'multi' })
    const memory = pretendThreads(plan)()
    const sequencer = openSequencer(plan, { memory, waitStrategy: blocking() })
    const barrier = sequencer.newBarrier()
    const later = times(CALLS - 1, (index) => barrier.waitFor(index + 1))
    const calls = [barrier.waitFor(0), ...later]
    expect(await costOfEach(memory, calls, () => sequencer.publish(sequencer.tryNext()))).toBeLessThan(100)
    expect(await Promise.all(calls)).toEqual(times(CALLS, (index) => index))
  })
})
