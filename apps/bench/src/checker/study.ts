import { exhaustive, exploreThreads } from '@ring/testing'
import type { Point, Study } from '../harness/scenario.js'

/** Each schedule attaches afresh, so with `codegen` it also compiles the ring's accessors afresh. */
const SEARCHES = [
  { size: 8, events: 7, codegen: false, preemptions: 5 },
  { size: 1, events: 3, codegen: false, preemptions: 3 },
  { size: 1, events: 3, codegen: true, preemptions: 3 },
]

export const checker: Study = {
  id: 'checker',
  title: 'exploreThreads on a two-thread ring, with every check on',
  columns: [
    { key: 'size', label: 'Slots' },
    { key: 'events', label: 'Events' },
    { key: 'codegen', label: 'Generated code' },
    { key: 'schedules', label: 'Schedules' },
    { key: 'rate', label: 'Schedules/s' },
  ],
  async run(lab) {
    const points: Point[] = []
    for (const { size, events, codegen, preemptions } of SEARCHES) {
      const query = `size=${size}&events=${events}&codegen=${codegen}`
      lab.progress(query)
      // A search cannot be cut to a time, so a short run gets a smaller one. Start-up and warm-up are counted.
      const strategy = exhaustive({ preemptions: lab.settings.duration < 0.1 ? 1 : preemptions })
      const scenario = new URL(`./ring.scenario.js?${query}`, import.meta.url)
      const start = performance.now()
      const { schedules } = await exploreThreads(scenario, { strategy, lostWakeups: true })
      const seconds = (performance.now() - start) / 1e3
      points.push({ size, events, codegen: codegen ? 'on' : 'off', schedules, rate: schedules / seconds })
    }
    return points
  },
}
