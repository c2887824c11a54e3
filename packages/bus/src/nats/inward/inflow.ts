import type { Msg } from '@nats-io/nats-core'
import { hasCode } from '@ring/core/internal'
import { briefly, unlessAborted } from '../link/abort.js'
import { Condition } from '../link/condition.js'
import { Disconnection } from '../link/inbox.js'
import type { Flow } from '../link/link.js'
import { Retry } from '../link/retry.js'
import type { Server } from '../link/server.js'
import { repeat } from '../link/timer.js'
import { countOf } from '../wire/format.js'
import { placeOf, tell, type Word } from './delivery.js'
import { Durable, type Source } from './durable.js'
import { Puller } from './puller.js'
import type { Sink } from './sink.js'
import { passOn, type Signals } from './pass-on.js'

/** In milliseconds: the longest time between reminders that a message is still being worked on. */
const REMINDER = 10_000
/** How often to look for room that is held by a reader who does not tell of its progress. */
const ROOM_POLL = 50
/** The longest wait before a stalled sink is given more. */
const LONGEST_STALL = 600_000

/** A message that is pulled and not settled. */
interface Held {
  readonly sequence: number
  readonly storedAt: string
  /** How many events it has. */
  readonly count: number
  /** Of its latest delivery. */
  reply: string
}

/** A message whose events are in the sink. Its body is no longer kept. */
interface Placed {
  readonly held: Held
  /** Of its last event. */
  readonly position: number
  /** When the sink was given its first event, and how many unhandled events the sink had then. */
  readonly since: number
  readonly before: number
}

/** Pulls messages from a durable into a sink, and acknowledges each once the sink has handled it. */
export class Inflow implements Flow {
  /** All that is pulled and not settled, by stream sequence. */
  readonly #held = new Map<number, Held>()
  /** Those of them that wait for the sink, and those that are in it. Both are in order. */
  #queued: { held: Held; message: Msg }[] = []
  readonly #placed = new Set<Placed>()
  /** How many events each of those two has. */
  #queuedEvents = 0
  #placedEvents = 0
  /** What to expect of the next messages: the size of the largest recent pack. */
  #eventsPerMessage = 1
  #passed = -Infinity
  readonly #changed = new Condition()
  /** Aborted when no more is to be pulled or placed. */
  readonly #intake = new AbortController()
  #durable: Durable | undefined
  #puller: Puller | undefined
  #stopKeepAlive: (() => void) | undefined

  constructor(
    private readonly server: Server,
    private readonly source: Source,
    private readonly sink: Sink,
  ) {}

