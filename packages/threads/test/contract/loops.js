import {
  isPending,
  open,
  publishMany,
  read,
  readReady,
  readToEnd,
  rejectCode,
  rejected,
  stamp,
  thrown,
  throwCode,
  waitCodes,
} from './probes.js'

/** The ways to read without asking for each batch: `batches`, `batchesSync` and `poll`. */
export function loops({ describe, it, expect }, kind) {
  const drivers = {
    async batches(consumer, options, body) {
      for await (const events of consumer.batches(options)) if (body(events) === 'break') break
    },
    async batchesSync(consumer, options, body) {
      for (const events of consumer.batchesSync(options)) if (body(events) === 'break') break
    },
  }

  for (const [method, loop] of Object.entries(drivers)) {
    describe(method, () => {
      function closedAfter(count) {
        const handles = open(kind, 8)
        publishMany(handles.producer, count)
        handles.ring.close()
        return handles
      }

      it('gives batches of at most max, and just ends when the ring has drained', async () => {
        const seen = []
        await loop(closedAfter(5).consumer, { max: 2 }, (events) => seen.push(read(events)))
        expect(seen).to.eql([[0, 1], [2, 3], [4]])
      })

      it('gives no batch from a ring that closed empty', async () => {
        let count = 0
        await loop(closedAfter(0).consumer, undefined, () => count++)
        expect(count).to.equal(0)
      })

      it('offers again what a partial commit left', async () => {
        const sizes = []
        await loop(
          closedAfter(3).consumer,
          undefined,
          (events) => (sizes.push(events.size), events.commit(1)),
        )
        expect(sizes).to.eql([3, 2, 1])
      })

      it('refuses to go on from an unfinished batch', async () => {
        let count = 0
        const looping = loop(closedAfter(3).consumer, undefined, () => ++count > 2 && 'break')
        expect([await rejectCode(looping), count]).to.eql(['MISUSE', 1])
      })

      it('refuses a bad max', async () => {
        for (const max of [0, -1, 1.5, NaN]) {
          const looping = loop(closedAfter(1).consumer, { max }, () => 'break')
          expect(await rejectCode(looping), `max ${max}`).to.equal('RangeError')
        }
      })

      it('closes the consumer on a break', async () => {
        const { ring, producer, consumer } = open(kind, 2)
        publishMany(producer, 2)
        await loop(consumer, undefined, () => 'break')
        expect(await waitCodes(consumer)).to.eql(['CLOSED'])
        expect([ring.closed, ring.remainingCapacity, ring.stats().consumers]).to.eql([false, 2, []])
      })

      it("closes the consumer when the body throws, and passes the body's error on", async () => {
        const { ring, producer, consumer } = open(kind, 2)
        const other = open(kind, 1)
        other.ring.close()
        publishMany(producer, 2)
        const looping = loop(consumer, undefined, () => other.producer.publishSync(stamp))
        expect(await rejectCode(looping)).to.equal('CLOSED')
        expect(ring.stats().consumers).to.eql([])
      })

      it('throws when the ring fails', async () => {
        const { ring, producer, consumer } = open(kind, 4)
        publishMany(producer, 2)
        const error = await rejected(
          loop(consumer, { max: 1 }, (events) => {
            events.commit()
            ring.fail(new Error('broken'))
          }),
        )
        expect([error.code, error.cause.message]).to.eql(['FAILED', 'broken'])
      })
    })
  }

  it('keeps batches() waiting on an open ring, and ends it when its consumer closes', async () => {
    const { producer, consumer } = open(kind, 4)
    const reading = readToEnd(consumer)
    publishMany(producer, 2)
    while (consumer.sequence < 1) expect(await isPending(reading)).to.equal(true)
    consumer.close()
    expect(await reading).to.eql([0, 1])
  })

  it('ends batches() on a timeout or an abort, and keeps the consumer', async () => {
    const { producer, consumer } = open(kind, 4)
    const loop = (options) => drivers.batches(consumer, options, read)
    expect(await rejectCode(loop({ timeout: 2 }))).to.equal('TIMEOUT')
    expect(await rejected(loop({ signal: AbortSignal.abort('late') }))).to.equal('late')
    publishMany(producer, 1)
    expect(readReady(consumer)).to.eql([0])
  })

  it("closes the consumer on an iterator's return or throw before its first next", async () => {
    for (const form of ['batches', 'batchesSync']) {
      const { ring, consumer } = open(kind, 4)
      await consumer[form]().return()
      const other = ring.consumer()
      expect(await rejected((async () => other[form]().throw('gone'))())).to.equal('gone')
      expect(ring.stats().consumers).to.eql([])
    }
  })

  it("ends a pending next on the iterator's return, and closes the consumer", async () => {
    const { ring, consumer } = open(kind, 4)
    const iterator = consumer.batches()
    const results = await Promise.all([iterator.next(), iterator.return()])
    expect([results.map(({ done }) => done), ring.stats().consumers]).to.eql([[true, true], []])
  })

  it('keeps the consumer on a return that follows a timeout', async () => {
    const { ring, consumer } = open(kind, 4)
    const iterator = consumer.batches({ timeout: 1 })
    expect(await rejectCode(iterator.next())).to.equal('TIMEOUT')
    await iterator.return()
    expect(ring.stats().consumers).to.have.length(1)
  })

  it('refuses to block batchesSync() on a ring that only this thread could feed', () => {
    const { consumer } = open(kind, 4)
    expect(throwCode(() => [...consumer.batchesSync()])).to.equal('WOULD_DEADLOCK')
  })

  describe('poll', () => {
    it('is idle, then gating, then processing behind another consumer', () => {
      const { ring, producer, consumer } = open(kind, 4)
      const follower = ring.consumer({ after: [consumer] })
      const calls = []
      const poll = () => follower.poll((event, ...rest) => void calls.push([event.a, ...rest]))
      expect(poll()).to.equal('idle')
      publishMany(producer, 2)
      expect(poll()).to.equal('gating')
      readReady(consumer)
      expect([poll(), poll(), follower.sequence]).to.eql(['processing', 'idle', 1])
      expect(calls).to.eql([
        [0, 0, false],
        [1, 1, true],
      ])
    })

    it('stops after the event for which the callback returns false', () => {
      const { producer, consumer } = open(kind, 8)
      publishMany(producer, 5)
      expect(consumer.poll((_, sequence) => [0, null, false][sequence])).to.equal('processing')
      expect(readReady(consumer)).to.eql([3, 4])
    })

    it('keeps the events before a throw', () => {
      const { producer, consumer } = open(kind, 8)
      const error = new Error('two')
      publishMany(producer, 4)
      const failAtTwo = (_, sequence) => {
        if (sequence === 2) throw error
      }
      expect(thrown(() => consumer.poll(failAtTwo))).to.equal(error)
      expect(readReady(consumer)).to.eql([2, 3])
    })

    it('refuses a callback that is async or no function, and loses nothing', () => {
      const { producer, consumer } = open(kind, 8)
      publishMany(producer, 2)
      expect(throwCode(() => consumer.poll(async () => {}))).to.equal('MISUSE')
      expect(throwCode(() => consumer.poll())).to.equal('TypeError')
      expect(readReady(consumer)).to.eql([0, 1])
    })

    it('returns though its callback keeps publishing', () => {
      const { producer, consumer } = open(kind, 8)
      publishMany(producer, 1)
      expect(consumer.poll(() => producer.tryPublish(stamp))).to.equal('processing')
      expect(readReady(consumer)).to.eql([1])
    })
  })
}
