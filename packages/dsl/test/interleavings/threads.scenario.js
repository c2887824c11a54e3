// What a graph and its workers do to shared memory, without their messages, which the checker does not model.
import assert from 'node:assert/strict'
import { blocking, processEventsSync } from '@ring/core'
import { moveIn, moveOut } from '@ring/core/adapter'
import { RingSupervisor, SupervisedStage } from '@ring/core/internal'
import { attachConsumer, attachProducer, attachRing, createSharedRing, i32, struct } from '@ring/threads'

const Item = struct({ value: i32, key: i32, done: i32 })
const options = { waitStrategy: blocking(), codegen: false }
const fill = (event, sequence) => Object.assign(event, { value: sequence, key: 0, done: 0 })
/** The supervisor's side of a consumer. The stage itself never runs here. */
const controlOf = (consumer) => new SupervisedStage('', () => {}, consumer, undefined).control
const shared = (length) => new Int32Array(new SharedArrayBuffer(length * 4))

function wire(size, waiting, key) {
  const ring = createSharedRing({ size, event: Item, maxConsumers: 3, ...options })
  const members = key === null ? [ring.consumer()] : [ring.consumer(), ring.consumer()]
  if (key !== null) new RingSupervisor(ring).formPool(members.map(controlOf), key)
  const producer = ring.producer()
  while (waiting-- > 0) producer.tryPublish(fill)
  const tickets = () => ({
    ring: ring.share(),
    members: members.map((member) => member.transfer()),
    producer: producer.transfer(),
  })
  return { ring, members, tickets }
}

function handle(consumer, onEvent = () => {}) {
  const seen = []
  processEventsSync(consumer, (event) => void (seen.push(event.value), onEvent(event)))
  return seen
}

const member = (state, index) => attachConsumer(state.members[index], Item, options)

function publish(state, count) {
  const producer = attachProducer(state.producer, Item, options)
  const accepted = []
  try {
    while (accepted.length < count) accepted.push(producer.publishSync(fill))
  } catch (error) {
    assert.equal(error.code, 'CLOSED')
  }
  producer.ring.close()
  return accepted
}

/** Takes hold of the stage's consumer and hands it on, as a graph does when its worker announces itself. */
function assign(state) {
  const consumer = member(state, 0)
  const supervisor = new RingSupervisor(consumer.ring)
  const control = controlOf(consumer)
  const { owner, serial } = moveOut(consumer)
  state.mailbox[1] = owner
  Atomics.store(state.mailbox, 0, serial)
  Atomics.notify(state.mailbox, 0)
  return { supervisor, control, ring: consumer.ring }
}

function serve({ mailbox, ring }) {
  Atomics.wait(mailbox, 0, 0)
  const moved = { role: 'consumer', serial: Atomics.load(mailbox, 0), owner: mailbox[1] }
  return handle(moveIn(attachRing(ring, Item, options), moved))
}

const limits = { wait: undefined, describe: () => 'flushing' }
const mark = (event) => (event.done = 1)

/** With a key, all events have the same one. This plain write then shows any overlap of two members as a race. */
const inOrder =
  (state, key) =>
  ({ value }) =>
    key && assert.equal(state.next[0]++, value)

/** Two members, of which one leaves, and a producer. */
function leaving(key, leaver) {
  const handleAs = (index) => (state) => {
    const consumer = member(state, index)
    if (index === leaver) controlOf(consumer).askToLeave(true)
    return handle(consumer, inOrder(state, key))
  }
  return {
    setup: () => ({ ...wire(2, 1, key).tickets(), next: shared(1) }),
    threads: { a: handleAs(0), b: handleAs(1), producer: (state) => publish(state, 1) },
    check: (_state, { a, b }) => assert.deepEqual([...a, ...b].sort(), [0, 1]),
  }
}

/** The graph asks a member, or a lone stage, to leave, and withdraws that at once. Exactly one side must win. */
function withdrawing(key) {
  return {
    setup: () => ({ ...wire(2, 1, key).tickets(), mailbox: shared(2), next: shared(1) }),
    threads: {
      graph(state) {
        const consumer = member(state, 0)
        const control = controlOf(consumer)
        control.askToLeave(key !== null)
        Atomics.store(state.mailbox, 0, moveOut(consumer).serial)
        Atomics.notify(state.mailbox, 0)
        const withdrawn = control.withdraw()
        publish(state, 1)
        return withdrawn
      },
      leaver(state) {
        Atomics.wait(state.mailbox, 0, 0)
        const moved = { ...state.members[0].detail, serial: Atomics.load(state.mailbox, 0) }
        const consumer = moveIn(attachRing(state.ring, Item, options), moved)
        const control = controlOf(consumer)
        return { seen: handle(consumer, inOrder(state, key)), status: control.status }
      },
      ...(key !== null && { other: (state) => handle(member(state, 1), inOrder(state, key)) }),
    },
    check(_state, { graph: withdrawn, leaver, other = [] }) {
      assert.equal(leaver.status, withdrawn ? 'closed' : 'detached')
      if (withdrawn || key !== null) assert.deepEqual([...leaver.seen, ...other].sort(), [0, 1])
    },
  }
}

const scenarios = {
  claim: {
    setup() {
      const { ring, tickets } = wire(2, 2, undefined)
      ring.close()
      return tickets()
    },
    threads: { a: (state) => handle(member(state, 0), mark), b: (state) => handle(member(state, 1), mark) },
    check: (_state, { a, b }) => assert.deepEqual([...a, ...b].sort(), [0, 1]),
  },

  'claim-lapped': {
    setup: () => wire(1, 1, undefined).tickets(),
    threads: {
      a: (state) => handle(member(state, 0), mark),
      b: (state) => handle(member(state, 1), mark),
      producer: (state) => publish(state, 1),
    },
    check: (_state, { a, b }) => assert.deepEqual([...a, ...b].sort(), [0, 1]),
  },

  'claim-followed': {
    setup() {
      const { ring, members, tickets } = wire(2, 2, undefined)
      const follower = ring.consumer({ after: members }).transfer()
      ring.close()
      return { ...tickets(), follower }
    },
    threads: {
      a: (state) => handle(member(state, 0), mark),
      b: (state) => handle(member(state, 1), mark),
      follower: (state) =>
        handle(attachConsumer(state.follower, Item, options), ({ done }) => assert.equal(done, 1)),
    },
    check: (_state, { follower }) => assert.deepEqual(follower, [0, 1]),
  },

  leave: leaving(undefined, 0),
  'leave-keyed': leaving('key', 0),

  withdraw: withdrawing(undefined),
  'withdraw-keyed': withdrawing('key'),
  'withdraw-alone': withdrawing(null),

  'start-halt': {
    setup: () => ({ ...wire(2, 1, null).tickets(), mailbox: shared(2) }),
    threads: {
      graph: (state) => assign(state).control.stop('halt'),
      worker: serve,
    },
    check: (_state, { worker }) => assert.ok(worker.length <= 1),
  },

  'shutdown-publish': {
    setup: () => ({ ...wire(1, 0, null).tickets(), mailbox: shared(2) }),
    threads: {
      async graph(state) {
        const { supervisor, control, ring } = assign(state)
        ring.close()
        await supervisor.passed([control], ring.cursor, limits)
        return control.sequence
      },
      worker: serve,
      producer: (state) => publish(state, 2),
    },
    check: (_state, { graph, worker, producer }) =>
      assert.deepEqual([worker, graph], [producer, producer.length - 1]),
  },
}

export default scenarios[new URL(import.meta.url).search.slice(1)]
