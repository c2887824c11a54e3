import type { JetStreamManager, StreamConfig } from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { apiCode, STREAM_NOT_FOUND } from './errors.js'

/** The name of the stream that takes what is published to a subject. */
export async function findStreamName({ streams }: JetStreamManager, subject: string): Promise<string> {
  const names = await streams.names(subject).next()
  if (names.length === 1) return names[0]!
  const rule = `One JetStream stream must store ${subject}, but ${names.length} do`
  throw new RingError('MISUSE', `${rule}: add a stream with that subject`)
}

/** The settings of that stream. */
export async function findStream(manager: JetStreamManager, subject: string): Promise<StreamConfig> {
  const name = await findStreamName(manager, subject)
  try {
    return (await manager.streams.info(name)).config
  } catch (cause) {
    if (apiCode(cause) !== STREAM_NOT_FOUND) throw cause
    // A cluster lists a new stream before it can describe it. The next try shows whether it was deleted instead.
    throw new Error(`The stream ${name} is not ready`, { cause })
  }
}
