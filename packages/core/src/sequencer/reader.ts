import { RingError } from '../errors.js'
import type { Gate } from './gate.js'
import { BYPASSED, CLOSED, GATING, NOTICES, VOIDS, WAKE, unpack } from './layout.js'
import type { Sequencer } from './sequencer.js'
import { Watch } from './watch.js'

/** One consumer's side of a sequencer: how far it may read. */
export class Reader {
  /** The highest sequence known to be readable. */
  available: number
  /** No sequence above this, among those that are available, is void. */
  voidsUntil = -Infinity
  /** Whether one of the consumers that it follows has closed. */
  upstreamClosed = false
  /** The last sequence that it will ever be given, once that is known. */
  end = Infinity
  /**
   * Up to this sequence, a follower checks that events are published, as well as that its upstreams have passed
   * them. An upstream joined at the cursor, which on a multi-producer ring may be ahead of open claims, so its
   * starting position does not prove that all before it is published. Its later positions do. This is the cursor
   * of when the upstreams last changed, so no upstream started beyond it.
   */
  private checkProducersUntil: number
  private notices: number
  private voids = 0
  private readonly sequencer: Sequencer

  constructor(
    readonly gate: Gate,
    readonly watch = new Watch(),
  ) {
    this.sequencer = gate.sequencer
    this.available = gate.sequence
    this.checkProducersUntil = this.sequencer.cursor()
    // One behind, so that the first attempt reads the notices.
    this.notices = this.sequencer.memory.load(NOTICES) - 1
  }

  /**
   * How many events are ready, from `min` to `max`, or -1 if the caller must wait. The last batch may be shorter
   * than `min`. After that, or after a failure or an order to stop, it throws.
   */
  attempt(min: number, max: number): number {
    const { sequence } = this.gate
    if (this.available - sequence < max) this.refresh()
    const notices = this.sequencer.memory.load(NOTICES)
    if (notices !== this.notices) this.readNotices(notices)
    const ready = Math.min(this.available - sequence, max) | 0
    if (this.available < this.end) return ready < min ? this.mustWait() : ready
    if (sequence < this.end) return ready
    const what = this.upstreamClosed ? 'A consumer before this one' : 'The ring'
    throw new RingError('CLOSED', `${what} is closed, and all up to sequence ${sequence} has been read`)
  }

  /** Whether a sequence of the last attempt is to be passed over. */
  isVoid(sequence: number): boolean {
    return sequence <= this.voidsUntil && this.sequencer.isVoid(sequence)
  }

  /** Throws if the events up to a sequence must not be committed. Only a pool's member ever refuses. */
  checkCommit(_sequence: number): void {}

  /**
   * If the consumer that holds this one up is abandoned, the ring fails as soon as there is an event that it will
   * never pass on. Until then this one waits for the producers, as the ring may yet close with no such event.
   */
  private mustWait(): number {
    const { sequencer, watch } = this
    if (!sequencer.waitsForAbandoned(watch)) return -1
    const upstream = watch.counter
    if (sequencer.published(this.gate.sequence, watch) > this.available)
      throw sequencer.failForAbandoned(upstream)
    return -1
  }

  private refresh(): void {
    const { sequencer, gate, watch } = this
    const { upstream, sequence } = gate
    const direct = upstream.length === 0 || sequence < this.checkProducersUntil
    let available = direct ? sequencer.published(sequence, watch) : Infinity
    for (let index = 0; index < upstream.length; index++) {
      const at = upstream[index]!
      const position = sequencer.memory.load(at)
      if (position & BYPASSED) {
        gate.bypass(at)
        this.checkProducersUntil = sequencer.cursor()
        return this.refresh()
      }
      const reached = unpack(position, sequence)
      if (!(position & GATING)) {
        this.upstreamClosed = true
        this.end = Math.min(this.end, reached)
      }
      if (reached < available) {
        available = reached
        watch.set(at, position, at + WAKE)
      }
    }
    // A consumer that joined behind an open claim is ahead of what is published.
    this.available = Math.max(available, sequence)
  }

  /** Finds out what has happened. If it throws, the notice stays unread, so that every later attempt throws too. */
  private readNotices(notices: number): void {
    const { sequencer } = this
    // VOIDS is read before the cursor, so every claim that it counts is at or before that cursor.
    const voids = sequencer.memory.load(VOIDS)
    const cursor = sequencer.cursor()
    if (sequencer.failed) throw sequencer.refusal()
    if (this.gate.takeStopOrder()) throw new RingError('ALERTED', 'The consumer was told to stop')
    if (sequencer.position & CLOSED) this.end = Math.min(this.end, cursor)
    if (voids !== this.voids) this.voidsUntil = cursor
    this.voids = voids
    this.notices = notices
  }
}
