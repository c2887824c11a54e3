import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { jetstream, jetstreamManager } from '@nats-io/jetstream'
import { connect, headers } from '@nats-io/transport-node'
import { expect, onTestFinished, vi } from 'vitest'
import { freePorts } from './ports.js'

/** Debian keeps the server in /usr/sbin. Put another first on the PATH to test that one. */
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` }

const minorVersion = () => Number(/v2\.(\d+)/.exec(execFileSync('nats-server', ['-v'], { env }))[1])

/** For tests of what only later servers have. */
export const isServer29 = () => minorVersion() === 9

/** Before 2.14, a follower can refuse a message that its leader has stored, if their limits differ for a moment. */
export const replicasCanDisagree = () => minorVersion() < 14

export const EVENTS = { name: 'EVENTS', subjects: ['events', 'app.*'] }

export const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 10 })

export const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index)

export function deferred() {
  let resolve
  return { promise: new Promise((settle) => (resolve = settle)), resolve }
}

/** One nats-server process on loopback, with a folder of its own. It ends with the test. */
export function serverProcess(settings, { port = -1, jetStream = true, variables } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ring-nats-'))
  const file = join(folder, 'server.conf')
  writeFileSync(file, `${settings}\n`)
  const log = []
  let child

  async function start() {
    const storage = jetStream ? ['-js', '-sd', folder] : []
    child = spawn('nats-server', ['-a', '127.0.0.1', '-p', String(server.port), '-c', file, ...storage], {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...env, ...variables },
    })
    await new Promise((resolve, reject) => {
      child.on('error', (cause) => reject(new Error('These tests need nats-server on the PATH', { cause })))
      child.on('close', () => reject(new Error(`nats-server ended:\n${log.join('\n')}`)))
      createInterface({ input: child.stderr }).on('line', (line) => {
        log.push(line)
        server.port = Number(/client connections on 127\.0\.0\.1:(\d+)/.exec(line)?.[1] ?? server.port)
        if (line.includes('Server is ready')) resolve()
      })
    })
  }

  async function kill(signal = 'SIGKILL') {
    if (child?.kill(signal)) await once(child, 'exit')
  }

  onTestFinished(async () => {
    await kill()
    rmSync(folder, { recursive: true })
  })
  const server = { folder, port, log, start, kill, signal: (name) => child.kill(name) }
  return server
}

/** Connects for the length of the test. */
export async function dial(servers, options) {
  const connection = await connect({ servers, maxReconnectAttempts: -1, reconnectTimeWait: 50, ...options })
  onTestFinished(() => connection.close())
  return connection
}

/** A real server on a free port, with a stream EVENTS of `events` and `app.*`. */
export async function startNats({ stream = {}, settings = '', jetStream = true } = {}) {
  const [port] = await freePorts(1)
  const server = serverProcess(settings, { jetStream, port })
  await server.start()
  const open = (address = `127.0.0.1:${server.port}`, options) => dial(address, options)
  const connection = await open()
  const manager = await jetstreamManager(connection, { checkAPI: false })
  if (jetStream) await manager.streams.add({ ...EVENTS, ...stream })
  return { ...server, open, ...operatorOf(connection, manager) }
}

/** What a test does to the stream EVENTS, and sees of it, without Ring. */
export function operatorOf(connection, manager) {
  const durable = (name) => manager.consumers.info('EVENTS', name)
  const count = async () => (await manager.streams.info('EVENTS')).state.messages

  /** Publishes as another program would. */
  function put(subject, body, fields = { 'Ring-Version': '1' }) {
    const all = headers()
    for (const [name, value] of Object.entries(fields)) all.set(name, value)
    return jetstream(connection).publish(subject, body, { headers: all })
  }

  return {
    connection,
    manager,
    count,
    durable,
    /** Waits until a durable has had everything acknowledged. */
    settled: (name = 'reader') =>
      until(async () => {
        const info = await durable(name)
        expect(info).toMatchObject({ num_pending: 0, num_ack_pending: 0 })
        // A durable that is still being made has not yet counted what is pending.
        expect(info.delivered.consumer_seq).toBeGreaterThan(0)
      }),
    /** Makes a durable beforehand, as an application that tunes one does. */
    addDurable: (name, config) =>
      manager.consumers.add('EVENTS', {
        durable_name: name,
        filter_subject: 'events',
        ack_policy: 'explicit',
        ...config,
      }),
    put,
    /** Publishes an event for each number. */
    async putNumbers(values) {
      for (let at = 0; at < values.length; at += 100) {
        await Promise.all(values.slice(at, at + 100).map((n) => put('events', JSON.stringify({ n }))))
      }
    },
    /** All that the stream holds, read by the bare client. */
    async stored() {
      const total = await count()
      const messages = []
      if (total === 0) return messages
      const consumer = await jetstream(connection).consumers.get('EVENTS')
      for await (const message of await consumer.consume({ max_messages: 2000 })) {
        if (messages.push(message) === total) break
      }
      return messages
    },
  }
}
