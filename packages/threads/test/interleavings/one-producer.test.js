import { describe } from 'vitest'
import { ALL, WRAP, everyRing, prove } from './cases.js'

describe('a consumer parks against a publish', () => {
  prove(
    'flow',
    everyRing((size, producers) => [ALL, { size, producers, events: [1] }]),
  )
  prove('flow', [
    [ALL, { size: 1, events: [1], awaited: true }],
    [ALL, { size: 1, producers: 'multi', events: [1], awaited: true }],
  ])
})

describe('a producer parks on a full ring, as the counters wrap', () => {
  prove(
    'flow',
    everyRing((size, producers) => [
      ALL,
      { size, producers, filled: size, events: [1], start: WRAP + 1 - size },
    ]),
  )
  prove('flow', [[ALL, { size: 2, filled: 2, events: [1], awaited: true }]])
})

describe('both sides park in turn', () => {
  prove('flow', [
    [ALL, { size: 1, events: [2] }],
    [ALL, { size: 1, producers: 'multi', events: [2], start: WRAP }],
    [2, { size: 2, events: [3], start: 2 ** 31 - 2, rich: true }],
    [2, { size: 2, producers: 'multi', events: [4], batch: 2, start: WRAP }],
    [2, { size: 4, events: [6], batch: 3, start: WRAP, awaited: true }],
  ])
})

describe('the other wait strategies', () => {
  // A strategy is told how many rounds a wait has idled, so no two rounds are alike to the checker.
  prove(
    'flow',
    [
      [2, { size: 1, events: [2], wait: 'phased' }],
      [2, { size: 1, events: [2], wait: 'phased', awaited: true }],
      [2, { size: 1, events: [2], wait: 'busySpin' }],
      [2, { size: 1, events: [2], wait: 'yielding', awaited: true }],
    ],
    { excused: /^The loop at .* was cut short/ },
  )
  // It is never notified, by design.
  prove('flow', [[2, { size: 1, events: [2], wait: 'sleeping' }]], {
    lostWakeups: false,
    earlyTimeouts: true,
    excused: /only its first rounds were fired early/,
  })
})
