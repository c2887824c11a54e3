import type { Row } from '../harness/scenario.js'
import {
  ceiling,
  lmax,
  lmaxSpinning,
  postMessage,
  postMessageBatched,
  ring,
  ringbuf,
} from '../sides/catalogue.js'

export const record: Row = {
  id: 'record',
  title: 'Five-field record',
  subject: ring('record', {}),
  rivals: [
    { ...postMessage('record'), required: 30, goal: 60 },
    ceiling('record'),
    lmax('record'),
    ...lmaxSpinning('record'),
    ringbuf('record'),
    postMessageBatched('record'),
  ],
  note: "LMAX passes the record's text by reference. ringbuf.js and the ceiling pack it by hand, as ASCII.",
}
