import type { Row, ScriptSide } from '../harness/scenario.js'
import { script } from '../sides/catalogue.js'
import type { Params } from '../sides/logging/logger.js'

const side = (id: string, label: string, params: Params): ScriptSide =>
  script(id, label, './logging/logger.js', params)

const METHOD =
  "Ring's side is the logging example. The lines have a median of 122 bytes, and up to 2,520. " +
  'The clock stops when the last can be read from the file, and each is then checked. ' +
  "A direct destination writes each of thread-stream's chunks at once."

export const logging: Row[] = [
  {
    id: 'log-lines',
    title: 'Log lines to a file',
    subject: side('ring', 'Ring', { work: 'lines', through: 'ring' }),
    rivals: [
      {
        ...side('thread-stream', 'thread-stream, direct', { work: 'lines', through: 'file-stream' }),
        required: 1.5,
        goal: 3,
      },
      side('pino-file', 'thread-stream, pino/file', { work: 'lines', through: 'pino/file' }),
    ],
    note: METHOD,
  },
  {
    id: 'pino',
    title: 'pino to a file',
    subject: side('ring', 'Ring', { work: 'pino', through: 'ring' }),
    rivals: [
      {
        ...side('transport', 'pino.transport, pino/file', { work: 'pino', through: 'pino/file' }),
        required: 1.1,
        goal: 1.4,
      },
      side('transport-direct', 'pino.transport, direct', { work: 'pino', through: 'file-stream' }),
    ],
    note: 'The same lines and method, with each line as the message of logger.info.',
  },
]
