// What a thread can be told to do. Each role takes its data, and a function to say that it is ready.
import { attachConsumer, attachProducer, attachRing, attachSequencer } from '@ring/threads'
import { Pair } from '../contract/kinds.js'
import { codeOf, publishMany, put, read, readToEnd, sleep, stamp, thrown } from '../contract/probes.js'
import { waitStrategies } from '../contract/strategies.js'

export { checkMessages, sendMessages, stallWithPayload } from './payloads.js'
export { checkRecords, churn, sendRecords } from './records.js'

const attachers = { consumer: attachConsumer, producer: attachProducer }

function outcome(call) {
  try {
    call()
    return 'done'
  } catch (error) {
    return codeOf(error)
  }
}

/** Publishes `count` events after `delay`, and gives their sequences. */
export async function produce({ ticket, count, blocking, strategy = 'phased', delay = 0, close }, ready) {
  const producer = attachProducer(ticket, Pair).setWaitStrategy(waitStrategies[strategy]())
  const sequences = []
  ready()
  await sleep(delay)
  while (sequences.length < count) {
    sequences.push(blocking ? producer.publishSync(stamp) : await producer.publish(stamp))
  }
  if (close) producer.ring.close()
  producer.close()
  return sequences
}

/** Reads to the end after `delay`, and gives the values. */
export async function consume({ ticket, blocking, strategy = 'phased', delay = 0 }, ready) {
  const consumer = attachConsumer(ticket, Pair).setWaitStrategy(waitStrategies[strategy]())
  ready()
  await sleep(delay)
  if (!blocking) return readToEnd(consumer)
  const values = []
  for (const events of consumer.batchesSync()) values.push(...read(events))
  return values
}

/** Doubles each event in place. */
export function double({ ticket }) {
  for (const events of attachConsumer(ticket, Pair).batchesSync()) {
    events.forEach((event) => put(event.a * 2)(event))
  }
}

/** Waits for one slot, and says how that ended. */
export async function waitOnce({ ticket, handle, blocking }, ready) {
  const attached = attachers[handle](ticket, Pair)
  ready()
  try {
    return { first: (blocking ? attached.waitSync(1) : await attached.wait(1)).first }
  } catch (error) {
    return { code: codeOf(error), cause: error.cause?.message }
  }
}

/** Tries to attach each ticket, once `gun` has been fired by all `racers`. */
export function race({ tickets, handle, gun, racers }) {
  Atomics.add(gun, 0, 1)
  Atomics.notify(gun, 0)
  for (let arrived; (arrived = Atomics.load(gun, 0)) < racers;) Atomics.wait(gun, 0, arrived)
  return tickets.map((ticket) => outcome(() => attachers[handle](ticket, Pair)))
}

/** Tries to make a producer and publish one event. */
export const intrude = ({ ticket }) => outcome(() => publishMany(attachRing(ticket, Pair).producer(), 1))

/** What a thread that attaches now sees. */
export function look({ ticket }) {
  const ring = attachRing(ticket, Pair)
  const stats = ring.stats()
  const consumer = ring.consumer()
  const joinedAt = consumer.sequence
  consumer.close()
  return { size: ring.size, closed: ring.closed, cursor: ring.cursor, stats, joinedAt }
}

/** Reads one event, then passes the handle on. */
export function relay({ ticket }) {
  const consumer = attachConsumer(ticket, Pair)
  return { values: read(consumer.waitSync(1)), ticket: consumer.transfer() }
}

/** Claims two slots, writes half an event, and stops there for good. */
export function stall({ ticket }, ready) {
  attachProducer(ticket, Pair).waitSync(2).at(0).a = 99
  ready()
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
}

/** Closes the ring. */
export const closeRing = ({ ticket }) => attachRing(ticket, Pair).close()

/** Fails the ring with a chain of three errors, and gives their stacks. */
export function failWithChain({ ticket, padding = 0 }) {
  const root = thrown(() => new URL('not a URL'))
  const middle = new RangeError('température élevée 🌡', { cause: root })
  const top = new Error(`disk full${'é'.repeat(padding)}`, { cause: middle })
  attachRing(ticket, Pair).fail(Object.assign(top, { name: 'JournalError', code: 'ENOSPC' }))
  return [top.stack, middle.stack, root.stack]
}

/** Fails the ring with a message of one repeated letter. */
export function failWith({ ticket, letter }) {
  attachRing(ticket, Pair).fail(new Error(letter.repeat(1000)))
}

/** Writes each sequence into `cells` under a bare sequencer. */
export function sequence({ ticket, cells, count }) {
  const sequencer = attachSequencer(ticket)
  for (let done = 0; done < count; done++) {
    const next = sequencer.nextSync()
    cells[next % cells.length] = next
    sequencer.publish(next)
  }
}

/** Joins, reads and leaves until the ring closes. Gives each visit's start and what it read. */
export function visit({ ticket }, ready) {
  const ring = attachRing(ticket, Pair)
  const visits = []
  ready()
  while (visits.length < 200) {
    const consumer = ring.consumer()
    visits.push({
      first: consumer.sequence + 1,
      values: [1, 3, 2].flatMap((n) => read(consumer.waitSync(n))),
    })
    consumer.close()
  }
  ring.close()
  return visits
}

/** Publishes until the ring closes, and gives how many publishes were accepted. */
export function produceUntilClosed({ ticket, id }, ready) {
  const producer = attachProducer(ticket, Pair)
  let accepted = 0
  ready()
  const code = outcome(() => {
    for (;;) {
      producer.publishSync(id === undefined ? stamp : put(id))
      accepted++
    }
  })
  return { accepted, code }
}

/** For each ring in turn, publishes until it closes. */
export const produceUntilEachCloses = ({ tickets, id }) =>
  tickets.map((ticket) => produceUntilClosed({ ticket, id }, () => {}))
