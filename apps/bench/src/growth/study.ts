import { median } from '../harness/median.js'
import type { Point, Study } from '../harness/scenario.js'
import { busWorkloads } from './buses.js'
import { graphWorkloads } from './graphs.js'
import { ringWorkloads } from './rings.js'
import type { Workload } from './workload.js'

export const WORKLOADS: Workload[] = [...ringWorkloads, ...busWorkloads, ...graphWorkloads]

/**
 * Microseconds of the process's CPU time for one step. Unlike the wall clock, that leaves out other programs. The
 * workload is repeated for `seconds` of it, so that a small one pays its share of garbage collection too.
 */
async function costOfStep(workload: Workload, count: number, seconds: number): Promise<number> {
  const deadline = cpuMicroseconds() + seconds * 1e6
  let microseconds = 0
  let steps = 0
  do {
    steps += await workload.run(count, async (part) => {
      const before = cpuMicroseconds()
      await part()
      microseconds += cpuMicroseconds() - before
    })
  } while (cpuMicroseconds() < deadline)
  return microseconds / steps
}

function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage()
  return user + system
}

export const growth: Study = {
  id: 'growth',
  title: 'CPU time of one step when the size of the work grows from N to 10 N',
  columns: [
    { key: 'name', label: 'Work' },
    { key: 'count', label: 'N' },
    { key: 'small', label: 'µs at N' },
    { key: 'large', label: 'µs at 10 N' },
    { key: 'factor', label: 'Growth' },
  ],
  async run(lab) {
    const { duration, pairs } = lab.settings
    const points: Point[] = []
    for (const workload of WORKLOADS) {
      const { name } = workload
      // A workload cannot be cut to a time, so a short run gets a smaller one.
      const count = duration < 0.1 ? Math.ceil(workload.count / 20) : workload.count
      lab.progress(name)
      const [smalls, larges]: [number[], number[]] = [[], []]
      // This run only warms the code up.
      await costOfStep(workload, count, duration / 2)
      for (let pair = 0; pair < Math.min(pairs, 3); pair++) {
        larges.push(await costOfStep(workload, count * 10, duration / 2))
        smalls.push(await costOfStep(workload, count, duration / 2))
      }
      const [small, large] = [median(smalls), median(larges)]
      points.push({ name, count, small, large, factor: small > 0 ? large / small : null })
    }
    return points
  },
}
