import {
  forms,
  isPending,
  open,
  plain,
  publishMany,
  put,
  readReady,
  readToEnd,
  rejectCode,
  rejected,
  run,
  stamp,
  throwCode,
} from './probes.js'

/** Publishing one event at a time, and the queue of awaited publishes. */
export function publishing({ it, expect }, kind) {
  it('gives the sequence from publish and publishSync, and a boolean from tryPublish', async () => {
    const { ring, producer, consumer } = open(kind, 4)
    expect(await producer.publish(stamp)).to.equal(0)
    expect(producer.publishSync(stamp)).to.equal(1)
    expect([producer.tryPublish(stamp), producer.tryPublish(stamp)]).to.eql([true, true])
    let filled = false
    expect(producer.tryPublish(() => (filled = true))).to.equal(false)
    expect([filled, ring.cursor, ring.remainingCapacity, producer.sequence]).to.eql([false, 3, 0, 3])
    expect(readReady(consumer)).to.eql([0, 1, 2, 3])
  })

  it("hands a fill the slot with its last lap's values", () => {
    const { producer, consumer } = open(kind, 2)
    const found = []
    for (const value of [10, 11, 12, 13]) {
      producer.publishSync((event) => {
        found.push(event.a)
        put(value)(event)
      })
      readReady(consumer)
    }
    expect(found).to.eql([0, 0, 10, 11])
  })

  it('shows nothing of an event until its fill returns', () => {
    const { producer, consumer } = open(kind, 2)
    let early = 'not asked'
    producer.publishSync(() => void (early = consumer.tryWait(1)))
    expect(early).to.equal(undefined)
  })

  it('ignores what a fill returns, unless it is a promise', () => {
    const { producer, consumer } = open(kind, 8)
    const results = [false, null, 0, 'then', {}, { then: 1 }]
    for (const result of results) {
      expect(producer.tryPublish((event, sequence) => (stamp(event, sequence), result))).to.equal(true)
    }
    expect(readReady(consumer)).to.eql(run(0, results.length))
  })

  for (const { name, call } of forms) {
    it(`hides a half-written slot on the second lap, and goes on (${name})`, async () => {
      const { producer, consumer } = open(kind, 2)
      const error = new Error('half way')
      publishMany(producer, 2)
      readReady(consumer)
      const half = (event) => {
        event.a = 99
        throw error
      }
      expect(await rejected(call(producer, 'publish', half))).to.equal(error)
      expect(producer.publishSync(put(7))).to.equal(kind.multi ? 3 : 2)
      expect(readReady(consumer)).to.eql([7])
    })

    it(`refuses a fill that returns a promise, and publishes nothing of it (${name})`, async () => {
      const { producer, consumer } = open(kind, 4)
      expect(await rejectCode(call(producer, 'publish', async (event) => put(1)(event)))).to.equal('MISUSE')
      expect(await rejectCode(call(producer, 'publish', () => ({ then() {} })))).to.equal('MISUSE')
      producer.publishSync(put(2))
      expect(readReady(consumer)).to.eql([2])
    })

    it(`publishes a plain object in place of a fill (${name})`, async () => {
      const { producer, consumer } = open(kind, 2)
      for (const a of [1, 2, 3]) {
        await call(producer, 'publish', a === 2 ? { b: -a, ...plain(kind, a) } : plain(kind, a))
        expect(readReady(consumer)).to.eql([a])
      }
    })

    it(`names a missing or unknown field, and uses no sequence for the object (${name})`, async () => {
      const { producer } = open(kind, 4)
      for (const [value, words] of [
        [{ a: 1 }, /"b" is missing/],
        [{ a: 1, b: -1, c: 0 }, /"c" is not one of them/],
        [{ a: 1, B: -1 }, /"B" is not one of them and "b" is missing/],
        [Object.create({ a: 1, b: -1 }), /plain object/],
        [new Map([['a', 1]]), /plain object, got Map/],
        [[1, -1], /plain object, got Array/],
        [null, /plain object, got null/],
      ]) {
        const error = await rejected(call(producer, 'publish', value))
        expect(error.name).to.equal('TypeError')
        expect(error.message).to.match(words)
      }
      expect(producer.publishSync(stamp)).to.equal(0)
    })

    it(`refuses a fill that takes no event and returns an object (${name})`, async () => {
      const { producer, consumer } = open(kind, 4)
      const make = () => ({ a: 1, b: -1 })
      expect(await rejectCode(call(producer, 'publish', make))).to.equal('MISUSE')
      expect(await rejectCode(call(producer, 'publish', make.bind(null)))).to.equal('MISUSE')
      producer.publishSync(put(2))
      expect(readReady(consumer)).to.eql([2])
    })

    it(`refuses a fill that is no function, before it claims (${name})`, async () => {
      const { ring, producer } = open(kind, 4)
      expect(await rejectCode(call(producer, 'publish', { a: 1 }))).to.equal('TypeError')
      expect(ring.cursor).to.equal(-1)
    })

    it(`refuses a publish inside the same handle's fill (${name})`, async () => {
      const { producer, consumer } = open(kind, 4)
      let inner
      producer.publishSync((event) => {
        inner = rejectCode(call(producer, 'publish', put(2)))
        put(1)(event)
      })
      expect(await inner).to.equal('MISUSE')
      expect(readReady(consumer)).to.eql([1])
    })
  }

  it('accepts an object from a fill that takes its event without naming a parameter', () => {
    const { producer, consumer } = open(kind, 4)
    const assign = (...parameters) => Object.assign(parameters[0], { a: 3, b: -3 })
    function throughArguments() {
      put(2)(arguments[0])
      return {}
    }
    for (const fill of [
      (...parameters) => (put(1)(...parameters), {}),
      throughArguments,
      assign.bind(null),
    ]) {
      producer.publishSync(fill)
    }
    expect(readReady(consumer)).to.eql([1, 2, 3])
  })

  it('publishes an object that has to wait as it was at the call', async () => {
    const { producer, consumer } = open(kind, 1)
    const value = { a: 0, b: 0 }
    const calls = [1, 2, 3].map((a) => producer.publish(Object.assign(value, plain(kind, a))))
    expect(producer.tryPublish(value)).to.equal(false)
    value.a = 99
    const seen = []
    while (seen.length < 3) (await consumer.wait(1)).forEach(({ a, b }) => seen.push([a, b]))
    expect(seen).to.eql([1, 2, 3].map((a) => [a, -a]))
    expect(await Promise.all(calls)).to.eql([0, 1, 2])
  })

  it('drops events when there is no consumer', () => {
    const ring = kind.ring(4)
    const producer = ring.producer()
    publishMany(producer, 21)
    expect([ring.cursor, ring.remainingCapacity]).to.eql([20, 4])
    expect(readReady(ring.consumer())).to.eql([])
  })

  it('sends the publishes of many tasks in the order they were made', async () => {
    const { ring, producer, consumer } = open(kind, 4)
    const sent = Promise.all(run(0, 200).map((value) => producer.publish(put(value))))
    const received = readToEnd(consumer)
    expect(await sent).to.eql(run(0, 200))
    ring.close()
    expect(await received).to.eql(run(0, 200))
  })

  it('lets no later publish overtake a waiting one', async () => {
    const { ring, producer, consumer } = open(kind, 2)
    publishMany(producer, 2)
    const first = producer.publish(put(2))
    readReady(consumer)
    const second = producer.tryPublish(put(3)) || producer.publish(put(3))
    await Promise.all([first, second])
    ring.close()
    expect(await readToEnd(consumer)).to.eql([2, 3])
  })

  it('grants an awaited claim only after the publishes that were waiting before it', async () => {
    const { ring, producer, consumer } = open(kind, 2)
    const sent = Promise.all(run(0, 5).map(() => producer.publish(stamp)))
    const claiming = producer.wait(2)
    const received = readToEnd(consumer)
    ;(await claiming).forEach(stamp)
    ring.close()
    expect([await sent, await received]).to.eql([run(0, 5), run(0, 7)])
  })

  it('keeps the order of the rest when waiting publishes time out, abort or throw', async () => {
    const { ring, producer, consumer } = open(kind, 2)
    const [controller, error] = [new AbortController(), new Error('no')]
    publishMany(producer, 2)
    const head = rejected(producer.publish(put(-1), { signal: controller.signal }))
    const kept = [producer.publish(put(2))]
    const middle = rejectCode(producer.publish(put(-2), { timeout: 2 }))
    const throwing = rejected(
      producer.publish(() => {
        throw error
      }),
    )
    kept.push(producer.publish(put(3)))
    expect(await middle).to.equal('TIMEOUT')
    controller.abort('enough')
    expect(await head).to.equal('enough')
    const received = readToEnd(consumer)
    expect(await throwing).to.equal(error)
    expect(await Promise.all(kept)).to.eql([2, kind.multi ? 4 : 3])
    ring.close()
    expect(await received).to.eql([0, 1, 2, 3])
  })

  it('leaves no hole where a publish timed out', async () => {
    const { ring, producer, consumer } = open(kind, 2)
    publishMany(producer, 2)
    expect(await rejectCode(producer.publish(put(-1), { timeout: 5 }))).to.equal('TIMEOUT')
    expect(ring.cursor).to.equal(1)
    readReady(consumer)
    expect(await producer.publish(stamp)).to.equal(2)
    expect(consumer.tryWaitRange(0).size).to.equal(1)
  })

  it('gives BACKLOG past maxPending, and counts only publishes that still wait', async () => {
    const { ring, producer, consumer } = open(kind, 1, { maxPending: 2 })
    const controller = new AbortController()
    publishMany(producer, 1)
    const first = producer.publish(put(1))
    const aborted = rejected(producer.publish(put(-1), { signal: controller.signal }))
    expect(await rejectCode(producer.publish(put(-2)))).to.equal('BACKLOG')
    controller.abort()
    await aborted
    const second = producer.publish(put(2))
    expect(await isPending(second)).to.equal(true)
    const received = readToEnd(consumer)
    await Promise.all([first, second])
    ring.close()
    expect(await received).to.eql([0, 1, 2])
  })

  it('refuses a maxPending that is not a count', () => {
    for (const maxPending of [-1, 1.5, NaN]) {
      expect(throwCode(() => kind.ring(2, { maxPending }))).to.equal('RangeError')
    }
  })

  for (const [load, consume] of [
    ['no consumer', undefined],
    ['a consumer that keeps up', readToEnd],
  ]) {
    it(`lets a timer fire under an endless loop of awaited publishes, with ${load}`, async () => {
      const ring = kind.ring(64)
      const reading = consume?.(ring.consumer())
      const producer = ring.producer()
      let fired = false
      setTimeout(() => (fired = true), 10)
      // The bound turns starvation into a failure, where it would otherwise be a hang.
      for (let count = 0; !fired && count < 5e6; count++) await producer.publish(stamp)
      expect(fired).to.equal(true)
      ring.close()
      await reading
    })
  }

  it('lets a timer fire under an endless loop of awaited batches', async () => {
    const { producer, consumer } = open(kind, 4)
    let fired = false
    setTimeout(() => (fired = true), 10)
    for (let count = 0; !fired && count < 5e6; count++) {
      producer.publishSync(stamp)
      ;(await consumer.wait(1)).commit()
    }
    expect(fired).to.equal(true)
  })
}
