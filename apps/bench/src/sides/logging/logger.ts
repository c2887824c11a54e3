// Lines from the main thread to a file, which a worker writes. Ring's side is the logging example, as users copy it.
import { once } from 'node:events'
import { openDestination } from '@ring/examples/logging'
import { pino, transport } from 'pino'
import ThreadStream from 'thread-stream'
import type { Contestant } from '../../harness/contestant.js'
import { logLineOf, messageOf } from '../../workload/log-lines.js'
import { END, LogFile } from './log-file.js'

export interface Params {
  /** Whether the lines are written as they are, or logged with pino. */
  work: 'lines' | 'pino'
  /** Ring, or thread-stream with one of two destinations in its worker. */
  through: 'ring' | 'pino/file' | 'file-stream'
}

async function openStream({ work, through }: Params, destination: string): Promise<ThreadStream> {
  const target = through === 'pino/file' ? 'pino/file' : new URL('./file-stream.js', import.meta.url).href
  const stream =
    work === 'pino' || through === 'pino/file'
      ? (transport({ target, options: { destination } }) as ThreadStream)
      : new ThreadStream({ filename: target, workerData: { destination } })
  await once(stream, 'ready')
  return stream
}

export async function open(params: Params): Promise<Contestant> {
  const withPino = params.work === 'pino'
  const file = new LogFile(withPino ? (line) => (JSON.parse(line) as { msg: string }).msg : (line) => line)
  const stream = params.through === 'ring' ? undefined : await openStream(params, file.path)
  const destination = stream ?? (await openDestination(file.path))
  const logger = pino({}, destination)
  const log = withPino
    ? (id: number) => logger.info(messageOf(id))
    : (id: number) => destination.write(logLineOf(id))
  // The property exists, but thread-stream's types leave it out.
  const pressure = stream as { writableNeedDrain: boolean } | undefined
  return {
    async run({ first, count }) {
      for (let id = first; id < first + count; id++) {
        log(id)
        if (pressure?.writableNeedDrain) await once(stream!, 'drain')
      }
      if (withPino) logger.info(END)
      else destination.write(`${END}\n`)
      await file.untilEnd()
      return []
    },
    check: (job) => file.check(job),
    close() {
      stream?.end()
      file.remove()
    },
  }
}
