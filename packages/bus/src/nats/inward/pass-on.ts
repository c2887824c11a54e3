import type { Msg } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import type { Server } from '../link/server.js'
import type { Contents } from '../wire/format.js'
import { bytesOfBody, type Body } from '../wire/pack.js'
import { Refusal, type Put, type Sink } from './sink.js'

/** What ends a wait for room in the sink: before any event of a message is in it, and after. */
export interface Signals {
  first: AbortSignal
  rest: AbortSignal
}

/**
 * Decodes the events of a message into a sink, and sets aside those that it cannot. Gives the position of the
 * last that went in, or why none did.
 */
export async function passOn(
  server: Server,
  sink: Sink,
  message: Msg,
  sequence: number,
  signals: Signals,
): Promise<number | 'unwanted' | 'refused'> {
  const { subject, headers } = message
  async function setAside(error: unknown, data: Uint8Array, part?: { index: number }): Promise<void> {
    try {
      await server.setAside({ direction: 'in', error, subject, sequence, headers, data, ...part })
    } catch (cause) {
      // Wrapped, so that a handler's own `CLOSED` is not taken for the sink's.
      throw new RingError('FAILED', `onSetAside threw at message ${sequence} of ${subject}`, { cause })
    }
  }

  let put: Put | undefined
  let contents: Contents
  try {
    put = sink.accept(message, sequence)
    if (!put) return 'unwanted'
    contents = server.format.read(headers, message.data)
  } catch (error) {
    await setAside(error, message.data)
    return 'refused'
  }

  const { bodies, isPack } = contents
  let position: number | undefined
  for (let index = 0; index < bodies.length; index++) {
    const body = bodies[index]!
    try {
      const value = decode(contents, body)
      const outcome = put(value, index, position === undefined ? signals.first : signals.rest)
      position = typeof outcome === 'number' ? outcome : await outcome
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      await setAside(thrown.error, bytesOfBody(body), isPack ? { index } : undefined)
      signals.rest.throwIfAborted()
    }
  }
  return position ?? 'refused'
}

function decode(contents: Contents, body: Body): unknown {
  try {
    return contents.decode(body)
  } catch (error) {
    throw new Refusal(error)
  }
}
