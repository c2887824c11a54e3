// The charts of the benchmark page. Each is an SVG file, so that it shows in the repository as on the site.
import * as Plot from '@observablehq/plot'
import { parseHTML } from 'linkedom'
import { showRuntime, type Study } from './results.js'

export interface Chart {
  /** Relative to the page. */
  path: string
  description: string
  svg: string
}

interface Line {
  label: string
  colour: string
  dashed?: boolean
  points: [x: number, y: number][]
}

// An image cannot see the page's theme, so these middle tones are legible on both white and near-black.
const INK = '#7a7f87'
const COLOURS = ['#12977d', '#c4720e', '#d0509b']

const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format

/** Ring sizes are powers of two, so 4,096 is shown as 4K. */
function shortSize(size: number): string {
  if (size % 2 ** 20 === 0) return `${size / 2 ** 20}M`
  return size % 2 ** 10 === 0 ? `${size / 2 ** 10}K` : String(size)
}

function draw(
  name: string,
  description: string,
  lines: Line[],
  x: Plot.ScaleOptions,
  y: Plot.ScaleOptions,
): Chart {
  const { document } = parseHTML('<html></html>')
  const legendHeight = 18 * Math.ceil(lines.length / 2)
  const chart = Plot.plot({
    document,
    ariaLabel: description,
    width: 580,
    height: 280 + legendHeight,
    marginTop: 30,
    marginRight: 24,
    marginBottom: 48 + legendHeight,
    marginLeft: 50,
    x: { tickFormat: short, labelAnchor: 'center', labelOffset: 36, labelArrow: 'none', ...x },
    y: { tickFormat: short, labelArrow: 'none', ...y },
    marks: [
      Plot.gridY({ ticks: y.ticks, strokeOpacity: 0.25 }),
      lines.map(({ label, colour, dashed, points }, index) => [
        Plot.line(points, { stroke: colour, strokeWidth: 2, strokeDasharray: dashed ? '5 4' : undefined }),
        Plot.dot(points, { fill: colour, r: 3 }),
        Plot.text([`${dashed ? '- - -' : '——'} ${label}`], {
          frameAnchor: 'bottom-left',
          dx: (index % 2) * 280 - 30,
          dy: 60 + 18 * Math.floor(index / 2),
          fill: colour,
          fontWeight: 600,
        }),
      ]),
    ],
  })
  chart.querySelector('style')?.remove()
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg')
  chart.setAttribute('color', INK)
  chart.setAttribute('font-size', '13')
  return { path: `charts/${name}.svg`, description, svg: `${chart.outerHTML}\n` }
}

/** The points that have a positive number under both keys, as a logarithmic axis needs. */
function pairs(points: Study['points'], x: string, y: string): Line['points'] {
  return points
    .map((point): [number, number] => [Number(point[x]), Number(point[y])])
    .filter((pair) => pair.every((value) => value > 0))
}

/** A logarithmic axis, with a tick at each power of ten, that reaches past the lines at both ends. */
function logAxis(label: string, lines: Line[]): Plot.ScaleOptions {
  const exponents = lines.flatMap(({ points }) => points.map(([, y]) => Math.log10(y)))
  const low = Math.floor(Math.min(0, ...exponents))
  const high = Math.ceil(Math.max(1, ...exponents))
  const ticks = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i))
  return { type: 'log', label, ticks, domain: [10 ** low, 10 ** high] }
}

function offeredRateCharts({ points, runtime }: Study): Chart[] {
  const sides = [...new Set(points.map(({ side }) => String(side)))]
  const linesOf = (key: string, suffix = '', dashed = false): Line[] =>
    sides.map((side, index) => ({
      label: side + suffix,
      colour: COLOURS[index % COLOURS.length]!,
      dashed,
      points: pairs(
        points.filter((point) => point.side === side && point.median !== null),
        'rate',
        key,
      ),
    }))
  const x: Plot.ScaleOptions = {
    type: 'log',
    label: 'Events offered each second',
    domain: [1e2, 2e7],
    ticks: [1e2, 1e3, 1e4, 1e5, 1e6, 1e7],
  }
  const tails = linesOf('p99', ', p99', true)
  const latency = linesOf('median', ', median').flatMap((line, index) => [line, tails[index]!])
  const cpu = linesOf('cpu')
  const on = `on ${showRuntime(runtime)}`
  return [
    draw(
      'latency',
      `Latency against the offered rate ${on}`,
      latency,
      x,
      logAxis(`Latency ${on}, µs`, latency),
    ),
    draw(
      'cpu',
      `CPU against the offered rate ${on}`,
      cpu,
      x,
      logAxis(`Consumer's CPU ${on}, % of a core`, cpu),
    ),
  ]
}

/** The rate against the parameter, for a study that varies one number. */
function sweepCharts(studies: Study[]): Chart[] {
  const { id, title, columns } = studies[0]!
  const [x, y] = columns
  if (columns.length !== 2 || !x || y?.key !== 'rate') return []
  const lines = studies.map(({ points, runtime }, index) => ({
    label: showRuntime(runtime),
    colour: COLOURS[index % COLOURS.length]!,
    points: pairs(points, x.key, y.key),
  }))
  const tickFormat = id === 'sizes' ? shortSize : short
  return [
    draw(
      id,
      title,
      lines,
      { type: 'point', label: x.label, tickFormat },
      { zero: true, label: y.label, ticks: 5 },
    ),
  ]
}

/** The charts of one study, given its results under each runtime. Most studies have none. */
export function chartsOf(studies: Study[]): Chart[] {
  return studies[0]!.id === 'offered-rate' ? offeredRateCharts(studies[0]!) : sweepCharts(studies)
}
