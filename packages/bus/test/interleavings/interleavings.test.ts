import { exhaustive, exploreThreads, pct } from '@ring/testing'
import { describe, expect, test } from 'vitest'

function explore(file, name, strategy, options) {
  const url = new URL(`./${file}.scenario.js?${encodeURIComponent(name)}`, import.meta.url)
  return exploreThreads(url, { strategy, lostWakeups: true, ...options })
}

/** These cases sleep so that one part comes after another with no atomic between them, so time must keep its order. */
const ORDERED_BY_SLEEP = [
  'a conflated notify shows what was written before it',
  'two overwriters count each loss once',
  'a listener is added against a push',
  'a listener is added against an overwrite of its topic',
]

/** Searches within a bound, and expects no other gap. */
async function prove(file, name, preemptions) {
  const earlyTimeouts = !ORDERED_BY_SLEEP.includes(name)
  const { schedules, gaps } = await explore(file, name, exhaustive({ preemptions }), { earlyTimeouts })
  expect(schedules).toBeGreaterThan(earlyTimeouts ? 1 : 0)
  const excused = earlyTimeouts ? /preemptions were left out/ : /preemptions were left out|Set earlyTimeouts/
  expect(gaps.filter((gap) => !excused.test(gap))).toEqual([])
}

describe('the event channel', { timeout: 600_000 }, () => {
  test.each([
    'notify against receive',
    'a conflated notify shows what was written before it',
    'notify against a blocked receiver',
    'notify against an awaiting receiver',
    'notify against a blocked receiver that times out',
    'notify against an awaiting receiver that times out',
    'notify and its repeat against close',
    'close against a blocked receiver',
  ])('%s, in every schedule', (name) => prove('channel', name, Infinity))

  test('two notifies against a blocked receiver, with up to two preemptions', () =>
    prove('channel', 'two notifies against a blocked receiver', 2))
})

describe('the shared bus', { timeout: 600_000 }, () => {
  test.each([
    'subscribe against publish',
    'subscribe against an overwriting publish',
    'a push past other topics against read',
    'overwrite against read',
    'two overwriters count each loss once',
    'a publisher waits behind an open claim that an idle subscriber will not want',
    'a subscriber leaves against a parked publisher',
    'a listener is added against a push',
    'a listener is added against an overwrite of its topic',
    'flush against read',
    'publish against close',
    'two threads name new topics and shapes',
  ])('%s, with up to two preemptions and a sample of deeper schedules', async (name) => {
    await prove('bus', name, 2)
    expect((await explore('bus', name, pct({ seed: 5, runs: 100, depth: 5 }))).schedules).toBe(100)
  })

  test.each([
    'a blocked read times out against a publish',
    'an awaited read times out against a publish',
    'a blocked publish times out against a read',
    'an awaited publish times out against a read',
  ])('%s, with up to two preemptions', (name) => prove('bus', name, 2))

  test.each([
    'a message is published behind an open claim of another topic',
    'a parked listener takes up another topic',
    'a blocked subscriber finds that its thread holds up another topic',
  ])('%s, with one preemption', (name) => prove('bus', name, 1))

  test.each(['a parked subscriber against two publishers of its topic', 'one survey serves two subscribers'])(
    '%s, in a sample of schedules',
    async (name) =>
      expect((await explore('bus', name, pct({ seed: 5, runs: 100, depth: 5 }))).schedules).toBe(100),
  )
})

describe('a thread that is killed at any step', { timeout: 600_000 }, () => {
  test.each([
    'a publisher',
    'a publisher of two slots',
    'a publisher that adds a topic and a shape',
    'a subscriber',
    'a subscriber of a bus that overwrites',
    'a sender, beside another of the same token',
    'a sender, beside another of another token',
    'a receiver',
  ])('%s, with one preemption', (name) => prove('kill', name, 1))

  test('a publisher that wakes a subscriber of its topic, with no preemption', () =>
    prove('kill', 'a publisher that wakes a subscriber of its topic', 0))
})
