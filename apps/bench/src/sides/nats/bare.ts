import { jetstream } from '@nats-io/jetstream'
import type { Contestant } from '../../harness/contestant.js'
import { tradeOf } from '../../workload/trade.js'
import { Checker, NAME, openStream } from './stream.js'

/** Publishes in a pipeline, and messages in a pull. */
const WINDOW = 1024

export interface Params {
  replicas: number
  /** Otherwise it waits for each publish to be acknowledged, which keeps the order through a failure. */
  pipelined: boolean
}

export async function open({ replicas, pipelined }: Params): Promise<Contestant> {
  const { connection, close } = await openStream(replicas)
  const client = jetstream(connection)
  const checker = new Checker()
  const consumer = await client.consumers.get(NAME, NAME)
  await consumer.consume({
    max_messages: WINDOW,
    callback(message) {
      checker.check(message.json())
      message.ack()
    },
  })
  return {
    async run(job) {
      const verdict = checker.expect(job)
      let next = job.first
      async function lane(): Promise<void> {
        while (next < job.first + job.count) {
          const id = next++
          await client.publish(NAME, JSON.stringify(tradeOf(id)), { msgID: String(id) })
        }
      }
      await Promise.all([verdict, ...Array.from({ length: pipelined ? WINDOW : 1 }, lane)])
      await connection.flush()
      return [await verdict]
    },
    close,
  }
}
