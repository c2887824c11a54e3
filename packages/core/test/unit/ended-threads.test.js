import { Tokens } from '@ring/core'
import { openChannel, planChannel, planRing } from '@ring/core/adapter'
import {
  BroadcastHoldings,
  ChannelHoldings,
  RingHoldings,
  openBroadcast,
  planBroadcast,
  sequencerFor,
} from '@ring/core/internal'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { arrayRing, pretendThreads, readReady, stamp } from '../adapter/array-adapter.js'

// Pretend threads run on this one. At any access, the one that is running may be ended, or held up while others work.
const ENDED = new Error('ended')
const THREADS = 5

/** Gives `next(bound)`, which draws a whole number below the bound. */
const choicesOf = (seed) => (bound) =>
  Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound)

/** `idle` producers take tags away from the ones that work. */
function play({ size, idle, initialSequence }, next) {
  const options = { size, producers: 'multi', maxProducers: idle + THREADS, initialSequence }
  const open = arrayRing(options)
  const plan = planRing({ maxConsumers: 8, ...options })
  const main = open()
  const consumer = main.ring.consumer()
  for (let count = 0; count < idle; count++) main.ring.producer()
  const [accepted, inDoubt, seen, unreleased] = [[], new Set(), [], []]
  const threads = new Set()
  let calm = false

  const read = () =>
    consumer.poll((cell, sequence) => void seen.push(cell[0] === sequence ? sequence : 'torn'))
  const release = ({ memory }, id) => new RingHoldings(sequencerFor(plan, memory)).release(id)

  function start() {
    const thread = { ...open(), running: false, ended: false }
    thread.memory.onAccess = () => {
      if (!thread.ended && !calm && next(60) === 0) thread.ended = true
      if (thread.ended) throw ENDED
      if (!calm && next(5) === 0) step()
    }
    threads.add(thread)
  }

  /** A thread releases one that has ended, commits its open claim, or claims and perhaps leaves that open. */
  function work(thread) {
    if (unreleased.length > 0 && next(2) === 0) {
      thread.releasing = unreleased.pop()
      release(thread, thread.releasing)
      thread.releasing = undefined
      return start()
    }
    thread.producer ??= thread.ring.producer()
    if (!thread.claim) {
      thread.claim = thread.producer.tryWait(Math.min(size, 1 + next(2)))
      if (!thread.claim || next(3) === 0) return
    }
    commit(thread)
  }

  function commit(thread) {
    const { claim } = thread
    const sequences = Array.from({ length: claim.size }, (_, index) => claim.first + index)
    sequences.forEach((sequence, index) => stamp(claim.at(index), sequence))
    for (const sequence of sequences) inDoubt.add(sequence)
    thread.claim = undefined
    claim.commit()
    accepted.push(...sequences)
  }

  function step() {
    const free = [...threads].filter(({ running }) => !running)
    if (free.length === 0 || next(4) === 0) return void (main.ring.closed || read())
    const thread = free[next(free.length)]
    thread.running = true
    try {
      work(thread)
    } catch (error) {
      if (error !== ENDED && !['FAILED', 'LIMIT'].includes(error.code)) throw error
    }
    thread.running = false
    if (!thread.ended) return
    threads.delete(thread)
    unreleased.push(thread.memory.thread.id, ...(thread.releasing ? [thread.releasing] : []))
  }

  for (let count = 0; count < THREADS; count++) start()
  for (let count = 0; count < 40; count++) step()
  calm = true
  for (const id of unreleased) release(main, id)
  if (main.ring.closed) {
    expect(() => read()).toThrow(/cannot be voided safely/)
    return 'failed'
  }
  for (const thread of threads) if (thread.claim) commit(thread)
  while (read() === 'processing');

  expect(consumer.sequence).toBe(main.ring.cursor)
  expect(seen).toEqual(expect.arrayContaining(accepted))
  expect(seen.filter((sequence) => !inDoubt.has(sequence))).toEqual([])
  for (const thread of threads) thread.producer?.close()
  for (let count = 0; count < THREADS; count++) main.ring.producer()
  return 'drained'
}

it("voids the claims of threads that end at any access, and never a living thread's", () => {
  const outcomes = { drained: 0, failed: 0 }
  const rings = fc.record({
    size: fc.constantFrom(1, 2, 4, 16),
    idle: fc.constantFrom(0, 5, 7),
    initialSequence: fc.constantFrom(-1, 2 ** 22 - 5, 2 ** 32 - 5),
  })
  const property = fc.property(rings, fc.nat(), (ring, seed) => {
    const outcome = play(ring, choicesOf(seed))
    // Only claims of different lengths, by producers without tags, can be impossible to tell apart.
    if (ring.idle === 0 || ring.size === 1) expect(outcome).toBe('drained')
    outcomes[outcome]++
  })
  fc.assert(property, { seed: 15, numRuns: 1000 })
  expect(outcomes.failed).toBeLessThan(outcomes.drained / 10)
})

/** Calls `test(before)` for each access of a call. `before(memory, action)` runs the action just before that access. */
function atEveryAccess(test) {
  for (let stop = 0, reached = true; reached; stop++) {
    reached = false
    test((memory, action) => {
      let accesses = 0
      const earlier = memory.onAccess
      memory.onAccess = () => {
        earlier?.()
        if (accesses++ !== stop) return
        reached = true
        action()
      }
    })
  }
}

