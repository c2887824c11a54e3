import { RingError } from '@ring/core'
import type { MovedHandle, Plan } from '@ring/core/adapter'
import { misuse, refuse, type Holdings } from '@ring/core/internal'
import { attachChannelRegion, channelHoldings } from '../channel/shared-channel.js'
import { Region, type Ticket } from '../memory/region.js'
import { currentThread, isWorkerId } from '../memory/thread.js'
import { attachRecordsRegion, recordsHoldings } from '../records/shared-records.js'
import { checkPlan } from '../ring/plan.js'
import { ringHoldings, type RingSpec } from '../ring/shared-ring.js'
import { sequencerHoldings } from '../ring/shared-sequencer.js'
import type { AnyWorker } from '../worker/adopt.js'
import { exitComesEarly } from '../worker/life-lock.js'

/** What is used of a worker whose host tells of its end. */
interface Watchable {
  readonly threadId?: number
  prependOnceListener?(event: 'exit', listener: () => void): unknown
  addEventListener?(event: 'close', listener: () => void): unknown
}

/** One ticket's buffer. */
interface Target {
  readonly region: Region<unknown>
  readonly holdings: Holdings
  /** The serial number of the producer or consumer that the ticket carries, if it carries one. */
  readonly serial?: number
}

/** What to release for each living worker that this thread watches, by the worker's id. */
const watched = /* @__PURE__ */ new Map<number, Map<string, Target>>()

/**
 * Cleans up after a worker that cannot do so itself, because it is terminated or runs out of memory. Call it as
 * soon as you create the worker, with the tickets that you gave to that worker and no other.
 *
 * When the worker ends, for any reason, Ring releases what it held through those tickets. Events that it was still
 * writing are dropped, and its bus subscribers are closed. If it left a ring's consumer open, the ring fails once a
 * producer or a later consumer would have to wait for that consumer.
 *
 * The clean-up runs on the calling thread's event loop. In browsers and Deno, `watch` throws `UNSUPPORTED`.
 */
export function watch(worker: AnyWorker, ...tickets: Ticket[]): void {
  if (typeof worker?.terminate !== 'function') refuse('worker', 'a Worker', worker)
  const watchable = worker as Watchable
  const { threadId } = watchable
  if (typeof threadId !== 'number' || exitComesEarly()) {
    throw new RingError(
      'UNSUPPORTED',
      'This host does not tell when a worker has stopped, so it cannot be watched: ask the worker to close its ' +
        'handles, or call fail() on the ring or bus after you terminate it',
    )
  }
  if (tickets.length === 0)
    throw new TypeError('watch needs the tickets that the worker was given, and got none')
  const targets = tickets.map(targetOf)
  if (!isWorkerId(threadId)) return releaseEnded(targets)

  if (!watched.has(threadId)) {
    const onEnd = (): void => {
      const all = watched.get(threadId)!
      watched.delete(threadId)
      for (const target of all.values()) release(target, threadId)
    }
    // This comes before the application's own listeners, which may start a replacement.
    if (watchable.prependOnceListener) watchable.prependOnceListener('exit', onEnd)
    else watchable.addEventListener!('close', onEnd)
    watched.set(threadId, new Map())
  }
  for (const target of targets)
    watched.get(threadId)!.set(`${target.region.memory.id} ${target.serial}`, target)
}

function release({ holdings, serial }: Target, thread: number | undefined): void {
  if (thread !== undefined) holdings.release(thread)
  // The worker may have ended before it attached the handle that it was sent.
  if (serial !== undefined) holdings.release(-serial)
}

/** A worker that has already ended has lost its id, but its tickets say what that was. */
function releaseEnded(targets: readonly Target[]): void {
  const threads = targets.map(({ region }) => region.tickets.attachedBy(region.ticketNumber!))
  const known = new Set(threads.filter((thread) => thread !== 'nobody'))
  const [thread] = known
  if (thread === 'unknown' || known.size > 1 || watched.has(thread!) || thread === currentThread().id) {
    throw misuse(
      'The worker has already ended, and its tickets do not show what it held: call watch as soon as a worker is ' +
        'created, and give each worker tickets of its own',
    )
  }
  for (const target of targets) release(target, thread)
}

function targetOf(ticket: Ticket): Target {
  const kind = ticket?.kind
  if (kind === 'bus') {
    const region = attachRecordsRegion(ticket)
    return { region, holdings: recordsHoldings(region) }
  }
  if (kind === 'sender' || kind === 'receiver') {
    const { region } = attachChannelRegion(kind, ticket)
    return { region, holdings: channelHoldings(region) }
  }
  if (kind === 'sequencer') {
    const { region } = Region.attach<Plan>(kind, kind, ticket)
    checkPlan(region.spec)
    return { region, holdings: sequencerHoldings(region) }
  }
  if (kind !== 'ring' && kind !== 'producer' && kind !== 'consumer') {
    refuse('Each ticket', 'what share() or transfer() gives', ticket)
  }
  const { region, detail } = Region.attach<RingSpec>('ring', kind, ticket)
  checkPlan(region.spec.plan)
  return { region, holdings: ringHoldings(region), serial: (detail as MovedHandle | undefined)?.serial }
}
