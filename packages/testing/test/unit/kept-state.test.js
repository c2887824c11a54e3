// State that outlives a schedule of `explore` is a gap, because only the first schedule sees it fresh.
import assert from 'node:assert/strict'
import { explore } from '@ring/testing'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'

const KEPT_STATE = expect.stringContaining('keeps state between schedules')

describe.each([
  ['a yield', (sim) => sim.yield()],
  ['a bare await', () => null],
])('a cache that two tasks may fill across %s', (_, pause) => {
  const racing = (cacheOf) => async (sim) => {
    const cache = cacheOf()
    let loads = 0
    const get = async () => {
      if (cache.has('key')) return
      loads++
      await pause(sim)
      cache.add('key')
    }
    await Promise.all([sim.spawn('a', get), sim.spawn('b', get)])
    assert.ok(loads <= 1)
  }

  test('is a gap if it outlives a schedule', async () => {
    const cache = new Set()
    expect((await explore(racing(() => cache))).gaps).toEqual([KEPT_STATE])
  })

  test('fails if each schedule makes its own', async () => {
    expect((await failureOf(explore(racing(() => new Set())))).kind).toBe('assertion')
  })
})

test('a function that passes only once is a gap, and its second run is not counted', async () => {
  let runs = 0
  const report = await explore(() => assert.equal(++runs, 1))
  expect([report.schedules, report.gaps]).toEqual([1, [KEPT_STATE]])
})
