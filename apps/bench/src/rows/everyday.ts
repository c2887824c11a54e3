import type { Row } from '../harness/scenario.js'
import { script } from '../sides/catalogue.js'
import type { Params } from '../sides/everyday/paced.js'

function row(rate: number): Row {
  const params: Params = { rate }
  const postMessage = script('postmessage', 'postMessage', './everyday/post-message.js', params)
  return {
    id: `cpu-${rate}`,
    title: `CPU per event in a worker stage, ${rate.toLocaleString('en')} events a second`,
    measure: 'cpu',
    subject: script('ring', 'Ring', './everyday/ring.js', params),
    rivals: [{ ...postMessage, required: 1.5, goal: 1 }],
    note:
      'Less CPU is better. The main thread sends evenly spaced numbers and sleeps between them. ' +
      "The figure is the whole process's CPU time, less that of the same loop when it sends nothing.",
  }
}

export const everyday: Row[] = [row(1_000), row(5_000)]
