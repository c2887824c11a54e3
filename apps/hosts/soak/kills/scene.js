// Watched workers are terminated at random moments. A stall shows as a scene that hangs.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { createSharedBus } from '@ring/bus/threads'
import { Tokens } from '@ring/core'
import { createSharedRing, sharedEventChannel, watch } from '@ring/threads'
import { LARGEST_BATCH, Parcel, TOKENS, checkOf, messageOf, readMessage, topicOf } from './cargo.js'

const words = (count) => new Int32Array(new SharedArrayBuffer(4 * count))
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

/** Runs a worker for each role, and terminates them one by one. `afterKill` must see the survivors' work go on. */
async function killAll(roles, source, { dice, ledger }, { data, afterKill }) {
  const go = words(1)
  const crew = roles.map((role, id) => {
    const ticket = source.share()
    const workerData = { role, ticket, id, go, ...data }
    const worker = new Worker(new URL('worker.js', import.meta.url), { workerData })
    watch(worker, ticket)
    return { role, worker: worker.on('error', (error) => ledger.demand(false, String(error))) }
  })
  await Promise.all(crew.map(({ worker }) => once(worker, 'message')))
  Atomics.store(go, 0, 1)
  Atomics.notify(go, 0)
  while (crew.length > 0) {
    await sleep(dice.below(12))
    const [{ role, worker }] = crew.splice(dice.below(crew.length), 1)
    await worker.terminate()
    ledger.kill(role)
    await afterKill()
  }
}

/** What has come from each sender, which must be numbered from 0 with no gap, or upwards if `mayMiss`. */
class Arrivals {
  next = new Map()
  count = 0

  constructor(ledger, mayMiss = false) {
    Object.assign(this, { ledger, mayMiss })
  }

  take(item) {
    const expected = this.next.get(item?.sender) ?? 0
    const inOrder = item && (this.mayMiss ? item.number >= expected : item.number === expected)
    this.ledger.demand(inOrder, `After a kill, ${JSON.stringify(item)} came torn or out of order`)
    this.next.set(item?.sender, item?.number + 1)
    this.count++
  }

  /** A call that was cut short may have published up to `slack` that it never counted. */
  settle(scene, accepted, slack, missed = 0) {
    const owed = sum(accepted)
    const extra = this.count + missed - owed
    this.ledger.accept(scene, owed)
    const uncounted = Math.max(0, Math.min(extra, slack * accepted.length))
    this.ledger.settle(`The reader of ${scene}`, owed + uncounted, { handled: this.count, reported: missed })
    if (this.mayMiss) return
    accepted.forEach((count, sender) =>
      this.ledger.demand((this.next.get(sender) ?? 0) >= count, `Sender ${sender} of ${scene} lost events`),
    )
  }
}

async function ringScene(tools) {
  const { dice, ledger } = tools
  const producers = dice.oneIn(6) ? 'single' : 'multi'
  const count = producers === 'single' ? 1 : 4
  // Idle producers leave some of the workers, or all, without a tag.
  const idle = producers === 'single' ? 0 : dice.pick([0, 5, 7])
  const ring = createSharedRing({
    size: dice.pick([4, 64, 4096]),
    event: Parcel,
    producers,
    maxProducers: idle + count,
  })
  for (let left = idle; left > 0; left--) ring.producer()
  const [accepted, arrivals] = [words(count), new Arrivals(ledger)]
  const reading = (async (consumer) => {
    for await (const parcels of consumer.batches()) {
      parcels.forEach(({ sender, number, check }) =>
        arrivals.take(check === checkOf(sender, number) && { sender, number }),
      )
    }
  })(ring.consumer())
  await killAll(Array(count).fill('producer'), ring, tools, {
    data: { accepted },
    afterKill: () => ring.flush(),
  })
  for (let left = count; left > 0; left--) ring.producer()
  ring.close()
  await reading
  arrivals.settle('rings with kills', accepted, LARGEST_BATCH)
}

async function busScene(tools) {
  const { dice, ledger } = tools
  const whenFull = dice.pick(['wait', 'wait', 'overwrite'])
  const bus = createSharedBus({ bytes: dice.pick([4096, 65_536]), whenFull, maxSubscribers: 3 })
  const roles = ['publisher', 'publisher', 'publisher', 'subscriber', 'subscriber']
  const [accepted, arrivals] = [words(roles.length + 1), new Arrivals(ledger, whenFull !== 'wait')]
  const subscriber = bus.subscribe('*')
  const reading = (async () => {
    for await (const envelope of subscriber) arrivals.take(readMessage(envelope))
  })()
  const afterKill = async () => {
    const number = accepted[roles.length]++
    await bus.publish(topicOf(number), messageOf(roles.length, number))
    await bus.flush()
  }
  await killAll(roles, bus, tools, { data: { accepted }, afterKill })
  // The dead subscribers' entries are free again.
  for (let left = 2; left > 0; left--) bus.subscribe('*')
  bus.close()
  await reading
  arrivals.settle('buses with kills', accepted, 1, subscriber.missed)
}

async function channelScene(tools) {
  const senders = 3
  const { sender, receiver } = sharedEventChannel(TOKENS)
  const [accepted, values, seen] = [words(senders * TOKENS), words(TOKENS), new Int32Array(TOKENS)]
  const reading = (async (tokens) => {
    for (;;) {
      await receiver.recv(tokens, { limit: 1 + tools.dice.below(TOKENS) })
      tools.ledger.demand(new Set(tokens).size === tokens.length, 'One receive gave a token twice')
      for (const token of tokens) seen[token] = Atomics.load(values, token)
    }
  })(new Tokens()).catch((error) => tools.ledger.demand(error.code === 'CLOSED', String(error)))
  const waitFor = async (owed) => {
    while (owed.some((value, index) => seen[index % TOKENS] < value)) await sleep(1)
  }
  const afterKill = async () => {
    await waitFor(Array.from(accepted, (_, index) => Atomics.load(accepted, index)))
    // A token that the dead sender left half notified must not swallow these.
    const owed = Array.from(values, (_, token) => Atomics.add(values, token, 1) + 1)
    for (let token = 0; token < TOKENS; token++) sender.notify(token)
    await waitFor(owed)
  }
  await killAll(Array(senders).fill('sender'), sender, tools, { data: { accepted, values }, afterKill })
  sender.close()
  await reading
}

/** One ring, one bus and one channel, each from creation to close. */
export async function killScenes(dice, ledger) {
  for (const scene of [ringScene, busScene, channelScene]) await scene({ dice, ledger })
}
