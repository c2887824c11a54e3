import type { Row } from '../harness/scenario.js'
import {
  batchCeiling,
  ceiling,
  lmax,
  lmaxSpinning,
  postMessage,
  postMessageBatched,
  ring,
  ringbuf,
} from '../sides/catalogue.js'

export const one: Row = {
  id: 'one',
  title: 'One number per publish',
  subject: ring('numbers', {}),
  rivals: [
    { ...ceiling('one'), required: 0.75, goal: 0.95 },
    { ...ringbuf('one'), required: 3, goal: 5 },
    { ...lmax('one'), required: 1.5, goal: 3 },
    ...lmaxSpinning('one').map((side) => ({ ...side, goal: 1 })),
    postMessage('one'),
    postMessageBatched('numbers'),
  ],
  note: 'The ceiling publishes with a WebAssembly compare-and-exchange, and has three other rings warm.',
}

export const batch: Row = {
  id: 'batch',
  title: 'Batches of 100',
  subject: ring('numbers', { write: 'batch' }),
  rivals: [
    batchCeiling('batch'),
    { ...ringbuf('batch'), required: 1.1, goal: 2 },
    { ...lmax('batch'), required: 1.2, goal: 2.5 },
    ...lmaxSpinning('batch'),
    postMessageBatched('numbers'),
  ],
}
