import { createInbox, type Msg, type NatsConnection } from '@nats-io/nats-core'
import { unlessAborted } from '../link/abort.js'
import { Condition } from '../link/condition.js'
import type { Server } from '../link/server.js'

/** How long a flight may go without an answer, in milliseconds. It is the client's own limit for a publish. */
const PATIENCE = 5000

/** A message that is ready to go. */
export interface Letter {
  readonly subject: string
  readonly id: string
  readonly origin: string | undefined
  readonly data: Uint8Array
}

/**
 * Sends letters without waiting between them, and gives how many are known to be stored. It throws if the first is not.
 *
 * A pipeline alone would let a letter be stored after the one before it was lost or refused. So each but the first
 * names the one before it as the stream's last, and the server refuses it otherwise: what is stored is a prefix.
 *
 * Only the first goes through the JetStream client, which spends a timer and several promises on each publish and
 * explains a failure. Any other that fails will be the first of the next flight.
 */
export async function fly(server: Server, letters: readonly Letter[], signal: AbortSignal): Promise<number> {
  const { connection, client, format } = server
  const { subject, data, id, origin } = letters[0]!
  const changed = new Condition()
  const answers: (boolean | undefined)[] = []
  const inbox = inboxOf(connection)
  let stored = 1
  let sent = 1
  const isOver = (): boolean => stored === sent || answers[stored] === false

  function hear(error: Error | null, reply: Msg): void {
    if (error) return
    answers[Number(reply.subject.slice(inbox.length + 1))] = isStored(reply)
    while (answers[stored]) stored++
    if (isOver()) changed.notify()
  }

  const replies = letters.length > 1 ? connection.subscribe(`${inbox}.*`, { callback: hear }) : undefined
  try {
    // The client writes it before it returns, so it is ahead of the rest.
    const first = client.publish(subject, data, { headers: format.headers(origin, id) })
    try {
      for (; sent < letters.length; sent++) {
        const letter = letters[sent]!
        const headers = format.headers(letter.origin, letter.id, letters[sent - 1]!.id)
        connection.publish(letter.subject, letter.data, { headers, reply: `${inbox}.${sent}` })
      }
    } catch {
      // The flight ends before a letter that the client refuses.
    }
    await unlessAborted(first, signal)
    for (let before = 0; !isOver() && stored > before;) {
      before = stored
      await unlessAborted(changed.wait(PATIENCE), signal)
    }
    return stored
  } finally {
    changed.notify()
    replies?.unsubscribe()
  }
}

/** An account may be allowed replies only under the prefix that its connection was given. */
function inboxOf(connection: NatsConnection): string {
  return createInbox((connection as { options?: { inboxPrefix?: string } }).options?.inboxPrefix)
}

function isStored(reply: Msg): boolean {
  try {
    const { error, seq } = reply.json<{ error?: unknown; seq: number }>()
    return !error && seq > 0
  } catch {
    // The answer when nobody is listening has no body.
    return false
  }
}
