import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import type { ConsumerHandle } from '../ring/consumer.js'
import type { Context } from '../ring/context.js'
import { Reader } from '../sequencer/reader.js'

/** A consumer's place in its pool, as plain data that can cross threads. */
export interface Membership {
  /** The gate entry of every member that the pool has had. The supervisor keeps them from being reused. */
  readonly entries: readonly number[]
  readonly index: number
  readonly key: string | undefined
  /**
   * The last sequence of each member that has been asked to leave, or `Infinity`. LEAVE has it too, but only as a
   * position, which a worker that is restarted much later could not unpack.
   */
  readonly lastSequences: number[]
}

/**
 * A pool's member is an ordinary consumer whose reader gives it only its share. Its gate says that it has
 * done its share up to there, so whoever follows all the members sees only what is wholly done.
 */
export abstract class MemberReader<T> extends Reader {
  protected readonly context: Context<T>
  protected readonly memory: Memory

  constructor(
    consumer: ConsumerHandle<T>,
    readonly membership: Membership,
  ) {
    super(consumer.gate, consumer.watch)
    this.context = consumer.context
    this.memory = consumer.context.sequencer.memory
  }

  /** Ends this member's reading, now that it owes nothing. Returns only if the request has been withdrawn. */
  protected leavePool(request: number): void {
    if (this.gate.acceptLeave(request))
      throw new RingError('ALERTED', 'The consumer was detached from its pool')
  }
}
