import { mix, widen } from '../../search/hash.js'
import type { Order } from '../../search/search.js'
import { Entry, type Log } from '../log.js'

/** A step, with all that must come before it. */
interface Event {
  step: number
  thread: number
  /** For each thread, one more than its latest step that must come no later than this one. */
  clock: number[]
  high: number
  low: number
}

/** Who last wrote a resource, and who has read it since. */
interface Use {
  writer: Event | undefined
  readers: Event[]
}

/** Works out which steps of a schedule commute. Two steps do unless one writes a word or a queue that the other touches. */
export function orderOf(log: Log, threads: number): Order {
  const order: Order = { footprints: [], events: [], states: [], rivals: [] }
  const events: Event[] = []
  const uses = new Map<number, Use>()
  const latest: Event[] = []
  /** Time passes only when no thread can run, so all before a tick comes before all after it. */
  let barrier: Event[] = []
  let stateHigh = 0
  let stateLow = 0

  for (let entry = 0; entry < log.length;) {
    if (!beginsStep(log.kind(entry))) {
      if (log.kind(entry++) === Entry.Tick) barrier = latest.filter(Boolean)
      continue
    }
    const answer = log.kind(entry) === Entry.Decision ? log.detail(entry) : 0
    const thread = log.thread(entry++)
    const previous = latest[thread]
    const causes = barrier.slice()
    if (previous && !causes.includes(previous)) causes.push(previous)
    const footprint: number[] = []
    for (; entry < log.length && log.kind(entry) !== Entry.Tick && !beginsStep(log.kind(entry)); entry++) {
      if (log.kind(entry) !== Entry.Woken) touch(footprint, log, entry)
      else if (log.detail(entry) === 1) include(causes, events[log.size(entry)])
    }

    const event: Event = { step: events.length, thread, clock: new Array(threads).fill(0), high: 0, low: 0 }
    const before = causes.slice()
    for (const access of footprint) {
      const resource = access - (access & 1)
      let use = uses.get(resource)
      if (!use) uses.set(resource, (use = { writer: undefined, readers: [] }))
      if (use.writer !== event) include(before, use.writer)
      if (access & 1) {
        for (const reader of use.readers) if (reader && reader !== event) include(before, reader)
        use.writer = event
        use.readers = []
      } else use.readers[thread] = event
    }

    // Sums, because the hashes must not depend on the order of steps that commute.
    const rivals: number[] = []
    for (const other of before) {
      if (before.some((later) => later !== other && later.clock[other.thread]! > other.step)) continue
      if (!causes.includes(other)) rivals.push(other.step)
      for (let t = 0; t < threads; t++) event.clock[t] = Math.max(event.clock[t]!, other.clock[t]!)
      event.high = (event.high + other.high) | 0
      event.low = (event.low + other.low) | 0
    }
    event.clock[thread] = event.step + 1
    event.high = mix(event.high, thread + answer * threads)
    event.low = mix(event.low ^ event.high, ~thread)
    events.push((latest[thread] = event))
    order.footprints.push(footprint)
    order.events.push(widen(event.high, event.low))
    order.states.push(widen(stateHigh, stateLow))
    order.rivals.push(rivals)
    stateHigh = (stateHigh + event.high) | 0
    stateLow = (stateLow + event.low) | 0
  }
  return order
}

function beginsStep(kind: number): boolean {
  return kind === Entry.Step || kind === Entry.Decision
}

function include(events: Event[], event: Event | undefined): void {
  if (event && !events.includes(event)) events.push(event)
}

/** Word `w` is resource `2w`, and its queue is `2w + 1`. */
function touch(footprint: number[], log: Log, entry: number): void {
  const kind = log.kind(entry)
  const word = Math.floor(log.place(entry) / 4)
  if (kind === Entry.QueueRead || kind === Entry.Unheard) footprint.push(4 * word + 2)
  else if (kind === Entry.QueueWrite) footprint.push(4 * word + 3)
  else if (kind <= Entry.Peek) {
    const written = kind === Entry.Store || kind === Entry.Update ? 1 : 0
    footprint.push(4 * word + written)
    if (log.size(entry) === 8) footprint.push(4 * (word + 1) + written)
  }
}

/** Whether another thread changes or notifies what a spin of `thread` looks at. If not, its rounds cannot matter. */
export function isContested(log: Log, thread: number): boolean {
  const watched = new Set<number>()
  const changed: number[] = []
  for (let entry = 0; entry < log.length; entry++) {
    const kind = log.kind(entry)
    const own = log.thread(entry) === thread
    const changes = (kind === Entry.Store || kind === Entry.Update) && log.detail(entry) === 1
    const footprint: number[] = []
    if (own ? kind === Entry.Peek || kind === Entry.QueueRead : changes || kind === Entry.QueueWrite) {
      touch(footprint, log, entry)
    }
    for (const access of footprint) {
      if (own) watched.add(access)
      else changed.push(access - 1)
    }
  }
  return changed.some((resource) => watched.has(resource))
}
