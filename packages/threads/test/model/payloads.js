// Holds a ring with fields of any length against a plain array, with little room and payloads of every size.
import assert from 'node:assert/strict'
import { bytes, createSharedRing, struct, text } from '@ring/threads'
import fc from 'fast-check'

const Entry = struct({ line: text(), body: bytes() })
const LETTERS = ['a', 'é', '€', '😀']

const sizeOf = ({ line, body }) => Buffer.byteLength(line) + body.length
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

class Trial {
  /** For each sequence: its value, whether it is 'open', 'live' or 'void', and `written` when it was claimed. */
  events = []
  /** The bytes of all assignments so far. The ring cannot have used more. */
  written = 0
  serial = 0

  constructor(options) {
    this.options = options
    this.multi = options.producers === 'multi'
    this.ring = createSharedRing({
      ...options,
      event: Entry,
      maxConsumers: 4,
      maxProducers: 4,
      codegen: false,
    })
    this.readers = [this.ring.consumer()]
    this.writers = Array.from({ length: this.multi ? 3 : 1 }, () => ({ producer: this.ring.producer() }))
  }

  /** Opens a claim, or writes to one that is open. */
  write(who, index, choice) {
    const writer = this.writers[who % this.writers.length]
    if (!writer.claim) return this.claim(writer, 1 + (index % Math.min(3, this.options.size)))
    const { claim } = writer
    const { value } = this.events[claim.first + (index % claim.size)]
    const name = choice % 2 ? 'line' : 'body'
    const next = { ...value, [name]: this.payload(name, choice >> 1) }
    const size = Buffer.byteLength(next[name])
    try {
      claim.at(index % claim.size)[name] = next[name]
    } catch (error) {
      if (sizeOf(next) > this.options.maxPayload) return assert.ok(error instanceof RangeError)
      assert.equal(error.code, 'LIMIT')
      assert.ok(writer.written + size > this.options.maxPayload, 'a claim was refused its first maxPayload')
      assert.ok(this.mostInUse() + size > this.options.payloadBytes, 'a claim was refused room that was free')
      return
    }
    assert.ok(sizeOf(next) <= this.options.maxPayload)
    Object.assign(value, next)
    writer.written += size
    this.written += size
  }

  commit(who, part, choice) {
    const writer = this.writers[who % this.writers.length]
    const { claim } = writer
    if (!claim) return
    const count = choice % 3 ? claim.size : part % claim.size
    claim.commit(count)
    writer.claim = undefined
    for (let i = 0; i < claim.size; i++) this.events[claim.first + i].state = i < count ? 'live' : 'void'
    if (!this.multi) this.events.length = claim.first + count
  }

  publish(who, line, body) {
    if (this.writers[who % this.writers.length].claim) return
    this.write(who, 0, 0)
    if (!this.writers[who % this.writers.length].claim) return
    this.write(who, 0, 2 * line + 1)
    this.write(who, 0, 2 * body)
    this.commit(who, 0, 1)
  }

  take(who, count) {
    const batch = this.readers[who % this.readers.length]?.tryWaitRange(0)
    batch?.commit(Math.min(batch.size, 1 + (count % 4)))
  }

  join() {
    if (this.readers.length < 3) this.readers.push(this.ring.consumer())
  }

  leave(who) {
    this.readers.splice(who % this.readers.length, 1)[0]?.close()
  }

  replaceProducer(who) {
    const writer = this.writers[who % this.writers.length]
    this.commit(who, 0, 0)
    writer.producer.close()
    writer.producer = this.ring.producer()
  }

  /** Every event that a reader or a producer may look at must be whole. */
  compare() {
    for (const batch of [...this.readers.map((reader) => reader.tryWaitRange(0)), ...this.openClaims()]) {
      for (let i = 0; i < batch.size; i++) {
        const { state, value } = this.events[batch.first + i]
        assert.deepEqual(batch.at(i)?.toJSON(), state === 'void' ? undefined : value)
      }
    }
  }

  claim(writer, count) {
    const { size, payloadBytes, maxPayload } = this.options
    const held = this.held()
    const hasSlots = this.events.length + count - (held[0]?.sequence ?? this.events.length) <= size
    writer.claim = writer.producer.tryWait(count)
    if (!writer.claim) {
      assert.ok(
        !hasSlots || this.mostInUse() + maxPayload > payloadBytes,
        'a claim was refused with room for it',
      )
      return
    }
    const passed = this.passed()
    const needed = held.filter(
      ({ state, sequence }) => state === 'open' || (state === 'live' && sequence > passed),
    )
    assert.ok(sum(needed.map(({ value }) => sizeOf(value))) + maxPayload <= payloadBytes)
    writer.written = 0
    for (let i = 0; i < count; i++) {
      const value = { line: '', body: new Uint8Array() }
      this.events.push({ sequence: this.events.length, state: 'open', value, writtenBefore: this.written })
    }
  }

  openClaims() {
    return this.writers.flatMap(({ claim }) => claim ?? [])
  }

  passed() {
    return Math.min(...this.readers.map(({ sequence }) => sequence))
  }

  /** The events from the first that a reader has yet to commit, or that is still open. */
  held() {
    const passed = this.passed()
    const first = this.events.findIndex(({ state, sequence }) => state === 'open' || sequence > passed)
    return first < 0 ? [] : this.events.slice(first)
  }

  mostInUse() {
    const since = this.held()[0]?.writtenBefore ?? this.written
    return this.written - since + this.openClaims().length * this.options.maxPayload
  }

  /** From nothing to a little over `maxPayload`, and unlike every payload near it. */
  payload(name, choice) {
    const length = choice % (this.options.maxPayload + 2)
    const serial = this.serial++
    if (name === 'body') return Uint8Array.from({ length }, (_, index) => serial * 7 + index)
    const letter = LETTERS[serial % LETTERS.length]
    const letters = Math.floor(length / 2 / Buffer.byteLength(letter))
    return letter.repeat(letters) + `${serial % 10}`.repeat(length - letters * Buffer.byteLength(letter))
  }
}

const weights = { publish: 10, write: 12, commit: 5, take: 10, join: 2, leave: 1, replaceProducer: 1 }
const names = Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name))
const choice = fc.noBias(fc.nat(999))
const move = fc.tuple(fc.noBias(fc.constantFrom(...names)), choice, choice, choice)

export function checkPayloadsAgainstArray(producers, parameters) {
  const property = fc.property(
    fc.constantFrom(1, 2, 8, 32),
    fc.integer({ min: 1, max: 150 }),
    fc.constantFrom(1, 2, 3, 5),
    fc.array(move, { maxLength: 200, size: 'max' }),
    (size, payloadBytes, parts, moves) => {
      const trial = new Trial({ size, producers, payloadBytes, maxPayload: Math.ceil(payloadBytes / parts) })
      for (const [name, ...choices] of moves) {
        trial[name](...choices)
        trial.compare()
      }
    },
  )
  fc.assert(property, parameters)
}
