// Three bytes through two slots of the ringbuf.js at `?from=`. Each side spins until it can go on.
import assert from 'node:assert/strict'

const { RingBuffer } = await import(new URL(import.meta.url).searchParams.get('from'))
const VALUES = [1, 2, 3]

export default {
  setup: () => RingBuffer.getStorageForCapacity(2, Uint8Array),
  threads: {
    producer(storage) {
      const ring = new RingBuffer(storage, Uint8Array)
      for (const value of VALUES) while (ring.push(Uint8Array.of(value)) === 0);
    },
    consumer(storage) {
      const [ring, taken] = [new RingBuffer(storage, Uint8Array), new Uint8Array(1)]
      return VALUES.map(() => {
        while (ring.pop(taken) === 0);
        return taken[0]
      })
    },
  },
  check: (_, { consumer }) => assert.deepEqual(consumer, VALUES),
}
