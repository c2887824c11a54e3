// A thread is stopped for good at any step, and then `watch` lets go of what it held.
import assert from 'node:assert/strict'
import { attachBus, createSharedBus } from '@ring/bus/threads'
import { Tokens, blocking } from '@ring/core'
import { attachReceiver, attachSender, sharedEventChannel, watch } from '@ring/threads'
import { attempt, chosen } from './cases.js'

/** What is left of a `Worker` that has exited. `watch` then acts at once. */
const ENDED_WORKER = { threadId: -1, terminate() {} }

const attach = (ticket) => attachBus(ticket, { waitStrategy: blocking() })

function setUpBus(options, topics = ['a']) {
  const bus = createSharedBus({ bytes: 64, maxSubscribers: 2, maxTopics: 2, ...options })
  if (topics.length > 0) bus.subscribe(topics).close()
  return { victim: bus.share(), ticket: bus.share(), gate: new Int32Array(new SharedArrayBuffer(4)) }
}

function open({ gate }) {
  Atomics.store(gate, 0, 1)
  Atomics.notify(gate, 0)
}

/** The victim publishes `message` and closes, while a subscriber waits. After a kill, another thread carries on. */
const publisherKilled = (options, topic, message) => ({
  setup: () => setUpBus(options),
  threads: {
    victim(state) {
      const bus = attach(state.victim)
      Atomics.wait(state.gate, 0, 0)
      bus.publishSync(topic, message)
      bus.close()
    },
    subscriber(state) {
      const [subscriber, seen] = [attach(state.ticket).subscribe('*'), []]
      open(state)
      while (attempt(() => seen.push(subscriber.recvSync())));
      return seen
    },
  },
  afterWatch(state) {
    const bus = attach(state.ticket)
    Atomics.wait(state.gate, 0, 0)
    attempt(() => bus.publishSync(topic, message))
    bus.close()
  },
  check(_, { subscriber }) {
    assert.ok(subscriber.length > 0)
    for (const envelope of subscriber) assert.deepEqual(envelope, { topic, message })
  },
})

/** The victim may stop after it has cleared a topic's flag, and before it has woken the subscriber that set it. */
const wakerKilled = {
  setup: () => setUpBus(),
  threads: {
    victim(state) {
      const bus = attach(state.victim)
      Atomics.wait(state.gate, 0, 0)
      for (const message of ['first', 'last']) bus.publishSync('a', message)
    },
    subscriber(state) {
      const subscriber = attach(state.ticket).subscribe('a')
      open(state)
      while (subscriber.recvSync() !== 'last');
      subscriber.close()
    },
  },
  async afterWatch(state) {
    Atomics.wait(state.gate, 0, 0)
    // By now the subscriber has parked again. Nothing closes the bus, so only this publish can wake it.
    await new Promise((resolve) => setTimeout(resolve, 1000))
    attach(state.ticket).publishSync('a', 'last')
  },
}

const subscriberKilled = (options) => ({
  setup: () => setUpBus({ ...options, maxSubscribers: 1 }),
  threads: {
    victim(state) {
      const subscriber = attach(state.victim).subscribe('a')
      subscriber.tryRecv()
      subscriber.close()
    },
    publisher(state) {
      const bus = attach(state.ticket)
      for (const message of ['1', '2', '3']) bus.publishSync('a', message)
    },
  },
  check({ ticket }) {
    // The one entry is free again, and keeps nothing of its last subscriber.
    const bus = attach(ticket)
    const subscriber = bus.subscribe('b')
    for (const topic of ['a', 'a', 'a', 'b']) assert.ok(bus.tryPublish(topic, topic))
    assert.deepEqual([subscriber.tryRecv(), subscriber.tryRecv(), subscriber.missed], ['b', undefined, 0])
  },
})

function setUpChannel(...pending) {
  const { sender, receiver } = sharedEventChannel(2)
  for (const token of pending) sender.notify(token)
  return { sender: sender.share(), other: sender.share(), receiver: receiver.transfer() }
}

/** Receives until it has had each of `wanted`, and never one token twice in a receive. */
function receive(ticket, wanted) {
  const [receiver, tokens] = [attachReceiver(ticket, { waitStrategy: blocking() }), new Tokens()]
  for (const missing = new Set(wanted); missing.size > 0;) {
    receiver.recvSync(tokens)
    assert.equal(new Set(tokens).size, tokens.length)
    for (const token of tokens) missing.delete(token)
  }
  return receiver
}

/** Both tokens can still be notified, and come once each. */
function checkChannel({ other }, receiverTicket) {
  const [sender, receiver, tokens] = [attachSender(other), attachReceiver(receiverTicket), new Tokens()]
  while (receiver.tryRecv(tokens));
  for (const order of [
    [1, 0],
    [0, 1],
  ]) {
    for (const token of order) sender.notify(token)
    receiver.tryRecv(tokens)
    assert.deepEqual([...tokens], order)
  }
}

const senderKilled = (token) => ({
  setup() {
    const state = setUpChannel()
    return { ...state, victim: state.sender }
  },
  threads: {
    victim: (state) => attachSender(state.victim).notify(0),
    rival: (state) => attachSender(state.other).notify(token),
    receiver: (state) => receive(state.receiver, [token]).transfer(),
  },
  check: (state, results) => checkChannel(state, results.receiver),
})

const { afterWatch, ...scenario } = chosen(import.meta.url, {
  'a publisher': publisherKilled({}, 'a', 'x'.repeat(16)),
  'a publisher of two slots': publisherKilled({ bytes: 256 }, 'a', 'x'.repeat(36)),
  'a publisher that adds a topic and a shape': publisherKilled({ bytes: 256 }, 'b', { id: 1 }),
  'a publisher that wakes a subscriber of its topic': wakerKilled,
  'a subscriber': subscriberKilled({}),
  'a subscriber of a bus that overwrites': subscriberKilled({ whenFull: 'overwrite' }),
  'a sender, beside another of the same token': senderKilled(0),
  'a sender, beside another of another token': senderKilled(1),
  'a receiver': {
    setup() {
      const state = setUpChannel(0)
      return { ...state, victim: state.receiver }
    },
    threads: {
      victim: (state) => attachReceiver(state.victim).tryRecv(new Tokens()),
      rival: (state) => attachSender(state.other).notify(1),
    },
    check: (state, results) => 'victim' in results || checkChannel(state, state.victim),
  },
})

export default {
  ...scenario,
  kill: ['victim'],
  onKilled(state) {
    watch(ENDED_WORKER, state.victim)
    return afterWatch?.(state)
  },
}
