import type { Msg } from '@nats-io/nats-core'
import { AnswerError, apiCode, ID_IN_PROCESS, isFull } from '../link/errors.js'

/**
 * How many answers in a row may say that an id is in process, while the stream has a quorum. With the pauses between
 * them they take over four seconds. To give up too soon stores the message twice, and never loses it.
 */
const LONGEST_IN_PROCESS = 10

/** Nothing on the server took the message: the stream is electing a leader, or is gone. */
export class NoStream extends Error {}

/** JetStream's word that a message is stored. */
export interface Receipt {
  sequence: number
  /** An earlier message had the same id, and the sequence is that message's. */
  isDuplicate: boolean
  domain: unknown
}

interface PublishAnswer {
  stream?: unknown
  domain?: unknown
  seq?: unknown
  duplicate?: unknown
  error?: { code: number; err_code?: number; description: string }
}

/** What the server has said about the copies of a message that were sent under one id. */
export class Receipts {
  /** The proof that the message is stored. */
  stored: Receipt | undefined
  /** The answer to the last copy, if it was not stored. */
  refusal: Error | undefined
  #unanswered = 0
  #wasFull = false
  #inProcess = 0
  /** The last answer that named some other stream than the one expected. */
  #stray: PublishAnswer | undefined

  /** The name in that answer. It may be the stream that has replaced the expected one. */
  get otherStream(): unknown {
    return this.#stray?.stream
  }

  /** Whether each copy was answered, and one was refused for lack of room. Then none can be stored later. */
  get isRefusedAsFull(): boolean {
    return this.#wasFull && this.#unanswered <= 0
  }

  /**
   * Whether the stream holds the id without the message. On a replicated stream, server 2.10 notes an id before
   * it stores the message. If that fails, it takes each retry for a duplicate until the duplicate window ends.
   */
  get isIdSpent(): boolean {
    return this.#inProcess >= (this.isRefusedAsFull ? 1 : LONGEST_IN_PROCESS)
  }

  /** Notes that another copy is on its way. */
  sent(): void {
    if (!this.refusal) this.#inProcess = 0
    this.refusal = undefined
    this.#unanswered++
  }

  /** Notes that the stream may be unable to store anything just now, so an id can truly still be in process. */
  excuseDelay(): void {
    this.#inProcess = 0
  }

  /** Notes a reply, unless it comes from some other subscriber of the subject than the stream. */
  hear(reply: Msg, stream: string): void {
    if (reply.headers?.code === 503) return this.#note(new NoStream('No stream accepted the message'))
    const answer = parse(reply)
    if (answer.stream && answer.stream !== stream) this.#stray = answer
    else this.#note(outcomeOf(answer))
  }

  /** Notes the answer of the other stream after all, if that is the one which now takes the subject. */
  reconsider(stream: string): void {
    if (this.#stray?.stream !== stream) return
    this.#note(outcomeOf(this.#stray))
    this.#stray = undefined
  }

  #note(outcome: Receipt | Error | undefined): void {
    if (!outcome) return
    this.#unanswered--
    if ('sequence' in outcome) {
      this.stored ??= outcome
      return
    }
    this.refusal = outcome
    this.#wasFull ||= isFull(outcome)
    this.#inProcess = apiCode(outcome) === ID_IN_PROCESS ? this.#inProcess + 1 : 0
  }
}

/** Another subscriber of the subject may reply with anything. */
function parse(reply: Msg): PublishAnswer {
  try {
    return reply.json<PublishAnswer | null>() ?? {}
  } catch {
    return {}
  }
}

function outcomeOf({ stream, domain, error, seq, duplicate }: PublishAnswer): Receipt | Error | undefined {
  if (error?.description) return new AnswerError(error.description, error.code, error.err_code)
  if (!stream) return undefined
  // Only a place in the stream is proof.
  if (typeof seq === 'number' && seq > 0) return { sequence: seq, isDuplicate: duplicate === true, domain }
  // This is how server 2.10 says what later servers say with the error.
  return duplicate ? new AnswerError('duplicate message id is in process', 409, ID_IN_PROCESS) : undefined
}
