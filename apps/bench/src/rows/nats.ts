import { natsMissing } from '../harness/nats-server.js'
import type { Row, ScriptSide } from '../harness/scenario.js'
import { script } from '../sides/catalogue.js'
import type { Params as Bare } from '../sides/nats/bare.js'
import type { Params as Bridge } from '../sides/nats/bridge.js'

function bridge(id: string, label: string, params: Bridge): ScriptSide {
  return { ...script(id, label, './nats/bridge.js', params), missing: natsMissing }
}

function bare(replicas: number, pipelined: boolean): ScriptSide {
  const [id, label] = pipelined
    ? ['nats-client', 'Bare NATS client, pipelined']
    : ['nats-in-order', 'Bare NATS client, one at a time']
  return {
    ...script(id, label, './nats/bare.js', { replicas, pipelined } satisfies Bare),
    missing: natsMissing,
  }
}

const WORK = 'Each record is published as JSON, stored in a file, pulled, checked and acknowledged.'

export const nats: Row[] = [
  {
    id: 'nats',
    title: 'Records through NATS JetStream',
    subject: bridge('ring', 'Ring', { replicas: 1, pack: false }),
    rivals: [{ ...bare(1, false), required: 0.8 }, bare(1, true)],
    warmUps: 10,
    note: `${WORK} Ring sends one message at a time, since a pipeline does not keep the order if a publish fails. At these rates the code takes longer to get compiled, so each side has ten times the usual warm-up.`,
  },
  {
    id: 'nats-packed',
    title: 'Packed records through NATS JetStream, three replicas',
    subject: bridge('ring', 'Ring, packed', { replicas: 3, pack: true }),
    rivals: [
      { ...bare(3, true), required: 5, goal: 30 },
      bridge('unpacked', 'Ring, unpacked', { replicas: 3, pack: false }),
    ],
    note: `${WORK} The three servers share the machine with the client, which is connected to the stream's leader. The bare client sends each record as a message.`,
  },
]
