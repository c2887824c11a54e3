// Drops closed buses whose subscribers have messages unread, and ends once their memory has been collected.
import { setTimeout as sleep } from 'node:timers/promises'
import { createSharedBus } from '@ring/bus/threads'

const buffers = Array.from({ length: 10 }, () => {
  const bus = createSharedBus({ bytes: 64, maxSubscribers: 1 })
  const { buffer } = bus.share()
  bus.subscribe('a')
  bus.publishSync('a', 'unread')
  bus.close()
  return new WeakRef(buffer)
})
while (buffers.filter((buffer) => buffer.deref()).length > 1) {
  await sleep(1)
  globalThis.gc()
  await sleep(1)
}
