import type { Contestant } from '../../harness/contestant.js'
import { startGraph } from '../ring/graph.js'
import { paced, type Params } from './paced.js'

export async function open(params: Params): Promise<Contestant> {
  const { ring, ...stage } = await startGraph()
  const producer = ring.producer()
  let next = 0
  function fill(event: { value: number }): void {
    event.value = next
  }
  function send(value: number): void {
    next = value
    producer.publishSync(fill)
  }
  return paced(params, { ...stage, send })
}
