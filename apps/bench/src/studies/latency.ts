import { figure } from '../harness/pacer.js'
import type { Column, Lab, Point, Side, Study } from '../harness/scenario.js'
import { ring, script } from '../sides/catalogue.js'
import { STRATEGIES } from '../sides/ring/latency.js'

const RATE: Column = { key: 'rate', label: 'Offered, events/s' }
const MEDIAN: Column = { key: 'median', label: 'Median, µs' }
const P99: Column = { key: 'p99', label: 'p99, µs' }
const CPU: Column = { key: 'cpu', label: "Consumer's CPU, % of a core" }
const SAMPLES: Column = { key: 'samples', label: 'Samples' }

type Figures = (name: string) => number

/** Runs a side that offers `rate` events a second. `share` scales the time that a side has in a row. */
function offer(lab: Lab, side: Side, rate: number, share: number): Promise<Figures> {
  const { pairs, duration, warmUp } = lab.settings
  const eventsIn = (seconds: number): number => Math.ceil(rate * seconds * share)
  return lab.withSides([side], async ([pacer]) => {
    for (let i = 0; i < 3; i++) await pacer!.job(eventsIn(warmUp / 3))
    const reading = await pacer!.job(eventsIn(pairs * duration))
    return (name) => figure(reading, name)
  })
}

const pick = (figures: Figures, columns: Column[]): Point =>
  Object.fromEntries(columns.map(({ key }) => [key, figures(key)]))

const OFFERED_RATES = [100, 1_000, 10_000, 100_000, 300_000, 1_000_000, 5_000_000, 20_000_000]

/** A side has kept up if it delivered at least this share of the offered rate. */
const KEPT_UP = 0.95

/** A side that falls behind at this rate or above has reached its limit. Below it, the machine has stalled. */
const DEMANDING = 300_000

/** Below this rate, an event would wait so long for its array to fill that a user would not batch. */
const WORTH_BATCHING = 100_000

const SIDES: ((rate: number) => Side | undefined)[] = [
  (rate) => ring('latency', { rate }),
  (rate) => script('postmessage', 'postMessage', './post-message-latency.js', { rate }),
  (rate) =>
    rate < WORTH_BATCHING
      ? undefined
      : script('postmessage-arrays', 'Batched postMessage', './post-message-latency.js', {
          rate,
          arrays: true,
        }),
]

export const offeredRate: Study = {
  id: 'offered-rate',
  title: 'Latency and CPU against the offered rate',
  columns: [
    { key: 'side', label: 'Side' },
    RATE,
    { key: 'delivered', label: 'Delivered' },
    MEDIAN,
    P99,
    CPU,
    SAMPLES,
  ],
  async run(lab) {
    const points: Point[] = []
    let running = SIDES
    for (const rate of OFFERED_RATES) {
      for (const sideAt of running) {
        const side = sideAt(rate)
        if (!side) continue
        lab.progress(`${side.label} at ${rate} a second`)
        // The lowest rate needs longer, to have enough samples for a 99th percentile.
        const figures = await offer(lab, side, rate, rate < 1_000 ? 2 : 1)
        const point = { side: side.label, rate, ...pick(figures, [CPU, SAMPLES]) }
        const delivered = figures('delivered')
        if (delivered >= rate * KEPT_UP) {
          points.push({ ...point, delivered: 'all', ...pick(figures, [MEDIAN, P99]) })
        } else {
          // Its backlog grows for as long as the run lasts, so it has no latency to report.
          points.push({ ...point, delivered: Number(delivered.toPrecision(2)), median: null, p99: null })
          if (rate >= DEMANDING) running = running.filter((other) => other !== sideAt)
        }
      }
    }
    const labels = [...new Set(points.map(({ side }) => side))]
    return labels.flatMap((label) => points.filter(({ side }) => side === label))
  },
}

/** At the low rate a consumer has time to park between events; at the high one it has not. */
const STRATEGY_RATES = [2_000, 100_000]
const STRATEGY_FIGURES = [MEDIAN, P99, { key: 'p999', label: 'p99.9, µs' }, CPU, SAMPLES]

export const latency: Study = {
  id: 'latency',
  title: 'Latency and CPU of each wait strategy',
  columns: [{ key: 'strategy', label: 'Wait strategy' }, RATE, ...STRATEGY_FIGURES],
  async run(lab) {
    const points: Point[] = []
    for (const rate of STRATEGY_RATES) {
      for (const strategy of Object.keys(STRATEGIES) as (keyof typeof STRATEGIES)[]) {
        lab.progress(`${strategy} at ${rate} a second`)
        const figures = await offer(lab, ring('latency', { strategy, rate }), rate, 0.5)
        points.push({ strategy, rate, ...pick(figures, STRATEGY_FIGURES) })
      }
    }
    return points
  },
}
