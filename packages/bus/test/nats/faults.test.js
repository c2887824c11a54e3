// A seeded run on three servers. Set RING_NATS_SEED to try another order of faults and choice of victims.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { startCluster } from './cluster.js'
import { receiving, sending } from './graphs.js'
import { deferred, isServer29, range, replicasCanDisagree, until } from './server.js'

const SEED = Number(process.env.RING_NATS_SEED ?? 16)
const BURST = 20
/** Their room is enough for both senders to finish a burst. */
const FILLERS = 2 * BURST

/** Each fault begins on a healthy cluster. `run` waits for what it causes, and `pick` is a seeded number. */
const FAULTS = {
  async 'kill the leader'({ leader }, run) {
    await leader.kill()
    await run.progress()
    await leader.start()
  },
  async 'restart a server'({ nats, pick }) {
    await nats.servers[pick % 3].kill('SIGINT')
    await nats.servers[pick % 3].start()
  },
  async 'pause the followers'({ nats, leader }, run) {
    const followers = nats.servers.filter((server) => server !== leader)
    for (const server of followers) server.signal('SIGSTOP')
    await run.heldBack()
    for (const server of followers) server.signal('SIGCONT')
  },
  async 'fill the stream'({ nats }, run) {
    // A limit below the count would remove messages, so the senders rest while it is set.
    await run.atRest(async () => {
      await nats.setLimit((await until(nats.count)) + FILLERS + 5)
      for (const n of range(FILLERS))
        await until(() => nats.put('filler', '', { 'Nats-Msg-Id': `filler ${n}` }))
    })
    await run.heldBack()
    if (!replicasCanDisagree()) return nats.setLimit(-1)
    // Older servers lose messages that meet a limit while it is lifted, which `replicas.test.js` covers. So there
    // a purge makes room, since all replicas apply that in order, and the limit is lifted at rest.
    await Promise.all([
      run.atRest(() => nats.setLimit(-1)),
      until(() => nats.manager.streams.purge('EVENTS', { filter: 'filler' })),
    ])
  },
  async 'change the replicas'({ nats }, run) {
    await nats.update({ num_replicas: 1 })
    await run.progress()
    await nats.update({ num_replicas: 3 })
  },
}

/** The faults that come last, because an older server damages its own data if a server is killed after them. */
function lastFaults() {
  // On 2.9.10, a durable loses its state when replicas are added, and is not reliable if its leader then fails.
  if (isServer29()) return ['change the replicas', 'fill the stream']
  // On 2.9 and 2.10, a server that restarts after a full stream has refused messages can come back with other
  // messages than its peers. A sender then fails, as it should.
  return replicasCanDisagree() ? ['fill the stream'] : []
}

test(
  `no event is lost or stored out of order under faults (seed ${SEED})`,
  { timeout: 600_000 },
  async () => {
    const nats = await startCluster({ discard: 'new', subjects: ['single', 'packed', 'filler'] })
    const lanes = await Promise.all(['single', 'packed'].map((subject) => startLane(nats, subject)))
    const run = {
      /** Waits until each lane has had more events stored. */
      async progress() {
        const before = lanes.map((lane) => lane.committed())
        await watch(() =>
          lanes.forEach((lane, at) => expect(lane.committed()).toBeGreaterThan(before[at] + BURST)),
        )
      },
      async atRest(act) {
        const rested = deferred()
        await Promise.all(lanes.map((lane) => lane.restUntil(rested.promise)))
        await act()
        rested.resolve()
      },
      /** Waits until each sender has had to retry. */
      async heldBack() {
        const before = lanes.map((lane) => lane.retries)
        await watch(() => lanes.forEach((lane, at) => expect(lane.retries).toBeGreaterThan(before[at])))
      },
    }
    const failure = Promise.race(lanes.map((lane) => lane.failure))
    const watch = (check) => Promise.race([until(check), failure])

    const last = lastFaults()
    const names = Object.keys(FAULTS).filter((name) => !last.includes(name))
    const plan = fc.tuple(fc.shuffledSubarray(names, { minLength: names.length }), fc.nat())
    const [[order, pick]] = fc.sample(fc.noBias(plan), { seed: SEED, numRuns: 1 })
    for (const name of [...order, ...last]) {
      await run.progress()
      await FAULTS[name]({ nats, leader: await nats.healthy(), pick }, run)
    }
    await run.progress()

    const totals = await Promise.all(lanes.map((lane) => lane.stopSending()))
    await nats.healthy()
    const messages = await nats.stored()
    for (const [at, { subject, seen, aside, link }] of lanes.entries()) {
      const stored = messages.filter((message) => message.subject === subject).flatMap(numbersOf)
      // A server that has just become leader can miss a duplicate, so only each first copy is held to the order.
      const firstCopies = [...new Set(stored)]
      expect(firstCopies.findIndex((n, index) => n !== index)).toBe(-1)
      expect(firstCopies).toHaveLength(totals[at])
      await watch(() => {
        // A message that was set aside would look just like one that the server never delivered.
        expect(aside).toEqual([])
        const handled = new Set(seen)
        const missed = messages
          .filter(
            (message) => message.subject === subject && !numbersOf(message).every((n) => handled.has(n)),
          )
          .map(({ seq }) => seq)
        expect(missed, `the sequences of ${subject} that were not handled`).toEqual([])
      })
      await link.close()
      expect(aside).toEqual([])
      console.log(
        `${subject}: ${totals[at]} events, ${stored.length - totals[at]} stored twice, ${seen.length - totals[at]} handled twice`,
      )
    }
  },
)

function numbersOf(message) {
  return message
    .string()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).n)
}

/** A sender that is kept busy, and a reader, on a subject of their own. */
async function startLane(nats, subject) {
  await until(() => nats.addDurable(subject, { filter_subject: subject, ack_wait: 2e9 }))
  const options = { subject, pack: subject === 'packed', onRetry: () => lane.retries++ }
  const lane = { subject, retries: 0 }
  const { graph, publish } = await sending(await nats.open(), options)
  const { link, seen, aside } = await receiving(await nats.open(), { subject, durable: subject })
  let total = 0
  let stopping = false
  let rest
  let burst
  const feeding = (async () => {
    for (; !stopping; total += BURST) {
      await rest
      await (burst = publish(range(BURST, total)).then(() => graph.flush()))
    }
  })()
  const never = new Promise(() => {})
  return Object.assign(lane, {
    link,
    seen,
    aside,
    committed: () => total,
    failure: Promise.all([feeding, graph.done, link.done]).then(() => never),
    restUntil(promise) {
      rest = promise
      return burst
    },
    async stopSending() {
      stopping = true
      await feeding
      await graph.shutdown()
      return total
    },
  })
}
