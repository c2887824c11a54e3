import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { createSharedRing } from '@ring/threads'
import { Entry } from './entry.js'
import { flushAtEnd } from './flush-at-end.js'

export interface Destination {
  /** Tells pino that this is a stream, and not its options. */
  readonly writable: true
  /** How many lines were dropped because the ring was full. */
  dropped: number
  write(line: string): void
  flush(done: (error?: Error) => void): void
  flushSync(): void
}

/** A destination for pino, whose lines another thread appends to a file. */
export async function openDestination(
  path: string,
  whenFull: 'wait' | 'drop' = 'wait',
): Promise<Destination> {
  const ring = createSharedRing({ size: 65536, event: Entry, payloadBytes: 8 << 20, maxPayload: 1 << 20 })
  const flushIfEnding = flushAtEnd(ring)
  const workerData = { ticket: ring.share(), path }
  const supervisor = new Worker(new URL('./supervisor.js', import.meta.url), { workerData })
  await once(supervisor, 'message')
  supervisor.on('error', (error) => ring.fail(error)).unref()

  const producer = ring.producer()
  const destination: Destination = {
    writable: true,
    dropped: 0,
    write(line) {
      const fill = (entry: { line: string }): void => void (entry.line = line)
      if (whenFull === 'wait') producer.publishSync(fill)
      else if (!producer.tryPublish(fill)) destination.dropped++
      flushIfEnding()
    },
    flush: (done) => void ring.flush().then(() => done(), done),
    flushSync: () => ring.flushSync(),
  }
  return destination
}
