// Swaps fake and real timers under pending waits. It must print each outcome, and then end by itself.
import { mock } from 'node:test'
import FakeTimers from '@sinonjs/fake-timers'

const toFake = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'setImmediate', 'performance']
const install = {
  sinon() {
    const clock = FakeTimers.install({ toFake })
    return () => clock.uninstall()
  },
  node() {
    mock.timers.enable()
    return () => mock.timers.reset()
  },
}[process.argv[2]]

let uninstall = install()
const { createSharedRing, f64, struct } = await import('@ring/threads')
const ring = createSharedRing({ size: 1, event: struct({ n: f64 }) })
ring.share()
const [consumer, producer] = [ring.consumer(), ring.producer()]
const outcome = (promise) =>
  promise.then(
    (batch) => (batch.commit(), 'served'),
    (error) => error.code,
  )

const begunOnFakes = outcome(consumer.wait(1, { timeout: 20 }))
uninstall()
console.log(await begunOnFakes)

const begunOnReal = outcome(consumer.wait(1, { timeout: 1e6 }))
uninstall = install()
await producer.publish({ n: 1 })
console.log(await begunOnReal)

const endedOnReal = outcome(consumer.wait(1, { timeout: 1e6 }))
uninstall()
await producer.publish({ n: 2 })
console.log(await endedOnReal)

// These fakes stay, with a timeout that is never reached.
install()
const { spsc } = await import('@ring/core')
void spsc(1, Object).consumer.wait(1, { timeout: 1e6 })
