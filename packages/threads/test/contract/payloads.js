import { array, bytes, f64, struct, text } from '@ring/threads'
import { forms, isPending, rejectCode, rejected, run, sleep, throwCode, thrown } from './probes.js'

const Entry = struct({ id: f64, line: text(), body: bytes() })

const TEXTS = [
  'a',
  'é',
  '\ufeffa byte order mark',
  'a NUL \0 within',
  '😀'.repeat(40),
  'x'.repeat(20_000) + '€',
  ...['\ud800', '\udc00', '\udc00\ud800', '\ud800\ud800\udc00'].flatMap((lone) => [
    lone,
    `${lone}a`,
    `${'é'.repeat(70)}${lone}`,
    `${lone}${'x'.repeat(70)}${lone}€`,
  ]),
]

/** What UTF-8 makes of a string: each lone surrogate becomes U+FFFD. */
const wellFormed = (value) => value.replace(/\p{Surrogate}/gu, '\ufffd')

/** A fill that writes a line of `length` bytes. */
const line =
  (length, letter = 'x') =>
  (event) =>
    void (event.line = letter.repeat(length))

function readAll(consumer, pick = (event) => event.line) {
  const values = []
  consumer.tryWaitRange(0).forEach((event) => void values.push(pick(event)))
  return values
}

/** Publishes lines of 100 bytes until there is no room, and says how many there were. */
function fillUp(producer) {
  let count = 0
  while (producer.tryPublish(line(100))) count++
  return count
}

