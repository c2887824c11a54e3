import type { Row, ScriptSide } from '../harness/scenario.js'
import type { Params as Local } from '../sides/bus/local.js'
import type { Params as Shared } from '../sides/bus/shared.js'
import { postMessage, postMessageBatched, script } from '../sides/catalogue.js'

const local = (id: string, label: string, params: Local): ScriptSide =>
  script(id, label, './bus/local.js', params)
const shared = (id: string, label: string, params: Shared): ScriptSide =>
  script(id, label, './bus/shared.js', params)

const ACROSS = 'The bus blocks in publishSync and recvSync; its awaited form uses publish and for await.'
const SINGLY = 'The bus carries one message at a time, with publishSync and recvSync.'

export const bus: Row[] = [
  {
    id: 'bus-local',
    title: 'Bus on one thread, for await',
    subject: local('ring', 'Ring', { side: 'bus' }),
    rivals: [
      { ...local('stream', 'Object-mode stream', { side: 'stream' }), required: 2, goal: 4 },
      local('ceiling', 'Hand-written ceiling', { side: 'ceiling' }),
      local('ring-awaited', 'Ring, awaiting each publish', { side: 'bus-awaited' }),
    ],
    note: 'Both hold 1,024 records, and each writer waits only when it is refused.',
  },
  {
    id: 'bus-records',
    title: 'Bus across threads, records',
    subject: shared('ring', 'Ring', { work: 'record', form: 'sync' }),
    rivals: [
      { ...postMessage('record'), required: 3, goal: 10 },
      shared('ring-awaited', 'Ring, awaited', { work: 'record', form: 'awaited' }),
    ],
    note: ACROSS,
  },
  {
    id: 'bus-lines',
    title: 'Bus across threads, 110-byte lines',
    subject: shared('ring', 'Ring', { work: 'lines', form: 'sync' }),
    rivals: [
      { ...script('thread-stream', 'thread-stream', './bus/thread-stream.js'), required: 1.5, goal: 4 },
      shared('ring-awaited', 'Ring, awaited', { work: 'lines', form: 'awaited' }),
    ],
    note: `${ACROSS} thread-stream has its default 4 MiB, and the bus its default 1 MiB.`,
  },
  {
    id: 'bus-log-lines',
    title: 'Bus across threads, log lines',
    subject: shared('ring', 'Ring', { work: 'log-lines', form: 'sync' }),
    rivals: [{ ...postMessage('log-lines'), required: 4, goal: 8 }, postMessageBatched('log-lines')],
    note: `The lines have a median of 122 bytes, and up to 2,520. ${SINGLY}`,
  },
  {
    id: 'bus-objects',
    title: 'Bus across threads, nested objects',
    subject: shared('ring', 'Ring', { work: 'objects', form: 'sync' }),
    rivals: [{ ...postMessage('objects'), required: 3, goal: 5 }, postMessageBatched('objects')],
    note: `Each is an order with a customer, an address, three items and two tags. ${SINGLY}`,
  },
  {
    id: 'bus-text',
    title: 'Bus across threads, 14 KB of text',
    subject: shared('ring', 'Ring', { work: 'long-text', form: 'sync' }),
    rivals: [{ ...postMessage('long-text'), required: 1, goal: 2 }, postMessageBatched('long-text')],
    note: `The text is ASCII. ${SINGLY}`,
  },
]
