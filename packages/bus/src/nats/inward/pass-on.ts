import type { Msg } from '@nats-io/nats-core'
import { RingError } from '@ring/core'
import type { Server } from '../link/server.js'
import { Refusal, type Put, type Sink } from './sink.js'

/** Decodes a message into a sink, or sets it aside. Gives its position there, or why it has none. */
export async function passOn(
  server: Server,
  sink: Sink,
  message: Msg,
  sequence: number,
  signal: AbortSignal,
): Promise<number | 'unwanted' | 'refused'> {
  const { subject, headers, data } = message
  async function setAside(error: unknown): Promise<'refused'> {
    try {
      await server.setAside({ direction: 'in', error, subject, sequence, headers, data })
    } catch (cause) {
      // Wrapped, so that a handler's own `CLOSED` is not taken for the sink's.
      throw new RingError('FAILED', `onSetAside threw at message ${sequence} of ${subject}`, { cause })
    }
    return 'refused'
  }

  let put: Put | undefined
  let value: unknown
  try {
    put = sink.accept(message, sequence)
    if (!put) return 'unwanted'
    server.format.checkVersion(headers)
    value = server.format.decode(headers, data)
  } catch (error) {
    return setAside(error)
  }
  try {
    return await put(value, signal)
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown
    return setAside(thrown.error)
  }
}
