import type { Msg, NatsConnection } from '@nats-io/nats-core'

const WORDS = { ack: '+ACK', term: '+TERM', nak: '-NAK', working: '+WPI' }

/** What a reader can tell the server about a message. */
export type Word = keyof typeof WORDS

/**
 * The place of a delivered message in its stream, and when it was stored. Both are in its reply subject:
 * `$JS.ACK.[DOMAIN.ACCOUNT.]STREAM.DURABLE.DELIVERIES.SEQUENCE.DELIVERY.TIME.PENDING`.
 */
export function placeOf(message: Msg): { sequence: number; storedAt: string } {
  const tokens = message.reply!.split('.')
  const at = tokens.length === 9 ? 5 : 7
  return { sequence: Number(tokens[at]), storedAt: tokens[at + 2]! }
}

/** Answers a delivery at its reply subject. */
export function tell(connection: NatsConnection, reply: string, word: Word): void {
  try {
    connection.publish(reply, WORDS[word])
  } catch (error) {
    // A word that does not reach the server only makes it deliver the message again.
    if (!connection.isClosed() && !connection.isDraining()) throw error
  }
}
