import { fork } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { openJournal } from '../../src/index.js'
import { dice } from '../programs/dice.js'
import { Entry, wordsAt } from '../programs/entry.js'
import { replayed, scratch } from '../unit/helpers.js'

const VICTIM = new URL('../programs/victim.js', import.meta.url)
const KILLS_EACH = 100

/** Starts a writer, and kills it a random time after it has reached `phase`. Gives what its follower saw. */
async function runAndKill(folder, run, checked, phase, delay) {
  const seenPath = join(folder, 'seen')
  const child = fork(VICTIM, [join(folder, 'journal'), seenPath, run, checked])
  const exited = once(child, 'exit')
  await Promise.race([
    exited,
    new Promise((resolve) => child.on('message', (said) => said === phase && resolve())),
  ])
  await setTimeout(delay)
  child.kill('SIGKILL')
  expect(await exited).toEqual([null, 'SIGKILL'])
  return fs.readFileSync(seenPath, 'utf8').split('\n').slice(0, -1).map(Number)
}

/** Most restarts meet the journal as a kill left it. After every fifth, this process replays what is new. */
async function killRepeatedly(seed) {
  const folder = scratch()
  const roll = dice(seed)
  let from = 0
  let seen = []
  let total = 0
  for (let run = 1; run <= KILLS_EACH; run++) {
    const sequences = await runAndKill(folder, run, from, roll(4) === 0 ? 'opening' : 'flowing', roll(30))
    seen = seen.concat(sequences.map((sequence) => `${sequence} of run ${run}`))
    if (run % 5 !== 0) continue

    const journal = await openJournal(join(folder, 'journal'), Entry, { onTornFrame() {} })
    const entries = await replayed(journal, { from })
    await journal.close()
    const wrong = entries.filter(
      ({ sequence, event }, i) =>
        event.id !== sequence || event.words !== wordsAt(sequence) || sequence <= entries[i - 1]?.sequence,
    )
    expect(wrong).toEqual([])
    // The journal may also have events that were stored, but that no follower lived to see.
    const wanted = new Set(seen)
    const names = entries.map(({ sequence, event }) => `${sequence} of run ${event.run}`)
    expect(names.filter((name) => wanted.has(name))).toEqual(seen)
    total += seen.length
    seen = []
    from = journal.sequence + 1
  }
  return total
}

it(
  'replays every event that a follower saw, once and in order, through 200 kills',
  { timeout: 600_000 },
  async () => {
    const totals = await Promise.all([1, 2].map(killRepeatedly))
    for (const total of totals) expect(total).toBeGreaterThan(KILLS_EACH / 2)
    console.log(`Followers saw ${totals[0] + totals[1]} events.`)
  },
)
