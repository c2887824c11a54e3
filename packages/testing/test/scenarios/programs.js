import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { exploreThreads } from '@ring/testing'
import fc from 'fast-check'

const names = 'load load store store add swap wait waitAsync notify notify sleep follow either spin'.split(
  ' ',
)
const loops = 'retry retry poll poll turns until doze later clock wait waitAsync sleep either'.split(' ')
const writes = 'store store add notify'.split(' ')

const instruction = (among, places) =>
  fc.tuple(fc.constantFrom(...among), fc.constantFrom(...places), fc.constantFrom(1, 1, 2))

function sample(seed, count, lengths, places, namesOf) {
  const threads = lengths.map((length, thread) =>
    fc.array(instruction(namesOf(thread), places), { minLength: length, maxLength: length }),
  )
  return fc.sample(fc.tuple(...threads), { seed, numRuns: count, unbiased: true })
}

/** `count` random programs, each with a thread of every length in `lengths`. */
export function programs(seed, count, lengths) {
  return sample(seed, count, lengths, [0, 0, 0, 1, 1, 2], () => names)
}

/** The same with loops and timeouts, against a last thread that mostly writes. */
export function loopingPrograms(seed, count, lengths) {
  const last = lengths.length - 1
  return sample(seed, count, lengths, [0, 0, 0, 0, 1], (thread) =>
    thread === last ? [...writes, 'sleep'] : [...loops, 'add', 'notify'],
  ).map((threads) => threads.with(last, [...threads[last], ['finish']]))
}

/** The report of a search, with every outcome that it met. `kill` names a thread that may be killed. */
export async function outcomesOf(threads, strategy, { kill, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ring-outcomes-'))
  try {
    const out = join(folder, 'outcomes')
    const query = new URLSearchParams({ threads: JSON.stringify(threads), out, ...(kill && { kill }) })
    const url = new URL(`./program.scenario.js?${query}`, import.meta.url)
    const report = await exploreThreads(url, { strategy, ...options })
    return { ...report, gaps: report.gaps, outcomes: readFileSync(out, 'utf8').trim().split('\n').sort() }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
