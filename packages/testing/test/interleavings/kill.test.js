import { exploreThreads, pct, random, replay } from '@ring/testing'
import { expect, test } from 'vitest'
import { failureOf, scenario } from '../scenarios/failure.js'
import { moduleOf } from '../scenarios/inline.js'

test.each([
  ['nothing, so the lock stays held in spite of finally', '', /^(deadlock|assertion)/],
  ['no more than unlock, so a death between two writes shows', 'wake', /^assertion: check/],
])('a kill fails the scenario if onKilled does %s', async (_, repair, message) => {
  const url = scenario('kill', `kill=a&repair=${repair}`)
  const found = await failureOf(exploreThreads(url))
  expect(found.message).toMatch(message)
  expect(found.trace).toMatch(/is killed.*kill\.scenario\.js:\d+/)
  expect((await failureOf(exploreThreads(url, { strategy: replay(found.replay) }))).message).toBe(
    found.message,
  )
})

test.each([random(), pct()])('%o kills too', async (strategy) => {
  expect(
    (await failureOf(exploreThreads(scenario('kill', 'kill=a&repair=unlock'), { strategy }))).trace,
  ).toContain('is killed')
})

test.each(['kill=a', 'kill=a&awaited', 'kill=a,b'])(
  'a full repair passes every schedule of %s',
  async (query) => {
    const report = await exploreThreads(scenario('kill', `${query}&repair=all`))
    expect(report.gaps).toEqual([])
    expect(report.schedules).toBeGreaterThan(20)
  },
)

const counting = (victim, check) =>
  moduleOf(`import assert from 'node:assert/strict'
    export default {
      setup: () => new Int32Array(new SharedArrayBuffer(8)),
      threads: { victim(words) { ${victim} } },
      kill: ['victim'],
      onKilled(words, name) { words[1] = name.length },
      check(words, results) { ${check} },
    }`)

test('a thread dies before each step and before it returns, and then has no result', async () => {
  const check = `assert.equal(words[1], 'victim' in results ? 0 : 6)`
  const scenario = counting('Atomics.add(words, 0, 1); Atomics.add(words, 0, 1)', check)
  expect(await exploreThreads(scenario)).toEqual({ schedules: 4, complete: true })
})

test('a thread that catches everything dies all the same', async () => {
  const victim = 'for (let done = 0; done < 2; ) try { Atomics.add(words, 0, 1); done++ } catch {}'
  const scenario = counting(victim, `assert.ok(words[0] <= 2 && (words[0] === 2 || words[1] === 6))`)
  expect(await exploreThreads(scenario)).toEqual({ schedules: 4, complete: true })
})

test.each([
  [`kill: 'a'`, /kill in .* must be an array of thread names/],
  [`kill: ['b']`, /has 'b', which is not a thread\. Use any of a/],
  [`kill: ['a', 'a']`, /has 'a' twice/],
  [`onKilled() {}`, /onKilled in .* would never run/],
  [`kill: ['a'], onKilled: 1`, /onKilled in .* must be a function/],
])('a scenario with `%s` is refused', async (members, message) => {
  await expect(
    exploreThreads(moduleOf(`export default { threads: { a() {} }, ${members} }`)),
  ).rejects.toThrow(message)
})
