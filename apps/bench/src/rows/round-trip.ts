import type { Row } from '../harness/scenario.js'
import { ceiling, lmax, lmaxSpinning, postMessage, ring, ringbuf } from '../sides/catalogue.js'

export const roundTrip: Row = {
  id: 'round-trip',
  title: 'Round trip, median',
  measure: 'time',
  subject: ring('round-trip', {}),
  rivals: [
    { ...postMessage('round-trip'), required: 1 / 20, goal: 1 / 80 },
    ceiling('round-trip'),
    lmax('round-trip'),
    ...lmaxSpinning('round-trip'),
    ringbuf('round-trip'),
  ],
  note: 'While they wait for the reply, ringbuf.js and the ceiling keep a core busy. With postMessage, or the blocking wait of LMAX, the thread sleeps.',
}
