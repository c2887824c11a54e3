import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { describe, expect, test, vi } from 'vitest'
import { startChild } from '../../dist/harness/child.js'
import { createLab } from '../../dist/harness/lab.js'
import { Pacer } from '../../dist/harness/pacer.js'
import { runRow } from '../../dist/harness/rounds.js'

vi.setConfig({ testTimeout: 60_000 })

const settings = { pairs: 3, duration: 0.001, warmUp: 0.001 }

/** A runner on a made-up clock, which does `rate` events a second. */
function steady(rate, jobs = []) {
  return {
    async run(job) {
      jobs.push(job)
      return { seconds: job.count / rate, verdicts: [{ seen: job.count, wrong: 0 }] }
    },
  }
}

describe('a pacer', () => {
  test('fills the time it is given with whole batches whose numbers run on', async () => {
    const jobs = []
    const pacer = new Pacer('side', steady(1e6, jobs))
    await pacer.warmUp(0.5)
    const warm = jobs.length
    expect(await pacer.turn(0.3)).toBeCloseTo(1e6)
    const events = jobs.slice(warm).reduce((sum, { count }) => sum + count, 0)
    expect(events / 1e6).toBeCloseTo(0.3, 1)
    expect(jobs.filter(({ count }) => count % 100 !== 0)).toEqual([])
    expect(jobs.slice(1).map(({ first }) => first)).toEqual(jobs.slice(0, -1).map((j) => j.first + j.count))
  })

  test('keeps numbers below 2^30 at any rate', async () => {
    const jobs = []
    await new Pacer('side', steady(1e10, jobs)).turn(1)
    expect(Math.max(...jobs.map(({ first, count }) => first + count))).toBeLessThan(2 ** 30)
  })
})

describe('a row', () => {
  /** A lab whose sides give the listed figures, turn by turn. */
  function scripted(order = []) {
    const pacer = ({ id, turns }) => ({ warmUp() {}, turn: () => (order.push(id), turns.shift()) })
    return { settings, progress() {}, withSides: (sides, use) => use(sides.map(pacer)) }
  }
  const side = (id, turns, more) => ({ id, label: id, turns, ...more })

  test('alternates, and gives the median of the ratios rather than the ratio of the medians', async () => {
    const order = []
    const { rivals } = await runRow(scripted(order), {
      subject: side('s', [10, 40, 30]),
      rivals: [
        side('a', [5, 10, 30], { required: 2, goal: 3 }),
        side('b', [10, 40, 30], { required: 1.1 }),
        side('c', [1, 4, 3], { required: 2, goal: 10 }),
        side('d', [1, 1, 1]),
      ],
    })
    expect(order.join('')).toBe('asbcd' + 'dcbsa' + 'asbcd')
    expect(rivals.map(({ ratio }) => ratio)).toEqual([2, 1, 10, 30])
    expect(rivals.map(({ reached }) => reached)).toEqual(['required', 'neither', 'goal', undefined])
  })

  test('of times wants a low ratio', async () => {
    const { rivals } = await runRow(scripted(), {
      measure: 'time',
      subject: side('s', [1, 1, 1]),
      rivals: [side('a', [50, 50, 50], { required: 1 / 20, goal: 1 / 80 })],
    })
    expect(rivals[0]).toMatchObject({ ratio: 1 / 50, reached: 'required' })
  })

  test.each([
    ['rate', [9, 1, 5, 9, 9], 5],
    ['cpu', [1, 9, 8, 1, 1], 8],
  ])('of %s can be held to its second worst round', async (measure, turns, ratio) => {
    const lab = { ...scripted(), settings: { ...settings, pairs: 5 } }
    const rival = (id, more) => side(id, [1, 1, 1, 1, 1], { required: 7, ...more })
    const { rivals } = await runRow(lab, {
      measure,
      subject: side('s', turns),
      rivals: [rival('a'), rival('b', { heldTo: 'second worst' })],
    })
    expect(rivals.map(({ reached }) => reached)).toEqual(['required', 'neither'])
    expect(rivals[1].held).toEqual({ to: 'second worst', ratio })
  })

  test('says which side it left out, and why', async () => {
    const result = await runRow(scripted(), {
      subject: side('s', [1, 1, 1]),
      rivals: [side('a', [], { missing: () => 'no Java' })],
    })
    expect(result).toMatchObject({ rivals: [], leftOut: [{ id: 'a', reason: 'no Java' }] })
  })
})

describe('a real process', () => {
  const run = (fault) =>
    runRow(
      createLab(process.execPath, settings, () => {}),
      {
        subject: {
          id: 's',
          label: 'Faulty',
          module: new URL('./faulty.js', import.meta.url).href,
          params: fault,
        },
        rivals: [],
      },
    )

  test('with no fault gives a figure for each round', async () => {
    expect((await run('none')).subject.turns).toHaveLength(3)
  })

  test.each([
    ['alters', /wrong result: read 100 of 100 events, 1 wrong/],
    ['swaps', /wrong result: read 100 of 100 events, 2 wrong/],
    ['drops', /wrong result: read 99 of 100/],
    ['repeats', /wrong result: read 101 of 100/],
    ['checks nothing', /checked none/],
    ['exits', /ended early \(exit code 3\)/],
  ])('that %s fails the run', async (fault, message) => {
    await expect(run(fault)).rejects.toThrow(message)
  })

  test.each([
    ['alters', './faulty.js', /wrong result/],
    ['exits', './faulty.js', /ended early/],
    ['cannot start', './absent.js', /ended early/],
  ])('that %s as a rival is left out, and the other rivals are kept', async (fault, file, reason) => {
    const side = (id, params, file) => ({
      id,
      label: id,
      module: new URL(file, import.meta.url).href,
      params,
    })
    const { rivals, leftOut } = await runRow(
      createLab(process.execPath, settings, () => {}),
      {
        subject: side('s', 'none', './faulty.js'),
        rivals: [side('bad', fault, file), side('good', 'none', './faulty.js')],
      },
    )
    expect(rivals.map(({ id, ratios }) => [id, ratios.length])).toEqual([['good', 3]])
    expect(leftOut).toMatchObject([{ id: 'bad', failed: true, reason: expect.stringMatching(reason) }])
  })

  test('that never answers is ended', async () => {
    const command = [process.execPath, '-e', 'process.stdin.resume()']
    await expect(startChild('Mute', command, 50)).rejects.toThrow('Mute gave no answer in 50 ms')
  })

  test('that cannot start is reported', async () => {
    const absent = fileURLToPath(new URL('./absent', import.meta.url))
    await expect(startChild('Absent', [absent])).rejects.toThrow(/ENOENT/)
  })
})

describe('the command', () => {
  const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

  test.each([
    [['nope'], /no scenario "nope". Choose from: one, batch/],
    [['one', '--rival', 'nope'], /no rival "nope". Choose from: ceiling, ringbuf/],
    [['--skip', 'nope'], /no scenario "nope"/],
    [['--pairs', '1.5'], /--pairs takes a whole number above 0; got "1.5"/],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8' })
    expect(stderr).toMatch(message)
    expect(status).toBe(1)
  })
})
