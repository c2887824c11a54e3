// A thread is stopped for good at any step, and then `watch` lets go of what it held.
import assert from 'node:assert/strict'
import { blocking } from '@ring/core'
import { attachSequencer, sharedSequencer, watch } from '@ring/threads'
import { cast, endOf, write } from './cast.js'

const { settings, create, ring, producer, consumer } = cast(import.meta.url)
const { scene, size, producers, start, untagged = false, batch = 1 } = settings

/** What is left of a `Worker` that has exited. `watch` then acts at once. */
const ENDED_WORKER = { threadId: -1, terminate() {} }

/** The first seven producers have tags. With `untagged`, these idle ones take them all. */
function createWithoutTags() {
  const created = create()
  for (let count = untagged ? 7 : 0; count > 0; count--) created.producer()
  return created
}

function publishBatch(handle, values) {
  const claim = handle.waitSync(values.length)
  values.forEach((value, index) => write(claim.at(index), value))
  claim.commit()
}

function readToEnd(handle) {
  const values = []
  for (const events of handle.batchesSync()) events.forEach((event) => void values.push(event.value))
  return values
}

/** Takes every entry in the table of producers, and says how many there were. */
function freeProducers(ticket) {
  const attached = ring(ticket)
  let count = 0
  try {
    for (; attached.producer(); count++);
  } catch (error) {
    assert.match(error.code, /LIMIT|MISUSE/)
  }
  return count
}

const bare = (ticket) => attachSequencer(ticket, { waitStrategy: blocking() })

const scenes = {
  /** No claim of the rival is ever voided, the victim's is whole or unseen, and the ring still drains. */
  rivals: {
    setup() {
      const created = createWithoutTags()
      const reader = created.consumer().transfer()
      const [victim, rival] = [created.producer().transfer(), created.producer().transfer()]
      return { reader, victim, rival, ring: created.share() }
    },
    threads: {
      victim(state) {
        const handle = producer(state.victim)
        publishBatch(handle, [10, 11].slice(0, batch))
        if (batch === 1) handle.publishSync((event) => write(event, 11))
        handle.close()
      },
      rival(state) {
        const handle = producer(state.rival)
        for (const value of [20, 21]) handle.publishSync((event) => write(event, value))
        handle.close()
      },
    },
    check(state, results) {
      ring(state.ring).close()
      const values = readToEnd(consumer(state.reader))
      assert.deepEqual(
        values.filter((value) => value >= 20),
        [20, 21],
      )
      const allowed = 'victim' in results ? ['10,11'] : batch === 1 ? ['', '10', '10,11'] : ['', '10,11']
      assert.ok(allowed.includes(`${values.filter((value) => value < 20)}`), `read ${values}`)
      assert.equal(freeProducers(state.ring), untagged ? 2 : 9)
    },
  },

  /** A parked consumer is woken and ends, wherever the producer stops in a publish or a close. */
  parkedConsumer: {
    setup() {
      const created = createWithoutTags()
      return { reader: created.consumer().transfer(), victim: created.share(), ring: created.share() }
    },
    threads: {
      victim(state) {
        const attached = ring(state.victim)
        attached.producer().publishSync((event) => write(event, 10))
        attached.close()
      },
      reader: (state) => readToEnd(consumer(state.reader)),
    },
    afterWatch(state) {
      const attached = ring(state.ring)
      if (!attached.closed) attached.close()
    },
    check(state, results) {
      assert.ok(['10', 'victim' in results ? '10' : ''].includes(`${results.reader}`))
      if ('victim' in results) return
      assert.equal(freeProducers(state.ring), producers === 'single' ? 1 : untagged ? 2 : 9)
    },
  },

  /** A producer never waits for good for a consumer that stops as it joins, reads or leaves. */
  consumer: {
    setup() {
      const created = create()
      return { writer: created.producer().transfer(), victim: created.share(), ring: created.share() }
    },
    threads: {
      victim(state) {
        const handle = ring(state.victim).consumer({ name: 'doomed' })
        handle.tryWaitRange(0).commit()
        handle.close()
      },
      writer(state) {
        const handle = producer(state.writer)
        return endOf(() => [1, 2].forEach((value) => handle.publishSync((event) => write(event, value))))
      },
    },
    check(state, results) {
      assert.match(results.writer, 'victim' in results ? /^done$/ : /^done$|^FAILED: "doomed" was left open/)
      const attached = ring(state.ring)
      // Unless it was left open, its entry is free again.
      for (let count = attached.stats().consumers.length; count < 4; count++) attached.consumer()
    },
  },

  /** A follower gets what its upstream passed on. It fails only if there is an event beyond that. */
  follower: {
    setup() {
      const created = create()
      const upstream = created.consumer({ name: 'doomed' })
      const follower = created.consumer({ after: [upstream] }).transfer()
      created.producer().publishSync((event) => write(event, 1))
      created.close()
      return { victim: upstream.transfer(), follower, ring: created.share() }
    },
    threads: {
      victim: (state) => readToEnd(consumer(state.victim)),
      follower: (state) => endOf(() => assert.deepEqual(readToEnd(consumer(state.follower)), [1])),
    },
    check(state, results) {
      const [left] = ring(state.ring).stats().consumers
      const stranded = left?.name === 'doomed' && left.lag === 1
      assert.match(results.follower, stranded ? /^FAILED: "doomed" was left open/ : /^done$/)
    },
  },

  /** A bare sequencer cannot void a claim. Its barrier is given only what was written, or fails by name. */
  bare: {
    setup() {
      const sequencer = sharedSequencer(size, { producers, initialSequence: start, maxConsumers: 1 })
      const slots = new Int32Array(new SharedArrayBuffer(4 * size))
      return { victim: sequencer.share(), ring: sequencer.share(), slots }
    },
    threads: {
      victim({ victim, slots }) {
        const sequencer = bare(victim)
        const claims = [sequencer.nextSync(), sequencer.nextSync()]
        for (const sequence of producers === 'multi' ? claims.reverse() : claims) {
          slots[sequence % size] = 1
          sequencer.publish(sequence)
        }
      },
      reader: ({ ring, slots }) =>
        endOf(() => {
          bare(ring)
            .newBarrier()
            .waitForSync(start + 2)
          assert.deepEqual([slots[(start + 1) % size], slots[(start + 2) % size]], [1, 1])
        }),
    },
    afterWatch: ({ ring, slots }) =>
      endOf(() => {
        const sequencer = bare(ring)
        while (sequencer.cursor < start + 2) {
          const sequence = sequencer.nextSync()
          slots[sequence % size] = 1
          sequencer.publish(sequence)
        }
      }),
    check(_, results) {
      const canFail = producers === 'multi' && !('victim' in results)
      assert.match(results.reader, canFail ? /^done$|^FAILED: A thread (has )?ended/ : /^done$/)
    },
  },
}

const { afterWatch, ...chosen } = scenes[scene]

export default {
  ...chosen,
  kill: ['victim'],
  async onKilled(state) {
    watch(ENDED_WORKER, state.victim)
    await afterWatch?.(state)
  },
}
