// A wait times out at the very moment that the other side acts or, with `early`, at any step.
// Whichever wins, trying again must lose nothing.
import assert from 'node:assert/strict'
import { assertUnbroken, cast, endOf, sleep, valuesOf, write } from './cast.js'

const { settings, start, call, create, producer, consumer, publish, read } = cast(import.meta.url)
const { size, waiter, never, early } = settings
const limit = { timeout: 10 }

const threads = {
  /** The last claim finds the ring full. */
  producer: {
    async producer(tickets) {
      const handle = producer(tickets.producer)
      const pairs = await publish(handle, valuesOf(0, size))
      const end = await endOf(async () =>
        pairs.push([await call(handle, 'publish', (e) => write(e, 99), limit), 99]),
      )
      if (end !== 'done') await publish(handle, [99], pairs)
      return { end, pairs }
    },
    async consumer(tickets) {
      if (!early) await sleep(limit.timeout)
      return { pairs: await read(consumer(tickets.consumer), size + 1) }
    },
  },
  /** The consumer waits behind an open claim. */
  consumer: {
    async producer(tickets) {
      const claim = await call(producer(tickets.producer), 'wait', 1)
      const pairs = [[claim.first, 99]]
      if (!early) await sleep(limit.timeout)
      write(claim.at(0), 99)
      claim.commit()
      return { pairs }
    },
    async consumer(tickets) {
      const handle = consumer(tickets.consumer)
      const end = await endOf(() => call(handle, 'wait', 1, limit))
      return { end, pairs: await read(handle, 1) }
    },
  },
}[waiter]

export default {
  setup() {
    const ring = create()
    return { consumer: ring.consumer().transfer(), producer: ring.producer().transfer() }
  },
  threads,
  check(_, results) {
    assert.match(results[waiter].end, /^(done|TIMEOUT)$/)
    assert.notEqual(results[waiter].end, never)
    assertUnbroken(results.producer.pairs, start)
    assert.deepEqual(results.consumer.pairs, results.producer.pairs)
  },
}
