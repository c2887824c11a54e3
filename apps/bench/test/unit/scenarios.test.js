import { expect, test } from 'vitest'
import { createLab } from '../../dist/harness/lab.js'
import { SCENARIOS } from '../../dist/registry.js'

const rows = SCENARIOS.filter((scenario) => 'rivals' in scenario)

test('every scenario, and every side of a row, has an id of its own', () => {
  for (const list of [SCENARIOS, ...rows.map((row) => [row.subject, ...row.rivals])]) {
    const ids = list.map(({ id }) => id)
    expect(ids).toEqual([...new Set(ids)])
  }
})

test.each(['one', 'batch', 'multi-batch'])(
  'the ceiling of the row %s carries every event, past the end of its ring',
  async (id) => {
    const ceiling = rows.find((row) => row.id === id).rivals.find((rival) => rival.id === 'ceiling')
    const { verdicts } = await createLab(process.execPath, {}, () => {}).withSides(
      [ceiling],
      async ([pacer]) => {
        await pacer.job(100)
        return pacer.job(140_000)
      },
    )
    expect(verdicts).toEqual([{ seen: 140_000, wrong: 0 }])
  },
  120_000,
)

test('a side that falls behind the offered rate has no latency there, and is offered no more', async () => {
  const limits = { Ring: Infinity, postMessage: 6e5 }
  const pacerOf = ({ label, params }) => {
    const figures = { median: 1, p99: 2, cpu: 3, samples: 4, delivered: Math.min(params.rate, limits[label]) }
    return { job: () => ({ verdicts: [{ figures }] }) }
  }
  const lab = {
    settings: { pairs: 1, duration: 1, warmUp: 1 },
    progress() {},
    withSides: (sides, use) => use(sides.map(pacerOf)),
  }
  const points = await SCENARIOS.find(({ id }) => id === 'offered-rate').run(lab)
  const last = (side) => points.findLast((point) => point.side === side)
  expect(last('Ring')).toMatchObject({ rate: 2e7, delivered: 'all', median: 1 })
  expect(last('postMessage')).toMatchObject({ rate: 1e6, delivered: 6e5, median: null, p99: null })
})

test.each(['record', 'diamond', 'three-producers'])(
  'Ring does two jobs of the row %s on real workers',
  async (id) => {
    const { subject } = rows.find((row) => row.id === id)
    const seen = await createLab(process.execPath, {}, () => {}).withSides([subject], async ([pacer]) => {
      await pacer.job(100)
      return (await pacer.job(70_000)).verdicts.map(({ seen }) => seen)
    })
    expect(new Set(seen)).toEqual(new Set([70_000]))
  },
  120_000,
)
