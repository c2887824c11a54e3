import { createRing, MultiProducerSequencer, SingleProducerSequencer } from '@ring/core'
import { createSharedRing, f64, sharedSequencer, struct, text } from '@ring/threads'

/** The event of every contract test. A whole one has `b === -a`. */
export const Pair = struct({ a: f64, b: f64 })

function local(producers) {
  const Sequencer = producers === 'multi' ? MultiProducerSequencer : SingleProducerSequencer
  return {
    name: `local, ${producers}-producer`,
    shared: false,
    multi: producers === 'multi',
    ring: (size, options) => createRing({ size, factory: () => ({ a: 0, b: 0 }), producers, ...options }),
    sequencer: (size, options) => new Sequencer(size, options),
  }
}

function shared(producers) {
  return {
    name: `shared, ${producers}-producer`,
    shared: true,
    multi: producers === 'multi',
    ring: (size, options) => createSharedRing({ size, event: Pair, producers, ...options }),
    sequencer: (size, options) => sharedSequencer(size, { producers, ...options }),
  }
}

/** A pair with a payload, which `put` writes and `read` checks. */
export const NotedPair = struct({ a: f64, b: f64, note: text() })

/** The contract counts room in slots, so these rings have payload room for all of theirs. */
function withPayloads(producers) {
  const room = { payloadBytes: 1 << 20, maxPayload: 64 }
  return {
    ...shared(producers),
    name: `shared with payloads, ${producers}-producer`,
    payloads: true,
    ring: (size, options) => createSharedRing({ size, event: NotedPair, producers, ...room, ...options }),
  }
}

export const localKinds = [local('single'), local('multi')]
export const sharedKinds = [shared('single'), shared('multi')]
export const payloadKinds = [withPayloads('single'), withPayloads('multi')]
export const kinds = [...localKinds, ...sharedKinds]
export const allKinds = [...kinds, ...payloadKinds]
