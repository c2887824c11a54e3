import type { JetStreamManager, StreamInfo } from '@nats-io/jetstream'
import { RingError } from '@ring/core'
import { apiCode, STREAM_NOT_FOUND } from './errors.js'

/** A replica answers its leader every second. This is in nanoseconds. */
const RECENTLY = 2e9

/** The name of the stream that takes what is published to a subject. */
export async function findStreamName({ streams }: JetStreamManager, subject: string): Promise<string> {
  const names = await streams.names(subject).next()
  if (names.length === 1) return names[0]!
  const rule = `One JetStream stream must store ${subject}, but ${names.length} do`
  throw new RingError('MISUSE', `${rule}: add a stream with that subject`)
}

/** The settings and state of that stream. */
export async function findStream(manager: JetStreamManager, subject: string): Promise<StreamInfo> {
  const name = await findStreamName(manager, subject)
  try {
    return await manager.streams.info(name)
  } catch (cause) {
    if (apiCode(cause) !== STREAM_NOT_FOUND) throw cause
    // A cluster lists a new stream before it can describe it. The next try shows whether it was deleted instead.
    throw new Error(`The stream ${name} is not ready`, { cause })
  }
}

/** Whether the leader is in touch with enough replicas to store a message. */
export function hasQuorum({ cluster }: StreamInfo): boolean {
  const followers = cluster?.replicas ?? []
  const present = followers.filter(({ current, active }) => current && active < RECENTLY)
  return 2 * (present.length + 1) > followers.length + 1
}
