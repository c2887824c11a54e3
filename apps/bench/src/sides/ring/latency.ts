// Ring carrying numbers that are offered at a fixed rate.
import { blocking, busySpin, phased, sleeping, yielding, type WaitStrategy } from '@ring/core'
import { attachConsumer, attachProducer, createSharedRing, type Ticket } from '@ring/threads'
import type { Contestant } from '../../harness/contestant.js'
import { crew, member, type Part } from '../../harness/crew.js'
import { SIZE } from '../../workload/tally.js'
import { createTimetable, LatencyTally, sendOnTime, type Timetable } from '../../workload/timetable.js'
import { Value } from './numbers.js'

export const STRATEGIES = {
  'phased()': phased,
  'blocking()': blocking,
  'sleeping(1)': (): WaitStrategy => sleeping(1),
  'yielding()': yielding,
  'busySpin()': busySpin,
}

export interface Params {
  /** Without one, the consumer keeps its default wait. */
  strategy?: keyof typeof STRATEGIES
  /** Events offered each second. */
  rate: number
}

interface End<T> {
  ticket: T
  timetable: Timetable
}

export function open({ strategy, rate }: Params): Promise<Contestant> {
  const ring = createSharedRing({ size: SIZE, event: Value })
  const timetable = createTimetable(rate)
  return crew(import.meta.url, [
    member(read, { strategy, timetable, ticket: ring.consumer().transfer() }),
    member(write, { timetable, ticket: ring.producer().transfer() }),
  ])
}

export function write({ timetable, ticket }: End<Ticket<'producer'>>): Part {
  const producer = attachProducer(ticket, Value)
  let next = 0
  function fill(event: { value: number }): void {
    event.value = next
  }
  return sendOnTime(timetable, (value) => {
    next = value
    producer.publishSync(fill)
  })
}

export function read({
  strategy,
  timetable,
  ticket,
}: Pick<Params, 'strategy'> & End<Ticket<'consumer'>>): Part {
  const consumer = attachConsumer(ticket, Value)
  if (strategy) consumer.setWaitStrategy(STRATEGIES[strategy]())
  const tally = new LatencyTally(timetable)
  const check = (event: Readonly<{ value: number }>): void => tally.check(event.value)
  return (job) => {
    tally.begin(job)
    while (tally.pending) consumer.waitRangeSync(1).forEach(check)
    return tally.verdict()
  }
}
