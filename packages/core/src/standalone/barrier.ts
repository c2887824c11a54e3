import { checkInteger } from '../arguments.js'
import { RingError } from '../errors.js'
import { publishIsStuck } from '../sequencer/deadlock.js'
import { CLOSED, WAKE, FLOOR, pack, unpack } from '../sequencer/layout.js'
import { MultiSequencer } from '../sequencer/multi.js'
import type { Sequencer } from '../sequencer/sequencer.js'
import { Watch } from '../sequencer/watch.js'
import { CallQueue } from '../wait/call-queue.js'
import { checkWaitOptions, type SyncWaitOptions, type WaitOptions } from '../wait/options.js'
import type { Goal } from '../wait/goal.js'
import type { Waiter } from '../wait/waiter.js'
import type { GatingSequence } from './sequence.js'
import type { Barrier } from './types.js'

export class SequenceBarrier implements Barrier, Goal {
  readonly watch = new Watch()
  #alerted = false
  #available = -1
  #scanned = -1
  /** Calls for rising sequences, so that a publish wakes only the oldest, and the sequence of the last. */
  readonly #queue: CallQueue
  #lastQueued = -1

  constructor(
    private readonly sequencer: Sequencer,
    private readonly waiter: Waiter,
    private readonly upstream: readonly GatingSequence[],
    /** Whether this thread has a gate on the sequencer. */
    private readonly gated: () => boolean,
  ) {
    this.#queue = new CallQueue(waiter, this.watch, Infinity)
  }

  get [Symbol.toStringTag](): string {
    return 'RingBarrier'
  }

  waitFor(sequence: number, options?: WaitOptions): Promise<number> {
    const { waiter } = this
    const { pacer } = waiter
    try {
      checkWaitOptions(options)
      if (this.attempt(sequence) >= 0) return Promise.resolve(pacer.pace(this.#available, 1))
    } catch (error) {
      return pacer.reject(error)
    }
    const endsLast = sequence >= this.#lastQueued && this.upstream.length <= 1
    if (this.#queue.length === 0 || endsLast) return this.#enqueue(sequence, options)
    // This call may end before those in the queue, so it has a wait of its own. Either it is for an earlier sequence,
    // or one upstream may be removed, which fails it, while the others still wait for another upstream.
    return new Promise((resolve, reject) => {
      const reached = (): void => resolve(pacer.pace(this.#available, 1))
      const failed = (error: unknown): void => pacer.callPaced(reject, error)
      waiter.start(this, sequence, sequence, waiter.timeoutOf(options), options?.signal, reached, failed)
    })
  }

  waitForSync(sequence: number, options?: SyncWaitOptions): number {
    this.waiter.checkSync(options)
    if (this.attempt(sequence) < 0) this.waiter.block(this, sequence, sequence, options)
    return this.#available
  }

  tryWaitFor(sequence: number): number | undefined {
    return this.attempt(sequence) < 0 ? undefined : this.#available
  }

  alert(): void {
    this.#alerted = true
    // The queue's own wait may pause for the event loop, and the alert may be cleared by then.
    this.#queue.drain()
    this.waiter.retryNow()
  }

  clearAlert(): void {
    this.#alerted = false
  }

  attempt(sequence: number): number {
    checkInteger('sequence', sequence, -1, Number.MAX_SAFE_INTEGER)
    if (this.#alerted) throw new RingError('ALERTED', 'The barrier is alerted: call clearAlert to wait again')
    const { sequencer, watch } = this
    let available = this.#published()
    for (const { gate, removed } of this.upstream) {
      if (removed && gate.sequence < sequence) {
        throw new RingError('CLOSED', `A gate that this barrier follows was removed at ${gate.sequence}`)
      }
      if (gate.sequence >= available) continue
      available = gate.sequence
      if (!removed) watch.set(gate.at, sequencer.memory.load(gate.at), gate.at + WAKE)
    }
    this.#available = available
    return available < sequence ? -1 : 0
  }

  stuck(sequence: number): boolean {
    const { sequencer, upstream } = this
    if (upstream.some(({ gate }) => gate.sequence < sequence)) return true
    return publishIsStuck(sequencer, sequence)
  }

  describe(sequence: number): string {
    return `waiting for sequence ${sequence}: ${this.sequencer.explain(this.watch)}`
  }

  #enqueue(sequence: number, options: WaitOptions | undefined): Promise<number> {
    this.#lastQueued = sequence
    const attempt = (): number | undefined => this.tryWaitFor(sequence)
    return this.#queue.add({ attempt, describe: () => this.describe(sequence) }, options)
  }

  #published(): number {
    const { sequencer, watch } = this
    const cursor = sequencer.cursor()
    // A bare sequencer closes only by failing, which the end of a thread can make it do.
    if (sequencer.position & CLOSED) throw sequencer.refusal()
    if (!(sequencer instanceof MultiSequencer) || this.gated()) return sequencer.published(cursor, watch)
    // Writing FLOOR is safe only for a thread whose gate keeps FLOOR from wrapping round meanwhile. This thread has
    // none, so the barrier remembers its own place.
    const from = Math.max(this.#scanned, unpack(sequencer.memory.load(FLOOR), cursor))
    return (this.#scanned = sequencer.scan(pack(from, 0), cursor, watch))
  }
}
