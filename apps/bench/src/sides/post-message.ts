// A channel of its own between two workers. It has no back-pressure, so the writer never waits.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import type { Contestant } from '../harness/contestant.js'
import { crew, member, type Part } from '../harness/crew.js'
import { backOff, MEDIUM } from '../workload/back-off.js'
import { MESSAGES, type MessageKind } from '../workload/messages.js'
import { Stopwatch } from '../workload/stopwatch.js'
import { BATCH, Tally } from '../workload/tally.js'

export interface Params {
  work: 'one' | 'batch' | 'round-trip' | MessageKind
  /** Whether messages of a `MessageKind` travel in arrays of 100. */
  arrays?: boolean
}

interface End {
  port: MessagePort
  kind: MessageKind
}

export function open({ work, arrays }: Params): Promise<Contestant> {
  const { port1, port2 } = new MessageChannel()
  function pair<D>(
    roles: Record<'write' | 'read', (data: D) => Part>,
    dataOf: (port: MessagePort) => D,
  ): Promise<Contestant> {
    return crew(import.meta.url, [
      member(roles.write, dataOf(port1), [port1]),
      member(roles.read, dataOf(port2), [port2]),
    ])
  }
  if (work === 'one') return pair({ write: writeOne, read: readOne }, (port) => port)
  if (work === 'batch') return pair({ write: writeBatches, read: readBatches }, (port) => port)
  if (work === 'round-trip') return pair({ write: ping, read: pong }, (port) => port)
  const roles = arrays
    ? { write: writeArrays, read: readArrays }
    : { write: writeMessages, read: readMessages }
  return pair(roles, (port) => ({ port, kind: work }))
}

/** Takes messages until the job is done. The writer may start first, so early ones are kept. */
export function listen<M>(port: MessagePort, tally: Tally, take: (message: M) => void): Part {
  const early: M[] = []
  let finish: (() => void) | undefined
  function receive(message: M): void {
    if (!finish) return void early.push(message)
    take(message)
    if (!tally.pending) finish()
  }
  port.on('message', receive)
  return (job) =>
    new Promise((resolve) => {
      tally.begin(job)
      finish = () => {
        finish = undefined
        resolve(tally.verdict())
      }
      early.splice(0).forEach(receive)
    })
}

/** As `listen`, but polls the port. That is the faster way to read a dense stream, though it keeps a core busy. */
function poll<M>(port: MessagePort, tally: Tally, take: (message: M) => void): Part {
  return (job) => {
    tally.begin(job)
    while (tally.pending) {
      const received = receiveMessageOnPort(port)
      if (received) take(received.message as M)
      else backOff(MEDIUM)
    }
    return tally.verdict()
  }
}

export function writeOne(port: MessagePort): Part {
  return ({ first, count }) => {
    for (let value = first; value < first + count; value++) port.postMessage(value)
  }
}

export function readOne(port: MessagePort): Part {
  const tally = new Tally()
  return poll(port, tally, (value: number) => tally.check(value))
}

export function writeBatches(port: MessagePort): Part {
  // Copying 800 bytes is cheaper than allocating and transferring them.
  const batch = new Float64Array(BATCH)
  return ({ first, count }) => {
    for (let value = first; value < first + count; value += BATCH) {
      for (let i = 0; i < BATCH; i++) batch[i] = value + i
      port.postMessage(batch)
    }
  }
}

export function readBatches(port: MessagePort): Part {
  const tally = new Tally()
  return poll(port, tally, (batch: Float64Array) => {
    for (let i = 0; i < batch.length; i++) tally.check(batch[i]!)
  })
}

export function writeMessages({ port, kind }: End): Part {
  const { make } = MESSAGES[kind]
  return ({ first, count }) => {
    for (let id = first; id < first + count; id++) port.postMessage(make(id))
  }
}

export function readMessages({ port, kind }: End): Part {
  const { check } = MESSAGES[kind]
  const tally = new Tally()
  return poll(port, tally, (message) => check(tally, message))
}

export function writeArrays({ port, kind }: End): Part {
  const { make } = MESSAGES[kind]
  return ({ first, count }) => {
    for (let id = first; id < first + count; id += BATCH) {
      const messages: unknown[] = []
      for (let i = 0; i < BATCH; i++) messages.push(make(id + i))
      port.postMessage(messages)
    }
  }
}

export function readArrays({ port, kind }: End): Part {
  const { check } = MESSAGES[kind]
  const tally = new Tally()
  return poll(port, tally, (messages: unknown[]) => {
    for (const message of messages) check(tally, message)
  })
}

export function ping(port: MessagePort): Part {
  const watch = new Stopwatch()
  const replies = listen(port, watch, (value: number) => {
    watch.check(value)
    if (watch.pending) port.postMessage(watch.next)
  })
  return (job) => {
    const verdict = replies(job)
    port.postMessage(job.first)
    return verdict
  }
}

export function pong(port: MessagePort): Part {
  port.on('message', (value: number) => port.postMessage(value))
  return () => undefined
}
