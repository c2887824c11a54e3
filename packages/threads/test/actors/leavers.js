// A worker that takes something and then ends without giving it back. `workerData.ending` says how it ends.
import { parentPort, workerData } from 'node:worker_threads'
import { Tokens } from '@ring/core'
import { attachConsumer, attachProducer, attachReceiver, attachRing, attachSequencer } from '@ring/threads'
import { Pair } from '../contract/kinds.js'
import { put, readReady } from '../contract/probes.js'

const { takes, ending, ticket } = workerData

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
  consumer: () => readReady(attachConsumer(ticket, Pair)),
  async droppedConsumer() {
    attachConsumer(ticket, Pair)
    for (let round = 0; round < 3; round++)
      await new Promise((resolve) => setTimeout(resolve, 1, globalThis.gc()))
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
