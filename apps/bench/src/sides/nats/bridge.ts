import { fromNats, toNats } from '@ring/bus/nats'
import { createRing } from '@ring/core'
import { disruptor } from '@ring/dsl'
import type { Contestant } from '../../harness/contestant.js'
import { SIZE } from '../../workload/tally.js'
import { tradeOf } from '../../workload/trade.js'
import { Checker, NAME, openStream } from './stream.js'

export interface Params {
  replicas: number
  pack: boolean
}

export async function open({ replicas, pack }: Params): Promise<Contestant> {
  const { connection, close } = await openStream(replicas)
  const checker = new Checker()
  const outward = disruptor(createRing({ size: SIZE, factory: () => tradeOf(0) }))
  const inward = disruptor(createRing({ size: SIZE, factory: () => tradeOf(0) }))
  outward.handleEventsWith(toNats({ connection, subject: NAME, pack }))
  const after = inward.handleEventsWith((trade) => checker.check(trade))
  await Promise.all([outward.start(), inward.start()])
  const link = fromNats(inward.ring, { connection, subject: NAME, durable: NAME, after })
  const producer = outward.ring.producer()
  return {
    async run(job) {
      const verdict = checker.expect(job)
      for (let id = job.first, end = id + job.count; id < end;) {
        const claim = await producer.waitRange(1, end - id)
        claim.forEach((trade) => void Object.assign(trade, tradeOf(id++)))
      }
      await Promise.all([verdict, outward.flush()])
      await inward.flush()
      await connection.flush()
      return [await verdict]
    },
    async close() {
      await link.close()
      await Promise.all([outward.shutdown(), inward.shutdown()])
      await close()
    },
  }
}
