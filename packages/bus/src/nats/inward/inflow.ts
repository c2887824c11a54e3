import type { Consumer, ConsumerMessages, JsMsg } from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { hasCode } from '@ring/core/internal'
import { unlessAborted } from '../link/abort.js'
import { Condition } from '../link/condition.js'
import type { Flow } from '../link/link.js'
import { Retry } from '../link/retry.js'
import type { Server } from '../link/server.js'
import { repeat } from '../link/timer.js'
import { openDurable } from './durable.js'

/** The most messages in one pull. */
const PULL = 1024
/** In milliseconds: how long a pull waits, and how often the server shows meanwhile that it is there. */
const PULL_EXPIRES = 10_000
const HEARTBEAT = 2000
/** The longest wait for a round trip while closing. */
const ROUND_TRIP = 1000
/** How often to look for room that is held by a reader who does not tell of its progress. */
const ROOM_POLL = 50

/** Thrown by a sink about one message, which is then set aside. Any other error is about the sink. */
export class Refusal {
  constructor(readonly error: unknown) {}
}

/** Where incoming messages go. Positions are its own, and rise. */
export interface Sink {
  /** How many more messages to hold, given those it holds and how many of them it has yet to be given. */
  room(held: number, queued: number): number
  /** Passes a message on and gives its position, or `undefined` if it is not wanted here. */
  put(message: JsMsg, signal: AbortSignal): Promise<number | undefined>
  /** Tells of each position up to which all is handled. Ends when nothing more can be. */
  watch(passed: (position: number) => void, signal: AbortSignal): Promise<void>
  close?(): void
}

interface Held {
  message: JsMsg
  position: number
}

/** Pulls messages from a durable into a sink, and acknowledges each once the sink has handled it. */
export class Inflow implements Flow {
  /** All that is pulled and not settled, by stream sequence. */
  readonly #held = new Map<number, Held>()
  /** Those of them that wait for the sink, and those that are in it. Both are in order. */
  #queued: Held[] = []
  #unplaced = 0
  readonly #placed = new Set<Held>()
  #passed = -Infinity
  readonly #changed = new Condition()
  /** Aborted when no more is to be pulled or placed. */
  readonly #intake = new AbortController()
  #consumer: Consumer | undefined
  #pull: ConsumerMessages | undefined
  #stopKeepAlive: (() => void) | undefined

