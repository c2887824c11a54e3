import assert from 'node:assert/strict'
import fc from 'fast-check'
import { describe, test } from 'vitest'
import { forms } from './forms.js'

const SIZE = 8

const steps = fc.array(
  fc.oneof(
    {
      arbitrary: fc.record({
        publish: fc.constantFrom('a', 'b', 'c'),
        times: fc.integer({ min: 1, max: 5 }),
      }),
      weight: 6,
    },
    { arbitrary: fc.record({ add: fc.constantFrom('a', 'b', 'c', '*', ['a', 'b'], ['c', 'a']) }), weight: 3 },
    { arbitrary: fc.record({ remove: fc.nat() }), weight: 2 },
    fc.constant({ flush: true }),
  ),
  { maxLength: 50, size: 'max' },
)

/** A message is owed to the listeners that it found, for as long as they stay. It is missed if it is lapped meanwhile. */
class Model {
  ring = []
  listeners = []
  missed = 0
  calls = []

  publish(topic, id) {
    const audience = this.listeners.filter(({ topics }) => topics.includes(topic) || topics.includes('*'))
    this.ring.push({ id, audience })
    if (this.ring.length > SIZE && this.owed(this.ring.shift()).length > 0) this.missed++
  }

  flush() {
    for (const message of this.ring.splice(0)) {
      for (const { name } of this.owed(message)) this.calls.push([name, message.id])
    }
  }

  owed({ audience }) {
    return audience.filter((listener) => this.listeners.includes(listener))
  }
}

describe.each(forms)('the listeners of a $form bus that overwrites', { timeout: 60_000 }, ({ make }) => {
  test('get or miss exactly what they are owed, whenever they are added and removed', async () => {
    const property = fc.asyncProperty(steps, async (steps) => {
      const [bus, model, calls] = [make(SIZE, { whenFull: 'overwrite', maxSubscribers: 1 }), new Model(), []]
      let id = 0
      for (const [name, { publish, times, add, remove, flush }] of [...steps, { flush: true }].entries()) {
        if (publish) {
          for (let left = times; left > 0; left--, id++) {
            assert(bus.tryPublish(publish, id))
            model.publish(publish, id)
          }
        } else if (add) {
          const off = bus.on(add, (value) => calls.push([name, value.message ?? value]))
          model.listeners.push({ name, topics: [add].flat(), off })
        } else if (flush) {
          await bus.flush()
          model.flush()
        } else {
          model.listeners.splice(remove % model.listeners.length, 1)[0]?.off()
        }
        assert.deepEqual([calls, bus.missed], [model.calls, model.missed])
      }
      bus.close()
    })
    await fc.assert(property, { seed: 15, numRuns: 300 })
  })
})