it.each(['the rival', 'the victim'])(
  'tells apart two claims on one slot, without tags, when %s is held up',
  (held) => {
    const options = { size: 4, producers: 'multi', maxProducers: 9 }
    const plan = planRing({ maxConsumers: 8, ...options })
    atEveryAccess((holdUp) =>
      atEveryAccess((kill) => {
        const open = arrayRing(options)
        const [main, victim, rival] = [open(), open(), open()]
        const consumer = main.ring.consumer()
        for (let count = 0; count < 7; count++) main.ring.producer()
        const [theirs, ours] = [rival.ring.producer(), victim.ring.producer()]
        let claim
        const rivalClaims = () => (claim ??= theirs.tryWait(1))
        const victimClaimsAndEnds = () => {
          kill(victim.memory, () => {
            throw ENDED
          })
          try {
            ours.tryWait(1)
          } catch (error) {
            if (error !== ENDED) throw error
          }
          new RingHoldings(sequencerFor(plan, main.memory)).release(victim.memory.thread.id)
        }
        if (held === 'the rival') holdUp(rival.memory, victimClaimsAndEnds)
        else {
          holdUp(victim.memory, rivalClaims)
          victimClaimsAndEnds()
        }
        rivalClaims()
        rival.memory.onAccess = undefined
        expect(readReady(consumer)).toEqual([])
        claim.forEach(stamp)
        expect(readReady(consumer)).toEqual([claim.first])
        expect(consumer.sequence).toBe(main.ring.cursor)
      }),
    )
  },
)

it('settles two orphans without tags, however two threads interleave as they release them', () => {
  const options = { size: 4, producers: 'multi', maxProducers: 9 }
  const plan = planRing({ maxConsumers: 8, ...options })
  atEveryAccess((interrupt) => {
    const open = arrayRing(options)
    const [main, other, loser, winner] = [open(), open(), open(), open()]
    const consumer = main.ring.consumer()
    for (let count = 0; count < 7; count++) main.ring.producer()
    const [lower, higher] = [loser.ring.producer(), winner.ring.producer()]
    // The loser reads the cursor before the winner claims. It writes its record only later, and ends there.
    const release = (by, ended) =>
      new RingHoldings(sequencerFor(plan, by.memory)).release(ended.memory.thread.id)
    const { store, compareExchange } = loser.memory
    const record = []
    loser.memory.store = (...access) => record.push(access)
    loser.memory.compareExchange = () => {
      throw ENDED
    }
    expect(() => lower.tryWait(1)).toThrow(ENDED)
    Object.assign(loser.memory, { store, compareExchange })
    higher.tryWait(1)
    interrupt(main.memory, () => {
      for (const access of record) loser.memory.store(...access)
      release(other, loser)
    })
    release(main, winner)
    main.memory.onAccess = undefined
    expect([readReady(consumer), consumer.sequence]).toEqual([[], 0])
  })
})

it('loses no token of a channel whose senders end at any access, or are held up through sweeps', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 5 }),
    fc.nat(),
    fc.boolean(),
    (count, seed, closes) => {
      const [next, plan, tokens] = [choicesOf(seed), planChannel(count), new Tokens()]
      const newThread = pretendThreads(plan)
      const memory = newThread()
      const { sender, take } = openChannel(plan, memory)
      const receiver = take(0)
      // A sender raises its token's value before it notifies. The receiver must come to see each accepted value.
      const [values, accepted, seen] = [0, 0, 0].map(() => new Array(count).fill(0))
      let [depth, receiving] = [0, false]

      function receive() {
        receiving = true
        const came = receiver.tryRecv(tokens, 1 + next(count))
        receiving = false
        expect(new Set(tokens).size).toBe(tokens.length)
        for (const token of tokens) seen[token] = values[token]
        return came
      }

      function notify() {
        const [own, token] = [newThread(), next(count)]
        own.onAccess = () => {
          if (next(12) === 0) throw ENDED
          interrupt()
        }
        const value = ++values[token]
        try {
          openChannel(plan, own).sender.notify(token)
          accepted[token] = Math.max(accepted[token], value)
        } catch (error) {
          if (error !== ENDED) throw error
          interrupt()
          new ChannelHoldings(plan, newThread()).release(own.thread.id)
        }
      }

      function interrupt(steps = next(4) === 0 ? next(6) : 0) {
        for (depth++; steps > 0 && depth < 4; steps--) (receiving || next(2) ? notify : receive)()
        depth--
      }

      memory.onAccess = interrupt
      interrupt(15)
      memory.onAccess = undefined
      const drain = () => {
        while (receive());
      }
      if (closes) {
        sender.close()
        expect(drain).toThrow(/closed/)
      } else drain()
      expect(accepted.filter((value, token) => seen[token] < value)).toEqual([])
    },
  )
  fc.assert(property, { seed: 15, numRuns: 1000 })
})

it('fails a bus by name if a publisher that found the table full ends with a claim open', () => {
  const plan = planRing({ ...planBroadcast(4, 'multi', {}), maxProducers: 1 })
  const newThread = pretendThreads(plan)
  const dying = {
    write() {
      throw ENDED
    },
  }
  const [main, doomed] = [newThread(), newThread()]
  const bus = openBroadcast(plan, { memory: main, store: { write() {} } })
  expect(bus.tryPublish({ slots: 1 })).toBe(true)
  expect(() => openBroadcast(plan, { memory: doomed, store: dying }).tryPublish({ slots: 1 })).toThrow(ENDED)
  new BroadcastHoldings(plan, main, {}).release(doomed.thread.id)
  expect(() => bus.tryPublish({ slots: 1 })).toThrow(/the claim at sequence 1 is open/)
})