  constructor(
    private readonly server: Server,
    private readonly name: string,
    private readonly filter: string,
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
      this.#changed.notify()
    })
    const intake = this.#intake.signal
    // A callback of the application that never settles must not outlast an abort.
    const placing = guard(unlessAborted(this.#placeAll(intake), signal), signal, intake)
    await Promise.all([guard(this.#pullAll(intake), intake), placing])
    while (this.#placed.size > 0 && !watched) await this.#changed.wait()
    stop()
    await watch
    signal.removeEventListener('abort', stop)
    this.#stopKeepAlive?.()
    this.sink.close?.()
    await this.#handBack()
    if (fault) throw fault.error
  }

  finish(): void {
    if (this.#intake.signal.aborted) return
    this.#intake.abort()
    this.#changed.notify()
    if (this.#pull) void this.#windDown(this.#pull)
  }

  unfinished(): string {
    return `${this.#held.size} incoming messages will be delivered again`
  }

  async #pullAll(signal: AbortSignal): Promise<void> {
    const { server } = this
    const { consumer, ackWait, maxBatch } = await openDurable(server, this.name, this.filter, signal)
    this.#consumer = consumer
    // A slow stage must not look like a dead one. Thrice in each wait leaves room for a late timer.
    this.#stopKeepAlive = repeat(Math.min(ackWait / 3, PULL_EXPIRES), () => {
      for (const { message } of this.#held.values()) this.#tell(message, 'working')
    })
    for (let retry = new Retry(server, signal); !signal.aborted;) {
      const room = Math.min(this.sink.room(this.#held.size, this.#unplaced), PULL, maxBatch)
      if (room <= 0) {
        await this.#changed.wait(ROOM_POLL)
        continue
      }
      try {
        await this.#pullOnce(consumer, room, signal)
        retry = new Retry(server, signal)
      } catch (error) {
        await retry.after(error)
        await server.ask(() => this.#confirm(consumer.info()), signal)
      }
    }
  }

  async #pullOnce(consumer: Consumer, count: number, signal: AbortSignal): Promise<void> {
    // The client clears a pull's heartbeat interval with whichever `clearInterval` is installed when the pull
    // ends. If timers were faked meanwhile, the real interval would stay and hold the process for good.
    const clear = clearInterval
    const pull = await consumer.fetch({
      max_messages: count,
      expires: PULL_EXPIRES,
      idle_heartbeat: HEARTBEAT,
    })
    const heartbeat = (pull as { monitor?: { timer?: ReturnType<typeof setInterval> } }).monitor?.timer
    this.#pull = pull
    try {
      if (signal.aborted) void this.#windDown(pull)
      for await (const message of pull) this.#hold(message)
    } finally {
      clear(heartbeat)
    }
  }

  /** Stops a pull once it is quiet: a message that is dropped on its way comes back only after the ack wait. */
  async #windDown(pull: ConsumerMessages): Promise<void> {
    for (let received = -1; received < (received = pull.getReceived());)
      await briefly(this.server.connection.flush())
    pull.stop()
  }

  /** Making a lost durable again would replay its stream, which is for the application to decide. */
  async #confirm(info: Promise<unknown>): Promise<void> {
    try {
      await info
    } catch (cause) {
      if ((cause as { status?: number }).status !== 404) throw cause
      throw new RingError('FAILED', `The durable ${this.name} or its stream has been deleted`, { cause })
    }
  }

  #hold(message: JsMsg): void {
    const known = this.#held.get(message.seq)
    // A stream that was made anew, or lost its tail, uses a sequence again for another message.
    if (known?.message.info.timestampNanos === message.info.timestampNanos) {
      known.message = message
      return
    }
    const held = { message, position: Infinity }
    this.#held.set(message.seq, held)
    this.#queued.push(held)
    this.#unplaced++
    if (this.#queued.length === 1) this.#changed.notify()
  }

  async #placeAll(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const batch = this.#queued
      this.#queued = []
      for (const held of batch) {
        if (signal.aborted) return
        await this.#place(held, signal)
        this.#unplaced--
      }
      if (batch.length > 0) this.#changed.notify()
      else await this.#changed.wait()
    }
  }

  async #place(held: Held, signal: AbortSignal): Promise<void> {
    let position
    try {
      position = await this.sink.put(held.message, signal)
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      const { subject, seq: sequence, headers, data } = held.message
      try {
        await this.server.setAside({ direction: 'in', error: thrown.error, subject, sequence, headers, data })
      } catch (cause) {
        // Wrapped, so that a handler's own `CLOSED` is not taken for the sink's.
        throw new RingError('FAILED', `onSetAside threw at message ${sequence} of ${subject}`, { cause })
      }
      return this.#settle(held, 'term')
    }
    if (position === undefined || position <= this.#passed) return this.#settle(held, 'ack')
    held.position = position
    this.#placed.add(held)
  }

  #acknowledge(position: number): void {
    this.#passed = position
    for (const held of this.#placed) {
      if (held.position > position) break
      this.#placed.delete(held)
      this.#settle(held, 'ack')
    }
    this.#changed.notify()
  }

  #settle(held: Held, verdict: 'ack' | 'term'): void {
    const { message } = held
    if (this.#held.get(message.seq) !== held) return
    this.#held.delete(message.seq)
    this.#tell(message, verdict)
  }

  /** A word that does not reach the server only makes it deliver the message again. */
  #tell(message: JsMsg, word: 'ack' | 'term' | 'nak' | 'working'): void {
    if (!this.server.connection.isClosed()) message[word]()
  }

  /** Returns what was not handled, so that the next reader need not wait for it to expire. */
  async #handBack(): Promise<void> {
    // Asking makes the server forget the stopped pull, on which version 2.9 would waste a redelivery.
    if (this.#consumer) await briefly(this.#consumer.info())
    for (const { message } of this.#held.values()) this.#tell(message, 'nak')
    // The process may be about to exit.
    await briefly(this.server.connection.flush())
  }
}

/** Waits for a round trip, however it ends, but not for an absent server. */
function briefly(trip: Promise<unknown>): Promise<void> {
  const changed = new Condition()
  const notify = (): void => changed.notify()
  trip.then(notify, notify)
  return changed.wait(ROUND_TRIP)
}
