// A worker that takes something and then ends without giving it back. `workerData.ending` says how it ends.
import { parentPort, workerData } from 'node:worker_threads'
import { Tokens } from '@ring/core'
import {
  attachConsumer,
  attachProducer,
  attachReceiver,
  attachRing,
  attachSequencer,
  createSharedRing,
} from '@ring/threads'
import { Pair } from '../contract/kinds.js'
import { put, readReady, sleep, throwCode } from '../contract/probes.js'

const { takes, ending, ticket } = workerData

async function collect() {
  await sleep(1)
  globalThis.gc()
  await sleep(1)
}

const takers = {
  nothing() {},
  /** Publishes 1, and leaves a claim of two open, half written. */
  claim() {
    const producer =
      ticket.kind === 'ring' ? attachRing(ticket, Pair).producer() : attachProducer(ticket, Pair)
    producer.publishSync(put(1))
    producer.waitSync(2).at(0).a = 666
  },
  exitInFill() {
    attachProducer(ticket, Pair).publishSync((event) => process.exit((event.a = 0)))
  },
  /** Its listener is added after Ring's. */
  lastWords() {
    const claim = attachProducer(ticket, Pair).waitSync(1)
    process.on('exit', () => claim.forEach(put(7)))
  },
  asyncLastWords() {
    const producer = attachProducer(ticket, Pair)
    process.on('exit', async () => {
      await Promise.resolve()
      producer.publishSync(put(7))
    })
  },
  /** Goes on using its producer until Ring has let go of it, and then closes it. */
  tooLate() {
    const producer = attachProducer(ticket, Pair)
    process.on('exit', async () => {
      for (let left = 5000; left > 0; left--) await undefined
      const replacement = producer.ring.producer()
      const code = throwCode(() => producer.publishSync(put(666)))
      producer.close()
      replacement.publishSync(put(code === 'CLOSED' && throwCode(() => producer.ring.producer()) ? 7 : 666))
    })
  },
  /** Leaves producers on many rings behind, and checks that their memory is collected. */
  async manyRings() {
    const buffers = Array.from({ length: 20 }, () => {
      const shared = createSharedRing({ size: 1, event: Pair }).share()
      attachRing(shared, Pair).producer()
      return new WeakRef(shared.buffer)
    })
    while (buffers.filter((buffer) => buffer.deref()).length > 1) await collect()
  },
  frozen() {
    Object.freeze(process)
    takers.claim()
  },
  bareHandOver() {
    const sequencer = attachSequencer(ticket)
    for (let left = 2; left > 0; left--) sequencer.nextSync()
  },
  consumer: () => readReady(attachConsumer(ticket, Pair)),
  async droppedConsumer() {
    attachConsumer(ticket, Pair)
    for (let round = 0; round < 3; round++) await collect()
  },
  bareClaim: () => attachSequencer(ticket).nextSync(),
  barePublish() {
    const sequencer = attachSequencer(ticket)
    sequencer.publish(sequencer.nextSync())
  },
  barePartOfClaim() {
    const sequencer = attachSequencer(ticket)
    sequencer.publish(sequencer.nextSync(2) - 1)
  },
  gatingSequence: () => attachSequencer(ticket).addGatingSequence(),
  receiver: () => attachReceiver(ticket).tryRecv(new Tokens(), 1),
}

function crash() {
  setTimeout(() => {
    throw new Error('crashed')
  })
}

const endings = {
  returns() {},
  exits: () => process.exit(3),
  throws: crash,
  rejects: () => void Promise.reject(new Error('crashed')),
  rethrows() {
    process.on('uncaughtException', (error) => {
      throw error
    })
    crash()
  },
  'throws in an exit listener'() {
    process.prependListener('exit', () => {
      throw new Error('crashed')
    })
  },
  'is terminated'() {
    parentPort.postMessage('ready')
    for (;;);
  },
  'runs out of heap'() {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard))
  },
}

await takers[takes]()
endings[ending]()
