// Roles that send and check payloads of every size.
import { attachConsumer, attachProducer, bytes, struct, text, u32, u8 } from '@ring/threads'

export const Message = struct({ from: u8, count: u32, line: text(), body: bytes(), checked: u32 })
export const MAX_PAYLOAD = 4096

const LINES = 'Straße № 12 €, the quick brown fox jumps over the lazy dog. '.repeat(20)
const BYTES = Uint8Array.from({ length: 2 * MAX_PAYLOAD }, (_, index) => (index * index) >> 3)

/** Most are short. One in 64 takes the whole `maxPayload`. */
function contents(from, count) {
  const hash = Math.imul(count * 4 + from, 0x9e3779b1) >>> 8
  const line = LINES.substr(hash % 59, hash % 131)
  const length = hash % 64 === 0 ? MAX_PAYLOAD - Buffer.byteLength(line) : (hash >> 6) % 257
  return { line, body: BYTES.subarray(hash % MAX_PAYLOAD, (hash % MAX_PAYLOAD) + length) }
}

export function writeMessage(event, from, count) {
  Object.assign(event, contents(from, count))
  event.from = from
  event.count = count
  event.checked = 0
}

/** Producer 0 publishes singly, 1 awaits and voids now and then, and 2 claims batches that may run out of room. */
export async function sendMessages({ ticket, from, total }) {
  const producer = attachProducer(ticket, Message)
  let count = 0
  const fill = (event) => {
    writeMessage(event, from, count)
    count++
  }
  while (count < total) {
    if (from === 0) producer.publishSync(fill)
    else if (from === 1) {
      await producer.publish(fill)
      if (count % 100 !== 0) continue
      const claim = await producer.wait(1)
      writeMessage(claim.at(0), 9, count)
      claim.commit(0)
    } else {
      const outcome = producer.waitRangeSync(1, Math.min(40, total - count)).tryCommitEach(fill)
      if (!outcome.ok && outcome.error.code !== 'LIMIT') throw outcome.error
    }
  }
  producer.close()
}

/** Checks that each message is whole and next in its producer's order, and that the stages before have seen it. */
export function checkMessages({ ticket, stage }) {
  const counts = [0, 0, 0, 0]
  for (const events of attachConsumer(ticket, Message).batchesSync()) {
    events.forEach((event, sequence) => {
      const { line, body } = contents(event.from, counts[event.from])
      const whole = event.line === line && Buffer.compare(event.body, body) === 0
      if (!whole || event.count !== counts[event.from]++ || event.checked++ !== stage) {
        throw new Error(`Stage ${stage} found event ${sequence} torn or out of order.`)
      }
    })
  }
  return counts
}

/** Writes to a claim, and stops there for good. */
export function stallWithPayload({ ticket }, ready) {
  attachProducer(ticket, Message).waitSync(1).at(0).body = new Uint8Array(MAX_PAYLOAD)
  ready()
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
}
