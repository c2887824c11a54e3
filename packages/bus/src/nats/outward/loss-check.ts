import type { StreamInfo } from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { unlessAborted } from '../link/abort.js'
import { isPassing, named } from '../link/errors.js'
import type { Server } from '../link/server.js'
import type { Receipt } from './receipts.js'

/** The least time between two routine read-backs, in milliseconds. It doubles while they go unanswered. */
const READ_BACK_PAUSE = 1000

/** A message that JetStream has acknowledged. */
export interface Acknowledged extends Receipt {
  id: string
  /** The stream that took it, as that was known when the message was first sent. */
  stream: StreamInfo
}

/**
 * Notices when a stream no longer has what it acknowledged to one sender.
 *
 * That happens when a server starts from older files, or when a replica that lacks messages becomes the leader. On
 * servers 2.9 and 2.10 each replica decides for itself whether a message fits the stream's limits, and takes up a
 * change of those limits in its own time. So a follower can refuse a message that the leader has acknowledged.
 *
 * Such a stream gives out sequences a second time. A sender that is alone sees that its next sequence has not risen.
 * Other publishers can hide that, so after a retry or a gap in its sequences it also reads an earlier message back.
 */
export class LossCheck {
  #last: Acknowledged | undefined
  /** The message to read back next: the earliest that was followed by a gap or a retry. */
  #unconfirmed: Acknowledged | undefined
  #pause = READ_BACK_PAUSE
  #nextReadBack = -Infinity
  #canReadBack = true

  constructor(
    private readonly server: Server,
    private readonly signal: AbortSignal,
  ) {}

  /** Notes an acknowledgement, and throws if it shows a loss. `lookUp` gives the stream as it is now. */
  async check(next: Acknowledged, wasRetried: boolean, lookUp: () => Promise<StreamInfo>): Promise<void> {
    // A stream of the same name in another domain may answer too, and has sequences of its own.
    if (!this.server.isOwnDomain(next.domain)) return
    // Each stream has sequences of its own.
    if (this.#last?.stream.config.name !== next.stream.config.name) this.#last = this.#unconfirmed = undefined
    const last = this.#last
    // A duplicate may be of any earlier message, even one of an earlier run.
    if (!last || !next.isDuplicate || next.sequence > last.sequence) this.#last = next
    if (!last) return

    if (wasRetried) this.#unconfirmed = last
    else if (next.sequence !== last.sequence + 1) this.#unconfirmed ??= last
    let lost: Acknowledged | undefined
    if (reusesSequence(next, last)) lost = last
    else if (this.#unconfirmed && (wasRetried || performance.now() >= this.#nextReadBack)) {
      lost = await this.#readBack(this.#unconfirmed)
    }
    if (!lost) return

    if (!mayReuseSequences(lost.stream, await lookUp())) throw lossError(lost)
    this.#last = next
    this.#unconfirmed = undefined
  }

  /** Gives the message if another is in its place. An empty place shows nothing, since streams remove messages. */
  async #readBack(message: Acknowledged): Promise<Acknowledged | undefined> {
    if (!this.#canReadBack) return undefined
    const { stream, sequence, id } = message
    try {
      const request = this.server.call(({ streams }) =>
        streams.getMessage(stream.config.name, { seq: sequence }),
      )
      const found = await unlessAborted(request, this.signal)
      this.#unconfirmed = undefined
      this.#pause = READ_BACK_PAUSE
      return found && found.header.get('Nats-Msg-Id') !== id ? message : undefined
    } catch (error) {
      this.signal.throwIfAborted()
      // A sender need not have the permission to read, and the stream may have been replaced.
      if (named(error, 'PermissionViolationError')) this.#canReadBack = false
      else if (isPassing(error)) this.#pause *= 2
      else this.#unconfirmed = undefined
      return undefined
    } finally {
      this.#nextReadBack = performance.now() + this.#pause
    }
  }
}

function reusesSequence(next: Acknowledged, last: Acknowledged): boolean {
  if (next.isDuplicate) return next.sequence === last.sequence && next.id !== last.id
  return next.sequence <= last.sequence
}

/** Whether a stream can give out a sequence twice though nothing is wrong with it. */
function mayReuseSequences(before: StreamInfo, { config, created }: StreamInfo): boolean {
  if (config.name !== before.config.name || created !== before.created) return true
  // A restart empties a stream in memory. An interest stream numbers a message that no durable wants without
  // writing it, so a server that is killed can forget those numbers. Replicas remember in both cases.
  return config.num_replicas === 1 && (config.storage === 'memory' || config.retention === 'interest')
}

function lossError({ stream, sequence, id }: Acknowledged): RingError {
  const finding = `The stream ${stream.config.name} acknowledged the message ${id} as number ${sequence}, but no longer has it there`
  const cause = 'Its replicas disagree or its server has lost data, so committed events may be missing'
  return new RingError('FAILED', `${finding}. ${cause}: check the stream, and publish those events again`)
}
