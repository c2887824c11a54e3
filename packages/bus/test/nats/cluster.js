import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { jetstreamManager } from '@nats-io/jetstream'
import { expect } from 'vitest'
import { freePorts } from './ports.js'
import { dial, EVENTS, operatorOf, range, serverProcess, until } from './server.js'

/** How many stored messages are asked for at once. */
const PAGE = 100

/**
 * Server 2.10.27 has a race between its threads as it starts, which a busy machine often loses. The server then
 * hears the others but never sends a vote or any other Raft message, so it cannot join or rejoin its cluster.
 */
const ONE_THREAD = { GOMAXPROCS: '1' }

/** Three servers on loopback, with the stream EVENTS on all of them. */
export async function startCluster(stream = {}) {
  const ports = await freePorts(6)
  const routes = ports.slice(3).map((port) => `nats://127.0.0.1:${port}`)
  const servers = range(3).map((index) => {
    const others = JSON.stringify(routes.toSpliced(index, 1))
    const cluster = `cluster { name: ring, listen: "127.0.0.1:${ports[3 + index]}", routes: ${others} }`
    return serverProcess(`server_name: s${index}\n${cluster}`, { port: ports[index], variables: ONE_THREAD })
  })
  await Promise.all(servers.map((server) => server.start()))
  const open = () => dial(servers.map(({ port }) => `127.0.0.1:${port}`))
  const connection = await open()
  // A cluster without a leader does not answer, so it is better to ask again soon.
  const manager = await jetstreamManager(connection, { checkAPI: false, timeout: 1000 })

  /** Waits until the stream has a leader and all its replicas are up to date. Gives the leader. */
  const healthy = () =>
    until(async () => {
      const { cluster, config } = await manager.streams.info('EVENTS')
      const current = (cluster.replicas ?? []).map((replica) => replica.current)
      expect(current).toEqual(Array(config.num_replicas - 1).fill(true))
      return servers[/^s(\d)$/.exec(cluster.leader)[1]]
    })

  await until(() => manager.streams.add({ ...EVENTS, num_replicas: 3, ...stream }))
  await healthy()
  const update = (config) => until(() => manager.streams.update('EVENTS', config))
  /** Makes each leader of the stream step down until this server leads. */
  async function elect(server) {
    while ((await healthy()) !== server) {
      await until(() => connection.request('$JS.API.STREAM.LEADER.STEPDOWN.EVENTS'))
    }
  }
  /** Sets `max_msgs`, and waits until each server has written that down. */
  async function setLimit(limit) {
    await update({ max_msgs: limit })
    for (const { folder } of servers) {
      const file = join(folder, 'jetstream/$G/streams/EVENTS/meta.inf')
      await until(() => expect(JSON.parse(readFileSync(file, 'utf8')).max_msgs).toBe(limit))
    }
  }

  /** All that the leader holds. A consumer for this could be put on a server that has only just come back. */
  async function stored() {
    const { state } = await until(() => manager.streams.info('EVENTS'))
    const messages = []
    for (let first = state.first_seq; first <= state.last_seq; first += PAGE) {
      const page = range(Math.min(PAGE, state.last_seq + 1 - first), first)
      messages.push(
        ...(await until(() => Promise.all(page.map((seq) => manager.streams.getMessage('EVENTS', { seq }))))),
      )
    }
    return messages.filter(Boolean)
  }

  return { servers, open, healthy, elect, update, setLimit, ...operatorOf(connection, manager), stored }
}
