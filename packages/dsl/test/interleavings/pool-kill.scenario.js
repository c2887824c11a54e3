// A member of a pool without a key is killed at any step, and a replacement takes over its consumer.
import assert from 'node:assert/strict'
import { blocking } from '@ring/core'
import { RingSupervisor, SupervisedStage } from '@ring/core/internal'
import { attachConsumer, attachRing, createSharedRing, i32, struct } from '@ring/threads'

const Item = struct({ value: i32 })
const options = { waitStrategy: blocking(), codegen: false }
const controlOf = (consumer) => new SupervisedStage('', () => {}, consumer, undefined).control

/** The second event's sequence is where the counter's bits come round to 0. */
const FIRST = 2 ** 32 - 1
const fill = (event, sequence) => (event.value = sequence - FIRST)

/** Handles events until none is ready. `handledBy` has a bit for each member that has had an event. */
function work({ members, handledBy }, index) {
  const consumer = attachConsumer(members[index], Item, options)
  for (let events; (events = consumer.tryWaitRange(1, 1));) {
    events.forEach(({ value }) => void Atomics.or(handledBy, value, 1 << index))
  }
}

/** Makes the dead member's ticket good again, as a graph does when it offers the consumer to a new worker. */
function replace(state, name) {
  const index = Number(name)
  const { owner, serial } = state.members[index].detail
  new RingSupervisor(attachRing(state.ring, Item, options)).context.sequencer.memory.store(owner, -serial)
  work(state, index)
}

function scenario({ members, size, events, kill }) {
  const threads = Array.from({ length: members }, (_, index) => (state) => work(state, index))
  return {
    setup() {
      const ring = createSharedRing({
        size,
        event: Item,
        maxConsumers: members,
        initialSequence: FIRST - 1,
        ...options,
      })
      const consumers = threads.map(() => ring.consumer())
      new RingSupervisor(ring).formPool(consumers.map(controlOf), undefined)
      const producer = ring.producer()
      for (let count = 0; count < events; count++) producer.tryPublish(fill)
      return {
        ring: ring.share(),
        members: consumers.map((consumer) => consumer.transfer()),
        handledBy: new Int32Array(new SharedArrayBuffer(4 * events)),
      }
    },
    threads: { ...threads },
    kill,
    onKilled: replace,
    check({ handledBy }) {
      for (const bits of handledBy) {
        assert.notEqual(bits, 0, 'an event was lost')
        assert.equal(bits & (bits - 1), 0, 'two members had one event')
      }
    },
  }
}

const scenarios = {
  'one-event': scenario({ members: 2, size: 1, events: 1, kill: ['0'] }),
  'two-events': scenario({ members: 2, size: 2, events: 2, kill: ['1'] }),
  'three-members': scenario({ members: 3, size: 2, events: 2, kill: ['2'] }),
}

export default scenarios[new URL(import.meta.url).search.slice(1)]
