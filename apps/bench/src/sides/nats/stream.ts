import { setTimeout as sleep } from 'node:timers/promises'
import { AckPolicy, jetstreamManager } from '@nats-io/jetstream'
import { connect, nanos, type NatsConnection } from '@nats-io/transport-node'
import type { Job, Verdict } from '../../harness/contestant.js'
import { startNatsServers } from '../../harness/nats-server.js'
import { SIZE, Tally } from '../../workload/tally.js'
import { checkTrade, type Trade } from '../../workload/trade.js'

/** Of the stream, its subject and its durable. */
export const NAME = 'trades'

/** The same servers, stream, durable and connection for each side. */
export async function openStream(
  replicas: number,
): Promise<{ connection: NatsConnection; close(): Promise<void> }> {
  const servers = await startNatsServers(replicas)
  const [first] = servers.values()
  const admin = await connect({ servers: first!.address })
  const { streams, consumers } = await jetstreamManager(admin, { checkAPI: false, timeout: 1000 })
  await onceElected(() =>
    streams.add({ name: NAME, subjects: [NAME], num_replicas: replicas, duplicate_window: nanos(120_000) }),
  )
  await onceElected(() =>
    consumers.add(NAME, {
      durable_name: NAME,
      filter_subject: NAME,
      ack_policy: AckPolicy.Explicit,
      max_ack_pending: SIZE,
    }),
  )
  const { cluster } = await onceElected(() => streams.info(NAME))
  await admin.close()
  const leader = servers.get(cluster?.leader ?? '') ?? first!
  // Without this the client takes a stack trace for each publish.
  const connection = await connect({ servers: leader.address, noAsyncTraces: true })
  return {
    connection,
    async close() {
      await connection.close()
      await Promise.all([...servers.values()].map((server) => server.stop()))
    },
  }
}

/** A new cluster fails requests until it has elected its leaders. */
async function onceElected<T>(request: () => Promise<T>): Promise<T> {
  for (let triesLeft = 40; ; triesLeft--) {
    try {
      return await request()
    } catch (error) {
      if (triesLeft === 0) throw error
      await sleep(250)
    }
  }
}

/** Checks the trades of one job after another. */
export class Checker {
  readonly #tally = new Tally()
  #finish: ((verdict: Verdict) => void) | undefined

  /** Resolves when the job's last trade has come. */
  expect(job: Job): Promise<Verdict> {
    this.#tally.begin(job)
    return new Promise((resolve) => (this.#finish = resolve))
  }

  check(trade: Readonly<Trade>): void {
    checkTrade(this.#tally, trade)
    if (!this.#tally.pending) this.#finish?.(this.#tally.verdict())
  }
}
