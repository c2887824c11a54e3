import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { expect, it } from 'vitest'
import { chartsOf } from '../.vitepress/benchmark/charts.js'
import { CHARTS, filesFor } from '../.vitepress/benchmark/files.js'
import { headline } from '../.vitepress/benchmark/headline.js'
import { losses } from '../.vitepress/benchmark/losses.js'
import { withBlock } from '../.vitepress/benchmark/markdown.js'
import { figures } from '../.vitepress/benchmark/page.js'
import { PUBLISHED, readResults } from '../.vitepress/benchmark/results.js'

const COMMON = {
  ...{ runtime: 'node24', date: '2000-01-01', versions: {}, otherLoad: 0 },
  settings: { pairs: 1, duration: 1, warmUp: 1 },
}

function row(id, title, unit, rivals, runtime = 'node24') {
  return {
    ...{ ...COMMON, kind: 'row', id, title, unit, runtime, leftOut: [] },
    subject: { id: 'ring', label: 'Ring', median: 1 },
    rivals: rivals.map((rival) => ({ label: rival.id, median: 1, ratios: [rival.ratio], ...rival })),
  }
}

const madeUp = (...results) => ({ machine: { cpu: 'CPU', cores: 2, memoryGiB: 1, os: 'OS' }, results })

const MIXED = madeUp(
  row('one', 'Rate', 'events/s', [{ id: 'postmessage', ratio: 77 }], 'node20'),
  row('one', 'Rate', 'events/s', [
    { id: 'postmessage', ratio: 2, required: 3, goal: 5, reached: 'neither' },
    { id: 'lmax', ratio: 3 },
    { id: 'lmax-yielding', ratio: 0.999 },
    { id: 'lmax-busy-spin', ratio: 1.5 },
    { id: 'ceiling', ratio: 0.9, held: { to: 'second worst', ratio: 0.6 } },
  ]),
  row('round-trip', 'Time', 'µs', [
    { id: 'postmessage', ratio: 0.025 },
    { id: 'lmax', ratio: 0.1 },
    { id: 'lmax-yielding', ratio: 2 },
    { id: 'lmax-busy-spin', ratio: 4 },
  ]),
  row('cpu-1000', 'CPU', 'µs of CPU', [{ id: 'postmessage', ratio: 2 }]),
)

/** The lines of the tables in `text`, without their heads. */
const linesOf = (text) => text.match(/^\|.*\dx .*/gm)

it('shows the figures that results.json has (if not, run pnpm docs:headline)', async () => {
  const files = await filesFor(readResults(PUBLISHED))
  for (const [path, text] of files) expect(readFileSync(path, 'utf8'), path).toBe(text)
  const charts = existsSync(CHARTS) ? readdirSync(CHARTS).map((name) => join(CHARTS, name)) : []
  expect(charts.filter((path) => !files.has(path))).toEqual([])
}, 60_000)

it("heads with the newest Node and LMAX's fastest wait, and shows every loss as under 1x", () => {
  expect(linesOf(headline(MIXED))).toEqual([
    '| Numbers, one at a time | 1 /s | 2x | 3x | 0.99x |',
    '| A round trip | 1 µs | 40x | 10x | 0.25x |',
    '| CPU per event, 1,000 a second | 1 µs of CPU | 0.5x |  |  |',
  ])
})

it("does not call LMAX's default wait its fastest when no other was measured", () => {
  expect(headline(madeUp(row('one', 'Rate', 'events/s', [{ id: 'lmax', ratio: 3 }])))).not.toContain(
    'fastest',
  )
})

it('lists each loss to another system, for rates, times and CPU', () => {
  expect(linesOf(losses(MIXED))).toEqual([
    '| Rate | lmax-yielding | 0.99x |  |',
    '| Time | lmax-yielding | 0.5x |  |',
    '| Time | lmax-busy-spin | 0.25x |  |',
    '| CPU | postmessage | 0.5x |  |',
  ])
})

it('gives each runtime its columns, and leaves out what the project requires of itself', () => {
  const page = figures(MIXED)
  expect(page).toContain('| postmessage | 1 /s | 2x | 2x to 2x | 1 /s | 77x |')
  expect(page).toContain('the second worst round beside "ceiling" gave 0.6x')
  expect(page).not.toMatch(/required|goal|missed/i)
})

it('charts a side only as far as it kept up, and says where it did not', () => {
  const point = (side, rate, more) => ({ side, rate, delivered: 'all', median: 5, p99: 50, cpu: 2, ...more })
  const study = {
    ...{ ...COMMON, kind: 'study', id: 'offered-rate', title: 'Rates' },
    columns: [{ key: 'side', label: 'Side' }],
    points: [
      point('Ring', 100),
      point('Ring', 1e6),
      point('postMessage', 100),
      point('postMessage', 1e6, { delivered: 6e5, median: null, p99: null }),
    ],
  }
  expect(chartsOf([study]).map(({ svg }) => svg.match(/<circle/g).length)).toEqual([6, 3])
  expect(figures(madeUp(study))).toContain('postMessage did not keep up with 1,000,000 events a second')
})

it('changes only the marked block of a document', () => {
  expect(withBlock('a\n<!-- b: note -->old<!-- /b -->\nc', 'b', '$1')).toBe(
    'a\n<!-- b: note -->\n\n$1\n\n<!-- /b -->\nc',
  )
  expect(() => withBlock('a', 'b', '')).toThrow('There is no block')
})

it('says so when there are no figures', async () => {
  const texts = [...(await filesFor(undefined)).values()]
  expect(texts).toEqual(Array(3).fill(expect.stringContaining('There are no published figures')))
})

it('keeps the text of a results file as text', () => {
  const odd = '<b>|*a*'
  const page = figures(madeUp(row('one', odd, 'events/s', [{ id: odd, ratio: 0.5 }])))
  const html = new MarkdownIt({ html: true }).render(page)
  expect(html).toContain('<h3>&lt;b&gt;|*a*</h3>')
  expect(html).not.toMatch(/<b>|<em>a/)
})