/** Fields of any length. Most rings here have room for ten events of the largest size. */
export function payloads({ it, expect }, kind) {
  function open(options) {
    const ring = kind.ring(64, { event: Entry, payloadBytes: 1000, maxPayload: 100, ...options })
    return { ring, consumer: ring.consumer({ name: 'reader' }), producer: ring.producer() }
  }

  it('reads text back as a field with a limit does, whether or not it had to be measured', () => {
    const event = struct({ line: text(), limited: text(30_000) })
    for (const value of TEXTS) {
      const exact = new TextEncoder().encode(value).length
      for (const maxPayload of [exact, 100_000]) {
        const { producer, consumer } = open({ size: 1, event, payloadBytes: 100_000, maxPayload })
        producer.publishSync({ line: value, limited: value })
        expect(readAll(consumer, (entry) => [entry.line, entry.limited])).to.eql([
          [wellFormed(value), wellFormed(value)],
        ])
      }
    }
  })

  it('keeps each payload whole across the end of the room', () => {
    const { producer, consumer } = open({ payloadBytes: 101, maxPayload: 50 })
    for (const id of run(0, 300)) {
      const value = { id, line: 'é'.repeat(id % 13), body: Uint8Array.from(run(id, id % 27)) }
      producer.publishSync(value)
      expect(readAll(consumer, (event) => event.toJSON())).to.eql([value])
    }
  })

  it('reads a field that was not written as empty, on every lap', () => {
    const { producer, consumer } = open({ size: 1 })
    producer.publishSync({ id: 1, line: 'old', body: Uint8Array.of(1) })
    readAll(consumer)
    producer.publishSync((event) => expect([event.line, event.body.length]).to.eql(['', 0]))
    expect(readAll(consumer, (event) => [event.line, event.body.length])).to.eql([['', 0]])
  })

  it('gives bytes as a view, through which a fill can write', () => {
    const { producer, consumer } = open()
    producer.publishSync((event) => {
      event.body = [1, 2, 3]
      event.body[1] = 9
    })
    expect(readAll(consumer, (event) => [...event.body])).to.eql([[1, 9, 3]])
  })

  for (const { name, call } of forms) {
    it(`refuses more than maxPayload in all, and publishes nothing (${name})`, async () => {
      const { producer, consumer } = open()
      const value = { id: 0, line: 'é'.repeat(30), body: new Uint8Array(41) }
      for (const given of [value, (event) => void Object.assign(event, value)]) {
        const error = await rejected((async () => call(producer, 'publish', given))())
        expect(error instanceof RangeError).to.equal(true)
        expect(error.message).to.match(/total 100 bytes.* 101\. .*maxPayload/)
      }
      expect(readAll(consumer)).to.eql([])
      await call(producer, 'publish', { ...value, body: new Uint8Array(40) })
      expect(readAll(consumer)).to.eql([value.line])
    })
  }

  it('refuses an object that is too large at the call, even when the ring is full', () => {
    const { producer } = open()
    fillUp(producer)
    const value = { id: 0, line: 'x'.repeat(101), body: [] }
    expect(throwCode(() => producer.tryPublish(value))).to.equal('RangeError')
  })

  it('leaves a field as it was when a value is refused', () => {
    const { producer, consumer } = open()
    producer.publishSync((event) => {
      event.line = 'kept'
      expect(throwCode(() => (event.line = 'x'.repeat(101)))).to.equal('RangeError')
      expect(throwCode(() => (event.line = 5))).to.equal('TypeError')
      expect(throwCode(() => (event.body = 'text'))).to.equal('TypeError')
    })
    expect(readAll(consumer)).to.eql(['kept'])
  })

  it('counts only the last value of a field that is assigned again', () => {
    const { producer, consumer } = open({ payloadBytes: 100 })
    producer.publishSync((event) => {
      for (let length = 0; length < 100; length++) event.line += 'x'
      event.line = 'y'.repeat(100)
    })
    expect(readAll(consumer)).to.eql(['y'.repeat(100)])
  })

  it('moves a field that grows after another was written', () => {
    const { producer, consumer } = open()
    producer.publishSync((event) => {
      event.line = 'a'.repeat(40)
      event.body = new Uint8Array(40).fill(7)
      event.line += 'b'.repeat(20)
    })
    expect(readAll(consumer, (event) => [event.line, [...event.body]])).to.eql([
      ['a'.repeat(40) + 'b'.repeat(20), Array(40).fill(7)],
    ])
  })

  it('has such fields in nested structs and arrays, which are assigned whole or not at all', () => {
    const event = struct({ from: struct({ port: f64, host: text() }), parts: array(bytes(), 2) })
    const { producer, consumer } = open({ event })
    producer.publishSync((entry) => {
      entry.from = { port: 1, host: 'h'.repeat(50) }
      entry.parts = [Uint8Array.of(1), Uint8Array.of(2, 3)]
      entry.parts = [entry.parts[1], entry.parts[0]]
      expect(throwCode(() => (entry.from = { port: 2, host: 'h'.repeat(98) }))).to.equal('RangeError')
      expect(throwCode(() => (entry.parts = [Uint8Array.of(4), 'text']))).to.equal('TypeError')
      entry.from.host += '!'
    })
    const whole = {
      from: { port: 1, host: `${'h'.repeat(50)}!` },
      parts: [Uint8Array.of(2, 3), Uint8Array.of(1)],
    }
    producer.publishSync(whole)
    expect(readAll(consumer, (entry) => entry.toJSON())).to.eql([whole, whole])
  })

  it('lets only a producer assign one, and only until it commits', () => {
    const { ring, producer } = open()
    const writer = ring.consumer({ mutable: true })
    let kept
    producer.publishSync((event) => void ((kept = event).line = 'mine'))
    expect(throwCode(() => (kept.line = 'late'))).to.equal('MISUSE')
    producer.tryWait(1)
    const event = writer.tryWait(1).at(0)
    expect(thrown(() => (event.line = 'ours')).message).to.match(/Field line .* only a producer/)
    event.id = 5
    expect([event.id, event.line]).to.eql([5, 'mine'])
  })

  it('waits for room as for a slot, and runs the fill once', async () => {
    const { producer, consumer } = open()
    expect(fillUp(producer)).to.equal(10)
    let fills = 0
    const fill = (event) => void (event.line = `fill ${++fills}`)
    expect([producer.tryPublish(fill), producer.tryWait(1), producer.tryWaitRange(0).size]).to.eql([
      false,
      undefined,
      0,
    ])
    const timedOut = await rejected(producer.publish(fill, { timeout: 1 }))
    expect(timedOut.message).to.match(/100 \(maxPayload\) of the 1000 bytes .*"reader" is at -1/)
    const waiting = producer.publish(fill)
    expect(await isPending(waiting)).to.equal(true)
    consumer.tryWait(1).commit()
    await waiting
    expect([fills, readAll(consumer).at(-1)]).to.eql([1, 'fill 1'])
  })

  it('ends a wait for room when the ring closes or fails', async () => {
    for (const [end, code] of [
      ['close', 'CLOSED'],
      ['fail', 'FAILED'],
    ]) {
      const { ring, producer } = open()
      fillUp(producer)
      const waiting = rejectCode(producer.publish(line(1)))
      ring[end](new Error('stop'))
      expect([await waiting, throwCode(() => producer.tryPublish(line(1)))]).to.eql([code, code])
    }
  })

  it('reports a close that comes during a fill as a close', () => {
    const { ring, producer } = open()
    const fill = (event) => {
      ring.close()
      event.line = 'too late'
    }
    expect(throwCode(() => producer.publishSync(fill))).to.equal('CLOSED')
  })

  it('refuses to block for room that only this thread could free', () => {
    const { ring, producer } = open()
    ring.share()
    fillUp(producer)
    expect(throwCode(() => producer.publishSync(line(1)))).to.equal('WOULD_DEADLOCK')
    const ahead = ring.consumer()
    producer.close()
    expect(throwCode(() => ahead.waitSync(1))).to.equal('WOULD_DEADLOCK')
  })

  it('gives a consumer a short batch if its events fill the room', async () => {
    const { producer, consumer } = open()
    const waiting = consumer.wait(20)
    for (let count = 0; count < 9; count++) producer.publishSync(line(100))
    expect(await isPending(waiting)).to.equal(true)
    producer.publishSync(line(1))
    expect((await waiting).size).to.equal(10)
  })

  it('gives a follower a short batch if the consumer before it waits for more than fits', async () => {
    const { ring, producer, consumer } = open()
    const follower = ring.consumer({ after: [consumer] })
    const ahead = rejectCode(consumer.wait(8).then((events) => (events.commit(), consumer.wait(8))))
    const waiting = [follower.wait(9), ring.consumer({ after: [consumer] }).wait(16)]
    for (let count = 0; count < 10; count++) {
      await sleep(1)
      producer.publishSync(line(100))
    }
    expect((await Promise.all(waiting)).map(({ size }) => size)).to.eql([8, 8])
    ring.fail(new Error('done'))
    await ahead
  })

  it('gives a follower whole batches behind a consumer that is only slow', () => {
    const { ring, producer, consumer } = open()
    const follower = ring.consumer({ after: [consumer] })
    fillUp(producer)
    consumer.tryWait(1).commit()
    expect(follower.tryWait(4)).to.equal(undefined)
    consumer.tryWait(3).commit()
    expect(follower.tryWait(4).size).to.equal(4)
  })

  it('says when a batch runs out of room, and keeps what was written', () => {
    const { producer, consumer } = open()
    const lines = run(0, 25).map((id) => `${id}`.padEnd(90))
    const received = []
    for (let sent = 0; sent < lines.length;) {
      const outcome = producer.tryWait(lines.length - sent).tryCommitEach((event) => {
        event.line = lines[sent]
        sent++
      })
      if (!outcome.ok) expect([outcome.error.code, sent % 11]).to.eql(['LIMIT', 0])
      received.push(...readAll(consumer))
    }
    expect(received).to.eql(lines)
  })

  it('gives back the room of claims that were given up', () => {
    const { producer, consumer } = open()
    for (let round = 0; round < 30; round++) {
      thrown(() => producer.publishSync((event) => line(100)(event) ?? event.no.such.field))
      const claim = producer.tryWait(1)
      line(100)(claim.at(0))
      claim.commit(0)
    }
    expect(readAll(consumer)).to.eql([])
    expect(fillUp(producer)).to.equal(10)
  })

  it('hands the room on to the next producer', () => {
    const { ring, producer, consumer } = open()
    for (let count = 0; count < 4; count++) producer.publishSync(line(100, 'a'))
    producer.close()
    expect(fillUp(ring.producer())).to.equal(6)
    expect(readAll(consumer).map((value) => value[99])).to.eql([...'aaaaxxxxxx'])
  })

  it('needs no consumer to free the room', () => {
    const { producer, consumer } = open()
    consumer.close()
    expect(run(0, 200).every(() => producer.tryPublish(line(100)))).to.equal(true)
  })

  it('checks its options', () => {
    for (const options of [{ payloadBytes: 0 }, { payloadBytes: 2 ** 29 + 1 }, { maxPayload: 1001 }]) {
      expect(throwCode(() => open(options))).to.equal('RangeError')
    }
    expect(throwCode(() => text(undefined))).to.equal('TypeError')
    expect(throwCode(() => open({ maxPayload: '5' }))).to.equal('TypeError')
    const { producer } = open({ payloadBytes: undefined, maxPayload: undefined })
    producer.publishSync(line(2 ** 20))
    expect(throwCode(() => producer.publishSync(line(2 ** 20 + 1)))).to.equal('RangeError')
  })

  if (!kind.multi) return

  it('lets producers write and commit out of the order of their sequences', () => {
    const { ring, producer, consumer } = open({ payloadBytes: 200 })
    const other = ring.producer()
    for (let round = 0; round < 5; round++) {
      const [first, second] = [producer.tryWait(1), other.tryWait(1)]
      line(100, 'b')(second.at(0))
      line(99, 'a')(first.at(0))
      second.commit()
      expect(other.tryPublish(line(1))).to.equal(false)
      first.commit()
      expect(readAll(consumer)).to.eql(['a'.repeat(99), 'b'.repeat(100)])
    }
  })

  it("keeps an open claim's room for it, and wakes a waiter when it is not used", async () => {
    const { ring, producer, consumer } = open()
    const claim = ring.producer().tryWait(1)
    expect(fillUp(producer)).to.equal(9)
    const waiting = producer.publish(line(100))
    expect(await isPending(waiting)).to.equal(true)
    claim.commit()
    await waiting
    expect(readAll(consumer).length).to.equal(11)
  })
}

payloads.appliesTo = (kind) => kind.payloads === true
