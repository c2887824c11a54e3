import { attachBus, createSharedBus } from '@ring/bus/threads'
import type { Ticket } from '@ring/threads'
import type { Contestant } from '../../harness/contestant.js'
import { crew, member, type Part } from '../../harness/crew.js'
import { MESSAGES, type MessageKind } from '../../workload/messages.js'
import { Tally } from '../../workload/tally.js'

export interface Params {
  work: MessageKind
  form: 'sync' | 'awaited'
}

type Setup = Params & { ticket: Ticket }

export function open(params: Params): Promise<Contestant> {
  const setup = { ...params, ticket: createSharedBus().share() }
  return crew(import.meta.url, [member(read, setup), member(write, setup)])
}

export function write({ ticket, work, form }: Setup): Part {
  const bus = attachBus(ticket)
  const { make } = MESSAGES[work]
  if (form === 'sync') {
    return ({ first, count }) => {
      for (let id = first; id < first + count; id++) bus.publishSync('feed', make(id))
    }
  }
  return async ({ first, count }) => {
    for (let id = first; id < first + count; id++) await bus.publish('feed', make(id))
  }
}

export function read({ ticket, work, form }: Setup): Part {
  const subscriber = attachBus(ticket).subscribe('feed')
  const { check } = MESSAGES[work]
  const tally = new Tally()
  if (form === 'sync') {
    return (job) => {
      for (tally.begin(job); tally.pending;) check(tally, subscriber.recvSync())
      return tally.verdict()
    }
  }
  // Without `return`, leaving the loop keeps the subscriber open for the next job.
  const iterator = subscriber[Symbol.asyncIterator]()
  const messages = { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) }
  return async (job) => {
    tally.begin(job)
    for await (const message of messages) {
      check(tally, message)
      if (!tally.pending) break
    }
    return tally.verdict()
  }
}
