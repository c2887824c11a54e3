import type { Consumer, ReadonlyEvent, Stage } from '@ring/core'
import { checkFunction, hasCode, show } from '@ring/core/internal'
import { Server } from '../link/server.js'
import type { NatsOptions, SendOptions } from '../link/types.js'
import { escape } from '../wire/format.js'
import { Sender, WINDOW, type Address } from './sender.js'

/** Options of `toNats`. */
export interface ToNatsOptions<T> extends NatsOptions, SendOptions {
  /** The stage's name in its graph. Default `'nats'`. */
  name?: string
  /**
   * Returns a unique id for an event, which must be the same after a restart. JetStream then drops the event if a
   * later run publishes it again within the stream's `duplicate_window`. By default, only the duplicates that
   * retries cause are dropped. It cannot be used with `pack`.
   */
  id?: (event: ReadonlyEvent<T>, sequence: number) => string | number | bigint
}

interface Item<T> {
  event: ReadonlyEvent<T>
  sequence: number
}

/**
 * Creates a stage of a graph that publishes each event to NATS JetStream, in order. An event stays in the ring
 * until JetStream has stored it. A stream must store the subject.
 */
export function toNats<T>(options: ToNatsOptions<T>): Stage<T> {
  const server = new Server(options)
  const { subject } = server
  const { name = 'nats', id } = options
  if (id !== undefined) checkFunction('id', id)
  if (id && server.packs) {
    const rule =
      'id cannot be used with pack, since JetStream detects duplicates only of whole messages and a later run packs differently'
    throw new TypeError(`${rule}: leave one out, or have readers drop duplicates by a field of the event`)
  }
  // Ids are compared across a whole stream, and two subjects may well number their events alike.
  const scope = id && escape('subject', subject)
  const unnamed = { subject }
  const senders = new WeakMap<object, Sender<Item<T>>>()

  function address({ event, sequence }: Item<T>): Address {
    if (!id) return unnamed
    const value: unknown = id(event, sequence)
    if (typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)) {
      return { subject, id: `${scope}:${escape('An id', String(value))}` }
    }
    throw new TypeError(`id must give a string, a finite number or a bigint, got ${show(value)}`)
  }

  return {
    name,
    start(consumer, { signal }) {
      const sender = new Sender(server, { address, message: ({ event }) => event }, signal)
      senders.set(consumer, sender)
      return sender.open(subject)
    },
    async run(consumer) {
      const sender = senders.get(consumer)!
      try {
        await sendAll(consumer, sender)
      } finally {
        sender.close()
      }
    },
  }
}

/** Sends each batch and then commits it, until the ring is closed and drained. */
async function sendAll<T>(consumer: Consumer<T>, sender: Sender<Item<T>>): Promise<void> {
  // Producers refill one half of a small ring while the other is being sent.
  const most = Math.min(WINDOW, Math.ceil(consumer.bufferSize / 2))
  for (;;) {
    const events = await consumer.waitRange(1, most, { timeout: Infinity }).catch((error: unknown) => {
      if (!hasCode(error, 'CLOSED')) throw error
    })
    if (!events) return
    const items: Item<T>[] = []
    for (let index = 0; index < events.size; index++) {
      const event = events.at(index)
      if (event !== undefined) items.push({ event, sequence: events.first + index })
    }
    await sender.send(items)
    events.commit()
  }
}
