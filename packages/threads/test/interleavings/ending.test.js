import { exploreThreads } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { ALL, SIZES, everyRing, prove, urlOf } from './cases.js'

describe.each(['close', 'fail'])('%s', (by) => {
  describe('against a publish, and a producer that parks on a full ring', () => {
    prove(
      'ending',
      everyRing((size, producers) => [ALL, { size, producers, by, events: size + 1, against: ['producer'] }]),
    )
  })

  describe('against a consumer that drains and parks', () => {
    prove(
      'ending',
      SIZES.map((size) => [ALL, { size, by, events: size, against: ['consumer'], awaited: size === 2 }]),
    )
  })

  describe('against both at once', () => {
    const against = ['producer', 'consumer']
    prove('ending', [
      [2, { size: 1, by, events: 1, against }],
      [2, { size: 2, producers: 'multi', by, events: 1, against }],
    ])
  })
})

describe('a timeout that fires at any step', () => {
  const early = true
  prove(
    'timeout',
    [
      [ALL, { size: 1, waiter: 'producer', early }],
      ...everyRing((size, producers) => [
        2,
        { size, producers, waiter: 'producer', awaited: size !== 2, early },
      ]),
      ...SIZES.map((size) => [
        ALL,
        { size, producers: 'multi', waiter: 'consumer', awaited: size === 2, early },
      ]),
    ],
    { earlyTimeouts: true },
  )
})

describe('a timeout against a claim', () => {
  // These waits end by their timeouts on purpose.
  prove(
    'timeout',
    [
      ...everyRing((size, producers) => [ALL, { size, producers, waiter: 'producer' }]),
      ...SIZES.map((size) => [ALL, { size, producers: 'multi', waiter: 'consumer', awaited: size === 2 }]),
      [2, { size: 1, waiter: 'producer', awaited: true }],
    ],
    { lostWakeups: false, excused: /Set earlyTimeouts/ },
  )

  test.each(['done', 'TIMEOUT'])('ends as %s in some schedule, so the two do race', async (never) => {
    const search = exploreThreads(urlOf('timeout', { size: 1, waiter: 'producer', never }))
    await expect(search).rejects.toMatchObject({ kind: 'assertion', cause: { operator: 'notStrictEqual' } })
  })
})
