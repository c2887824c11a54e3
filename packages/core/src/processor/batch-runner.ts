import { checkInteger } from '../arguments.js'
import { misuse } from '../errors.js'
import { isThenable } from '../promises.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import { BUSY, LENT, OPEN } from '../ring/state.js'
import type { Events, Visitor } from '../ring/types.js'
import type { Gate } from '../sequencer/gate.js'
import { SKIPPED } from '../sequencer/layout.js'
import { carryWideCount } from '../sequencer/wide-count.js'
import { anyDefined, type HandlerCalls, type Hook, type Result, type Steps } from './calls.js'
import { eventCallbackOf, type EventCallback } from './combine.js'
import { Attempts, Halt } from './policy.js'
import type { Replay } from './replay.js'

/** In place of a sequence to commit up to: commit nothing more. */
const NOTHING = -1

/** Takes a handler through one batch at a time, from `onBatchStart` to the commit. */
export class BatchRunner<T> {
  private readonly maxBatchSize: number
  private readonly batchStart: Hook<T>[]
  private readonly batchEnd: Hook<T>[]
  /** The errors of `onEvent` or `onBatch`. */
  private readonly attempts = new Attempts()
  /** For a handler that goes event by event. */
  private readonly callback: EventCallback<T> | undefined
  /** What is called for each event: the callback's own `onEvent`, or the wrapper of `watchProgress`. */
  private onEvent: Visitor<T> | undefined
  /** No event after this is known to have reached the handler. It follows `onEvent` only after `watchProgress`. */
  private given = -1
  private ended = false

  /** `onEvent` is for a handler that is a function, which is called as it is, so that an engine can inline it. */
  constructor(
    private readonly consumer: ConsumerHandle<T>,
    private readonly calls: HandlerCalls<T>,
    private readonly blocking: boolean,
    onEvent: Visitor<T> | undefined,
    /** Only for a worker that may be restarted. */
    private readonly replay: Replay | undefined,
  ) {
    const { handler } = calls
    this.maxBatchSize = handler.maxBatchSize ?? Infinity
    this.batchStart = calls.hooks('onBatchStart')
    this.batchEnd = calls.hooks('onBatchEnd')
    this.callback = onEvent ? { onEvent } : handler.onEvent && eventCallbackOf(handler)
    this.onEvent = this.callback?.onEvent
  }

  /** The most slots that the next batch may have. */
  get limit(): number {
    return this.replay?.active ? 1 : this.maxBatchSize
  }

  /** Handles the consumer's present batch, which has at least one live event, and commits what is done. */
  *run(events: Events<T>): Steps {
    const { consumer, onEvent } = this
    let last = NOTHING
    this.replay?.beginBatch(consumer.first + consumer.size - 1)
    consumer.lend(!onEvent && anyDefined(this.batchEnd))
    try {
      last = yield* onEvent ? this.runEvents(onEvent) : this.runWhole(events)
      this.replay?.endBatch()
    } finally {
      // After a halt nothing more is committed, as the handler may hold events that it has yet to write out.
      consumer.takeBack(last)
    }
  }

  /** Notes each event as the handler is given it, for `release`. That costs a call, so it is done only on request. */
  watchProgress(): void {
    const onEvent = this.callback?.onEvent
    if (!onEvent || this.onEvent !== onEvent) return
    this.onEvent = (event, sequence, endOfBatch) => onEvent(event, (this.given = sequence), endOfBatch)
  }

  /** Commits early, at the handler's request. */
  release(sequence: number): void {
    const { consumer } = this
    if (this.ended) return
    const most = Math.max(consumer.sequence, consumer.first + consumer.size - 1)
    checkInteger('The sequence to release', sequence, -1, most)
    // Between batches, the uncommitted events are about to be given again. So are those that the handler has not
    // reached. Their slots must stay as they are.
    if (!(consumer.state & LENT)) return
    consumer.commitUpTo(Math.min(sequence, this.given))
    consumer.context.afterCommit?.()
  }

  /** Ends this run. A `release` that comes late then does nothing to the consumer's next run. */
  end(): void {
    this.ended = true
  }

  /**
   * Gives the events to `onEvent`, and returns the sequence to commit up to.
   *
   * After a skip the handler sees the rest of the events as a new batch. But the events before it are not
   * committed yet: the handler may hold them until its call with `endOfBatch`, and it has not had that call.
   */
  private *runEvents(onEvent: Visitor<T>): Steps<number> {
    const { consumer } = this
    const { first, size } = consumer
    for (let start = first; ;) {
      this.callback!.onBatchStart?.()
      this.given = start - 1
      if (anyDefined(this.batchStart) && (yield* this.startBatch(start)) === 'stop') return NOTHING
      const visit = yield* this.visitEach(onEvent)
      let result = visit === 'skipped' ? 'done' : visit
      if (result === 'done' && anyDefined(this.batchEnd))
        result = yield* this.endBatch(start, first + consumer.visited - 1)
      if (result === 'stop') return NOTHING
      if (result === 'done') {
        if (visit === 'skipped') countSkipped(consumer.gate, 1)
        if (consumer.nextLive(consumer.visited) === size) return first + size - 1
        start = first + consumer.visited
      } else {
        // A rewind. Unless a skip has left earlier events uncommitted, the loop's next wait gives the batch again.
        if (start <= consumer.sequence + 1) return NOTHING
        consumer.visited = start - first
      }
    }
  }

