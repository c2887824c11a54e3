import { ClaimingReader } from '../pool/claiming.js'
import { askToLeavePool, membershipOf } from '../pool/form.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import { MOVED } from '../ring/state.js'
import { finishLeaving } from '../sequencer/holdings.js'
import {
  ACCEPTED,
  AFTER_BATCH,
  ALERT,
  BLAMED,
  BYPASSED,
  DETACHED,
  GATING,
  HALTED,
  LEAVE,
  OWNER,
  SKIPPED,
  SUPERVISOR,
  unpack,
} from '../sequencer/layout.js'
import { readWideCount } from '../sequencer/wide-count.js'
import { recoverConsumer } from './recovery.js'

/** `'closed'` leaves its followers to drain; after `'detached'` they follow what it followed. */
export type GateStatus = 'gating' | 'closed' | 'detached'

/** An order to stop, which makes the consumer's waits throw `ALERTED`. After `'detach'` it closes as `'detached'`. */
export type Order = 'halt' | 'detach'

/** What was last read of a consumer. */
interface Readings {
  readonly sequence: number
  readonly status: GateStatus
  readonly blamed: boolean
  readonly skipped: number
  order: Order | undefined
}

/**
 * Reads a consumer's counters and gives it orders, whichever thread has the consumer. It keeps the gate entry from
 * being reused until `dispose`, but does not hold the ring back. It decides nothing: `SupervisedStage` does.
 */
export class ConsumerControl<T = unknown> {
  /** Kept from the close, because a position cannot be unpacked once the ring has run far beyond it. */
  private final: Readings | undefined
  private disposed = false
  /** An entry's count carries on from one consumer to the next. */
  private readonly skippedBefore: number

  constructor(readonly consumer: ConsumerHandle<T>) {
    const { sequencer, at, identity } = consumer.gate
    sequencer.gates.hold(at, identity)
    // These pair with the loads in `failConsumer` and `blamed`.
    sequencer.memory.store(at + SUPERVISOR, sequencer.owner)
    sequencer.memory.store(at + BLAMED, 0)
    this.skippedBefore = readWideCount(sequencer.memory, at + SKIPPED)
  }

  /** The consumer's last commit. */
  get sequence(): number {
    return this.final?.sequence ?? unpack(this.load(0), this.consumer.ring.cursor)
  }

  get status(): GateStatus {
    return this.final?.status ?? statusOf(this.load(0))
  }

  /** The first order that it was given. Accepting a request to leave counts as the order `'detach'`. */
  get order(): Order | undefined {
    if (this.final) return this.final.order
    const alert = this.load(ALERT)
    return alert === HALTED ? 'halt' : alert === DETACHED ? 'detach' : undefined
  }

  /** Whether the cause of the ring's failure came from this consumer. */
  get blamed(): boolean {
    return this.final?.blamed ?? this.load(BLAMED) !== 0
  }

  /** How many events its handler has skipped. */
  get skipped(): number {
    const { sequencer, at } = this.consumer.gate
    return this.final?.skipped ?? readWideCount(sequencer.memory, at + SKIPPED) - this.skippedBefore
  }

  /** Whether it has read all that it can, because a consumer that it follows has closed. */
  get drainedUpstream(): boolean {
    const { sequencer, at } = this.consumer.gate
    const { sequence } = this
    return sequencer.gates.upstreamOf(at).some((upstream) => {
      const position = sequencer.memory.load(upstream)
      return statusOf(position) === 'closed' && unpack(position, sequence) <= sequence
    })
  }

  /** How many slots are ready for it, given that those it follows have reached `available`. */
  backlog(available: number): number {
    const { sequence, consumer } = this
    if (!this.final && consumer.reader instanceof ClaimingReader)
      return consumer.reader.backlog(sequence, available)
    return Math.max(0, available - sequence)
  }

  /** Gives it an order, unless it has had one. */
  stop(order: Order): void {
    const { sequencer, at } = this.consumer.gate
    if (this.final) this.final.order ??= order
    // Pairs with the loads in `Gate.takeStopOrder` and `Gate.leave`.
    else sequencer.memory.compareExchange(at + ALERT, 0, order === 'halt' ? HALTED : DETACHED)
    if (!this.disposed) sequencer.notify()
  }

  /** Asks it to leave after its batch or, with `fromPool`, once the other members can take over its share. */
  askToLeave(fromPool: boolean): void {
    const { sequencer, at } = this.consumer.gate
    const membership = fromPool ? membershipOf(this.consumer) : undefined
    if (this.final) return
    if (membership) return askToLeavePool(this.consumer, membership)
    // Pairs with the load in `Gate.takeStopOrder`.
    sequencer.memory.store(at + LEAVE, AFTER_BATCH)
    sequencer.notify()
  }

  /** Withdraws the request to leave. Gives `false` if the consumer has accepted it; see `Gate.acceptLeave`. */
  withdraw(): boolean {
    const { sequencer, at } = this.consumer.gate
    const request = this.load(LEAVE)
    // Pairs with the loads of LEAVE in `Gate.takeStopOrder` and in the readers of a pool.
    if (request & ACCEPTED || sequencer.memory.compareExchange(at + LEAVE, request, 0) !== request)
      return false
    const membership = membershipOf(this.consumer)
    if (membership) membership.lastSequences[membership.index] = Infinity
    sequencer.notify()
    return true
  }

  /** Closes the consumer, which no other thread may be using. */
  close(): void {
    if (recoverConsumer(this.consumer)) this.consumer.close()
    else if (!this.final && this.consumer.state & MOVED) this.finishClosing()
    const { sequence, status, blamed, skipped, order } = this
    this.final ??= { sequence, status, blamed, skipped, order }
  }

  /** Closes the consumer and lets its entry be reused. The members of a pool must all be closed first. */
  dispose(): void {
    if (this.disposed) return
    this.close()
    this.disposed = true
    this.consumer.gate.sequencer.gates.dropHold(this.consumer.gate.at)
  }

  /** The thread that closed the consumer may have been terminated before it stopped gating, or woke anyone. */
  private finishClosing(): void {
    const { sequencer, at } = this.consumer.gate
    if (this.load(OWNER) !== 0) finishLeaving(sequencer, at)
    sequencer.notify()
  }

  private load(offset: number): number {
    const { sequencer, at } = this.consumer.gate
    return sequencer.memory.load(at + offset)
  }
}

function statusOf(position: number): GateStatus {
  return position & GATING ? 'gating' : position & BYPASSED ? 'detached' : 'closed'
}
