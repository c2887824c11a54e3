import type { Row } from '../harness/scenario.js'
import {
  batchCeiling,
  ceiling,
  lmax,
  lmaxSpinning,
  postMessage,
  postMessageBatched,
  ring,
} from '../sides/catalogue.js'

const note = 'One thread writes to the multi-producer ring. ringbuf.js has no such ring.'

export const multiOne: Row = {
  id: 'multi-one',
  title: 'Multi-producer ring, one per publish',
  subject: ring('numbers', { producers: 'multi' }),
  rivals: [
    { ...lmax('multi-one'), required: 0.8, goal: 1.5 },
    ceiling('multi-one'),
    ...lmaxSpinning('multi-one'),
    postMessage('one'),
    postMessageBatched('numbers'),
  ],
  note,
}

export const multiBatch: Row = {
  id: 'multi-batch',
  title: 'Multi-producer ring, batches of 100',
  subject: ring('numbers', { producers: 'multi', write: 'batch' }),
  rivals: [
    { ...lmax('multi-batch'), required: 1.5, goal: 4 },
    batchCeiling('multi-batch'),
    ...lmaxSpinning('multi-batch'),
    postMessageBatched('numbers'),
  ],
  note,
}
