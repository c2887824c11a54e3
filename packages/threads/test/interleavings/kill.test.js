import { describe } from 'vitest'
import { KINDS, WRAP, prove } from './cases.js'

// Each search kills the victim at every one of its steps. The bound is on the switches besides that.
const eachKind = (preemptions, settings) =>
  KINDS.map((producers) => [preemptions, { ...settings, producers }])

describe('a producer is killed beside a rival', () => {
  const rivals = { scene: 'rivals', size: 4, producers: 'multi', start: WRAP }
  prove('kill', [
    [1, rivals],
    [1, { ...rivals, batch: 2 }],
    [1, { ...rivals, untagged: true }],
    [1, { ...rivals, untagged: true, batch: 2 }],
  ])
})

describe('a producer is killed ahead of a parked consumer', () => {
  prove('kill', [
    ...eachKind(1, { scene: 'parkedConsumer', size: 1 }),
    [1, { scene: 'parkedConsumer', size: 1, producers: 'multi', untagged: true }],
  ])
})

describe('a consumer is killed', () => {
  prove('kill', [
    ...eachKind(1, { scene: 'consumer', size: 1 }),
    ...eachKind(1, { scene: 'follower', size: 1 }),
  ])
})

describe("a bare sequencer's producer is killed", () => {
  prove('kill', eachKind(1, { scene: 'bare', size: 2, start: -1 }))
})
