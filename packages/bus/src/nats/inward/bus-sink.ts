import type { Msg } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import { checkTopic } from '../../bus/arguments.js'
import type { Echoes } from '../echoes.js'
import { Condition } from '../link/condition.js'
import type { Server } from '../link/server.js'
import type { Schema } from '../link/types.js'
import { includes, type AnyBus } from '../topics.js'
import { topicOf } from '../wire/format.js'
import { ReadAhead } from './read-ahead.js'
import { Refusal, type Put, type Sink } from './sink.js'
import { validate } from './validate.js'

/** A bus does not tell its room, so this many messages may wait for it. */
const READ_AHEAD = 256
/** In milliseconds for each message held: how long slow subscribers may take before they are given more. */
const PATIENCE = 200
/** How often an idle bridge looks whether its bus has closed, in milliseconds. */
const POLL = 250

/** What a bridge takes in, and how it tells its own messages. */
export interface Intake {
  receives: ReadonlySet<string>
  sends: ReadonlySet<string>
  schemas: ReadonlyMap<string, Schema<unknown> | undefined>
  origin: string
  echoes: Echoes | undefined
}

/** Publishes incoming messages on a bus. One has passed when every subscriber and listener has taken it. */
export class BusSink implements Sink {
  readonly readAhead = new ReadAhead(READ_AHEAD, PATIENCE)
  readonly #changed = new Condition()
  #published = 0

  constructor(
    private readonly server: Server,
    private readonly bus: AnyBus,
    private readonly intake: Intake,
  ) {}

  room(held: number): number {
    return READ_AHEAD - held
  }

  accept({ subject, headers }: Msg): Put | undefined {
    const { server } = this
    const { receives, schemas, origin } = this.intake
    const topic = topicOf(server.subject, subject)
    if (!includes(receives, topic)) return undefined
    server.format.checkVersion(headers)
    if (server.format.originOf(headers) === origin) return undefined
    const schema = schemas.get(checkTopic(topic))
    return async (value, _index, signal) =>
      this.#publish(topic, schema ? await validate(schema, value) : value, signal)
  }

  async #publish(topic: string, message: unknown, signal: AbortSignal): Promise<number> {
    const { sends, echoes } = this.intake
    let undo
    try {
      if (includes(sends, topic)) undo = echoes?.expect(topic, message)
      await this.bus.publish(topic, message, { signal, timeout: Infinity })
    } catch (error) {
      undo?.()
      const aboutBus = error instanceof RingError && ['CLOSED', 'FAILED', 'BACKLOG'].includes(error.code)
      throw aboutBus || (signal.aborted && error === signal.reason) ? error : new Refusal(error)
    }
    this.#changed.notify()
    return ++this.#published
  }

  async watch(passed: (position: number) => void, signal: AbortSignal): Promise<void> {
    signal.addEventListener('abort', () => this.#changed.notify())
    for (let flushed = 0; !signal.aborted;) {
      if (flushed < this.#published) {
        flushed = this.#published
        await this.bus.flush({ signal, timeout: Infinity })
        passed(flushed)
      } else if (this.bus.closed) return
      else await this.#changed.wait(POLL)
    }
  }
}