  /** Visits the events from `consumer.visited` on, up to the end of the batch or just past one that is skipped. */
  private *visitEach(onEvent: Visitor<T>): Steps<Result | 'skipped'> {
    const { consumer, calls } = this
    for (;;) {
      let awaiting = false
      try {
        for (let result; (result = this.visit(onEvent)) !== undefined;) {
          if (result === false) continue
          awaiting = true
          yield calls.awaited(result as PromiseLike<unknown>)
          awaiting = false
        }
        this.attempts.reset()
        return 'done'
      } catch (error) {
        // A call that returned a promise was counted as visited.
        if (awaiting) consumer.visited--
        const sequence = consumer.first + consumer.visited
        const event = sequence > consumer.sequence ? consumer.eventAt(sequence) : undefined
        const verdict = yield* calls.askPolicy(error, 'event', this.attempts, sequence, event)
        if (verdict === 'skip') {
          consumer.visited++
          return 'skipped'
        }
        if (sequence <= consumer.sequence) {
          const rule = `Sequence ${sequence} was released before it failed, so it cannot be handled again`
          throw new Halt(misuse(`${rule}: release an event only when it is done`, { cause: error }))
        }
        if (calls.stopsHere()) return 'stop'
        if (verdict === 'rewind') return 'rewind'
      }
    }
  }

  private visit(onEvent: Visitor<T>): unknown {
    const { consumer, replay } = this
    if (replay?.active) {
      replay.suspectNext()
      // A paced visit may let timers run first, and an error in one of those is not this event's fault.
      return consumer.visit(onEvent, consumer.size)
    }
    return this.blocking ? consumer.visit(onEvent, consumer.size) : consumer.visitPaced(onEvent)
  }

  /** Gives the batch to `onBatch`, and returns the sequence to commit up to. The loop gives the rest again. */
  private *runWhole(events: Events<T>): Steps<number> {
    const { consumer, calls } = this
    const { first, size } = events
    const { batch } = consumer
    this.given = first + size - 1
    if (anyDefined(this.batchStart) && (yield* this.startBatch(first)) === 'stop') return NOTHING
    let last = first + size - 1
    let skipped = 0
    this.replay?.suspectNext()
    try {
      const result = calls.handler.onBatch!(events)
      if (isThenable(result)) yield calls.awaited(result)
      this.checkNoVisitRunning()
      this.attempts.reset()
      const finishedByHandler = consumer.batch !== batch || !(consumer.state & OPEN)
      if (finishedByHandler) last = consumer.deferredCommit
      // A handler that commits nothing may be waiting for a larger batch, which a replay would never give it.
      if (Math.max(last, consumer.sequence) < first) this.replay?.abandon()
    } catch (error) {
      if (!(error instanceof Halt)) this.checkNoVisitRunning({ cause: error })
      const verdict = yield* calls.askPolicy(error, 'batch', this.attempts, first)
      const done = Math.max(consumer.sequence, consumer.deferredCommit)
      if (verdict === 'skip') skipped = this.countLive(done + 1, last)
      else if (done > consumer.sequence) last = done
      else return NOTHING
    }
    if (anyDefined(this.batchEnd) && (yield* this.endBatch(first, last)) !== 'done') return NOTHING
    if (skipped > 0) countSkipped(consumer.gate, skipped)
    return last
  }

  private startBatch(start: number): Steps<Result> {
    const { first, size, reader } = this.consumer
    return this.calls.run(this.batchStart, start, first + size - start, reader.available - start + 1)
  }

  private *endBatch(start: number, last: number): Steps<Result> {
    for (;;) {
      const result = yield* this.calls.run(this.batchEnd, start)
      // If all the events were released, none can be given again, so a rewind repeats only the flush.
      if (result !== 'rewind' || this.consumer.sequence < Math.max(start, last)) return result
    }
  }

  /** No policy can forgive this: a commit or a retry would take the slots from under the visit. */
  private checkNoVisitRunning(options?: { cause: unknown }): void {
    if (!(this.consumer.state & BUSY)) return
    throw new Halt(misuse('onBatch ended while forEachAsync was running: await it', options))
  }

  private countLive(first: number, last: number): number {
    let count = 0
    for (let sequence = first; sequence <= last; sequence++) if (!this.consumer.isVoid(sequence)) count++
    return count
  }
}

/** Adds to a consumer's count of skipped events. */
export function countSkipped({ sequencer, at }: Gate, count: number): void {
  // Pairs with the loads in `ConsumerControl.skipped`.
  sequencer.memory.add(at + SKIPPED, count)
  carryWideCount(sequencer.memory, at + SKIPPED)
}