  async run(signal: AbortSignal): Promise<void> {
    const watching = new AbortController()
    let fault: { error: unknown } | undefined
    const stop = (): void => {
      this.finish()
      watching.abort()
    }
    /** Ends the intake when a loop ends, and keeps the first error that is not a loop being told to end. */
    const guard = async (loop: Promise<void>, ...told: AbortSignal[]): Promise<void> => {
      try {
        await loop
      } catch (error) {
        const wasTold = told.some(({ aborted, reason }) => aborted && error === reason)
        if (!wasTold && !hasCode(error, 'CLOSED')) fault ??= { error }
      }
      this.finish()
    }
    signal.addEventListener('abort', stop)
    let watched = false
    const watch = guard(
      this.sink.watch((position) => this.#acknowledge(position), watching.signal),
      watching.signal,
    ).then(() => {
      watched = true
      watching.abort()
      this.#changed.notify()
    })
    const intake = this.#intake.signal
    // A pack that was begun is finished while the sink can still handle it, or its start would come again.
    const signals = { first: intake, rest: watching.signal }
    // A callback of the application that never settles must not outlast an abort.
    const placing = guard(unlessAborted(this.#placeAll(signals), signal), signal, intake, watching.signal)
    await Promise.all([guard(this.#pullAll(intake), intake), placing])
    while (this.#placed.size > 0 && !watched) await this.#changed.wait()
    stop()
    await watch
    signal.removeEventListener('abort', stop)
    this.#stopKeepAlive?.()
    this.sink.close?.()
    await this.#handBack()
    const denial = this.#puller?.close()
    if (fault) throw fault.error
    if (denial) throw denial
  }

  finish(): void {
    if (this.#intake.signal.aborted) return
    this.#intake.abort()
    this.#changed.notify()
  }

  unfinished(): string {
    return `${this.#held.size} incoming messages will be delivered again`
  }

  async #pullAll(signal: AbortSignal): Promise<void> {
    const { server } = this
    const durable = (this.#durable = await Durable.open(server, this.source, signal))
    const puller = (this.#puller = new Puller(server, durable, (message) => this.#hold(message), signal))
    // A slow stage must not look like a dead one. Thrice in each ack wait leaves room for a late timer.
    this.#stopKeepAlive = repeat(Math.min(durable.limits.ackWait / 3, REMINDER), () =>
      this.#tellAll('working'),
    )
    try {
      for (let retry = new Retry(server, signal); !signal.aborted;) {
        const room = this.#room()
        if (room <= 0) {
          await this.#waitForRoom()
          continue
        }
        try {
          await puller.pull(Math.ceil(room / this.#eventsPerMessage))
          retry = new Retry(server, signal)
        } catch (error) {
          if (error instanceof Disconnection) await retry.after(error)
          else await retry.afterChecking(error, () => durable.refresh())
        }
      }
    } finally {
      await puller.stop()
    }
  }

  /** How many events to pull now. */
  #room(): number {
    const held = this.#queuedEvents + this.#placedEvents
    return Math.min(this.sink.room(held, this.#queuedEvents), this.sink.readAhead.limit - held)
  }

  async #waitForRoom(): Promise<void> {
    const { readAhead } = this.sink
    const held = this.#queuedEvents + this.#placedEvents
    const isFull = this.sink.room(held, this.#queuedEvents) <= 0 || held < readAhead.limit
    const changed = await this.#changed.wait(
      isFull ? ROOM_POLL : Math.min(readAhead.stallTime(held), LONGEST_STALL),
    )
    if (!changed && !isFull) readAhead.widen(held)
  }

  #hold(message: Msg): void {
    const { sequence, storedAt } = placeOf(message)
    const reply = message.reply!
    const known = this.#held.get(sequence)
    // A stream that was made anew, or lost its tail, uses a sequence again for another message.
    if (known?.storedAt === storedAt) {
      known.reply = reply
      return
    }
    const held = { sequence, storedAt, count: countOf(message.headers, message.data), reply }
    this.#held.set(sequence, held)
    this.#queued.push({ held, message })
    this.#queuedEvents += held.count
    this.#eventsPerMessage = Math.max(held.count, this.#eventsPerMessage * 0.9)
    if (this.#queued.length === 1) this.#changed.notify()
  }

  async #placeAll(signals: Signals): Promise<void> {
    const signal = signals.first
    while (!signal.aborted) {
      const batch = this.#queued
      this.#queued = []
      for (const { held, message } of batch) {
        if (signal.aborted) return
        await this.#place(held, message, signals)
      }
      if (batch.length > 0) this.#changed.notify()
      else await this.#changed.wait()
    }
  }

  async #place(held: Held, message: Msg, signals: Signals): Promise<void> {
    const since = performance.now()
    const before = this.#placedEvents
    const outcome = await passOn(this.server, this.sink, message, held.sequence, signals)
    this.#queuedEvents -= held.count
    if (typeof outcome !== 'number') return this.#settle(held, outcome === 'refused' ? 'term' : 'ack')
    this.#placed.add({ held, position: outcome, since, before })
    this.#placedEvents += held.count
    if (outcome <= this.#passed) this.#acknowledge(this.#passed)
  }

  #acknowledge(position: number): void {
    this.#passed = position
    let last: Placed | undefined
    for (const placed of this.#placed) {
      if (placed.position > position) break
      this.#placed.delete(placed)
      this.#placedEvents -= placed.held.count
      this.#settle(placed.held, 'ack')
      last = placed
    }
    if (last) this.sink.readAhead.measure(performance.now() - last.since, last.held.count, last.before)
    this.#changed.notify()
  }

  #settle(held: Held, verdict: 'ack' | 'term'): void {
    if (this.#held.get(held.sequence) !== held) return
    this.#held.delete(held.sequence)
    tell(this.server.connection, held.reply, verdict)
  }

  #tellAll(word: Word): void {
    for (const { reply } of this.#held.values()) tell(this.server.connection, reply, word)
  }

  /** Returns what was not handled, so that the next reader need not wait for it to expire. */
  async #handBack(): Promise<void> {
    // Asking makes the server forget the stopped pull, on which version 2.9 would waste a redelivery.
    if (this.#durable) await briefly(this.#durable.refresh())
    this.#tellAll('nak')
    // The process may be about to exit.
    await briefly(this.server.connection.flush())
  }
}
