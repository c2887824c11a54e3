import {
  isPending,
  open,
  publishMany,
  read,
  readReady,
  readToEnd,
  run,
  stamp,
  throwCode,
  waitCodes,
} from './probes.js'

/** Several consumers: gating, following, joining, leaving, and `stats`. */
export function consumers({ it, expect }, kind) {
  it('gives every event to every consumer, at the pace of the slowest', () => {
    const { ring, producer, consumer: fast } = open(kind, 4)
    const slow = ring.consumer()
    publishMany(producer, 4)
    expect(readReady(fast)).to.eql([0, 1, 2, 3])
    expect(producer.tryPublish(stamp)).to.equal(false)
    expect(read(slow.waitSync(1))).to.eql([0])
    expect([producer.tryPublish(stamp), producer.tryPublish(stamp)]).to.eql([true, false])
    expect(readReady(slow)).to.eql([1, 2, 3, 4])
  })

  it('starts a consumer at the cursor, and gates from then on', () => {
    const ring = kind.ring(4)
    const producer = ring.producer()
    publishMany(producer, 6)
    const consumer = ring.consumer()
    expect(consumer.sequence).to.equal(5)
    publishMany(producer, 4)
    expect(producer.tryPublish(stamp)).to.equal(false)
    expect(readReady(consumer)).to.eql([6, 7, 8, 9])
  })

  it('shows a follower nothing until all of its upstream have committed', async () => {
    const { ring, producer, consumer: a } = open(kind, 4)
    const b = ring.consumer()
    const waiting = ring.consumer({ after: [a, b] }).waitRange(1)
    publishMany(producer, 2)
    readReady(a)
    const held = b.waitSync(2)
    expect(await isPending(waiting)).to.equal(true)
    held.commit(1)
    expect(read(await waiting)).to.eql([0])
  })

  it("shows a follower a mutable consumer's writes", () => {
    const ring = kind.ring(4)
    const doubler = ring.consumer({ mutable: true })
    const follower = ring.consumer({ after: [doubler] })
    publishMany(ring.producer(), 3)
    doubler.waitSync(3).forEach((event) => void (event.a *= 2))
    const doubled = follower.waitSync(3)
    expect([0, 1, 2].map((index) => doubled.at(index).a)).to.eql([0, 2, 4])
  })

  it('starts a follower where its slowest upstream is, and overwrites nothing it has not read', () => {
    const { ring, producer, consumer: ahead } = open(kind, 8)
    const behind = ring.consumer()
    publishMany(producer, 8)
    ahead.waitSync(6).commit()
    behind.waitSync(2).commit()
    const follower = ring.consumer({ after: [ahead, behind] })
    expect(follower.sequence).to.equal(1)
    readReady(ahead)
    readReady(behind)
    publishMany(producer, 2)
    expect(producer.tryPublish(stamp)).to.equal(false)
    expect(readReady(follower)).to.eql(run(2, 6))
  })

  it('takes an empty or repeating after, and does not hold on to the array', () => {
    const { ring, producer, consumer } = open(kind, 4)
    const after = [consumer, consumer]
    const [free, follower] = [ring.consumer({ after: [] }), ring.consumer({ after })]
    after.length = 0
    publishMany(producer, 1)
    expect([readReady(free), readReady(follower)]).to.eql([[0], []])
  })

  it('refuses to follow anything but a live consumer of the same ring', () => {
    const { ring, producer, consumer } = open(kind, 4)
    const closed = ring.consumer()
    closed.close()
    expect(throwCode(() => ring.consumer({ after: [consumer, closed] }))).to.equal('CLOSED')
    for (const after of [[producer], [{}], [undefined], consumer, [open(kind, 4).consumer]]) {
      expect(throwCode(() => ring.consumer({ after }))).to.match(/^(TypeError|RangeError|MISUSE)$/)
    }
    expect(ring.stats().consumers.length).to.equal(1)
  })

  it('wakes a waiting producer when the slowest consumer leaves', async () => {
    const { ring, producer, consumer } = open(kind, 2)
    const slowest = ring.consumer()
    publishMany(producer, 2)
    readReady(consumer)
    const waiting = producer.publish(stamp)
    expect(await isPending(waiting)).to.equal(true)
    slowest.close()
    expect(await waiting).to.equal(2)
    expect(readReady(consumer)).to.eql([2])
  })

  it('drains followers to where their upstream closed, then closes them too', async () => {
    const { ring, producer, consumer: first } = open(kind, 8)
    const second = ring.consumer({ after: [first] })
    const third = ring.consumer({ after: [second] })
    publishMany(producer, 6)
    first.waitSync(3).commit()
    const last = readToEnd(third)
    first.close()
    expect(read(second.tryWait(5))).to.eql([0, 1, 2])
    expect(await waitCodes(second)).to.eql(['CLOSED'])
    expect(await last).to.eql([0, 1, 2])
    expect([ring.closed, ring.stats().consumers]).to.eql([false, []])
    publishMany(producer, 20)
  })

  it('still waits for a live upstream when another has closed further on', async () => {
    const { ring, producer, consumer: gone } = open(kind, 8)
    const live = ring.consumer()
    const reading = readToEnd(ring.consumer({ after: [gone, live] }))
    publishMany(producer, 6)
    gone.waitSync(3).commit()
    gone.close()
    expect(await isPending(reading)).to.equal(true)
    readReady(live)
    expect(await reading).to.eql([0, 1, 2])
  })

  it('does not take a newcomer for the upstream that left', async () => {
    const { ring, producer, consumer } = open(kind, 8)
    const follower = ring.consumer({ after: [consumer] })
    publishMany(producer, 4)
    consumer.waitSync(2).commit()
    consumer.close()
    const newcomer = ring.consumer()
    publishMany(producer, 2)
    expect(readReady(newcomer)).to.eql([4, 5])
    expect(await readToEnd(follower)).to.eql([0, 1])
  })

  it('has room for any number of handles that come and go', () => {
    const ring = kind.ring(2)
    for (let sequence = 0; sequence < 300; sequence++) {
      const [producer, leader] = [ring.producer(), ring.consumer()]
      const follower = ring.consumer({ after: [leader] })
      publishMany(producer, 1)
      expect([readReady(leader), readReady(follower)]).to.eql([[sequence], [sequence]])
      for (const handle of sequence % 2 ? [leader, follower] : [follower, leader]) handle.close()
      producer.close()
    }
  })

  it('gives a consumer that joins under load a run without gaps', async () => {
    const ring = kind.ring(4)
    const producer = ring.producer()
    const readers = []
    for (let sequence = 0; sequence < 300; sequence++) {
      const publishing = producer.publish(stamp)
      if (sequence % 37 === 0) {
        const consumer = ring.consumer()
        readers.push([consumer.sequence + 1, readToEnd(consumer)])
      }
      await publishing
    }
    ring.close()
    for (const [first, reading] of readers) expect(await reading).to.eql(run(first, 300 - first))
  })

  it('reports the cursor, the room and each lag', () => {
    const ring = kind.ring(8)
    const journal = ring.consumer({ name: 'journal' })
    const apply = ring.consumer({ name: 'apply', after: [journal] })
    publishMany(ring.producer(), 6)
    journal.waitSync(4).commit()
    apply.waitSync(1).commit()
    expect(ring.stats()).to.eql({
      cursor: 5,
      remainingCapacity: 3,
      consumers: [
        { name: 'journal', sequence: 3, lag: 2 },
        { name: 'apply', sequence: 0, lag: 5 },
      ],
    })
  })
}
