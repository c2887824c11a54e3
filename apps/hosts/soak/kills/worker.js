// Works flat out until it is terminated, and counts in `accepted` each call that has returned.
import { parentPort, workerData } from 'node:worker_threads'
import { attachBus } from '@ring/bus/threads'
import { attachRing, attachSender } from '@ring/threads'
import { LARGEST_BATCH, Parcel, TOKENS, checkOf, messageOf, readMessage, topicOf } from './cargo.js'

const { role, ticket, id, accepted, go, values } = workerData

const roles = {
  producer() {
    const producer = attachRing(ticket, Parcel).producer()
    for (let number = 0; ; Atomics.store(accepted, id, number)) {
      const fill = (parcel) =>
        void Object.assign(parcel, { sender: id, number, check: checkOf(id, number++) })
      if (number % 2) producer.publishSync(fill)
      else producer.waitSync(LARGEST_BATCH).forEach(fill)
    }
  },
  publisher() {
    const bus = attachBus(ticket)
    for (let number = 0; ; Atomics.store(accepted, id, ++number))
      bus.publishSync(topicOf(number), messageOf(id, number))
  },
  subscriber() {
    const bus = attachBus(ticket)
    for (let round = 0; ; round++) {
      const subscriber = bus.subscribe('*')
      for (let left = round % 4, envelope; left > 0 && (envelope = subscriber.tryRecv()); left--) {
        if (!readMessage(envelope)) throw new Error('A subscriber was given a torn message')
      }
      subscriber.close()
    }
  },
  /** Raises a token's value and notifies it. The receiver must come to see that value. */
  sender() {
    const sender = attachSender(ticket)
    for (let token = 0; ; token = (token + 1) % TOKENS) {
      const value = Atomics.add(values, token, 1) + 1
      sender.notify(token)
      Atomics.store(accepted, id * TOKENS + token, value)
    }
  },
}

parentPort.postMessage('ready')
Atomics.wait(go, 0, 0)
roles[role]()
