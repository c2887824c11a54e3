import type { Row, Side } from '../harness/scenario.js'
import { lmax, ring } from '../sides/catalogue.js'

/** These rows have four threads, so LMAX's busy-spin wait, which needs a core for each, is left out. */
function topology(id: Parameters<typeof lmax>[0], title: string, subject: Side): Row {
  return { id, title, subject, rivals: [{ ...lmax(id), required: 0.7, goal: 1.5 }, lmax(id, 'yielding')] }
}

export const topologies: Row[] = [
  topology('pipeline', 'Pipeline of three', ring('stages', { shape: 'pipeline' })),
  topology('multicast', 'Multicast to three', ring('numbers', { readers: 3 })),
  topology('diamond', 'Diamond', ring('stages', { shape: 'diamond' })),
  topology('three-producers', 'Three producers', ring('numbers', { producers: 'multi', writers: 3 })),
]
