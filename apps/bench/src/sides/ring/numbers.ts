// Ring carrying one number per event, in every arrangement that needs no more than that.
import { attachConsumer, attachProducer, createSharedRing, f64, struct, type Ticket } from '@ring/threads'
import type { Contestant, Job } from '../../harness/contestant.js'
import { crew, member, type Part } from '../../harness/crew.js'
import { BATCH, InterleavedTally, SIZE, Tally } from '../../workload/tally.js'
import { warmOtherSchemas } from './crowd.js'

export const Value = struct({ value: f64 })

export interface Params {
  write?: 'one' | 'batch' | 'await'
  read?: 'sync' | 'await'
  producers?: 'single' | 'multi'
  /** Threads that share the writing, one event at a time. */
  writers?: number
  /** Threads that each read every event. */
  readers?: number
  size?: number
  initialSequence?: number
  codegen?: boolean
  /** Whether each thread first warms eight other schemas and handlers. */
  crowded?: boolean
}

export function open(params: Params): Promise<Contestant> {
  const { producers, writers = 1, readers = 1, size = SIZE, initialSequence, codegen } = params
  const ring = createSharedRing({ size, event: Value, producers, initialSequence, codegen })
  return crew(import.meta.url, [
    ...Array.from({ length: readers }, () => member(read, { ...params, ticket: ring.consumer().transfer() })),
    ...Array.from({ length: writers }, (_, index) =>
      member(write, { ...params, index, ticket: ring.producer().transfer() }),
    ),
  ])
}

export function write(params: Params & { index: number; ticket: Ticket<'producer'> }): Part {
  const { write = 'one', writers = 1, index, ticket, codegen } = params
  if (params.crowded) warmOtherSchemas(params.producers)
  const producer = attachProducer(ticket, Value, { codegen })
  // A lone writer takes each value from the sequence, as the peers take theirs from a loop's counter.
  const source = { offset: 0, next: 0 }
  function fromSequence(event: { value: number }, sequence: number): void {
    event.value = sequence + source.offset
  }
  function inTurn(event: { value: number }): void {
    event.value = source.next
    source.next += writers
  }
  const fill = writers === 1 ? fromSequence : inTurn
  /** Gives how many of the job's events are this writer's. */
  function begin({ first, count }: Job): number {
    source.offset = (first | 0) - (producer.ring.cursor + 1)
    source.next = (first + index) | 0
    return Math.ceil((count - index) / writers)
  }
  // As in the ceiling, this is a function of its own, so that the engine compiles it whole.
  function publishRun(count: number): void {
    for (let i = 0; i < count; i++) producer.publishSync(fill)
  }
  const parts: Record<typeof write, Part> = {
    one(job) {
      for (let left = begin(job); left > 0; left -= BATCH) publishRun(Math.min(left, BATCH) | 0)
    },
    batch(job) {
      for (let left = begin(job); left > 0; left -= BATCH) producer.waitSync(BATCH).forEach(fill)
    },
    async await(job) {
      for (let left = begin(job); left > 0; left--) await producer.publish(fill)
    },
  }
  return parts[write]
}

export function read(params: Params & { ticket: Ticket<'consumer'> }): Part {
  const { read = 'sync', writers = 1, ticket, codegen } = params
  if (params.crowded) warmOtherSchemas(params.producers)
  const consumer = attachConsumer(ticket, Value, { codegen })
  const tally = writers === 1 ? new Tally() : new InterleavedTally(writers)
  const check = (event: Readonly<{ value: number }>): void => tally.check(event.value)
  const parts: Record<typeof read, Part> = {
    sync(job) {
      tally.begin(job)
      while (tally.pending) consumer.waitRangeSync(1).forEach(check)
      return tally.verdict()
    },
    async await(job) {
      tally.begin(job)
      while (tally.pending) (await consumer.waitRange(1)).forEach(check)
      return tally.verdict()
    },
  }
  return parts[read]
}
